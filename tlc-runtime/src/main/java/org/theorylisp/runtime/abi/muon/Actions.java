package org.theorylisp.runtime.abi.muon;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Io;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Performs actions: the host's, and else the native ones. */
public final class Actions {
    /** A host that has an action of this name runs the top level itself, from the global of this name. */
    public static final String TOP_LEVEL = "#top level";

    private static final double INTEGER_RANGE = 0x1p63;

    private Actions() {}

    public static boolean hostCalculates(Context context) {
        return context.host().policy().actions().replacesArithmetic();
    }

    public static boolean hostRunsTopLevel(Context context) {
        return context.host().policy().actions().has(TOP_LEVEL);
    }

    /** The action is the list of its name and its arguments. */
    public static Object perform(Context context, Object action) {
        if (!(action instanceof Pair call) || !(call.car() instanceof Symbol || call.car() instanceof Text)) {
            throw Terms.expected(">>", "an action that starts with a name", action);
        }
        String name = call.car().toString();
        Object[] arguments = Terms.items(call.cdr(), ">>");
        Policy.Actions host = context.host().policy().actions();
        Object result = host.has(name) ? null : performNative(context, name, arguments);
        if (result != null) {
            return result;
        }
        context.host().output().flush();
        return host.perform(name, arguments);
    }

    /** Null if no native action has the name. */
    private static @Nullable Object performNative(Context context, String name, Object[] given) {
        return switch (name) {
            case "+", "-", "*", "/", "div", "mod" ->
                Wide.boxResult(calculate(context, name, exactly(2, name, given)[0], given[1]), context);
            case "<", ">", "<=", ">=", "==", "!=" -> compare(name, exactly(2, name, given)[0], given[1]);
            case "strcat" -> join(given);
            case "strlen" -> (long) text(name, exactly(1, name, given)[0]).length();
            case "substr" -> slice(text(name, exactly(3, name, given)[0]), given[1], given[2]);
            case "string-to-int", "string-to-float" -> parse(name, text(name, exactly(1, name, given)[0]));
            case "int-to-float" -> number(name, given).doubleValue();
            case "float-to-int" -> truncate(number(name, given));
            case "int-to-string", "float-to-string" ->
                Text.of(number(name, given).toString());
            case "println" -> {
                context.host().output().write(Notation.plain(exactly(1, name, given)[0]) + "\n");
                yield Atom.NULL;
            }
            case "input-line" -> {
                exactly(0, name, given);
                Object line = Io.readLine(context);
                yield line instanceof Text ? line : Atom.NULL;
            }
            default -> null;
        };
    }

    private static @Nullable Object calculate(Context context, String name, Object a, Object b) {
        return switch (name) {
            case "+" -> Arithmetic.add(context, a, 0, b, 0);
            case "-" -> Arithmetic.subtract(context, a, 0, b, 0);
            case "*" -> Arithmetic.multiply(context, a, 0, b, 0);
            case "/" -> Arithmetic.divide(context, a, 0, b, 0);
            case "div" -> Arithmetic.quotient(context, a, 0, b, 0);
            default -> Arithmetic.modulo(context, a, 0, b, 0);
        };
    }

    private static boolean compare(String name, Object a, Object b) {
        return switch (name) {
            case "<" -> Arithmetic.less(a, 0, b, 0);
            case ">" -> Arithmetic.greater(a, 0, b, 0);
            case "<=" -> Arithmetic.lessOrEqual(a, 0, b, 0);
            case ">=" -> Arithmetic.greaterOrEqual(a, 0, b, 0);
            default -> Terms.equal(a, b) == name.equals("==");
        };
    }

    private static Object[] exactly(int count, String name, Object[] given) {
        if (given.length != count) {
            throw new Failure(
                    RuntimeErrors.ACTION_ARGUMENTS, name, RuntimeErrors.count(count, "argument"), given.length);
        }
        return given;
    }

    private static Text text(String name, Object value) {
        if (value instanceof Text text) {
            return text;
        }
        throw Terms.expected(name, "a string", value);
    }

    private static Number number(String name, Object[] given) {
        if (exactly(1, name, given)[0] instanceof Number number) {
            return number;
        }
        throw Terms.expected(name, "a number", given[0]);
    }

    private static Text join(Object[] values) {
        Text joined = null;
        for (Object value : values) {
            Text part = value instanceof Text text ? text : Text.of(Notation.plain(value));
            joined = joined == null ? part : joined.append(part);
        }
        return joined == null ? Text.of("") : joined;
    }

    private static Text slice(Text text, Object from, Object to) {
        if (from instanceof Long start
                && to instanceof Long end
                && 0 <= start
                && start <= end
                && end <= text.length()) {
            return text.slice(start.intValue(), end.intValue());
        }
        throw new Failure(RuntimeErrors.BAD_BOUNDS, text.length(), Notation.brief(from), Notation.brief(to));
    }

    private static Object parse(String name, Text text) {
        boolean whole = name.equals("string-to-int");
        try {
            return whole ? (Object) Long.valueOf(text.toString()) : (Object) Double.valueOf(text.toString());
        } catch (NumberFormatException malformed) {
            throw Terms.expected(name, whole ? "the digits of a 64-bit integer" : "the digits of a number", text);
        }
    }

    private static long truncate(Number number) {
        if (number instanceof Double real && !(real >= -INTEGER_RANGE && real < INTEGER_RANGE)) {
            throw Arithmetic.overflow("float-to-int");
        }
        return number.longValue();
    }
}
