package org.theorylisp.compiler.lang.lisp15.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.abi.lisp15.Axioms;
import org.theorylisp.runtime.value.Symbol;

/** The five axioms: the functions that need no definition. */
public enum Builtin {
    CAR(1),
    CDR(1),
    CONS(2),
    ATOM(1),
    EQ(2);

    private static final Primitive FIRST =
            new Primitive("CAR", Axioms.class, "car", Type.OBJECT, Effects.FAILS, Primitive.Intrinsic.FIRST);
    private static final Primitive REST =
            new Primitive("CDR", Axioms.class, "cdr", Type.OBJECT, Effects.FAILS, Primitive.Intrinsic.REST);
    private static final Primitive IS_ATOM = predicate("isAtom");
    private static final Primitive IS_EQ = predicate("eq");
    private static final Primitive IS_SAME = predicate("same");
    private static final Primitive IS_TRUE = predicate("isTrue");
    private static final Expr T = new Constant(Symbol.of("T"));
    private static final Expr F = new Constant(Symbol.of("F"));

    public final int arity;

    Builtin(int arity) {
        this.arity = arity;
    }

    private static Primitive predicate(String method) {
        return new Primitive(Axioms.class, method, Type.BOOLEAN, Effects.NONE);
    }

    public static @Nullable Builtin named(String name) {
        for (Builtin builtin : values()) {
            if (builtin.name().equals(name)) {
                return builtin;
            }
        }
        return null;
    }

    /** There are {@link #arity} operands. */
    public Expr apply(List<Expr> operands, Site site) {
        Primitive primitive = switch (this) {
            case CAR -> FIRST;
            case CDR -> REST;
            case CONS -> Primitives.NEW_PAIR;
            case ATOM -> IS_ATOM;
            case EQ -> isNoNumber(operands.get(0)) || isNoNumber(operands.get(1)) ? IS_SAME : IS_EQ;
        };
        Expr operation = new Operation(primitive, operands, site);
        return primitive.result() == Type.BOOLEAN ? new If(operation, T, F, site) : operation;
    }

    private static boolean isNoNumber(Expr operand) {
        return operand instanceof Constant constant && !(constant.value() instanceof Number);
    }

    /** Whether {@code COND} takes the value as true. A value that is only chosen to be tested is never made. */
    public static Expr truthOf(Expr value) {
        if (value instanceof Constant constant) {
            return Exprs.truth(Axioms.isTrue(constant.value()));
        }
        if (value instanceof If choice) {
            return choice.then() == T && choice.otherwise() == F
                    ? choice.test()
                    : new If(choice.test(), truthOf(choice.then()), truthOf(choice.otherwise()), choice.site());
        }
        return IS_TRUE.on(Site.NONE, value);
    }
}
