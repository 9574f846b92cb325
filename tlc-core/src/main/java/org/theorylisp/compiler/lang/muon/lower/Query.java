package org.theorylisp.compiler.lang.muon.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.library.Builtins;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** One unification or search at run time. The logic variables that have values go in, and all come out with one. */
final class Query {
    final Template template = new Template();

    /** Whether a value that goes in may hold variables that are not bound. */
    boolean open;

    private final Scope scope;
    private final List<Expr> values = new ArrayList<>();

    /** The subject, if there is one, is what the term has to unify with. */
    Query(Term term, @Nullable Expr subject, Scope scope) {
        this.scope = scope;
        if (subject != null) {
            template.number(new LogicVariable(Symbol.of(":_")));
            values.add(subject);
        }
        Set<LogicVariable> variables = term.variables();
        for (LogicVariable variable : variables) {
            Scope.Slot slot = scope.slot(variable);
            if (slot != null) {
                template.number(variable);
                values.add(scope.read(slot));
                open |= slot.kind() == Scope.Kind.OPEN;
            }
        }
        template.numberAll(variables);
    }

    Expr seek(Expr clauses, Object goal, Site site) {
        return Builtins.SEEK.on(
                site, clauses, new Constant(goal), names(), Exprs.list(values, Expr.NULL), scope.late());
    }

    Expr match(Term pattern, Site site) {
        return Builtins.MATCH.on(
                site, new Constant(template.of(pattern)), names(), Exprs.list(values, Expr.NULL), scope.late());
    }

    private Expr names() {
        List<Object> names = new ArrayList<>();
        for (LogicVariable variable : template.variables()) {
            names.add(variable.name());
        }
        return new Constant(Pair.list(names.toArray()));
    }

    /** Declares the variables that had no value, as being of this kind unless an open value went in. */
    Scope accept(Variable answer, Scope.Kind kind, BlockBuilder steps) {
        List<LogicVariable> variables = template.variables();
        Scope after = open
                ? scope.withLate(
                        steps.declare("late", item(answer, variables.size())).read())
                : scope;
        for (int i = values.size(); i < variables.size(); i++) {
            Variable value = steps.declare(variables.get(i).name().name(), item(answer, i));
            after = after.with(
                    variables.get(i), value, open && kind == Scope.Kind.VALUE ? Scope.Kind.OPEN : kind, null);
        }
        return after;
    }

    private static Expr item(Variable answer, int index) {
        return Builtins.ITEM.on(Site.NONE, Exprs.integer(index), answer.read());
    }
}
