package org.theorylisp.compiler.machine.algorithms;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Move;

/** Tells which symbols a machine's words have, since no file declares them. An alphabet is a set of code points. */
public final class Alphabets {
    /** A string of one character, or a digit, in the text of Theory Lisp. */
    private static final Pattern LITERAL = Pattern.compile("\"(?:([^\"])|[^\"]*)\"|(?<![^\\s({])(\\d)(?![^\\s)}])");

    /** The kinds of symbol that inputs are made of. Marks are capitals, signs and the last letters. */
    private static final List<Read.Range> INPUT_CLASSES = List.of(new Read.Range('0', '9'), new Read.Range('a', 'w'));

    private Alphabets() {}

    public static BitSet of(String symbols) {
        BitSet alphabet = new BitSet();
        symbols.codePoints().forEach(alphabet::set);
        return alphabet;
    }

    public static String text(BitSet alphabet) {
        int[] points = alphabet.stream().toArray();
        return new String(points, 0, points.length);
    }

    /** Whether it may read symbols that it has written itself. */
    public static boolean hasWorkTape(StateMachine machine) {
        return machine.kind() == Kind.TURING
                || machine.kind() == Kind.NONDETERMINISTIC_TURING
                || machine.kind() == Kind.PROGRAM;
    }

    /** All that it names as something to read on its first tape. */
    public static BitSet named(StateMachine machine) {
        BitSet symbols = new BitSet();
        if (machine.origin() instanceof Grammar grammar) {
            return terminals(grammar);
        }
        for (State state : machine.states()) {
            for (Transition transition : state.transitions()) {
                if (machine.kind() == Kind.PROGRAM) {
                    transition.label().forEach(label -> addLiterals(label, symbols));
                } else {
                    add(transition.read(), hasWorkTape(machine), symbols);
                }
            }
            addLiterals(state.base(), symbols);
        }
        symbols.andNot(of(machine.convention().blank()));
        return symbols;
    }

    /**
     * The named symbols, without the marks of a Turing machine. A symbol that it writes over another is a mark, unless
     * it is read before anything can have written it, or is of the same class as one that is likely to be input.
     */
    public static BitSet input(StateMachine machine) {
        BitSet named = named(machine);
        if (!hasWorkTape(machine)) {
            return named;
        }
        BitSet marks = written(machine);
        if (marks.isEmpty()) {
            return named;
        }
        BitSet likely = (BitSet) named.clone();
        likely.andNot(marks);
        if (machine.kind() != Kind.PROGRAM) {
            likely.or(read(machine.states().get(0)));
        }
        for (Read.Range range : INPUT_CLASSES) {
            if (likely.isEmpty() || !likely.get(range.first(), range.last() + 1).isEmpty()) {
                marks.clear(range.first(), range.last() + 1);
            }
        }
        if (machine.kind() != Kind.PROGRAM && startsOnce(machine)) {
            marks.andNot(read(machine.states().get(0)));
        }
        BitSet input = (BitSet) named.clone();
        input.andNot(marks);
        return input.isEmpty() ? named : input;
    }

    /** Whether the start state sees only cells that nothing has written. */
    private static boolean startsOnce(StateMachine machine) {
        State start = machine.states().get(0);
        for (State state : machine.states()) {
            for (Transition transition : state.transitions()) {
                if (transition.target() == 0
                        && (state != start || transition.actions().get(0).move() != Move.RIGHT)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a Theory Lisp machine may go on after a symbol that it does not name. */
    public static boolean isOpen(StateMachine machine) {
        if (machine.kind() != Kind.TURING || machine.convention().isImported()) {
            return false;
        }
        for (State state : machine.states()) {
            for (Transition transition : state.transitions()) {
                Read read = transition.read();
                if ((read instanceof Read.Any || read instanceof Read.Except)
                        && machine.states().get(transition.target()).verdict() == null) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The symbols that the transitions of a state name. */
    public static BitSet read(State state) {
        BitSet symbols = new BitSet();
        state.transitions().forEach(transition -> add(transition.read(), true, symbols));
        return symbols;
    }

    public static BitSet read(Transition transition) {
        BitSet symbols = new BitSet();
        add(transition.read(), true, symbols);
        return symbols;
    }

    private static BitSet terminals(Grammar grammar) {
        BitSet symbols = new BitSet();
        grammar.terminals().forEach(terminal -> symbols.set(terminal));
        return symbols;
    }

    private static BitSet written(StateMachine machine) {
        BitSet symbols = new BitSet();
        for (State state : machine.states()) {
            for (Transition transition : state.transitions()) {
                if (machine.kind() == Kind.PROGRAM) {
                    // After the condition and a slash come the operations.
                    String label = String.join("", transition.label());
                    addLiterals(label.contains(" / ") ? label.substring(label.indexOf(" / ")) : "", symbols);
                } else if (transition.actions().get(0).write() != null) {
                    Read write = new Read.Exactly(
                            Objects.requireNonNull(transition.actions().get(0).write()));
                    add(write.equals(transition.read()) ? new Read.Any() : write, true, symbols);
                }
            }
        }
        return symbols;
    }

    /** A cell holds one symbol, so a longer text there never fits a word. */
    private static void add(Read read, boolean cell, BitSet symbols) {
        if (read instanceof Read.Exactly exact && (!cell || Spelling.isOneCharacter(exact.text()))) {
            String text = exact.text();
            for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
                symbols.set(text.codePointAt(at));
            }
        } else if (read instanceof Read.Except other) {
            add(new Read.Exactly(other.symbol()), true, symbols);
        } else if (read instanceof Read.OneOf choice) {
            choice.symbols().forEach(symbol -> add(new Read.Exactly(symbol), true, symbols));
        } else if (read instanceof Read.Binding binding) {
            binding.choices().forEach(choice -> add(choice, true, symbols));
        } else if (read instanceof Read.Range range && range.first() <= range.last()) {
            symbols.set(range.first(), range.last() + 1);
            symbols.clear(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
        }
    }

    private static void addLiterals(String code, BitSet symbols) {
        if (code.isEmpty()) {
            return;
        }
        for (Matcher literal = LITERAL.matcher(code); literal.find(); ) {
            String symbol = literal.group(literal.group(1) != null ? 1 : 2);
            if (symbol != null) {
                symbols.set(symbol.codePointAt(0));
            }
        }
    }
}
