package org.theorylisp.compiler.machine.simulate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.search.Search;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;

/** Gives one machine's verdict on word after word. It is for one thread at a time. */
public interface Recognizer {
    Outcome run(String word);

    /** False only if every longer word that starts so is rejected. */
    default boolean mayReadOn(String prefix) {
        return true;
    }

    /**
     * Compiles nothing, which suits many machines with short runs. An interrupt ends a long run with a {@link
     * CancellationException}.
     *
     * @param machine an imported one, or one that is {@linkplain MachineSource#certain certain}
     */
    static Recognizer of(StateMachine machine, StopCondition stop) {
        if (Search.suits(machine)) {
            return new Searcher(machine, stop, null);
        }
        Simulator simulator = Simulator.interpreting(machine);
        simulator.configure(stop, null, false, null, null);
        return simulator;
    }

    /** Takes any source. Only Theory Lisp is compiled, and runs in the sandbox. Without a name it has to define one machine. */
    static Recognizer load(
            MachineSource source, @Nullable String name, StopCondition stop, Instance instance, Host host) {
        if (source.machine() != null) {
            return of(source.imported(name), stop);
        }
        Simulator simulator = CountedProgram.load(source, name, List.of(), instance, host, true)
                .simulator();
        simulator.configure(stop, null, false, null, null);
        return simulator;
    }
}
