package org.theorylisp.compiler.lang.muon.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.lang.muon.expand.Definitions;
import org.theorylisp.compiler.lang.muon.expand.StandardModules;
import org.theorylisp.compiler.lang.muon.library.Builtins;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.runtime.abi.muon.Logic;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** Writes goals, facts and rules for the runtime's search, with each predicate's module settled. */
final class Goals {
    /** The global that holds the facts and rules. */
    static final String CLAUSES = "#clauses";

    private final Definitions definitions;
    private final Set<Symbol> mentioned = new HashSet<>();
    private boolean needed;

    Goals(Definitions definitions) {
        this.definitions = definitions;
    }

    Expr clauses() {
        needed = true;
        return new Lookup(CLAUSES, Place.GLOBAL, null);
    }

    /** What has to run before any goal that has been lowered. */
    Expr setUp() {
        if (!needed) {
            return Expr.NULL;
        }
        List<Object> all = new ArrayList<>();
        for (Term rule : definitions.rules) {
            all.add(clause((Term.Cons) rule));
        }
        return new Store(CLAUSES, Place.GLOBAL, Builtins.CLAUSES.on(Site.NONE, new Constant(Pair.list(all.toArray()))));
    }

    private Object clause(Term.Cons rule) {
        Template template = new Template();
        template.numberAll(rule.variables());
        Term.Name name = rule.head.leadingName();
        Term first = rule.head instanceof Term.Cons head && head.tail instanceof Term.Cons rest ? rest.head : null;
        return Pair.list(new Object[] {
            name == null ? Atom.NULL : Symbol.of(definitions.predicate(name)),
            name == null ? Atom.NULL : name.symbol,
            first instanceof Term.Name || first instanceof Term.Literal ? first.datum() : Atom.NULL,
            (long) template.variables().size(),
            template.of(rule.head),
            goals(rule.tail, template, 0, 1)
        });
    }

    /** The template of a goal, whose variables have their numbers. */
    Object goal(Term goal, Template template) {
        Term.Name name = goal.leadingName();
        if (name == null) {
            return template.of(goal);
        }
        String key = definitions.predicate(name);
        boolean all = name.bare().equals("&");
        Object bare = key.equals(Logic.BUILT_IN) && (all || name.bare().equals("case"))
                ? goals(goal, template, all ? 1 : 3, all ? 1 : 2)
                : template.of(goal);
        return Template.chain(List.of(Symbol.of(key)), bare);
    }

    /** A list that has a goal at {@code first}, and at every {@code stride} items from there. */
    private Object goals(Term list, Template template, int first, int stride) {
        List<Object> items = new ArrayList<>();
        for (Term item : list.items()) {
            boolean isGoal = items.size() >= first && (items.size() - first) % stride == 0;
            items.add(isGoal ? goal(item, template) : template.of(item));
        }
        return Template.chain(items, template.of(list.end()));
    }

    /** Notes all the names in a goal, since any of them may come to be sought. */
    void mention(Term goal) {
        Term rest = goal;
        for (; rest instanceof Term.Cons chain; rest = chain.tail) {
            mention(chain.head);
        }
        if (rest instanceof Term.Name name) {
            mentioned.add(name.symbol);
        }
    }

    /** The facts in list form among these top-level forms that no goal has a use for. It follows the lowering. */
    List<Term> unmentioned(List<Term> forms) {
        for (Term rule : definitions.rules) {
            if (!StandardModules.holds(rule.span)) {
                mention(((Term.Cons) rule).tail);
            }
        }
        for (Term form : definitions.forms) {
            mentionGoalsIn(form, definitions.role(form) == Definitions.Role.SKIPPED_TEST);
        }
        List<Term> found = new ArrayList<>();
        for (Term form : forms) {
            Term.Name name = form.leadingName();
            if (definitions.role(form) == Definitions.Role.FACT
                    && form instanceof Term.Cons fact
                    && !(fact.head instanceof Term.Var)
                    && (name == null || !mentioned.contains(name.symbol))) {
                found.add(form);
            }
        }
        return found;
    }

    private void mentionGoalsIn(Term form, boolean allGoals) {
        if (allGoals || form.startsWith("where")) {
            mention(form);
        } else {
            for (Term item : form.items()) {
                mentionGoalsIn(item, false);
            }
        }
    }
}
