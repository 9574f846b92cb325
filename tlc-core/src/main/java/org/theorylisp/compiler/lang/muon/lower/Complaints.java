package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.lang.muon.module.Definitions;
import org.theorylisp.compiler.lang.muon.module.Standard;
import org.theorylisp.compiler.lang.muon.syntax.Faults;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.runtime.value.Atom;

/** Code that is sure to fail if it is reached, and the warning that says so beforehand. */
final class Complaints {
    static final String UNBOUND_NAME = "unbound-name";
    static final String ARGUMENT_COUNT = "argument-count";
    static final String NO_VALUE = "no-value";

    /** Looking for near names takes a while, and nobody reads more hints than this. */
    private static final int MOST_HINTS = 200;

    final Faults faults;

    private final Definitions definitions;
    private int hints;

    Complaints(Definitions definitions, Faults faults) {
        this.definitions = definitions;
        this.faults = faults;
    }

    Expr failure(Term term, Scope scope, String code, String message) {
        faults.warn(term.span, code, message, null);
        return Primitives.ERROR.on(scope.site(term), Exprs.text(message));
    }

    Expr unbound(Term.Name name, Scope scope) {
        String hint = hint(name, scope);
        faults.warn(name.span, UNBOUND_NAME, "`" + name.written + "` is not defined", hint);
        return Primitives.UNBOUND.on(
                scope.site(name), Exprs.text(name.written), hint == null ? Expr.VOID : Exprs.text(hint));
    }

    @Nullable
    String hint(Term.Name name, Scope scope) {
        if (definitions.operator(name) != null) {
            return "it is no function, so it can only start a form";
        }
        if (Standard.isOnlyAction(name.bare())) {
            return "it is an action, which (>> " + name.bare() + " ...) performs";
        }
        String module = Standard.moduleOf(name.bare());
        if (module != null && module.startsWith("expr") && name.prefix() == null) {
            return "`ns` has to list it, as in (require " + module + " alias [" + name.bare() + "])";
        }
        if (hints++ >= MOST_HINTS) {
            return null;
        }
        List<String> candidates = definitions.namesNear(name);
        for (Scope.Binding binding : scope.bindings()) {
            candidates.add(binding.name().written);
        }
        return NearName.hint(name.written, candidates);
    }

    /** Makes a run-time error of a fault in a {@code defexpr}'s output, and throws any other. */
    Expr postpone(CompileError error, Scope scope) {
        if (error.span().macro().isEmpty()) {
            throw error;
        }
        return failure(new Term.Literal(Atom.NULL, error.span()), scope, NO_VALUE, error.getMessage());
    }
}
