package org.theorylisp.runtime.abi.muon;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Limits;
import org.theorylisp.runtime.abi.muon.Clauses.Clause;
import org.theorylisp.runtime.abi.muon.LogicVariable.Compound;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Finds a goal's first solution, depth first. Its goals and choices are on the heap, so it needs no Java stack. */
final class Search {
    /** How many rules may each be used for a goal of the one before. */
    private static final int DEEPEST = 5_000_000;

    private final Context context;
    private final Clauses clauses;
    private final Unifier unifier;
    private @Nullable Goal goals;
    private @Nullable Choice choices;

    private record Goal(Object term, int depth, @Nullable Goal next) {}

    /** Where to go on after a failure: with the goal's clauses from {@code index}, or with the goal itself if it has none. */
    private record Choice(
            Goal goal,
            @Nullable List<Clause> clauses,
            int index,
            int mark,
            @Nullable Choice earlier) {}

    Search(Context context, Clauses clauses, Unifier unifier) {
        this.context = context;
        this.clauses = clauses;
        this.unifier = unifier;
    }

    boolean solve(Object term) {
        goals = new Goal(term, 0, null);
        while (goals != null) {
            Limits.step(context);
            if (!advance(goals) && !backtrack()) {
                return false;
            }
            if (choices == null) {
                unifier.commit();
            }
        }
        return true;
    }

    private boolean backtrack() {
        while (choices != null) {
            Choice choice = choices;
            choices = choice.earlier;
            unifier.undo(choice.mark);
            goals = choice.goal;
            if (choice.clauses == null || tryClauses(choice.goal, choice.clauses, choice.index)) {
                return true;
            }
        }
        return false;
    }

    private boolean advance(Goal goal) {
        Object term = unifier.follow(goal.term);
        Object key = startOf(term);
        if (Unifier.isUnbound(term)) {
            throw new Failure(RuntimeErrors.UNBOUND_GOAL);
        }
        if (goal.depth > DEEPEST) {
            throw new Failure(RuntimeErrors.SEARCH_TOO_DEEP, DEEPEST);
        }
        boolean keyed = Clauses.isKey(key);
        Object bare = keyed ? unifier.tail(term) : term;
        Object arguments = Unifier.isPair(bare) ? unifier.tail(bare) : Atom.NULL;
        if (key instanceof Symbol name && (keyed ? name.name().equals(Logic.BUILT_IN) : !clauses.defines(key))) {
            Boolean holds = builtIn(startOf(bare).toString(), arguments, goal);
            if (holds != null) {
                return holds;
            }
        }
        Object first = Unifier.isPair(arguments) ? unifier.head(arguments) : Atom.NULL;
        return tryClauses(
                new Goal(bare, goal.depth, goal.next), clauses.startingWith(key).candidates(first), 0);
    }

    private Object startOf(Object term) {
        return Unifier.isPair(term) ? unifier.head(term) : term;
    }

    private boolean tryClauses(Goal goal, List<Clause> candidates, int from) {
        int mark = unifier.mark();
        for (int i = from; i < candidates.size(); i++) {
            Limits.step(context);
            Clause clause = candidates.get(i);
            @Nullable Object[] variables = new Object[clause.variables()];
            if (unifier.match(clause.head(), variables, goal.term)) {
                if (i + 1 < candidates.size()) {
                    choices = new Choice(goal, candidates, i + 1, mark, choices);
                }
                return require(Unifier.build(clause.goals(), variables), goal);
            }
            unifier.undo(mark);
        }
        return false;
    }

    /** Puts a list of goals in the place of one. */
    private boolean require(Object list, Goal replaced) {
        List<Object> terms = new ArrayList<>();
        Object rest = list;
        for (; Unifier.isPair(rest); rest = unifier.tail(rest)) {
            Limits.step(context);
            terms.add(unifier.head(rest));
        }
        goals = replaced.next;
        for (int i = terms.size() - 1; i >= 0; i--) {
            goals = new Goal(terms.get(i), replaced.depth + 1, goals);
        }
        return rest instanceof Atom;
    }

    /** Null if no built-in goal has the name. */
    private @Nullable Boolean builtIn(String name, Object arguments, Goal goal) {
        goals = goal.next;
        return switch (name) {
            case "=" -> has(arguments, 2, true) && unifier.unify(item(arguments, 0), item(arguments, 1));
            case "&" -> require(arguments, goal);
            case "case" -> has(arguments, 3, false) && firstCase(arguments, goal);
            case "int?" -> has(arguments, 1, true) && item(arguments, 0) instanceof Long;
            case "float?" -> has(arguments, 1, true) && item(arguments, 0) instanceof Double;
            case "string?" -> has(arguments, 1, true) && item(arguments, 0) instanceof Text;
            case "bool?" -> has(arguments, 1, true) && item(arguments, 0) instanceof Boolean;
            default -> null;
        };
    }

    private boolean firstCase(Object arguments, Goal goal) {
        Object subject = item(arguments, 0);
        Object others = drop(arguments, 3);
        if (Unifier.isPair(others)) {
            Object later = new Compound(Symbol.of("case"), new Compound(subject, others));
            Goal next = new Goal(new Compound(Symbol.of(Logic.BUILT_IN), later), goal.depth, goal.next);
            choices = new Choice(next, null, 0, unifier.mark(), choices);
        }
        goals = new Goal(item(arguments, 2), goal.depth + 1, goal.next);
        return unifier.unify(subject, item(arguments, 1));
    }

    private boolean has(Object list, int count, boolean noMore) {
        Object rest = list;
        for (int i = 0; i < count; i++) {
            if (!Unifier.isPair(rest)) {
                return false;
            }
            rest = unifier.tail(rest);
        }
        return !noMore || rest == Atom.NULL;
    }

    private Object drop(Object list, int count) {
        return count == 0 ? list : drop(unifier.tail(list), count - 1);
    }

    private Object item(Object list, int index) {
        return unifier.head(drop(list, index));
    }
}
