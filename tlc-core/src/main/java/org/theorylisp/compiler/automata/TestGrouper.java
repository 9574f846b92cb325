package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;

/** Divides each state's tests into {@link TestGroup}s, and gives those that need one a row. */
final class TestGrouper {
    private final Machine machine;
    private final KeyCodes keys;
    private final Steadiness steadiness;
    private final TableLayout layout;
    private final boolean learns;

    private enum Kind {
        COMPARES,
        STEADY,
        OTHER
    }

    TestGrouper(Machine machine, KeyCodes keys, Steadiness steadiness, TableLayout layout, boolean optimize) {
        this.machine = machine;
        this.keys = keys;
        this.steadiness = steadiness;
        this.layout = layout;
        this.learns = optimize && !machine.symbols().isEmpty();
    }

    List<TestGroup> groups(State state) {
        List<Transition> transitions = state.transitions();
        List<Kind> kinds = new ArrayList<>();
        for (Transition transition : transitions) {
            kinds.add(kind(transition));
            if (Exprs.is(transition.test(), true)) {
                break;
            }
        }
        List<TestGroup> groups = new ArrayList<>();
        for (int from = 0;
                from < kinds.size();
                from = groups.get(groups.size() - 1).to()) {
            int alike = from;
            while (alike < kinds.size() && kinds.get(alike) == kinds.get(from)) {
                alike++;
            }
            int inRow =
                    kinds.subList(from, kinds.size()).contains(Kind.STEADY) ? endOfRow(transitions, kinds, from) : from;
            if (kinds.subList(from, inRow).contains(Kind.STEADY)) {
                groups.add(byRow(state, from, inRow));
            } else {
                List<Transition> members = transitions.subList(from, alike);
                StateGuards guards = kinds.get(from) == Kind.OTHER ? null : StateGuards.of(members, machine.symbols());
                groups.add(new TestGroup(from, alike, guards, null));
            }
        }
        return groups;
    }

    private TestGroup byRow(State state, int from, int to) {
        List<Transition> members = state.transitions().subList(from, to);
        for (Transition transition : members) {
            layout.dependOn(steadiness.footprint(transition.test()));
        }
        return new TestGroup(from, to, null, layout.addRow(steadiness.tapesRead(members)));
    }

    /** A row takes in further tests while they read no further tape. Only a steady test starts one for several tapes. */
    private int endOfRow(List<Transition> transitions, List<Kind> kinds, int from) {
        int mostTapes = kinds.get(from) == Kind.STEADY
                ? Math.max(
                        1,
                        steadiness
                                .tapesRead(transitions.subList(from, from + 1))
                                .size())
                : 1;
        int end = from;
        while (end < Math.min(kinds.size(), from + TestGroup.MOST_IN_ROW)
                && kinds.get(end) != Kind.OTHER
                && steadiness.isSteady(transitions.get(end).test())
                && steadiness.tapesRead(transitions.subList(from, end + 1)).size() <= mostTapes) {
            end++;
        }
        return end;
    }

    private Kind kind(Transition transition) {
        StateGuards guards = StateGuards.of(List.of(transition), machine.symbols());
        if (guards != null && keys.haveCodes(guards.guards())) {
            return Kind.COMPARES;
        }
        return learns
                        && steadiness.isSteady(transition.test())
                        && steadiness.tapesRead(List.of(transition)).size() <= TableLayout.MOST_TAPES
                ? Kind.STEADY
                : Kind.OTHER;
    }
}
