package org.theorylisp.runtime.abi;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Decimal;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Rebuilds the constants of a compiled class. */
public final class Constants {
    private Constants() {}

    public static Object text(String string) {
        return Text.literal(string);
    }

    /**
     * The data is {@link Packed} postfix code, a tag and perhaps an operand an item. {@code @} repeats an earlier pair,
     * or an item that {@code !} followed, so that shared structure stays shared.
     */
    public static Object decode(String data) {
        Packed packed = new Packed(data);
        Deque<Object> stack = new ArrayDeque<>();
        List<Object> repeatable = new ArrayList<>();
        while (packed.hasMore()) {
            char tag = packed.tag();
            if (tag == '.') {
                Object cdr = stack.pop();
                Pair pair = new Pair(stack.pop(), cdr);
                repeatable.add(pair);
                stack.push(pair);
            } else if (tag == '!') {
                repeatable.add(stack.element());
            } else {
                stack.push(tag == '@' ? repeatable.get(packed.number()) : atom(tag, packed));
            }
        }
        return stack.pop();
    }

    /** The items of the list that {@link #decode} gives. */
    public static Object[] decodeAll(String data) {
        return Pair.items(decode(data), "constants");
    }

    /** Gives a new vector or hash table the list of the parts that it had at compile time. */
    public static void fill(Object container, Object parts) {
        ((Container) container).fill(Pair.items(parts, "constants"));
    }

    private static Object atom(char tag, Packed packed) {
        return switch (tag) {
            case 'n' -> Atom.NULL;
            case 'v' -> Atom.VOID;
            case 't' -> true;
            case 'f' -> false;
            case 'i' -> packed.wideNumber();
            case 'd' -> Double.longBitsToDouble(packed.wideNumber());
            case 'b' -> new BigInteger(packed.string());
            case 'B' -> new BigInteger(packed.string().getBytes(StandardCharsets.ISO_8859_1));
            case 'r' -> Rational.of(new BigInteger(packed.string()), new BigInteger(packed.string()));
            case 's' -> Text.literal(packed.string());
            case 'y' -> Symbol.of(packed.string());
            case 'm' -> Decimal.parse(packed.string());
            default -> throw new IllegalArgumentException("unknown constant " + tag);
        };
    }
}
