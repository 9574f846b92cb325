package org.theorylisp.runtime;

import org.theorylisp.runtime.abi.Automaton;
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
record TextLayout(boolean leadingBlank, int integerDigits, String table) {
    static TextLayout of(Automaton automaton) {
        Packed traits = new Packed(automaton.traits());
        boolean startsWithBase = traits.number() != 0;
        int integers = traits.number();
        int strings = traits.number();
        Object[] captures = automaton.captures();
        for (int i = 1; i < captures.length; i += 2) {
            integers |= Automaton.integerDigit(captures[i]);
            strings |= Automaton.stringDigit(captures[i]);
        }
        return new TextLayout(startsWithBase, integers & ~strings, traits.string());
    }

    TextLayout withLeadingBlank(boolean blank) {
        return new TextLayout(blank, integerDigits, table);
    }

    Object symbol(int point) {
        int digit = point - '0';
        return digit >= 0 && digit <= 9 && ((integerDigits >> digit) & 1) != 0 ? (Object) (long) digit : Text.of(point);
    }

    Object symbols(CharSequence text) {
        Object list = Atom.NULL;
        for (int end = text.length(); end > 0; ) {
            int point = Character.codePointBefore(text, end);
            list = new Pair(symbol(point), list);
            end -= Character.charCount(point);
        }
        return list;
    }
}
