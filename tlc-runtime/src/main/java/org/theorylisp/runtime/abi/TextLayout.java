package org.theorylisp.runtime.abi;

import java.util.Objects;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.tape.DigitEvidence;
import org.theorylisp.runtime.tape.SymbolFlow;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/**
 * How a machine is given text.
 *
 * @param integerDigits a bit for each digit that is laid as an integer
 * @param table the machine as a {@link TransitionTable}, if it only reads and moves right; else empty
 * @param doubtfulDigits a bit for each digit whose type is a guess, and may matter
 */
public record TextLayout(boolean leadingBlank, boolean twoWay, int integerDigits, String table, int doubtfulDigits) {
    public TextLayout(boolean leadingBlank, boolean twoWay, int integerDigits, String table) {
        this(leadingBlank, twoWay, integerDigits, table, 0);
    }

    /** Sees no helper and no other global: {@link #of(Automaton, Instance)} is the one to use. */
    public static TextLayout of(Automaton automaton) {
        return of(automaton, new Instance());
    }

    /** The layout that suits the machine, with the instance's globals as they are at present. */
    public static TextLayout of(Automaton automaton, Instance instance) {
        Packed traits = new Packed(automaton.traits());
        boolean startsWithBase = traits.number() != 0;
        int integers = traits.number();
        int strings = traits.number();
        Object[] captures = automaton.captures();
        for (int i = 1; i < captures.length; i += 2) {
            integers |= Automaton.integerDigit(captures[i]);
            strings |= Automaton.stringDigit(captures[i]);
        }
        DigitEvidence digits = SymbolFlow.of(automaton, instance::global);
        return new TextLayout(
                startsWithBase,
                false,
                digits.integerDigits(integers & ~strings),
                traits.string(),
                digits.doubtfulDigits());
    }

    public TextLayout with(boolean newLeadingBlank, boolean newTwoWay) {
        return new TextLayout(newLeadingBlank, newTwoWay, integerDigits, table, doubtfulDigits);
    }

    /** The same, with all ten digits as integers, or all as strings. */
    public TextLayout withIntegerDigits(boolean integers) {
        return new TextLayout(leadingBlank, twoWay, integers ? DigitEvidence.ALL : 0, table, 0);
    }

    /** Whether the text has a digit whose type is a guess, which is worth a warning. */
    public boolean guessesDigitsOf(CharSequence text) {
        for (int i = 0; doubtfulDigits != 0 && i < text.length(); i++) {
            if (isAmong(doubtfulDigits, text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAmong(int digits, int point) {
        return point >= '0' && point <= '9' && ((digits >> (point - '0')) & 1) != 0;
    }

    public Object symbol(int point) {
        return isAmong(integerDigits, point) ? (Object) (long) (point - '0') : Text.of(point);
    }

    public Object symbols(CharSequence text) {
        Object list = Atom.NULL;
        for (int end = text.length(); end > 0; ) {
            int point = Character.codePointBefore(text, end);
            list = new Pair(symbol(point), list);
            end -= Character.charCount(point);
        }
        return list;
    }

    /** A tape that holds the list of symbols, with the program's own {@code blank} and {@code left-end}. */
    public static Object tape(Object symbols, boolean leadingBlank, boolean twoWay, Instance instance) {
        Object cells = leadingBlank
                ? new Pair(Objects.requireNonNullElse(instance.global("blank"), Atom.NULL), symbols)
                : symbols;
        return twoWay
                ? new Pair(new Pair(0L, Atom.NULL), cells)
                : new Pair(1L, new Pair(Objects.requireNonNullElse(instance.global("left-end"), Atom.VOID), cells));
    }
}
