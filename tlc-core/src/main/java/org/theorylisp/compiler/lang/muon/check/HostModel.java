package org.theorylisp.compiler.lang.muon.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.muon.Logic;
import org.theorylisp.runtime.abi.muon.Notation;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** Stands in for the host during one test, and answers every action. */
final class HostModel extends Policy.Actions {
    private static final Object ONE_NAME = new Pair(Symbol.of(":_"), Atom.NULL);

    private final Context context;
    private final @Nullable Procedure defaction;

    /** The expected value, and then the actions and results to come. Their logic variables are shared. */
    private Object expected;

    private Object steps = Atom.NULL;
    private long wanted;
    private long performed;

    /** {@code answer} asks {@code t/defaction}, as {@code UnitBuilder.ANSWER} does. */
    HostModel(TestForm test, Context context, Procedure answer) {
        this.context = context;
        this.expected = test.expected().datum();
        Term model = test.model();
        List<Term> items = model.items();
        defaction = model.startsWith("by-def") ? answer : null;
        if (model.startsWith("sequential") && model.isList() && items.size() % 2 == 1) {
            steps = ((Term.Cons) model).tail.datum();
            wanted = items.size() / 2;
        } else if (defaction != null && items.size() == 2 && items.get(1).isList()) {
            wanted = count(items.get(1));
        } else if (!(model instanceof Term.Name name && name.bare().equals("pure"))) {
            throw new Failure(RuntimeErrors.BAD_MODEL);
        }
    }

    private static long count(Term digits) {
        long count = 0;
        for (Term item : digits.items()) {
            if (!(item.datum() instanceof Long digit) || digit < 0 || digit > 9 || count >= Long.MAX_VALUE / 10) {
                throw new Failure(RuntimeErrors.BAD_MODEL_COUNT);
            }
            count = 10 * count + digit;
        }
        return count;
    }

    @Override
    public boolean has(String name) {
        return true;
    }

    @Override
    public Object perform(String name, Object[] arguments) {
        Object action = new Pair(Symbol.of(name), Pair.list(arguments));
        if (performed++ == wanted) {
            throw new Failure(RuntimeErrors.EXTRA_ACTION, actions(wanted), Notation.brief(action));
        }
        if (defaction != null) {
            if (defaction.invoke(context, new Object[] {action}) instanceof Pair result) {
                return result.car();
            }
            throw new Failure(RuntimeErrors.UNANSWERED_ACTION, Notation.brief(action));
        }
        Pair step = (Pair) steps;
        Object late = unify(step.car(), action);
        if (late == null) {
            throw new Failure(RuntimeErrors.WRONG_ACTION, Notation.brief(step.car()), Notation.brief(action));
        }
        Pair rest = (Pair) Logic.current(step.cdr(), late);
        expected = Logic.current(expected, late);
        steps = rest.cdr();
        return rest.car();
    }

    /** Fails unless the test has passed with this value. */
    void conclude(Object value) {
        if (unify(expected, value) == null) {
            throw new Failure(RuntimeErrors.TEST_FAILED, Notation.brief(expected), Notation.brief(value));
        }
        if (performed < wanted) {
            throw steps instanceof Pair step
                    ? new Failure(
                            RuntimeErrors.MISSING_NEXT_ACTION, actions(wanted), performed, Notation.brief(step.car()))
                    : new Failure(RuntimeErrors.MISSING_ACTION, actions(wanted), performed);
        }
    }

    private static String actions(long count) {
        return count == 0 ? "no action" : RuntimeErrors.count(count, "action");
    }

    /** The bindings of the variables in the two, or null if they do not unify. */
    private static @Nullable Object unify(Object pattern, Object value) {
        Object answer = Logic.match(new Pair(Atom.NULL, pattern), ONE_NAME, new Pair(value, Atom.NULL), Atom.NULL);
        return Logic.isAnswer(answer) ? Logic.item(1, answer) : null;
    }
}
