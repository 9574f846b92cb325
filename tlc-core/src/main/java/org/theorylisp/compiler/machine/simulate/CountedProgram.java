package org.theorylisp.compiler.machine.simulate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.automata.Counting;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.driver.RunTimeCompiler;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lang.theory.TheoryProgram;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.machine.algorithms.TransitionIndex;
import org.theorylisp.compiler.machine.importer.ImportedFileReader;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.importer.WrittenMachines;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.printer.Legend;
import org.theorylisp.compiler.machine.printer.LispPrinter;
import org.theorylisp.compiler.machine.printer.Listing;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Context;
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
    private static final long SANDBOX_STEPS = 100_000_000;

    /** For code whose steps are slow, such as a loop around {@code eval}. */
    private static final long SANDBOX_NANOSECONDS = 20_000_000_000L;

    private final Context context;
    private final SourceProgram program;
    private final Map<String, Legend> legends = new HashMap<>();

    /**
     * A machine that is ready to run.
     *
     * @param sources the Theory Lisp files that were read
     * @param model gives its states and transitions, or throws a {@link Refusal} if the source does not show them
     */
    public record Loaded(Simulator simulator, Set<Path> sources, Supplier<StateMachine> model) {}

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
            boolean sandbox) {
        StateMachine machine = source.machine();
        String name = source.original().name();
        if (machine == null) {
            return new CountedProgram(source.sources(includePath), null, wanted, instance, host, sandbox)
                    .loaded(name, wanted, null);
        }
        name += " (imported)";
        choose(name, Set.of(machine.name()), wanted);
        if (machine.kind().isFinite() && !new TransitionIndex(machine).isDeterministic()) {
            // It is not compiled, since its DFA may be of any size.
            return new Loaded(Simulator.interpreting(machine), Set.of(), () -> machine);
        }
        // The text holds no code but the printer's, so it needs no sandbox.
        Listing listing = LispPrinter.print(machine);
        Sources text = new Sources(List.of(), new SourceFile(name, listing.text()), includePath);
        return new CountedProgram(text, listing.legend(), wanted, instance, host, false).loaded(name, wanted, machine);
    }

    /** The legend is that of a machine that has just been printed. A file has only its comments. */
    private CountedProgram(
            Sources sources,
            @Nullable Legend printed,
            @Nullable String wanted,
            Instance instance,
            Host host,
            boolean sandbox) {
        Host silent = host.silenced().withSeed(host.seed());
        program = SourceLanguage.THEORY_LISP
                .frontEnd()
                .read(
                        sources,
                        new Pipeline(Target.PROGRAM.withLimits(sandbox)),
                        sandbox ? confined(silent, true) : silent,
                        true);
        boolean imported = false;
        for (Definition definition : program.definitions()) {
            Legend legend = printed != null ? printed : ImportedFileReader.legend(definition.comment());
            legends.put(definition.name(), legend);
            imported |= legend.convention().isImported() && (wanted == null || wanted.equals(definition.name()));
        }
        Target target = Target.EMBEDDED
                .withLimits(sandbox)
                .counting(imported ? Counting.WITHOUT_HELPERS : Counting.TRANSITIONS);
        Program loaded = new MemoryLoader(
                        new Pipeline(target).compile(program.lowerForJava(true), "Simulated", instance))
                .program();
        // A base machine from eval or load counts its steps too.
        instance.setEvaluator(new RunTimeCompiler(target));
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

    private Loaded loaded(String name, @Nullable String wanted, @Nullable StateMachine imported) {
        Map<String, Automaton> machines = new LinkedHashMap<>();
        for (Definition definition : program.definitions()) {
            if (context.instance().global(definition.name()) instanceof Automaton machine) {
                machines.put(definition.name(), machine);
            }
        }
        String chosen = choose(name, machines.keySet(), wanted);
        Legend legend = Objects.requireNonNull(legends.get(chosen));
        Automaton machine = Objects.requireNonNull(machines.get(chosen));
        TableSource tables = imported == null && isAllDefined() && program instanceof TheoryProgram written
                ? new TableSource(written, chosen)
                : new TableSource(imported);
        return new Loaded(
                new Simulator(context, machine, legend.convention(), legend::nameOf, tables),
                program.sources(),
                () -> imported != null
                        ? imported
                        : new WrittenMachines(null, ((TheoryProgram) program).syntax()).machine(chosen));
    }

    /** An early exit may have left some of the machine's constants undefined. */
    private boolean isAllDefined() {
        for (Definition definition : program.definitions()) {
            if (context.instance().global(definition.name()) == null) {
                return false;
            }
        }
        return true;
    }

    private static String choose(String name, Set<String> names, @Nullable String wanted) {
        if (names.isEmpty()) {
            throw new Refusal(MachineProblems.NO_MACHINE.report(name));
        }
        if (wanted == null && names.size() > 1) {
            throw Refusal.offering(MachineProblems.SEVERAL_MACHINES.report(name), null, names);
        }
        if (wanted != null && !names.contains(wanted)) {
            throw Refusal.offering(MachineProblems.NO_SUCH_MACHINE.report(name, wanted), wanted, names);
        }
        return wanted == null ? names.iterator().next() : wanted;
    }
}
