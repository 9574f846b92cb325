package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.machine.model.Blocks;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;

/** Which transitions a JFLAP Turing machine may take. */
public final class Choices {
    private Choices() {}

    /** The {@linkplain Transition#alternatives alternatives} that fit the symbols, but for those that a narrower one hides. */
    public static List<Transition> among(List<Transition> transitions, List<String> symbols) {
        Map<List<Read>, List<Transition>> byTests = new LinkedHashMap<>();
        for (Transition transition : transitions) {
            for (Transition one : transition.alternatives()) {
                if (one.fits(symbols)) {
                    List<Read> tests = one.actions().stream()
                            .map(action -> action.read().unbound())
                            .toList();
                    byTests.computeIfAbsent(tests, first -> new ArrayList<>()).add(one);
                }
            }
        }
        List<Transition> open = new ArrayList<>();
        for (List<Transition> alike : byTests.values()) {
            if (byTests.values().stream()
                    .noneMatch(other -> other != alike && alike.get(0).covers(other.get(0)))) {
                open.addAll(alike);
            }
        }
        return open;
    }

    /**
     * A JFLAP Turing machine, as {@link Kind#NONDETERMINISTIC_TURING} if it has a choice anywhere. Its labels' errors are
     * thrown, and their warnings added.
     */
    public static StateMachine classified(StateMachine machine, List<Finding> warnings) {
        List<Finding> found = new ArrayList<>();
        try {
            RuleExpansion.expand(machine, found);
        } catch (CompileError error) {
            if (!error.code().equals(MachineProblems.NONDETERMINISTIC.code())) {
                throw error;
            }
            return machine.withKind(Kind.NONDETERMINISTIC_TURING);
        }
        if (machine.origin() instanceof Blocks) {
            // That a block's exits are wider than its own transitions is what their author meant.
            Set<String> meant = new HashSet<>();
            machine.states()
                    .forEach(
                            state -> meant.add(MachineProblems.WIDER_TRANSITION.message(Spelling.shown(state.name()))));
            found.removeIf(warning -> meant.contains(warning.message()));
        }
        warnings.addAll(found);
        return machine;
    }
}
