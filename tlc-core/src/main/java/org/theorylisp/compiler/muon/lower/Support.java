package org.theorylisp.compiler.muon.lower;

import java.util.Map;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.abi.Core;
import org.theorylisp.runtime.abi.Io;
import org.theorylisp.runtime.abi.muon.Actions;
import org.theorylisp.runtime.abi.muon.Arithmetic;
import org.theorylisp.runtime.abi.muon.Logic;
import org.theorylisp.runtime.abi.muon.Notation;
import org.theorylisp.runtime.abi.muon.Sequences;
import org.theorylisp.runtime.abi.muon.Terms;

/** The runtime's methods that Muon's code calls. */
final class Support {
    private static final int WIDE_NUMBER = Type.NUMBER | Type.UNBOXED;

    static final Primitive ECHO = new Primitive(Notation.class, "echo", Type.OTHER);
    static final Primitive DISPLAY = new Primitive(Io.class, "display", Type.OTHER);
    static final Primitive ERROR = new Primitive(Core.class, "error", Type.NEVER);
    static final Primitive UNBOUND = new Primitive(Core.class, "unbound", Type.NEVER);

    static final Primitive PERFORM = new Primitive(Actions.class, "perform", Type.OBJECT);
    static final Primitive HOST_CALCULATES = repeatable(Actions.class, "hostCalculates", Type.BOOLEAN);
    static final Primitive HOST_RUNS_TOP_LEVEL = new Primitive(Actions.class, "hostRunsTopLevel", Type.BOOLEAN);

    static final Primitive TRUTH = repeatable(Terms.class, "truth", Type.BOOLEAN);
    static final Primitive BOUND = repeatable(Terms.class, "bound", Type.OBJECT);
    static final Primitive NOT_CALLABLE = repeatable(Terms.class, "notCallable", Type.NEVER);
    static final Primitive ARGUMENTS = repeatable(Terms.class, "arguments", Type.OTHER);
    static final Primitive HAS_LENGTH = repeatable(Terms.class, "hasLength", Type.BOOLEAN);
    static final Primitive WRONG_COUNT = repeatable(Terms.class, "wrongCount", Type.NEVER);
    static final Primitive IS_PAIR = new Primitive("isPair", Core.class, "isPair", Type.BOOLEAN, Intrinsic.PURE);

    static final Primitive IS_MADE_BY = repeatable(Sequences.class, "isMadeBy", Type.BOOLEAN);
    static final Primitive NOT_SEQUENCE = repeatable(Sequences.class, "notSequence", Type.NEVER);
    static final Primitive IS_EMPTY = repeatable(Sequences.class, "isEmpty", Type.BOOLEAN);
    static final Primitive FIRST = repeatable(Sequences.class, "first", Type.OBJECT);
    static final Primitive REST = repeatable(Sequences.class, "rest", Type.OBJECT);
    static final Primitive REVERSE = repeatable(Sequences.class, "reverse", Type.OTHER);

    static final Primitive CLAUSES = new Primitive(Logic.class, "clauses", Type.OTHER);
    static final Primitive SEEK = new Primitive(Logic.class, "seek", Type.OTHER | Type.FALSE);
    static final Primitive MATCH = repeatable(Logic.class, "match", Type.OTHER | Type.FALSE);
    static final Primitive IS_ANSWER = repeatable(Logic.class, "isAnswer", Type.BOOLEAN);
    static final Primitive ITEM = new Primitive("item", Logic.class, "item", Type.OBJECT, Intrinsic.PURE).repeatable();
    static final Primitive UNKNOWN = repeatable(Logic.class, "unknown", Type.OTHER);
    static final Primitive CURRENT = repeatable(Logic.class, "current", Type.OBJECT);
    static final Primitive NO_SOLUTION = repeatable(Logic.class, "noSolution", Type.NEVER);
    static final Primitive NO_MATCH = repeatable(Logic.class, "noMatch", Type.NEVER);

    /** The actions of two arguments that are done in line, unless the host takes them over. */
    static final Map<String, Primitive> ARITHMETIC = Map.ofEntries(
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

    private Support() {}

    private static Primitive repeatable(Class<?> owner, String method, int result) {
        return new Primitive(owner, method, result).repeatable();
    }

    private static Map.Entry<String, Primitive> arithmetic(
            String name, String method, int result, Intrinsic intrinsic) {
        return Map.entry(name, new Primitive(name, Arithmetic.class, method, result, intrinsic).repeatable());
    }
}
