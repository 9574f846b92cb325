package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.machine.algorithms.GrammarMachines;
import org.theorylisp.compiler.machine.model.Acceptance;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Grammar.Production;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.machine.printer.LispPrinter;
import org.theorylisp.compiler.machine.printer.TablePrinter;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/**
 * Opens a file that {@link TablePrinter} has written. Its table is taken for the machine only if printing that gives the
 * same code, so a file whose search has been edited is run as the program that it is.
 */
final class ImportedTableReader {
    private static final int DEEPEST = 8;

    private final List<Token> tokens;
    private int at;

    /** The text is not what the printer writes. */
    private static final class Edited extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** A constant of the table: a list, or else the text of a string, number or boolean. */
    private record Datum(String text, List<Datum> items, Span span) {
        Datum item(int index) {
            require(index < items.size());
            return items.get(index);
        }

        String text(int index) {
            return item(index).text;
        }

        List<Datum> from(int index) {
            require(index <= items.size());
            return items.subList(index, items.size());
        }

        int number(int index, int bound) {
            require(text(index).matches("[0-9]{1,9}") && Integer.parseInt(text(index)) < bound);
            return Integer.parseInt(text(index));
        }
    }

    private ImportedTableReader(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** Null if it is any other Theory Lisp. */
    static @Nullable StateMachine read(SourceFile file) {
        if (!file.text().contains(TablePrinter.TABLE)) {
            return null;
        }
        try {
            ImportedTableReader reader = new ImportedTableReader(Lexer.tokens(file));
            StateMachine machine = reader.machine();
            require(machine.kind().isSearched());
            List<Token> printed = Lexer.tokens(
                    new SourceFile(file.name(), LispPrinter.print(machine).text()));
            return texts(printed).equals(texts(reader.tokens)) ? machine : null;
        } catch (Edited | CompileError other) {
            return null;
        }
    }

    private static List<String> texts(List<Token> tokens) {
        return tokens.stream().map(Token::text).toList();
    }

    private StateMachine machine() {
        require(next().is("(") && next().is("define"));
        String global = next().text();
        require(global.endsWith(TablePrinter.TABLE));
        String name = global.substring(0, global.length() - TablePrinter.TABLE.length());
        Datum table = datum(0);
        return switch (table.text(0)) {
            case "grammar" -> grammar(name, table);
            case "pushdown" -> {
                Acceptance acceptance =
                        Objects.requireNonNullElse(Acceptance.named(table.text(1)), Acceptance.FINAL_STATE);
                List<State> states = states(
                        table.from(3),
                        (rule, target) ->
                                Transition.pushdown(rule.text(1), rule.text(2), rule.text(3), target, rule.span()));
                yield new StateMachine(
                        name, Kind.PUSHDOWN, 1, states, Convention.pushdown(acceptance, table.text(2)), table.span());
            }
            case "turing" -> {
                int tapes = table.number(1, JflapBuilder.MOST_TAPES + 1);
                require(tapes > 0);
                List<State> states = states(table.from(2), (rule, target) -> step(rule, target, tapes));
                yield new StateMachine(
                        name,
                        Kind.NONDETERMINISTIC_TURING,
                        tapes,
                        states,
                        new Convention(Dialect.JFLAP_TURING, Convention.BOX, ""),
                        table.span());
            }
            default -> throw new Edited();
        };
    }

    private static StateMachine grammar(String name, Datum table) {
        List<Production> productions = new ArrayList<>();
        for (Datum row : table.from(3)) {
            require(!row.text(0).isEmpty());
            productions.add(new Production(row.text(0), row.text(1), row.span()));
        }
        Set<Integer> variables = table.text(2).codePoints().boxed().collect(Collectors.toSet());
        Grammar grammar = new Grammar(table.text(1), variables, productions);
        return grammar.isContextFree()
                ? GrammarMachines.pushdown(name, grammar, table.span())
                : GrammarMachines.of(name, grammar, table.span());
    }

    private static List<State> states(List<Datum> rows, BiFunction<Datum, Integer, Transition> transition) {
        require(!rows.isEmpty());
        List<State> states = new ArrayList<>();
        for (Datum row : rows) {
            List<Transition> transitions = row.from(2).stream()
                    .map(rule -> transition.apply(rule, rule.number(0, rows.size())))
                    .toList();
            states.add(new State(
                    row.text(0), row.text(1).equals("#t") ? Verdict.ACCEPT : null, transitions, row.span(), null));
        }
        return states;
    }

    private static Transition step(Datum rule, int target, int tapes) {
        List<Action> actions = new ArrayList<>();
        for (int tape = 1; tape <= tapes; tape++) {
            Datum action = rule.item(tape);
            Read read = switch (action.text(0)) {
                case "=" -> new Read.Exactly(action.text(1));
                case "!=" -> new Read.Except(action.text(1));
                default -> new Read.Any();
            };
            if (tapes == 1 && action.items().size() > 4) {
                read = new Read.Binding(List.of(read), action.text(4));
            }
            Move move = action.text(3).equals("L") ? Move.LEFT : action.text(3).equals("R") ? Move.RIGHT : Move.STAY;
            actions.add(new Action(read, action.text(2).equals("#f") ? null : action.text(2), move));
        }
        return new Transition(actions, target, rule.span());
    }

    /** A string's quotes and controls are spelled with calls. */
    private Datum datum(int depth) {
        Token first = next();
        if (!first.is("(")) {
            String text = first.text();
            return new Datum(first.isString() ? text.substring(1, text.length() - 1) : text, List.of(), first.span());
        }
        require(depth < DEEPEST);
        String operator = next().text();
        List<Datum> items = new ArrayList<>();
        while (at < tokens.size() && !tokens.get(at).is(")")) {
            items.add(datum(depth + 1));
        }
        next();
        Datum list = new Datum("", items, first.span());
        return switch (operator) {
            case "strcat" ->
                new Datum(items.stream().map(Datum::text).collect(Collectors.joining()), List.of(), first.span());
            case "quotation-mark" -> new Datum("\"", List.of(), first.span());
            case "i2s" ->
                new Datum(Character.toString(list.number(0, Character.MAX_CODE_POINT)), List.of(), first.span());
            default -> list;
        };
    }

    private Token next() {
        require(at < tokens.size());
        return tokens.get(at++);
    }

    private static void require(boolean asPrinted) {
        if (!asPrinted) {
            throw new Edited();
        }
    }
}
