package org.theorylisp.compiler.emit;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.PackedTable;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.lower.ConstantSharing;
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
    private final IdentityHashMap<Object, Integer> written = new IdentityHashMap<>();

    /** Stands among the waiting values for a pair whose halves come before it. */
    private record Joining(Pair pair) {}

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

    /** The values keep whatever they share. */
    static void constructArray(Code code, List<Object> values) {
        ConstantEncoder encoder = new ConstantEncoder();
        encoder.encode(Pair.list(values.toArray()));
        code.push(encoder.data.toString());
        code.invokeStatic(Abi.CONSTANTS, "decodeAll", "(" + Abi.STRING_TYPE + ")" + Abi.ARRAY_TYPE);
    }

    private void encode(Object value) {
        Deque<Object> waiting = new ArrayDeque<>(List.of(value));
        while (!waiting.isEmpty()) {
            Object next = waiting.pop();
            Integer earlier = ConstantSharing.isWrittenOnce(next) ? written.get(next) : null;
            if (earlier != null) {
                data.tag('@').number(earlier);
            } else if (next instanceof Joining joining) {
                data.tag('.');
                written.put(joining.pair(), written.size());
            } else if (next instanceof Pair pair) {
                waiting.push(new Joining(pair));
                waiting.push(pair.cdr());
                waiting.push(pair.car());
            } else {
                encodeAtom(next);
                if (ConstantSharing.isWrittenOnce(next)) {
                    data.tag('!');
                    written.put(next, written.size());
                }
            }
        }
    }

    private void encodeAtom(Object value) {
        if (value instanceof Atom) {
            data.tag(value == Atom.NULL ? 'n' : 'v');
        } else if (value instanceof Boolean truth) {
            data.tag(truth ? 't' : 'f');
        } else if (value instanceof Long integer) {
            data.tag('i').number(integer);
        } else if (value instanceof Double real) {
            data.tag('d').number(Double.doubleToRawLongBits(real));
        } else if (value instanceof BigInteger big) {
            data.tag('B').string(new String(big.toByteArray(), StandardCharsets.ISO_8859_1));
        } else if (value instanceof Rational ratio) {
            data.tag('r')
                    .string(ratio.numerator().toString())
                    .string(ratio.denominator().toString());
        } else if (value instanceof Symbol || value instanceof Decimal) {
            data.tag(value instanceof Symbol ? 'y' : 'm').string(value.toString());
        } else {
            data.tag('s').string(value.toString());
        }
    }
}
