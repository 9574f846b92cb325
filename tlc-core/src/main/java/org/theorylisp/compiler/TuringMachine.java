package org.theorylisp.compiler;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.CompilerThread;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.decide.TableSimulation;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.table.Input;
import org.theorylisp.compiler.machine.table.TuringTable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.host.Host;

/**
 * A deterministic Turing machine of one tape and constant tests, for runs that are too long to step through or that
 * never end. Steps and verdicts are those of {@code tlc simulate}. It is immutable and thread-safe: each option gives a
 * changed copy.
 */
public final class TuringMachine {
    private final StateMachine model;
    private final StopCondition stop;
    private final boolean twoWay;

    private TuringMachine(StateMachine model, StopCondition stop, boolean twoWay) {
        this.model = model;
        this.stop = stop;
        this.twoWay = twoWay;
    }

    /**
     * {@return the machine of a bbchallenge string, such as {@code 1RB1LB_1LA1RZ}}
     *
     * @throws IllegalArgumentException if it is none
     */
    public static TuringMachine parse(String bbchallenge) {
        try {
            return new TuringMachine(
                    Importer.bbchallenge(SourceReader.of("<machine>", bbchallenge)), StopCondition.NO_LIMIT, true);
        } catch (CompileError error) {
            throw new IllegalArgumentException(error.report().stripTrailing(), error);
        }
    }

    /**
     * {@return the one machine in a file of any format that {@code tlc simulate} takes} Of a Theory Lisp program only
     * the compile-time code runs, as under a {@link ScriptCompiler} with the standard environment.
     *
     * @throws IllegalArgumentException if the file cannot be read, or holds no such machine
     */
    public static TuringMachine read(Path file) {
        return load(file, null);
    }

    /** {@return the same, for a file that defines several machines} */
    public static TuringMachine read(Path file, String name) {
        return load(file, name);
    }

    private static TuringMachine load(Path file, @Nullable String name) {
        Host host = Bridge.compileTimeHost(Environment.standard());
        CompilerThread<StateMachine> thread = CompilerThread.run(() -> {
            StateMachine certain = Importer.of(SourceReader.read(file))
                    .certain(name, host, new Pipeline(Target.PROGRAM.withLimits(true)));
            if (certain == null || !TuringTable.suits(certain)) {
                throw new Refusal(MachineProblems.NO_TABLE.report(file));
            }
            return certain;
        });
        StateMachine model = thread.result();
        if (model == null) {
            String report = thread.fault() instanceof Refusal refusal
                    ? String.valueOf(refusal.getMessage())
                    : Diagnostic.of(file.toString(), thread).get(0).report();
            throw new IllegalArgumentException(report.stripTrailing(), thread.fault());
        }
        return new TuringMachine(
                model, StopCondition.NO_LIMIT, model.convention().isImported());
    }

    /** {@return a copy whose runs stop at exactly this step} They then give no proof, unless it is {@link #deciding}. */
    public TuringMachine withMaxSteps(BigInteger steps) {
        if (steps.signum() < 0) {
            throw new IllegalArgumentException("a number of steps cannot be negative: " + steps);
        }
        return new TuringMachine(model, new StopCondition(steps, stop.decides()), twoWay);
    }

    /** {@return the same, for a limit that fits a {@code long}} */
    public TuringMachine withMaxSteps(long steps) {
        return withMaxSteps(BigInteger.valueOf(steps));
    }

    /** {@return a copy that looks for a proof that a run never ends, in spite of a limit} */
    public TuringMachine deciding() {
        return new TuringMachine(model, new StopCondition(stop.limit(), true), twoWay);
    }

    /** {@return a copy whose tape has no left end} Only that of a machine written in Theory Lisp has one. */
    public TuringMachine withTwoWayTape() {
        return new TuringMachine(model, stop, true);
    }

    /** {@return the run on a blank tape, or on the input that a YAML file gives} */
    public TuringRun run() {
        return run(model.convention().input());
    }

    /**
     * {@return the run on a word, a character to a cell} With no limit it may never return.
     *
     * @throws CancellationException if the thread is interrupted, whose interrupt status stays set
     */
    public TuringRun run(String word) {
        TuringTable table = TuringTable.of(model, Input.of(word, model.convention(), false, !twoWay, Set.of()));
        if (table == null) {
            throw new IllegalArgumentException(MachineProblems.TABLE_TOO_LARGE.message());
        }
        return new TuringRun(
                Objects.requireNonNull(TableSimulation.run(table, stop, Long.MAX_VALUE)), model.convention());
    }
}
