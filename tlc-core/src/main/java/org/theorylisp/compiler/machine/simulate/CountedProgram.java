package org.theorylisp.compiler.machine.simulate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.automata.Counting;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.lang.theory.stage.TheoryProgram;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.machine.importer.Convention;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.Nfa;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Evaluator;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Policy;

/**
 * A Theory Lisp program whose machines are compiled to count their steps, for {@code tlc simulate}. Its top level has
 * run, with no input and its output dropped, so that its machines are there.
 */
public final class CountedProgram {
    private static final int MOST_LISTED = 20;
    private static final long SANDBOX_STEPS = 100_000_000;

    /** For code whose steps are slow, such as a loop around {@code eval}. */
    private static final long SANDBOX_NANOSECONDS = 20_000_000_000L;

    private final Context context;
    private final SourceProgram program;
    private final Map<String, Convention> conventions = new HashMap<>();

    /** The program has no such machine, or leaves the choice open. */
    public static final class NoMachine extends Exception {
        private static final long serialVersionUID = 1;

        NoMachine(String message, String hint) {
            super(message + "\n  hint: " + hint);
        }
    }

    /** So that a base machine from {@code eval} or {@code load} counts its steps too. */
    private static final class CountingEvaluator implements Evaluator {
        private final Target target;
        private @Nullable Evaluator compiler;

        CountingEvaluator(Target target) {
            this.target = target;
        }

        @Override
        public Object eval(Context running, String code, boolean inFrame) {
            return compiler(running).eval(running, code, inFrame);
        }

        @Override
        public void load(Context running, String file, boolean inFrame, String callingFile) {
            compiler(running).load(running, file, inFrame, callingFile);
        }

        private Evaluator compiler(Context running) {
            compiler = compiler != null ? compiler : TheoryProgram.evaluator(running, new Pipeline(target));
            return compiler;
        }
    }

    /**
     * A machine that is ready to run.
     *
     * @param sources the Theory Lisp files that were read
     */
    public record Loaded(Simulator simulator, Set<Path> sources) {}

    /**
     * Of the host, only the seed matters. With no machine wanted, the source must define just one.
     *
     * @param sandbox whether to keep the program from the shell and from loading files, and to limit its steps
     */
    public static Loaded load(
            MachineSource source,
            @Nullable String wanted,
            List<Path> includePath,
            Instance instance,
            Host host,
            boolean sandbox)
            throws NoMachine {
        MachineSource.Translation translation = source.translation();
        Nfa nfa = translation == null ? null : translation.nfa();
        if (translation != null && nfa != null && !nfa.isDeterministic()) {
            choose(source.name(), List.of(translation.name()), wanted);
            return new Loaded(Simulator.of(nfa, host), Set.of());
        }
        // A translation holds no code but the importer's.
        CountedProgram counted =
                new CountedProgram(source, wanted, includePath, instance, host, sandbox && !source.imported());
        return new Loaded(counted.simulator(source.name(), wanted), counted.program.sources());
    }

    private CountedProgram(
            MachineSource source,
            @Nullable String wanted,
            List<Path> includePath,
            Instance instance,
            Host host,
            boolean sandbox) {
        Host silent = host.silenced().withSeed(host.seed());
        program = SourceLanguage.THEORY_LISP
                .frontEnd()
                .read(
                        source.sources(includePath),
                        new Pipeline(Target.PROGRAM.withLimits(sandbox)),
                        sandbox ? confined(silent, true) : silent,
                        true);
        for (Definition definition : program.definitions()) {
            Convention convention = Convention.in(definition.comment());
            if (convention != null && (wanted == null || wanted.equals(definition.name()))) {
                conventions.put(definition.name(), convention);
            }
        }
        Target target = Target.EMBEDDED
                .withLimits(sandbox)
                .counting(conventions.isEmpty() ? Counting.TRANSITIONS : Counting.WITHOUT_HELPERS);
        Program loaded = new MemoryLoader(
                        new Pipeline(target).compile(program.lowerForJava(true), "Simulated", instance))
                .program();
        instance.setEvaluator(new CountingEvaluator(target));
        context = new Context(instance, sandbox ? confined(silent, false) : silent);
        program.handOver(context);
        try {
            context.run(loaded);
        } catch (Exit early) {
            // What was defined up to there is all there is.
            context.endCall();
        }
    }

    private static Host confined(Host host, boolean files) {
        return host.withPolicy(
                new Policy(false, files, true, SANDBOX_STEPS, SANDBOX_NANOSECONDS, new Policy.Actions()));
    }

    private Simulator simulator(String name, @Nullable String wanted) throws NoMachine {
        Map<String, Automaton> machines = new LinkedHashMap<>();
        for (Definition definition : program.definitions()) {
            if (context.instance().global(definition.name()) instanceof Automaton machine) {
                machines.put(definition.name(), machine);
            }
        }
        String chosen = choose(name, new ArrayList<>(machines.keySet()), wanted);
        return new Simulator(context, Objects.requireNonNull(machines.get(chosen)), conventions.get(chosen));
    }

    private static String choose(String name, List<String> names, @Nullable String wanted) throws NoMachine {
        if (names.isEmpty()) {
            throw new NoMachine(
                    name + " defines no machine", "a machine is defined as (define NAME (automaton\\1 ...))");
        }
        String choices = "--machine takes one of: "
                + String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
                + (names.size() > MOST_LISTED ? ", ..." : "");
        if (wanted == null && names.size() > 1) {
            throw new NoMachine(name + " defines several machines", choices);
        }
        String chosen = wanted == null ? names.get(0) : wanted;
        if (!names.contains(chosen)) {
            throw new NoMachine(
                    name + " defines no machine called `" + chosen + "`",
                    Objects.requireNonNullElse(NearName.hint(chosen, names), choices));
        }
        return chosen;
    }
}
