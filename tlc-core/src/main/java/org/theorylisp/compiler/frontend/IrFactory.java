package org.theorylisp.compiler.frontend;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.source.Span;

/** Builds the IR that every language needs. */
public final class IrFactory {
    private IrFactory() {}

    /** A unit's entry, or another routine whose code stands at top level. */
    public static Routine topLevel(Routine.Kind kind, Span origin, Expr body) {
        Routine routine = new Routine("", kind, new Site(origin, "", null));
        routine.setBody(body);
        return routine;
    }

    /** A procedure that has no body yet. */
    public static Routine procedure(String name, Site site, Signature signature, List<Variable> parameters) {
        Routine routine = new Routine(name, Routine.Kind.PROCEDURE, site);
        routine.setSignature(signature);
        routine.parameters().addAll(parameters);
        return routine;
    }

    public static List<Variable> variables(List<String> names) {
        List<Variable> variables = new ArrayList<>();
        for (String name : names) {
            variables.add(new Variable(name));
        }
        return variables;
    }

    public static List<Variable> variables(int count, String name) {
        return variables(Collections.nCopies(count, name));
    }

    /** Fails for want of a variable. */
    public static Expr unbound(Site site, String name, @Nullable String hint) {
        return Primitives.UNBOUND.on(site, Exprs.text(name), hint == null ? Expr.VOID : Exprs.text(hint));
    }

    /** Fails with a problem that was found at compile time. */
    public static Expr fail(Site site, String code, String message) {
        return Primitives.FAIL.on(site, Exprs.text(code), Exprs.text(message));
    }

    /** Prints a top-level form, as a verbose run does before it evaluates it. */
    public static Expr announce(String form) {
        return Primitives.DISPLAY.on(Site.NONE, Exprs.text("Expression: " + form + "\n"));
    }
}
