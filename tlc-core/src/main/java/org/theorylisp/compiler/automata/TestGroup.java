package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Transitions that follow one another in a state, and among which the choice is made in one way: by comparing codes, by a
 * learned row, or with neither by evaluating their tests.
 *
 * @param to the index after the last
 * @param row has 1 for the first test, and so on, and one more than there are tests if none holds
 */
public record TestGroup(int from, int to, @Nullable StateGuards guards, TableLayout.@Nullable Row row) {
    /** A set of a row's choices fits an {@code int}. */
    static final int MOST_IN_ROW = 30;

    /** The guards of a state's transitions, as far as codes and rows settle them. */
    static List<Guard> guardsOf(List<TestGroup> groups) {
        List<Guard> all = new ArrayList<>();
        for (TestGroup group : groups) {
            if (group.guards != null) {
                all.addAll(group.guards.guards());
            }
            for (int i = group.from; group.row != null && i < group.to; i++) {
                all.add(new Guard.Learned(group.row, i - group.from + 1));
            }
            if (all.size() < group.to) {
                break;
            }
        }
        return all;
    }
}
