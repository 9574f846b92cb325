package org.theorylisp.compiler.lang.muon.library;

import java.util.Map;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.abi.muon.Actions;
import org.theorylisp.runtime.abi.muon.Arithmetic;
import org.theorylisp.runtime.abi.muon.Logic;
import org.theorylisp.runtime.abi.muon.Notation;
import org.theorylisp.runtime.abi.muon.Sequences;
import org.theorylisp.runtime.abi.muon.Terms;

/** The runtime's methods that Muon's code calls. */
public final class Builtins {
    private static final int WIDE_NUMBER = Type.NUMBER | Type.UNBOXED;

    public static final Primitive ECHO = new Primitive(Notation.class, "echo", Type.OTHER, Effects.STATEFUL);

    public static final Primitive PERFORM = new Primitive(Actions.class, "perform", Type.OBJECT, Effects.HIGHER_ORDER);
    public static final Primitive HOST_CALCULATES = query(Actions.class, "hostCalculates", Type.BOOLEAN);
    public static final Primitive HOST_RUNS_TOP_LEVEL =
            new Primitive(Actions.class, "hostRunsTopLevel", Type.BOOLEAN, Effects.READS);

    public static final Primitive TRUTH = query(Terms.class, "truth", Type.BOOLEAN);
    public static final Primitive BOUND = query(Terms.class, "bound", Type.OBJECT);
    public static final Primitive NOT_CALLABLE = query(Terms.class, "notCallable", Type.NEVER);
    public static final Primitive ARGUMENTS = query(Terms.class, "arguments", Type.OTHER);
    public static final Primitive HAS_LENGTH = query(Terms.class, "hasLength", Type.BOOLEAN);
    public static final Primitive WRONG_COUNT = query(Terms.class, "wrongCount", Type.NEVER);

    public static final Primitive IS_MADE_BY = query(Sequences.class, "isMadeBy", Type.BOOLEAN);
    public static final Primitive NOT_SEQUENCE = query(Sequences.class, "notSequence", Type.NEVER);
    public static final Primitive IS_EMPTY = query(Sequences.class, "isEmpty", Type.BOOLEAN);
    public static final Primitive FIRST = query(Sequences.class, "first", Type.OBJECT);
    public static final Primitive REST = query(Sequences.class, "rest", Type.OBJECT);
    public static final Primitive REVERSE = query(Sequences.class, "reverse", Type.OTHER);

    public static final Primitive CLAUSES = new Primitive(Logic.class, "clauses", Type.OTHER, Effects.FAILS);
    public static final Primitive SEEK =
            new Primitive(Logic.class, "seek", Type.OTHER | Type.FALSE, Effects.HIGHER_ORDER);
    public static final Primitive MATCH = query(Logic.class, "match", Type.OTHER | Type.FALSE);
    public static final Primitive IS_ANSWER = query(Logic.class, "isAnswer", Type.BOOLEAN);
    public static final Primitive ITEM = new Primitive(Logic.class, "item", Type.OBJECT, Effects.NONE);
    public static final Primitive UNKNOWN = query(Logic.class, "unknown", Type.OTHER);
    public static final Primitive CURRENT = query(Logic.class, "current", Type.OBJECT);
    public static final Primitive NO_SOLUTION = query(Logic.class, "noSolution", Type.NEVER);
    public static final Primitive NO_MATCH = query(Logic.class, "noMatch", Type.NEVER);

    /** The actions of two arguments that are done in line, unless the host takes them over. */
    public static final Map<String, Primitive> ARITHMETIC = Map.ofEntries(
            arithmetic("+", "add", WIDE_NUMBER, Intrinsic.ADD),
            arithmetic("-", "subtract", WIDE_NUMBER, Intrinsic.SUBTRACT),
            arithmetic("*", "multiply", WIDE_NUMBER, Intrinsic.MULTIPLY),
            arithmetic("/", "divide", WIDE_NUMBER, Intrinsic.NONE),
            arithmetic("div", "quotient", WIDE_NUMBER, Intrinsic.QUOTIENT),
            arithmetic("mod", "modulo", WIDE_NUMBER, Intrinsic.NONE),
            arithmetic("<", "less", Type.BOOLEAN, Intrinsic.LESS),
            arithmetic("<=", "lessOrEqual", Type.BOOLEAN, Intrinsic.LESS_OR_EQUAL),
            arithmetic(">", "greater", Type.BOOLEAN, Intrinsic.GREATER),
            arithmetic(">=", "greaterOrEqual", Type.BOOLEAN, Intrinsic.GREATER_OR_EQUAL),
            arithmetic("==", "equal", Type.BOOLEAN, Intrinsic.EQUAL));

    private Builtins() {}

    private static Primitive query(Class<?> owner, String method, int result) {
        return new Primitive(owner, method, result, Effects.FAILS | Effects.READS);
    }

    private static Map.Entry<String, Primitive> arithmetic(
            String name, String method, int result, Intrinsic intrinsic) {
        int effects = intrinsic == Intrinsic.EQUAL ? Effects.READS : Effects.FAILS;
        return Map.entry(name, new Primitive(name, Arithmetic.class, method, result, effects, intrinsic));
    }
}
