package org.theorylisp.compiler.lang.theory.library;

import static org.theorylisp.compiler.ir.Effects.FAILS;
import static org.theorylisp.compiler.ir.Effects.HIGHER_ORDER;
import static org.theorylisp.compiler.ir.Effects.NONE;
import static org.theorylisp.compiler.ir.Effects.REFLECTIVE;
import static org.theorylisp.compiler.ir.Effects.STATEFUL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.RecordAccess;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.abi.CharRanges;
import org.theorylisp.runtime.abi.Constants;
import org.theorylisp.runtime.abi.Core;
import org.theorylisp.runtime.abi.HigherOrder;
import org.theorylisp.runtime.abi.Io;
import org.theorylisp.runtime.abi.ListLibrary;
import org.theorylisp.runtime.abi.Lists;
import org.theorylisp.runtime.abi.Mistakes;
import org.theorylisp.runtime.abi.NumberLibrary;
import org.theorylisp.runtime.abi.Reals;
import org.theorylisp.runtime.abi.Reflection;
import org.theorylisp.runtime.abi.Strings;
import org.theorylisp.runtime.abi.Variadic;

/** The table of {@link Builtin}s. */
final class Builtins {
    private static final int MANY = 2048;
    private static final int INTEGER = Type.SMALL | Type.UNBOXED;
    private static final int DOUBLE = Type.REAL | Type.UNBOXED;

    private final Map<String, Builtin> table = new LinkedHashMap<>();
    private String file = Library.BUILTIN;

    private Builtins() {}

    static Map<String, Builtin> table() {
        Builtins builtins = new Builtins();
        builtins.core();
        builtins.numbers();
        builtins.textAndHost();
        builtins.library();
        builtins.additions();
        ScriptLibrary.addTo(builtins.table);
        return builtins.table;
    }

    private void core() {
        variadic("begin", 2, Variadic.class, "last", Type.OBJECT, FAILS);
        variadic("begin0", 2, Variadic.class, "first", Type.OBJECT, FAILS);
        add("void", 1, true, null);
        add("list", MANY, true, null);
        variadic("=", 2, Variadic.class, "allEqual", Type.BOOLEAN, FAILS);
        variadic("!=", 2, Variadic.class, "notAllEqual", Type.BOOLEAN, FAILS);
        variadic("&", 2, Variadic.class, "all", Type.BOOLEAN, FAILS);
        variadic("|", 2, Variadic.class, "any", Type.BOOLEAN, FAILS);
        variadic("xor", 2, Variadic.class, "odd", Type.BOOLEAN, FAILS);
        for (String name : List.of("not", "null?", "void?")) {
            add(name, 1, false, null);
        }
        test("boolean?", "isBoolean");
        test("integer?", "isInteger");
        add("real?", 1, false, Primitives.IS_REAL);
        test("rational?", "isRational");
        add("number?", 1, false, Primitives.IS_NUMBER);
        test("string?", "isString");
        add("pair?", 1, false, Primitives.IS_PAIR);
        add("procedure?", 1, false, Primitives.IS_PROCEDURE);
        add("cons", 2, false, Primitives.CONS);
        add("car", 1, false, Primitives.CAR);
        add("cdr", 1, false, Primitives.CDR);
        add("error", 1, false, Primitives.ERROR);
        variadic("exit", 0, Variadic.class, "exit", Type.NEVER, FAILS);
        fixed("eval", 1, Reflection.class, "eval", Type.OBJECT, REFLECTIVE);
        fixed("load", 1, Reflection.class, "load", Type.OTHER, REFLECTIVE);
        fixed("defined?", 1, Reflection.class, "isDefined", Type.BOOLEAN, REFLECTIVE);
        fixed("peek-tkn", 1, Reflection.class, "peekToken", Type.OTHER, REFLECTIVE);
        fixed("pop-tkn", 1, Reflection.class, "popToken", Type.OTHER, REFLECTIVE);
        fixed("prev-tkn", 1, Reflection.class, "previousToken", Type.OTHER, REFLECTIVE);
        fixed("parse", 1, Reflection.class, "parse", Type.OTHER, REFLECTIVE);
    }

    private void numbers() {
        add("+", 2, true, Primitives.SUM);
        add("-", 2, true, Primitives.DIFFERENCE);
        add("*", 2, true, Primitives.PRODUCT);
        add("/", 2, true, Primitives.RATIO);
        for (Primitive binary : List.of(
                Primitives.MODULO,
                Primitives.LESS,
                Primitives.LESS_OR_EQUAL,
                Primitives.GREATER,
                Primitives.GREATER_OR_EQUAL)) {
            add(binary.name(), 2, false, binary);
        }
        for (String name : List.of(
                "cos", "sin", "tan", "acos", "asin", "atan", "cosh", "sinh", "tanh", "exp", "log", "log10", "sqrt",
                "cbrt", "ceil", "floor")) {
            fixed(name, 1, Math.class, name, DOUBLE, FAILS);
        }
        for (String name : List.of("atan2", "hypot")) {
            fixed(name, 2, Math.class, name, DOUBLE, FAILS);
        }
        fixed("pow", 2, Reals.class, "pow", DOUBLE, FAILS);
        for (String name : List.of("acosh", "asinh", "atanh", "erf", "erfc", "tgamma", "lgamma", "trunc", "round")) {
            fixed(name, 1, Reals.class, name, DOUBLE, FAILS);
        }
        fixed("isfinite", 1, Double.class, "isFinite", Type.BOOLEAN, FAILS);
        fixed("isinf", 1, Double.class, "isInfinite", Type.BOOLEAN, FAILS);
        fixed("isnan", 1, Double.class, "isNaN", Type.BOOLEAN, FAILS);
        fixed("isnormal", 1, Reals.class, "isNormal", Type.BOOLEAN, FAILS);
        add("random", 0, false, Primitives.RANDOM);
    }

    private void textAndHost() {
        add(
                "strlen",
                1,
                false,
                new Primitive("strlen", Strings.class, "length", INTEGER, FAILS, Intrinsic.NONE).measuring());
        variadic("strcat", 2, Strings.class, "joinAll", Type.OTHER, FAILS | Effects.READS);
        fixed("charat", 2, Strings.class, "charAt", Type.OTHER, FAILS);
        fixed("substr", 3, Strings.class, "substring", Type.OTHER, FAILS);
        fixed("strcar", 1, Strings.class, "first", Type.OTHER, FAILS);
        fixed("strcdr", 1, Strings.class, "rest", Type.OTHER, FAILS);
        variadic("i2s", MANY, Strings.class, "fromCodes", Type.OTHER, FAILS);
        fixed("s2i", 1, Strings.class, "toCodes", Type.OTHER, FAILS);
        for (String name : List.of("newline", "tab", "backspace", "quotation-mark")) {
            add(name, 0, false, null);
        }
        variadic("display", 1, Io.class, "displayAll", Type.OTHER, STATEFUL);
        variadic("putchar", 1, Io.class, "putCharacters", Type.OTHER, STATEFUL);
        fixed("getchar", 0, Io.class, "readCharacter", Type.EXACT | Type.OTHER | Type.BOXED, STATEFUL);
        fixed("current-seconds", 0, Io.class, "currentSeconds", INTEGER, STATEFUL);
        fixed("system", 1, Io.class, "system", INTEGER, STATEFUL);
    }

    private void library() {
        file = "macro.tl";
        variadic("and", 2, Variadic.class, "all", Type.BOOLEAN, FAILS);
        variadic("or", 2, Variadic.class, "any", Type.BOOLEAN, FAILS);
        file = "util.tl";
        variadic("println", 1, Io.class, "printLine", Type.OTHER, STATEFUL);
        add("rep", 3, false, Primitives.REPEAT);
        calls("rep", 1, 1);
        file = "collection.tl";
        fixed("list?", 1, Core.class, "isList", Type.BOOLEAN, FAILS);
        fixed("last", 1, Lists.class, "last", Type.OBJECT, FAILS);
        add("length", 1, false, Primitives.LENGTH);
        add("append", 0, true, Primitives.APPEND);
        add("times", 2, false, Primitives.TIMES);
        fixed("indexof", 2, Lists.class, "indexOf", INTEGER, FAILS);
        add("at", 2, false, Primitives.AT);
        fixed("list-contains", 2, Lists.class, "contains", Type.BOOLEAN, FAILS);
        atLeast("map", 2, ListLibrary.class, Type.OTHER, HIGHER_ORDER);
        calls("map", 0, Builtin.ONE_FOR_EACH_LIST);
        add("reduce", 2, false, Primitives.REDUCE_LIST);
        calls("reduce", 0, 2);
        atLeast("min", 1, NumberLibrary.class, Type.OBJECT, FAILS);
        atLeast("max", 1, NumberLibrary.class, Type.OBJECT, FAILS);
        fixed("dict-get", 2, Lists.class, "dictGet", Type.OBJECT, FAILS);
        fixed("set-put", 2, Lists.class, "setPut", Type.OTHER, FAILS);
        variadic("set-putall", 1, Lists.class, "setPutAll", Type.OBJECT, FAILS);
        file = "automata.tl";
        fixed("tape-tostring", 1, Strings.class, "ofTape", Type.OTHER, FAILS);
    }

    private void additions() {
        file = Library.ALWAYS;
        add("quotient", 2, false, Primitives.QUOTIENT);
        add("abs", 1, false, Primitives.ABS);
        fixed("to-integer", 1, Reals.class, "toInteger", Type.EXACT | Type.UNBOXED, FAILS);
        fixed("reverse", 1, Lists.class, "reverse", Type.OTHER, FAILS);
        add("range", 2, false, Primitives.RANGE);
        add("filter", 2, false, Primitives.FILTER);
        add("fold", 3, false, Primitives.FOLD);
        fixed("sort", 2, HigherOrder.class, "sort", Type.OTHER, HIGHER_ORDER);
        calls("filter", 0, 1);
        calls("fold", 0, 2);
        calls("sort", 0, 2);
        add("string->list", 1, false, Primitives.LETTERS);
        fixed("read-line", 0, Io.class, "readLine", Type.OTHER, STATEFUL);
        fixed("command-line", 0, Io.class, "commandLine", Type.OTHER, STATEFUL);
        variadic(">>", 1, Io.class, "perform", Type.OBJECT, HIGHER_ORDER);
        file = Library.PRIVATE;
        fixed("dict-put", 3, Lists.class, "dictPut", Type.OTHER, FAILS);
        add("record", 1, true, RecordAccess.CREATE);
        add("record?", 2, false, RecordAccess.TEST);
        add("record-ref", 4, false, RecordAccess.GET);
        add("record-set!", 5, false, RecordAccess.SET);
        fixed("require-count", 2, Mistakes.class, "requireCount", Type.OBJECT, FAILS);
        fixed("fill!", 2, Constants.class, "fill", Type.OTHER, STATEFUL);
        fixed("in-ranges?", 2, CharRanges.class, "contains", Type.BOOLEAN, FAILS);
        fixed("start-clock", 0, Io.class, "startClock", INTEGER, STATEFUL);
        fixed("stop-clock", 2, Io.class, "stopClock", Type.OBJECT, STATEFUL);
        fixed("transcribe", 2, Reflection.class, "transcribe", Type.OTHER, REFLECTIVE);
    }

    private void test(String name, String method) {
        add(name, 1, false, new Primitive(Core.class, method, Type.BOOLEAN, NONE));
    }

    private void fixed(String name, int arity, Class<?> owner, String method, int result, int effects) {
        add(name, arity, false, new Primitive(name, owner, method, result, effects, Intrinsic.NONE));
    }

    private void variadic(String name, int prefixArity, Class<?> owner, String method, int result, int effects) {
        add(name, prefixArity, true, new Primitive(owner, method, result, effects));
    }

    private void add(String name, int prefixArity, boolean variadic, @Nullable Primitive primitive) {
        table.put(
                name, new Builtin(name, file, prefixArity, variadic ? 0 : prefixArity, 0, variadic, primitive, -1, 0));
    }

    /** It has as many required arguments as its prefix arity, and takes any number more. */
    private void atLeast(String name, int required, Class<?> owner, int result, int effects) {
        table.put(
                name,
                new Builtin(
                        name, file, required, required, 0, true, new Primitive(owner, name, result, effects), -1, 0));
    }

    private void calls(String name, int index, int count) {
        table.put(name, Objects.requireNonNull(table.get(name)).calling(index, count));
    }
}
