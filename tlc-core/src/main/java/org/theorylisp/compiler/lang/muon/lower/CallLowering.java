package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.lang.muon.expand.Defun;
import org.theorylisp.compiler.lang.muon.expand.Operator;
import org.theorylisp.compiler.lang.muon.expand.StandardModules;
import org.theorylisp.compiler.lang.muon.library.Builtins;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.abi.muon.Notation;

/** Lowers the lists that are no core form and match no {@code defexpr}. */
final class CallLowering {
    private final Lowering lowering;

    CallLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    Expr lower(Term.Cons form, Scope scope) {
        if (form.isVector()) {
            return unquoted(form, scope);
        }
        if (form.head instanceof Term.Name name && scope.variable(name) == null) {
            Operator operator = lowering.definitions.operator(name);
            if (operator != null && operator.bare() == null) {
                return named(form, operator, lowering.definitions.extended(name), scope);
            }
        }
        BlockBuilder steps = new BlockBuilder();
        Site site = scope.site(form);
        Expr callee =
                steps.declare("function", lowering.lower(form.head, scope)).read();
        List<Expr> arguments = steps.hold(
                form.isList() ? lowering.lowerAll(form.tail.items(), scope) : List.of(list(form.tail, scope)));
        steps.require(Primitives.IS_PROCEDURE.on(site, callee), Builtins.NOT_CALLABLE.on(site, callee));
        return steps.endingIn(
                form.isList() ? Exprs.call(callee, arguments, site) : Exprs.apply(callee, arguments.get(0), site));
    }

    Expr unquoted(Term form, Scope scope) {
        String shown = Notation.brief(form.datum());
        return lowering.deferredErrors.failure(Warnings.NO_VALUE.warning(form.span, shown), form, scope);
    }

    /** The list of the items' values. A logic variable as the tail gives its own items. */
    Expr list(Term items, Scope scope) {
        List<Expr> values = lowering.lowerAll(items.items(), scope);
        Term end = items.end();
        if (!end.isList() && !(end instanceof Term.Var)) {
            throw Errors.DOTTED_CALL.at(end.span);
        }
        return Exprs.list(
                values, end.isList() ? Expr.NULL : Builtins.ARGUMENTS.on(scope.site(end), lowering.lower(end, scope)));
    }

    private Expr named(Term.Cons form, Operator operator, @Nullable Operator extended, Scope scope) {
        Site site = scope.site(form);
        List<Term> arguments = form.tail.items();
        if (!form.isList() && !operator.functions.isEmpty()) {
            return new DirectCall(lowering.functions.spreader(operator), List.of(list(form.tail, scope)), site);
        }
        Defun function = form.isList() ? operator.function(arguments.size()) : null;
        if (function != null) {
            Routine routine = lowering.functions.routine(function, scope.calculates());
            return new DirectCall(routine, lowering.lowerAll(arguments, scope), site);
        }
        if (operator.isLeftAssociative() && form.isList() && !arguments.isEmpty() && arguments.size() != 2) {
            Term folded = arguments.get(0);
            for (Term argument : arguments.subList(1, arguments.size())) {
                folded = Term.list(List.of(form.head, folded, argument), form);
            }
            return lowering.lower(folded, scope);
        }
        if (extended != null) {
            Term standard = StandardModules.name(extended.name, form.head.span);
            return lowering.lower(Term.chain(List.of(standard), form.tail, form), scope);
        }
        if (operator.functions.isEmpty()) {
            Finding warning =
                    Warnings.NO_MATCHING_DEFEXPR.warning(form.span, operator.name, Notation.brief(form.datum()));
            return lowering.deferredErrors.failure(warning, form, scope);
        }
        List<Expr> steps = lowering.lowerAll(arguments, scope);
        Finding warning =
                Warnings.NO_SUCH_ARITY.warning(form.span, operator.name, operator.arities(), arguments.size());
        steps.add(lowering.deferredErrors.failure(warning, form, scope));
        return Exprs.sequence(steps);
    }
}
