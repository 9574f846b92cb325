package org.theorylisp.runtime.abi;

import java.util.Objects;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/**
 * How a machine is given text.
 *
 * @param integerDigits a bit for each digit that is laid as an integer
 * @param table the machine as a {@link TransitionTable}, if it only reads and moves right; else empty
 */
public record TextLayout(boolean leadingBlank, boolean twoWay, int integerDigits, String table) {
    public static TextLayout of(Automaton automaton) {
        Packed traits = new Packed(automaton.traits());
        boolean startsWithBase = traits.number() != 0;
        int integers = traits.number();
        int strings = traits.number();
        Object[] captures = automaton.captures();
        for (int i = 1; i < captures.length; i += 2) {
            integers |= Automaton.integerDigit(captures[i]);
            strings |= Automaton.stringDigit(captures[i]);
        }
        return new TextLayout(startsWithBase, false, integers & ~strings, traits.string());
    }

    public TextLayout with(boolean newLeadingBlank, boolean newTwoWay) {
        return new TextLayout(newLeadingBlank, newTwoWay, integerDigits, table);
    }

    public Object symbol(int point) {
        int digit = point - '0';
        return digit >= 0 && digit <= 9 && ((integerDigits >> digit) & 1) != 0 ? (Object) (long) digit : Text.of(point);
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
