package org.theorylisp.compiler.lang.actinide.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.abi.Core;
import org.theorylisp.runtime.abi.actinide.Arithmetic;
import org.theorylisp.runtime.abi.actinide.Evaluation;
import org.theorylisp.runtime.abi.actinide.Kinds;
import org.theorylisp.runtime.abi.actinide.Results;
import org.theorylisp.runtime.abi.actinide.Sequences;
import org.theorylisp.runtime.abi.actinide.Texts;

/** The table of {@link Builtin}s. */
public final class Builtins {
    static final String NIL = "nil";

    private static final int COUNT = Type.SMALL | Type.UNBOXED;
    private static final int NUMBER = Type.EXACT | Type.OTHER | Type.UNBOXED;
    public static final Primitive ADD = arithmetic("+", "add", NUMBER, Intrinsic.ADD);
    public static final Primitive SUBTRACT = arithmetic("-", "subtract", NUMBER, Intrinsic.SUBTRACT);
    public static final Primitive MULTIPLY = arithmetic("*", "multiply", NUMBER, Intrinsic.MULTIPLY);
    public static final Primitive DIVIDE = arithmetic("/", "floorDivide", NUMBER, Intrinsic.FLOOR_QUOTIENT);
    public static final Primitive NEGATE = arithmetic("-", "negate", NUMBER, Intrinsic.SIGN);
    public static final Primitive FOLD =
            arithmetic("fold", "fold", Type.EXACT | Type.OTHER | Type.BOXED, Intrinsic.NONE);
    public static final Primitive EQUAL = arithmetic("=", "equal", Type.BOOLEAN, Intrinsic.EQUAL);

    /** What a value can be: anything but a real. */
    public static final int VALUE = Type.OBJECT & ~Type.REAL;

    private static final Set<String> STATEFUL = Set.of(
            "vector",
            "list-to-vector",
            "vector-set",
            "vector-add",
            "string-to-input-port",
            "read-port",
            "read-port-fully",
            "read",
            "eval",
            "expand");

    private final Map<String, Builtin> table = new LinkedHashMap<>();

    /** The minimal set has no arithmetic, comparison, logic, {@code concat}, higher-order procedures or ports. */
    public Builtins(boolean minimal) {

        types();
        sequences();
        fixed("display", 1, Texts.class, "display", Type.OTHER);
        fixed("string", 1, Texts.class, "string", Type.OTHER);
        fixed("symbol", 1, Texts.class, "symbol", Type.OTHER);
        fixed("integer", 1, Texts.class, "integer", Type.EXACT | Type.BOXED);
        fixed("decimal", 1, Texts.class, "decimal", Type.OTHER);
        fixed("read", 1, Texts.class, "read", VALUE);
        fixed("expand", 1, Evaluation.class, "expand", VALUE);
        fixed("eval", 1, Evaluation.class, "eval", VALUE);
        variadic("values", 0, Results.class, "values", VALUE);
        if (!minimal) {
            calculation();
            standardLibrary();
        }
    }

    public boolean has(String name) {
        return table.containsKey(name) || name.equals(NIL);
    }

    public List<String> names() {
        List<String> names = new ArrayList<>(table.keySet());
        names.add(NIL);
        return names;
    }

    /** Whether the builtin of this name makes or changes something that lasts. */
    public static boolean isStateful(String name) {
        return STATEFUL.contains(name);
    }

    public @Nullable Builtin get(String name) {
        return table.get(name);
    }

    private void types() {
        add("nil?", 1, false, null);
        test("boolean?", Core.class, "isBoolean");
        test("integer?", Core.class, "isInteger");
        test("decimal?", Kinds.class, "isDecimal");
        test("string?", Core.class, "isString");
        test("symbol?", Kinds.class, "isSymbol");
        test("vector?", Kinds.class, "isVector");
        add("procedure?", 1, false, Primitives.IS_PROCEDURE);
        test("cons?", Kinds.class, "isCons");
        test("list?", Core.class, "isList");
    }

    private void sequences() {
        add("cons", 2, false, Primitives.NEW_PAIR);
        for (String name : List.of("head", "tail")) {
            Intrinsic half = name.equals("head") ? Intrinsic.FIRST : Intrinsic.REST;
            add(name, 1, false, new Primitive(name, Sequences.class, name, VALUE, Effects.FAILS, half));
        }
        fixed("uncons", 1, Sequences.class, "uncons", Type.OTHER);
        add("list", 0, true, null);
        variadic("append", 0, Sequences.class, "append", VALUE);
        add(
                "length",
                1,
                false,
                primitive("length", Sequences.class, "length", COUNT).counting());
        variadic("vector", 0, Sequences.class, "listToVector", Type.OTHER);
        add(
                "vector-length",
                1,
                false,
                primitive("vector-length", Sequences.class, "vectorLength", COUNT)
                        .measuring());
        add(
                "vector-get",
                2,
                false,
                new Primitive(
                        "vector-get",
                        Sequences.class,
                        "vectorLoad",
                        VALUE | Type.UNBOXED,
                        Effects.FAILS | Effects.READS,
                        Intrinsic.LOAD_ITEM));
        add(
                "vector-set",
                3,
                false,
                new Primitive(
                        "vector-set",
                        Sequences.class,
                        "vectorStore",
                        Type.OTHER,
                        Effects.STATEFUL,
                        Intrinsic.STORE_ITEM));
        variadic("vector-add", 1, Sequences.class, "vectorAdd", Type.OTHER);
        fixed("vector-to-list", 1, Sequences.class, "vectorToList", Type.OTHER);
        fixed("list-to-vector", 1, Sequences.class, "listToVector", Type.OTHER);
    }

    private void calculation() {
        for (String name : List.of("+", "-", "*", "/")) {
            add(name, name.equals("+") ? 0 : 1, true, null);
        }
        add("<", 2, false, arithmetic("<", "less", Type.BOOLEAN, Intrinsic.LESS));
        add("<=", 2, false, arithmetic("<=", "lessOrEqual", Type.BOOLEAN, Intrinsic.LESS_OR_EQUAL));
        add(">", 2, false, arithmetic(">", "greater", Type.BOOLEAN, Intrinsic.GREATER));
        add(">=", 2, false, arithmetic(">=", "greaterOrEqual", Type.BOOLEAN, Intrinsic.GREATER_OR_EQUAL));
        add("=", 2, false, EQUAL);
        add("equal?", 2, false, EQUAL);
        add("!=", 2, false, null);
        fixed("eq?", 2, Kinds.class, "isIdentical", Type.BOOLEAN);
        variadic("and", 0, Kinds.class, "allTrue", Type.BOOLEAN);
        variadic("or", 0, Kinds.class, "anyTrue", Type.BOOLEAN);
        add("not", 1, false, null);
    }

    private void standardLibrary() {
        add("map", 2, false, new Primitive(Sequences.class, "map", Type.OTHER, Effects.HIGHER_ORDER));
        add("filter", 2, false, new Primitive(Sequences.class, "filter", Type.OTHER, Effects.HIGHER_ORDER));
        add("reduce", 2, false, new Primitive(Sequences.class, "reduce", VALUE, Effects.HIGHER_ORDER));
        variadic("concat", 0, Texts.class, "concat", Type.OTHER);
        fixed("string-to-input-port", 1, Texts.class, "openPort", Type.OTHER);
        fixed("read-port", 2, Texts.class, "readPort", Type.OTHER);
        fixed("peek-port", 2, Texts.class, "peekPort", Type.OTHER);
        fixed("read-port-fully", 1, Texts.class, "readPortFully", Type.OTHER);
    }

    private static Primitive arithmetic(String name, String method, int result, Intrinsic intrinsic) {
        return new Primitive(
                name,
                Arithmetic.class,
                method,
                result,
                intrinsic == Intrinsic.EQUAL ? Effects.READS : Effects.FAILS,
                intrinsic);
    }

    private void test(String name, Class<?> owner, String method) {
        add(name, 1, false, new Primitive(owner, method, Type.BOOLEAN, Effects.NONE));
    }

    private void fixed(String name, int count, Class<?> owner, String method, int result) {
        add(name, count, false, primitive(name, owner, method, result));
    }

    private void variadic(String name, int required, Class<?> owner, String method, int result) {
        add(name, required, true, primitive(name, owner, method, result));
    }

    private static Primitive primitive(String name, Class<?> owner, String method, int result) {
        int effects = owner == Evaluation.class
                ? Effects.HIGHER_ORDER
                : isStateful(name) ? Effects.STATEFUL : Effects.FAILS | Effects.READS;
        return new Primitive(name, owner, method, result, effects, Intrinsic.NONE);
    }

    private void add(String name, int required, boolean variadic, @Nullable Primitive primitive) {
        table.put(name, new Builtin(name, required, variadic, primitive));
    }
}
