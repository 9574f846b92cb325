package org.theorylisp.compiler.emit;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.theorylisp.compiler.analysis.PackedTable;
import org.theorylisp.compiler.analysis.Packer;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Decimal;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Writes the code and data from which the runtime rebuilds a constant. */
final class ConstantEncoder {
    private static final String DECODER = "(" + Abi.STRING_TYPE + ")" + Abi.OBJECT_TYPE;

    private final Packer data = new Packer();
    private final IdentityHashMap<Pair, Integer> pairs = new IdentityHashMap<>();

    private ConstantEncoder() {}

    static void construct(Code code, Object value) {
        if (value instanceof Long integer) {
            code.push(integer.longValue());
            Conversions.convert(code, Representation.LONG, Representation.OBJECT, Type.ANY);
        } else if (value instanceof Text) {
            code.push(value.toString());
            code.invokeStatic(Abi.CONSTANTS, "text", DECODER);
        } else if (value instanceof PackedTable table) {
            code.allocate(Abi.TABLE);
            code.push(table.data());
            code.construct(Abi.TABLE, "(" + Abi.STRING_TYPE + ")V");
        } else {
            ConstantEncoder encoder = new ConstantEncoder();
            encoder.encode(value);
            code.push(encoder.data.toString());
            code.invokeStatic(Abi.CONSTANTS, "decode", DECODER);
        }
    }

    private void encode(Object value) {
        Deque<Pair> spine = new ArrayDeque<>();
        Object rest = value;
        while (rest instanceof Pair pair && !pairs.containsKey(pair)) {
            encode(pair.car);
            spine.push(pair);
            rest = pair.cdr;
        }
        encodeLeaf(rest);
        for (Pair pair : spine) {
            data.tag('.');
            pairs.put(pair, pairs.size());
        }
    }

    private void encodeLeaf(Object value) {
        if (value instanceof Pair pair) {
            data.tag('@').number(pairs.getOrDefault(pair, 0));
        } else if (value instanceof Atom) {
            data.tag(value == Atom.NULL ? 'n' : 'v');
        } else if (value instanceof Boolean truth) {
            data.tag(truth ? 't' : 'f');
        } else if (value instanceof Long integer) {
            data.tag('i').number(integer);
        } else if (value instanceof Double real) {
            data.tag('d').number(Double.doubleToRawLongBits(real));
        } else if (value instanceof Rational ratio) {
            data.tag('r')
                    .string(ratio.numerator().toString())
                    .string(ratio.denominator().toString());
        } else if (value instanceof Symbol || value instanceof Decimal) {
            data.tag(value instanceof Symbol ? 'y' : 'm').string(value.toString());
        } else {
            data.tag(value instanceof BigInteger ? 'b' : 's').string(value.toString());
        }
    }
}
