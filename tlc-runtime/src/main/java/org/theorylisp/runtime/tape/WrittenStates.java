package org.theorylisp.runtime.tape;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads an automaton's states from the text that it prints as, which the classes of every release have. */
public final class WrittenStates {
    private WrittenStates() {}

    private static List<SourceForm> states(String source) {
        SourceForm automaton = SourceForm.parse(source);
        return automaton.makesProcedure() ? automaton.rest() : List.of();
    }

    /** In the order of the source. */
    public static List<String> names(String source) {
        List<String> names = new ArrayList<>();
        for (SourceForm state : states(source)) {
            names.add(state.item(0).text);
        }
        return List.copyOf(names);
    }

    /** The indexes of the states that start with a transition on {@code {#t}}. */
    public static Set<Integer> takingAnySymbol(String source) {
        List<SourceForm> states = states(source);
        Set<Integer> found = new HashSet<>();
        for (int i = 0; i < states.size(); i++) {
            SourceForm first = states.get(i).item(1);
            SourceForm test = first.item(0);
            if (first.text.equals("(")
                    && test.text.equals("{")
                    && test.items.size() == 1
                    && test.item(0).text.equals("#t")) {
                found.add(i);
            }
        }
        return found;
    }
}
