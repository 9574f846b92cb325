package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.lang.muon.expand.Definitions;
import org.theorylisp.compiler.lang.muon.expand.StandardModules;
import org.theorylisp.compiler.lang.muon.syntax.Faults;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.value.Atom;

/** Code that is sure to fail if it is reached, and the warning that says so beforehand. */
final class DeferredErrors {

    /** Looking for near names takes a while, and nobody reads more hints than this. */
    private static final int MOST_HINTS = 200;

    final Faults faults;

    private final Definitions definitions;
    private int hints;

    DeferredErrors(Definitions definitions, Faults faults) {
        this.definitions = definitions;
        this.faults = faults;
    }

    Expr failure(Finding warning, Term term, Scope scope) {
        faults.warn(warning);
        return Primitives.FAIL.on(scope.site(term), Exprs.text(warning.code()), Exprs.text(warning.message()));
    }

    Expr unbound(Term.Name name, Scope scope) {
        Hint.Advice hint = hint(name, scope);
        faults.warn(Warnings.UNBOUND_NAME.warning(name.span, name.written).withHint(hint));
        return Primitives.UNBOUND.on(
                scope.site(name), Exprs.text(name.written), hint == null ? Expr.VOID : Exprs.text(hint.text()));
    }

    Hint.@Nullable Advice hint(Term.Name name, Scope scope) {
        if (definitions.operator(name) != null) {
            return Hint.OPERATOR_AS_VALUE.of();
        }
        if (StandardModules.isOnlyAction(name.bare())) {
            return Hint.ACTION_AS_VALUE.of(name.bare());
        }
        String module = StandardModules.moduleOf(name.bare());
        if (module != null && module.startsWith("expr") && name.prefix() == null) {
            return Hint.NOT_REQUIRED.of(module, name.bare());
        }
        if (hints++ >= MOST_HINTS) {
            return null;
        }
        List<String> candidates = definitions.namesNear(name);
        for (Scope.Binding binding : scope.bindings()) {
            candidates.add(binding.name().written);
        }
        return NearName.advice(name.written, candidates);
    }

    /** Makes a run-time error of a fault in a {@code defexpr}'s output, and throws any other. */
    Expr postpone(CompileError error, Scope scope) {
        if (error.span().macro().isEmpty()) {
            throw error;
        }
        return failure(Finding.deferred(error), new Term.Literal(Atom.NULL, error.span()), scope);
    }
}
