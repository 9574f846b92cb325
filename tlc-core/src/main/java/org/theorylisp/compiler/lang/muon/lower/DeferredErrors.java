package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.frontend.NameHints;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.lang.muon.expand.Definitions;
import org.theorylisp.compiler.lang.muon.expand.StandardModules;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.value.Atom;

/** Code that is sure to fail if it is reached, and the warning that says so beforehand. */
final class DeferredErrors {

    private final Diagnostics diagnostics;

    private final Definitions definitions;
    private final NameHints hints = new NameHints(200);

    DeferredErrors(Definitions definitions, Diagnostics diagnostics) {
        this.definitions = definitions;
        this.diagnostics = diagnostics;
    }

    Expr failure(Finding warning, Term term, Scope scope) {
        diagnostics.warn(warning);
        return IrFactory.fail(scope.site(term), warning.code(), warning.message());
    }

    Expr unbound(Term.Name name, Scope scope) {
        Hint.Advice hint = hint(name, scope);
        diagnostics.warn(Warnings.UNBOUND_NAME.warning(name.span, name.written).withHint(hint));
        return IrFactory.unbound(scope.site(name), name.written, hint == null ? null : hint.text());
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
        return hints.search(name.written, () -> {
            List<String> candidates = definitions.namesNear(name);
            for (Scope.Binding binding : scope.bindings()) {
                candidates.add(binding.name().written);
            }
            return candidates;
        });
    }

    /** Makes a run-time error of a fault in a {@code defexpr}'s output, and throws any other. */
    Expr postpone(CompileError error, Scope scope) {
        if (error.span().macro().isEmpty()) {
            throw error;
        }
        return failure(Finding.deferred(error), new Term.Literal(Atom.NULL, error.span()), scope);
    }
}
