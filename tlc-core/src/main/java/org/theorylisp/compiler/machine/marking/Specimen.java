package org.theorylisp.compiler.machine.marking;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.Alphabets;
import org.theorylisp.compiler.machine.algorithms.OneWayMachine;
import org.theorylisp.compiler.machine.algorithms.WorkLimit;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.importer.WrittenMachines;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.Regex;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.machine.simulate.CountedProgram;
import org.theorylisp.compiler.machine.simulate.Outcome;
import org.theorylisp.compiler.machine.simulate.Recognizer;
import org.theorylisp.compiler.machine.simulate.Simulator;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.value.Failure;

/** A machine from a file of any format, ready to be asked about words. It is compiled only if it has to be. */
public final class Specimen {
    /** So many characters of words and outputs are remembered, with some for each word besides. */
    private static final long MOST_REMEMBERED = 100_000_000;

    private static final int WORD_OVERHEAD = 100;

    private final StateMachine model;

    /** Whether the model says all that a run does. */
    private final boolean certain;

    private final Supplier<Recognizer> loader;
    private final StopCondition stop;
    private final Map<String, Response> responses = new ConcurrentHashMap<>();
    private final Map<String, Boolean> openPrefixes = new ConcurrentHashMap<>();
    private long room;
    private boolean regex;
    private @Nullable Recognizer recognizer;
    private @Nullable BitSet input;

    private Specimen(StateMachine model, boolean certain, StopCondition stop, Supplier<Recognizer> loader) {
        this.model = model;
        this.certain = certain;
        this.stop = stop;
        this.loader = loader;
    }

    private Specimen(StateMachine certain, StopCondition stop) {
        this(certain, true, stop, () -> EarlyProofs.of(certain, stop));
    }

    /** Of a Theory Lisp file, the machine with this name, or else its only one. */
    public static Specimen of(MachineSource given, @Nullable String name, Criteria criteria, Sandbox sandbox) {
        MachineSource source = given.acceptingBy(criteria.acceptance());
        StopCondition stop = new StopCondition(criteria.maxSteps(), true);
        StateMachine imported = source.machine();
        if (imported != null) {
            return new Specimen(imported, stop);
        }
        WrittenMachines machines = new WrittenMachines(source.file(), sandbox.syntax(source));
        String chosen = chosen(machines, name);
        Specimen specimen = written(source, machines, chosen, stop, sandbox);
        specimen.regex = machines.isRegex(chosen);
        return specimen;
    }

    private static Specimen written(
            MachineSource source, WrittenMachines machines, String chosen, StopCondition stop, Sandbox sandbox) {
        StateMachine certain = machines.certain(chosen);
        if (certain != null) {
            return new Specimen(certain, stop);
        }
        StateMachine written = machines.machine(chosen);
        if (written.tapes() == 0) {
            throw new Refusal(MachineProblems.NO_TAPE.report("put a word on"));
        }
        return new Specimen(written, false, stop, () -> {
            Simulator compiled = CountedProgram.load(
                            source, written.name(), sandbox.includePath(), new Instance(), sandbox.host(), true)
                    .simulator();
            compiled.configure(stop, null, false, null, null);
            return compiled;
        });
    }

    private static String chosen(WrittenMachines machines, @Nullable String name) {
        try {
            return machines.nameOf(name);
        } catch (Refusal missing) {
            try {
                return machines.nameOf(null);
            } catch (Refusal several) {
                throw missing;
            }
        }
    }

    public StateMachine model() {
        return model;
    }

    /** Whether it was written as a regular expression, in any format. */
    boolean isRegex() {
        return regex || model.origin() instanceof Regex;
    }

    /** The symbols that its words seem to have. */
    public synchronized BitSet alphabet() {
        if (input == null) {
            input = Alphabets.input(model);
        }
        return (BitSet) input.clone();
    }

    /** Those of these symbols that it names are input, whatever they seem to be. */
    synchronized void takeAsInput(BitSet symbols) {
        BitSet known = Alphabets.named(model);
        known.and(symbols);
        known.or(alphabet());
        input = known;
    }

    /** Whether its verdicts say next to nothing, so that what matters is its output. */
    public boolean onlyComputes() {
        boolean halts = false;
        for (State state : model.kind().isFinite() ? List.<State>of() : model.states()) {
            if (state.accepts()) {
                return false;
            }
            halts |= state.verdict() == Verdict.HALT;
        }
        return halts || model.kind().isTransducer();
    }

    /** Whether it prints constants. */
    public boolean prints() {
        for (State state : model.states()) {
            for (Transition transition : state.transitions()) {
                if (!transition.output().isEmpty()) {
                    return true;
                }
            }
            if (!state.output().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The finite machine that does the same on words of this alphabet, if one can be seen in it. */
    public @Nullable StateMachine finite(BitSet alphabet, boolean outputs) {
        if (!certain || model.kind().isFinite()) {
            return certain ? model : null;
        }
        // The output of a machine that never prints is its tape.
        return outputs && !prints()
                ? null
                : OneWayMachine.asFinite(model, alphabet, outputs, new WorkLimit("reading this machine"));
    }

    /** The same as a machine that needs no compiling, if it is {@link #finite}; else itself. */
    Specimen simplest(BitSet alphabet, boolean outputs) {
        StateMachine finite = finite(alphabet, outputs);
        return finite == null || finite == model ? this : new Specimen(finite, stop);
    }

    boolean isFinite() {
        return certain && model.kind().isFinite();
    }

    /** From now on it is run once on each word, as a key should be. */
    synchronized void remember() {
        room = MOST_REMEMBERED;
    }

    /** Whether it can tell of some prefixes that no word with them is accepted. */
    boolean isContextFree() {
        return model.kind() == StateMachine.Kind.PUSHDOWN
                || (model.origin() instanceof Grammar grammar && grammar.isContextFree());
    }

    /** False only if every longer word that starts so is rejected. */
    boolean mayReadOn(String prefix) {
        Boolean known = openPrefixes.get(prefix);
        return known != null ? known : readsOn(prefix);
    }

    private synchronized boolean readsOn(String prefix) {
        boolean open = recognizer().mayReadOn(prefix);
        if (room > 0) {
            room -= WORD_OVERHEAD + prefix.length();
            openPrefixes.put(prefix, open);
        }
        return open;
    }

    private Recognizer recognizer() {
        if (recognizer == null) {
            recognizer = loader.get();
        }
        return recognizer;
    }

    /** What a key remembers takes no lock, since every thread asks it. */
    Response respond(String word) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Response known = responses.get(word);
        return known != null ? known : run(word);
    }

    private synchronized Response run(String word) {
        Response response = responses.get(word);
        if (response != null) {
            return response;
        }
        Recognizer runner = recognizer();
        try {
            Outcome outcome = runner.run(word);
            response = new Response(outcome.verdict(), outcome.output());
        } catch (Failure | Stop | Exit thrown) {
            throw new Refusal(CourseworkProblems.FAILS_ON_WORD.report(Spelling.shown(word), Causes.of(thrown)));
        }
        if (room > 0) {
            room -= WORD_OVERHEAD + word.length() + response.output().length();
            responses.put(word, response);
        }
        return response;
    }
}
