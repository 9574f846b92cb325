package org.theorylisp.compiler.ir;

import static org.theorylisp.compiler.ir.Effects.BINDS;
import static org.theorylisp.compiler.ir.Effects.FAILS;
import static org.theorylisp.compiler.ir.Effects.HIGHER_ORDER;
import static org.theorylisp.compiler.ir.Effects.NONE;
import static org.theorylisp.compiler.ir.Effects.READS;
import static org.theorylisp.compiler.ir.Effects.STATEFUL;
import static org.theorylisp.compiler.ir.Effects.TAIL_CALLS;
import static org.theorylisp.compiler.ir.Effects.WRITES;

import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Cell;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Core;
import org.theorylisp.runtime.abi.HigherOrder;
import org.theorylisp.runtime.abi.Io;
import org.theorylisp.runtime.abi.ItemBuffer;
import org.theorylisp.runtime.abi.Lists;
import org.theorylisp.runtime.abi.Polish;
import org.theorylisp.runtime.abi.Reals;
import org.theorylisp.runtime.abi.Strings;
import org.theorylisp.runtime.abi.Variadic;
import org.theorylisp.runtime.abi.Vectors;
import org.theorylisp.runtime.abi.Wide;

/** The primitives that are common to all languages, or that passes look for. */
public final class Primitives {
    private static final int WIDE_NUMBER = Type.NUMBER | Type.UNBOXED;

    public static final Primitive ADD = wide("+", "add", WIDE_NUMBER, Intrinsic.ADD);
    public static final Primitive SUBTRACT = wide("-", "subtract", WIDE_NUMBER, Intrinsic.SUBTRACT);
    public static final Primitive MULTIPLY = wide("*", "multiply", WIDE_NUMBER, Intrinsic.MULTIPLY);
    public static final Primitive DIVIDE = wide("/", "divide", WIDE_NUMBER, Intrinsic.DIVIDE);
    public static final Primitive NEGATE = wide("-", "negate", WIDE_NUMBER, Intrinsic.SIGN);
    public static final Primitive ABS = new Primitive("abs", Reals.class, "abs", WIDE_NUMBER, FAILS, Intrinsic.SIGN);
    public static final Primitive MODULO = wide("modulo", "modulo", Type.EXACT | Type.UNBOXED, Intrinsic.MODULO);
    public static final Primitive QUOTIENT =
            wide("quotient", "quotient", Type.EXACT | Type.UNBOXED, Intrinsic.QUOTIENT);
    public static final Primitive SMALLER = wide("min", "smaller", WIDE_NUMBER, Intrinsic.MINIMUM);
    public static final Primitive LARGER = wide("max", "larger", WIDE_NUMBER, Intrinsic.MAXIMUM);
    public static final Primitive LESS = wide("<", "less", Type.BOOLEAN, Intrinsic.LESS);
    public static final Primitive LESS_OR_EQUAL = wide("<=", "lessOrEqual", Type.BOOLEAN, Intrinsic.LESS_OR_EQUAL);
    public static final Primitive GREATER = wide(">", "greater", Type.BOOLEAN, Intrinsic.GREATER);
    public static final Primitive GREATER_OR_EQUAL =
            wide(">=", "greaterOrEqual", Type.BOOLEAN, Intrinsic.GREATER_OR_EQUAL);
    public static final Primitive EQUAL = wide("=", "equal", Type.BOOLEAN, Intrinsic.EQUAL);

    public static final Primitive CONS = core("cons", Type.OTHER, NONE);
    /** As {@link #CONS}, for a language that can tell two equal pairs apart: it never becomes a constant. */
    public static final Primitive NEW_PAIR = core("cons", Type.OTHER, NONE);

    public static final Primitive CAR = new Primitive("car", Core.class, "car", Type.OBJECT, FAILS, Intrinsic.FIRST);
    public static final Primitive CDR = new Primitive("cdr", Core.class, "cdr", Type.OBJECT, FAILS, Intrinsic.REST);

    /** Puts all operands but the last in front of the last. */
    public static final Primitive PREPEND = core("prepend", Type.OTHER, NONE);

    /** Takes an array and an index into it. The array never changes. */
    public static final Primitive ITEM = core("item", Type.OBJECT, NONE);

    public static final Primitive IS_REAL = core("isReal", Type.BOOLEAN, NONE);
    public static final Primitive IS_NUMBER = core("isNumber", Type.BOOLEAN, NONE);
    public static final Primitive IS_PAIR = core("isPair", Type.BOOLEAN, NONE);
    public static final Primitive IS_PROCEDURE = core("isProcedure", Type.BOOLEAN, NONE);

    /** Takes a value, and the name of the operation that needs it to be a boolean. */
    public static final Primitive REQUIRE_BOOLEAN =
            new Primitive("requireBoolean", Core.class, "requireBoolean", Type.BOOLEAN, FAILS, Intrinsic.CONVERT);

    public static final Primitive ERROR = core("error", Type.NEVER, FAILS);

    /** Takes the code and the message of a compile-time error that is put off. */
    public static final Primitive FAIL = core("fail", Type.NEVER, FAILS);

    /** Takes a name, and a hint or void. */
    public static final Primitive UNBOUND = core("unbound", Type.NEVER, FAILS);

    public static final Primitive RANDOM = new Primitive(Context.class, "random", Type.REAL | Type.UNBOXED, STATEFUL);
    public static final Primitive DISPLAY = new Primitive(Io.class, "display", Type.OTHER, STATEFUL);

    /** Takes a procedure and the list of its arguments. */
    public static final Primitive APPLY = core("apply", Type.ANY, HIGHER_ORDER | TAIL_CALLS);

    /** Takes the items of a PN expression and its arguments, as two lists. */
    public static final Primitive REDUCE =
            new Primitive(Polish.class, "reduce", Type.ANY, HIGHER_ORDER | TAIL_CALLS).rare();

    /** As {@link #REDUCE}, where an item may assign the arguments. */
    public static final Primitive REDUCE_BOUND =
            new Primitive(Polish.class, "reduceBound", Type.ANY, HIGHER_ORDER | TAIL_CALLS).rare();

    /** Binds {@code $1} and the rest to the items of a list, without any {@link Expr.Store}. */
    public static final Primitive BIND_ARGUMENTS =
            new Primitive(Polish.class, "bindArguments", Type.OTHER, WRITES | BINDS);

    public static final Primitive AT = new Primitive("at", Lists.class, "item", Type.OBJECT, FAILS, Intrinsic.NTH);

    /** Takes a count and a list. */
    public static final Primitive TIMES = new Primitive(Lists.class, "times", Type.OTHER, FAILS);

    /** Puts the items of a list that is spliced into a call in front of another list. */
    public static final Primitive SPLICE = core("splice", Type.OTHER, FAILS);

    /** For the last argument, if that is spliced. */
    public static final Primitive REQUIRE_SPLICED =
            new Primitive("requireList", Core.class, "requireList", Type.OTHER, FAILS, Intrinsic.REQUIRE_LIST);

    /** Takes a length and an item. The vector counts as read from somewhere, since no two are the same. */
    public static final Primitive MAKE_VECTOR =
            new Primitive("make-vector", Vectors.class, "make", Type.OTHER, FAILS | READS, Intrinsic.NONE);

    /** The same, for a vector that is likely to be given reals. */
    public static final Primitive MAKE_VECTOR_FOR_REALS =
            new Primitive("make-vector", Vectors.class, "makeForReals", Type.OTHER, FAILS | READS, Intrinsic.NONE);

    /** Takes a list of lists. */
    public static final Primitive APPEND = new Primitive(Lists.class, "append", Type.OTHER, FAILS);

    public static final Primitive LENGTH =
            new Primitive(Lists.class, "length", Type.SMALL | Type.UNBOXED, FAILS).counting();
    public static final Primitive MIN = new Primitive(Lists.class, "min", Type.OBJECT, FAILS);
    public static final Primitive MAX = new Primitive(Lists.class, "max", Type.OBJECT, FAILS);
    public static final Primitive REPEAT =
            new Primitive("rep", HigherOrder.class, "repeat", Type.OBJECT, HIGHER_ORDER, Intrinsic.NONE);
    public static final Primitive RANGE = new Primitive(Lists.class, "range", Type.OTHER, FAILS);
    public static final Primitive MAP = new Primitive(HigherOrder.class, "map", Type.OTHER, HIGHER_ORDER);
    public static final Primitive FILTER = new Primitive(HigherOrder.class, "filter", Type.OTHER, HIGHER_ORDER);
    public static final Primitive FOLD = new Primitive(HigherOrder.class, "fold", Type.OBJECT, HIGHER_ORDER);

    /** Adds one to an index that cannot overflow. */
    public static final Primitive NEXT_INDEX = new Primitive(ItemBuffer.class, "next", Type.SMALL | Type.UNBOXED, NONE);

    /** Folds from the right, with no seed. */
    public static final Primitive REDUCE_LIST = new Primitive(HigherOrder.class, "reduce", Type.OBJECT, HIGHER_ORDER);

    /** Takes the count of a call's arguments, the list of the leading ones and that of the rest, and gives the list of all. */
    public static final Primitive ALL_ARGUMENTS = new Primitive(Polish.class, "arguments", Type.OTHER, FAILS);

    /** These four take a list of numbers. */
    public static final Primitive SUM = variadic("sum");

    public static final Primitive DIFFERENCE = variadic("difference");
    public static final Primitive PRODUCT = variadic("product");
    public static final Primitive RATIO = variadic("ratio");

    public static final Primitive LETTERS =
            new Primitive("string->list", Strings.class, "toLetters", Type.OTHER, FAILS, Intrinsic.NONE);

    /** These two join the texts of their operands. */
    public static final Primitive JOIN_TWO = new Primitive(Strings.class, "joinTwo", Type.OTHER, FAILS | READS);

    public static final Primitive JOIN_THREE = new Primitive(Strings.class, "joinThree", Type.OTHER, FAILS | READS);

    /** Takes an automaton and the array of tapes, and gives the decision. */
    public static final Primitive RUN_BASE =
            new Primitive(Automaton.class, "runBase", Type.SMALL | Type.UNBOXED, HIGHER_ORDER);

    public static final Primitive MAKE_CELL = new Primitive(Cell.class, "make", Type.OTHER, NONE);
    public static final Primitive LOAD_CELL =
            new Primitive(Cell.class, "load", Type.KINDS | Type.UNBOXED, READS).inHalves();
    public static final Primitive STORE_CELL = new Primitive(Cell.class, "store", Type.OTHER, WRITES);

    private Primitives() {}

    private static Primitive wide(String name, String method, int result, Intrinsic intrinsic) {
        return new Primitive(name, Wide.class, method, result, intrinsic == Intrinsic.EQUAL ? NONE : FAILS, intrinsic);
    }

    private static Primitive variadic(String method) {
        return new Primitive(Variadic.class, method, Type.NUMBER | Type.BOXED, FAILS);
    }

    private static Primitive core(String method, int result, int effects) {
        return new Primitive(Core.class, method, result, effects);
    }
}
