package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.Targets;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.CharRanges;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/**
 * Lifts an automaton that is written in Theory Lisp into the model. If its tests, writes and outputs are all constant it is
 * a Turing machine, and else a {@linkplain Kind#PROGRAM program}. Each verdict that it names becomes a state.
 */
final class AutomatonReader {
    /** A class of characters in a {@code regex} that has more, such as {@code .}, stays code. */
    private static final int LARGEST_CLASS = 256;

    private static final String IN_RANGES = Node.PRIVATE + "in-ranges?";
    private static final String AT_END = Node.PRIVATE + "null?";
    private static final List<String> NUMBER_TESTS = List.of("zero?", "one?", "two?");

    private final Node.Automaton automaton;
    private final Set<String> bound;
    private final Map<String, Node> constants;
    private final boolean labelled;
    private final Targets targets;
    private final List<Verdict> verdicts = new ArrayList<>();
    private final Map<SourceFile, List<Token>> tokens = new HashMap<>();
    private final Set<Boolean> digitsAreIntegers = new HashSet<>();

    /** Whether all that has been read so far is constant. */
    private boolean constant;

    private AutomatonReader(
            Node.Automaton automaton,
            Set<String> bound,
            Map<String, Node> constants,
            boolean constant,
            boolean labelled) {
        this.automaton = automaton;
        this.bound = bound;
        this.constants = constants;
        this.targets = new Targets(automaton.states());
        this.constant = constant;
        this.labelled = labelled;
    }

    /**
     * @param bound the names that the program binds or sets somewhere, which may not mean what the library's do
     * @param constants the expressions of those globals that keep one value
     */
    static StateMachine read(String name, Node.Automaton automaton, Set<String> bound, Map<String, Node> constants) {
        StateMachine machine =
                new AutomatonReader(automaton, bound, constants, automaton.prefixArity() > 0, true).machine(name);
        return machine.kind() == Kind.TURING
                ? machine
                : new AutomatonReader(automaton, bound, constants, false, true).machine(name);
    }

    /** The same without labels, which take most of the time and are only for showing; null if it is a program. */
    static @Nullable StateMachine rules(
            String name, Node.Automaton automaton, Set<String> bound, Map<String, Node> constants) {
        StateMachine machine =
                new AutomatonReader(automaton, bound, constants, automaton.prefixArity() > 0, false).machine(name);
        return machine.kind() == Kind.TURING ? machine : null;
    }

    /** Whether {@code regex} has made it. */
    static boolean isRegex(Node.Automaton automaton) {
        List<TransitionNode> first = automaton.states().isEmpty()
                ? List.of()
                : automaton.states().get(0).transitions();
        return !first.isEmpty()
                && first.get(0).condition() instanceof Node.PolishExpr test
                && test.items().get(0) instanceof Node.Apply call
                && (call.isCallOf(IN_RANGES) || call.isCallOf(AT_END));
    }

    private StateMachine machine(String name) {
        List<State> states = new ArrayList<>();
        for (StateNode state : automaton.states()) {
            states.add(state(state, states.size()));
        }
        for (Verdict verdict : states.isEmpty() ? List.of(Verdict.HALT) : verdicts) {
            states.add(new State(verdict.toString(), verdict, List.of(), automaton.span(), null));
        }
        Kind kind = constant && digitsAreIntegers.size() < 2 ? Kind.TURING : Kind.PROGRAM;
        Convention convention = new Convention(Dialect.THEORY_LISP, "", "", digitsAreIntegers.contains(true));
        return new StateMachine(name, kind, automaton.prefixArity(), states, convention, automaton.span());
    }

    private State state(StateNode state, int number) {
        constant &= state.base() == null;
        Span span = state.name().span();
        List<Transition> transitions = new ArrayList<>();
        for (TransitionNode given : state.transitions()) {
            int target = target(given.target().text(), number);
            transitions.add(new Transition(
                    actions(given),
                    printed(given.output()),
                    target,
                    labelled ? List.of(label(given)) : List.of(),
                    given.condition().span()));
        }
        if (transitions.isEmpty()) {
            List<Action> none = Collections.nCopies(
                    constant ? automaton.prefixArity() : 0, new Action(new Read.Any(), null, Move.STAY));
            transitions.add(new Transition(none, "", target("next", number), List.of(""), span));
        }
        String output = printed(state.output());
        return new State(
                state.name().text(), null, output, transitions, text(state.output()), text(state.base()), span, null);
    }

    private int target(String name, int from) {
        int state = targets.state(name, from);
        Verdict verdict =
                name.equals("accept") ? Verdict.ACCEPT : name.equals("reject") ? Verdict.REJECT : Verdict.HALT;
        if (state == Targets.END && !verdicts.contains(verdict)) {
            verdicts.add(verdict);
        }
        return state != Targets.END ? state : automaton.states().size() + verdicts.indexOf(verdict);
    }

    private List<Action> actions(TransitionNode transition) {
        List<Action> actions = new ArrayList<>();
        Map<Integer, Read> reads = reads(resolved(transition.condition()));
        for (Node operation : constant ? transition.operations() : List.<Node>of()) {
            Move move = isName(operation, "<-") ? Move.LEFT : isName(operation, "->") ? Move.RIGHT : Move.STAY;
            String write = TransitionNode.isMovement(operation) ? null : symbol(operation);
            constant &= !Read.LEFT_END.equals(write);
            actions.add(new Action(reads.getOrDefault(actions.size() + 1, new Read.Any()), write, move));
        }
        return actions;
    }

    /** What the condition asks of each tape, from 1: <code>{#t}</code>, <code>{= x}</code>, <code>{& = $1 x != $2 y}</code>. */
    private Map<Integer, Read> reads(Node condition) {
        List<Node> items = condition instanceof Node.PolishExpr prefix ? prefix.items() : List.of();
        if (automaton.prefixArity() == 1 && items.size() == 2 && isName(items.get(0), "=")) {
            return Map.of(1, new Read.Exactly(symbol(items.get(1))));
        }
        Read generated = automaton.prefixArity() == 1 && items.size() == 1 ? regexTest(items.get(0)) : null;
        if (generated != null) {
            return Map.of(1, generated);
        }
        boolean testsOneSymbol = items.size() == 1 || (items.size() == 2 && isName(items.get(1), "$1"));
        String named = automaton.prefixArity() == 1 ? symbolTestedBy(testsOneSymbol ? items.get(0) : condition) : null;
        if (named != null) {
            return Map.of(1, new Read.Exactly(named));
        }
        if (items.size() == 1 && (Objects.equals(Nodes.constant(items.get(0)), true) || isName(items.get(0), "else"))) {
            return Map.of();
        }
        if (automaton.prefixArity() == 1 && !items.isEmpty() && isName(items.get(0), "|")) {
            return Map.of(1, choice(items));
        }
        Map<Integer, Read> reads = new HashMap<>();
        int first = leading("&", items);
        int size = automaton.prefixArity() == 1 && items.size() == 2 ? 2 : 3;
        constant &= items.size() == first + size * (first + 1);
        for (int at = first; constant && at < items.size(); at += size) {
            int tape = size == 2 ? 1 : automaton.prefixArity();
            while (size == 3 && tape > 0 && !isName(items.get(at + 1), "$" + tape)) {
                tape--;
            }
            boolean equal = isName(items.get(at), "=");
            String symbol = symbol(items.get(at + size - 1));
            constant &= tape > 0 && !reads.containsKey(tape) && (equal || isName(items.get(at), "!="));
            reads.put(tape, equal ? new Read.Exactly(symbol) : new Read.Except(symbol));
        }
        return reads;
    }

    /** How many of the first items are this name. */
    private int leading(String name, List<Node> items) {
        int count = 0;
        while (count < items.size() && isName(items.get(count), name)) {
            count++;
        }
        return count;
    }

    /** Null unless it is one of the two tests that {@code regex} makes. They take a digit of either type. */
    private @Nullable Read regexTest(Node test) {
        if (test instanceof Node.Apply call
                && call.isCallOf(AT_END)
                && call.arguments().size() == 1
                && isName(call.arguments().get(0), "$1")) {
            return new Read.Exactly(Read.BLANK);
        }
        String ranges = rangesOf(test);
        if (ranges == null) {
            return null;
        }
        int[] bounds = CharRanges.bounds(ranges);
        List<String> symbols = new ArrayList<>();
        for (int i = 0; i < bounds.length; i += 2) {
            for (int point = bounds[i]; point < bounds[i + 1] && symbols.size() <= LARGEST_CLASS; point++) {
                symbols.add(Character.toString(point));
            }
        }
        if (symbols.isEmpty() || symbols.size() > LARGEST_CLASS) {
            return null;
        }
        return symbols.size() == 1 ? new Read.Exactly(symbols.get(0)) : new Read.OneOf(symbols);
    }

    /** The characters that a test of {@code regex} takes, as {@link CharRanges} spells them; null for any other. */
    private @Nullable String rangesOf(Node test) {
        return test instanceof Node.Apply call
                        && call.isCallOf(IN_RANGES)
                        && call.span() == automaton.span()
                        && call.arguments().size() == 2
                        && Nodes.constant(call.arguments().get(1)) instanceof Text ranges
                ? ranges.toString()
                : null;
    }

    /** Null unless it is one of the library's tests for one symbol. */
    private @Nullable String symbolTestedBy(Node test) {
        for (int number = 0; number < NUMBER_TESTS.size(); number++) {
            if (isName(test, NUMBER_TESTS.get(number))) {
                digitsAreIntegers.add(true);
                return Integer.toString(number);
            }
        }
        return isName(test, "null?") ? Read.BLANK : null;
    }

    /** Of <code>{| = $1 x = $1 y}</code>, or the same with more. */
    private Read choice(List<Node> items) {
        int first = leading("|", items);
        constant &= items.size() == first + 3 * (first + 1);
        List<String> symbols = new ArrayList<>();
        for (int at = first; constant && at < items.size(); at += 3) {
            symbols.add(symbol(items.get(at + 2)));
            constant &= isName(items.get(at), "=") && isName(items.get(at + 1), "$1");
        }
        return new Read.OneOf(symbols);
    }

    /** The model's symbols are text, so it cannot hold both 1 and "1". */
    private String symbol(Node given) {
        Node node = resolved(given);
        if (isName(node, "blank") || Nodes.constant(node) == Atom.NULL) {
            return Read.BLANK;
        }
        if (isName(node, "left-end")) {
            return Read.LEFT_END;
        }
        String text = string(node);
        boolean integer = Nodes.constant(node) instanceof Long;
        if (Spelling.isInteger(text)) {
            digitsAreIntegers.add(integer);
        }
        constant &= !text.isEmpty() && !text.equals(Read.LEFT_END);
        return text;
    }

    private Node resolved(Node node) {
        return node instanceof Node.Name name ? constants.getOrDefault(name.text(), node) : node;
    }

    private String printed(@Nullable Node output) {
        List<Node> items = output instanceof Node.PolishExpr prefix ? prefix.items() : List.of();
        if (items.size() == 1
                && items.get(0) instanceof Node.Apply call
                && call.arguments().size() == 1) {
            items = List.of(call.operator(), call.arguments().get(0));
        }
        constant &= output == null || (items.size() == 2 && isName(items.get(0), "display"));
        return constant && output != null ? string(items.get(1)) : "";
    }

    /** A string has no escapes, so its quotes and controls are spelled with calls. */
    private String string(Node node) {
        Object value = Nodes.constant(node);
        if (value instanceof Text || value instanceof Long) {
            return value.toString();
        }
        if (node instanceof Node.Apply call) {
            List<Node> arguments = call.arguments();
            if (isName(call.operator(), "quotation-mark") && arguments.isEmpty()) {
                return "\"";
            }
            if (isName(call.operator(), "strcat")) {
                return arguments.stream().map(this::string).collect(Collectors.joining());
            }
            Object code =
                    isName(call.operator(), "i2s") && arguments.size() == 1 ? Nodes.constant(arguments.get(0)) : null;
            if (code instanceof Long point && point >= 0 && point <= Character.MAX_CODE_POINT) {
                return Character.toString(point.intValue());
            }
        }
        constant = false;
        return "";
    }

    private boolean isName(Node node, String text) {
        return node instanceof Node.Name name && name.text().equals(text) && !bound.contains(text);
    }

    private String label(TransitionNode transition) {
        String ranges = transition.condition() instanceof Node.PolishExpr test
                ? rangesOf(test.items().get(0))
                : null;
        StringJoiner label =
                new StringJoiner(" ").add(ranges != null ? "[" + ranges + "]" : text(transition.condition()));
        if (!transition.operations().isEmpty()) {
            label.add("/");
            transition.operations().forEach(operation -> label.add(text(operation)));
        }
        return (transition.output() == null ? label : label.add(text(transition.output()))).toString();
    }

    /** The text as it was typed, without comments; for what the macro that made the automaton made, its expansion. */
    private String text(@Nullable Node node) {
        if (node == null || !labelled) {
            return "";
        }
        Span span = node.span();
        boolean generated = span.file() == automaton.span().file()
                && span.offset() == automaton.span().offset();
        if (generated || node instanceof Node.Name || span.file().text().isEmpty()) {
            return Unparser.text(node).replace(Node.PRIVATE, "");
        }
        List<Token> all = tokens.computeIfAbsent(span.file(), Lexer::tokens);
        int first = Collections.binarySearch(
                all,
                new Token(Token.Kind.END, "", span),
                Comparator.comparingInt(token -> token.span().offset()));
        if (first < 0) {
            return Unparser.text(node);
        }
        int end = first;
        int depth = 0;
        do {
            Token token = all.get(end++);
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
        } while (depth > 0 && end < all.size());
        return Token.text(all.subList(first, end));
    }
}
