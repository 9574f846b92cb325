package org.theorylisp.compiler.driver;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.automata.CallTrimmer;
import org.theorylisp.compiler.automata.MachineEntries;
import org.theorylisp.compiler.automata.MachineSplicer;
import org.theorylisp.compiler.automata.MachineTraits;
import org.theorylisp.compiler.automata.ShortRunMarker;
import org.theorylisp.compiler.automata.SymbolCodes;
import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.compiler.emit.Emitter;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Progress;
import org.theorylisp.compiler.ir.IrPrinter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Verifier;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.compiler.lower.InputPacker;
import org.theorylisp.compiler.lower.InstructionSelector;
import org.theorylisp.compiler.lower.LambdaLifter;
import org.theorylisp.compiler.lower.LimitChecks;
import org.theorylisp.compiler.lower.LoopBreaker;
import org.theorylisp.compiler.lower.LoweredUnit;
import org.theorylisp.compiler.lower.MachineSplitter;
import org.theorylisp.compiler.lower.Outliner;
import org.theorylisp.compiler.lower.SelectionNotes;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.lower.ValueGuards;
import org.theorylisp.compiler.optimize.AllocationSinker;
import org.theorylisp.compiler.optimize.BaseCaseInliner;
import org.theorylisp.compiler.optimize.Contifier;
import org.theorylisp.compiler.optimize.DeadInputs;
import org.theorylisp.compiler.optimize.FoldFuser;
import org.theorylisp.compiler.optimize.GlobalPropagator;
import org.theorylisp.compiler.optimize.GuardPruner;
import org.theorylisp.compiler.optimize.IntegerSpecializer;
import org.theorylisp.compiler.optimize.ListFuser;
import org.theorylisp.compiler.optimize.LoopFlattener;
import org.theorylisp.compiler.optimize.LoopVersioner;
import org.theorylisp.compiler.optimize.NumberPacker;
import org.theorylisp.compiler.optimize.RealVectors;
import org.theorylisp.compiler.optimize.RecordPacker;
import org.theorylisp.compiler.optimize.Simplifier;
import org.theorylisp.compiler.optimize.TailLoops;
import org.theorylisp.compiler.optimize.TailTests;
import org.theorylisp.compiler.optimize.TextLoops;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.host.Output;

/**
 * From a front end's IR to classes. Every program, macro and {@code eval} of every language comes this way; the ways in
 * differ only in their {@link Target}.
 */
public final class Pipeline implements Loader {
    /** The system property that has the IR checked after every pass. The tests set it. */
    public static final String VERIFY = "tlc.verify";

    private final Target target;
    private final Progress progress;
    private final @Nullable Dump dump;

    /** A request for the printed IR, as one pass leaves it. */
    public record Dump(Pass after, Output to) {}

    public Pipeline(Target target) {
        this(target, Progress.UNWATCHED, null);
    }

    private Pipeline(Target target, Progress progress, @Nullable Dump dump) {
        this.target = target;
        this.progress = progress;
        this.dump = dump;
    }

    public Pipeline watchedBy(Progress listener) {
        return new Pipeline(target, listener, dump);
    }

    Pipeline dumping(@Nullable Dump wanted) {
        return new Pipeline(target, progress, wanted);
    }

    Target target() {
        return target;
    }

    @Override
    public Progress progress() {
        return progress;
    }

    /** The code is to run in {@code joined}, or in an instance that has been through the same programs. */
    public ClassFiles compile(Unit unit, String mainClass, Instance joined) {
        try {
            return Emitter.emit(lower(unit, joined), mainClass, joined);
        } catch (RuntimeException thrown) {
            // The passes work on the whole program, so a fault in one is laid at its start.
            throw InternalErrors.on(unit.entry().site().span(), thrown);
        }
    }

    @Override
    public Program load(Unit unit, Instance instance) {
        return new MemoryLoader(compile(unit, "Eval" + instance.programCount(), instance)).program();
    }

    LoweredUnit lower(Unit unit, Instance joined) {
        SymbolCodes symbols = SymbolCodes.none();
        Map<Routine, String> traits = Map.of();
        LoweredUnit lowered = null;
        for (Pass pass : Pass.values()) {
            if (pass.isWantedFor(target)) {
                switch (pass) {
                    case FRONT_END -> {}
                    case CONTIFY -> Contifier.run(unit);
                    case LIFT -> LambdaLifter.run(unit);
                    case SIMPLIFY -> Simplifier.run(unit);
                    case PROPAGATE_GLOBALS -> GlobalPropagator.run(unit);
                    case TAIL_TESTS -> TailTests.run(unit);
                    case TAIL_LOOPS -> TailLoops.run(unit);
                    case PRUNE_GUARDS -> GuardPruner.run(unit);
                    case FUSE_LISTS -> ListFuser.run(unit);
                    case INLINE -> Simplifier.inlineProcedures(unit);
                    case DROP_INPUTS -> DeadInputs.run(unit);
                    case FUSE_FOLDS -> FoldFuser.run(unit);
                    case FLATTEN_LOOPS -> LoopFlattener.run(unit);
                    case BUILD_TEXT -> TextLoops.run(unit);
                    case VERSION_LOOPS -> LoopVersioner.run(unit);
                    case SINK_ALLOCATIONS -> AllocationSinker.run(unit);
                    case TRIM_MACHINE_CALLS -> CallTrimmer.run(unit);
                    case PREPARE_VECTORS -> RealVectors.run(unit);
                    case PACK_NUMBERS -> NumberPacker.run(unit);
                    case PACK_RECORDS -> RecordPacker.run(unit);
                    case INLINE_BASE_CASES -> BaseCaseInliner.run(unit);
                    case SPECIALIZE_INTEGERS -> IntegerSpecializer.run(unit);

                    case SPLICE_MACHINES -> MachineSplicer.run(unit);
                    case CODE_SYMBOLS -> symbols = SymbolCodes.of(unit, joined.symbols());
                    case GUARD_VALUES -> ValueGuards.run(unit);

                    case READ_LISTS -> ShortRunMarker.run(unit);
                    case DESCRIBE_MACHINES -> traits = MachineTraits.of(unit, symbols);
                    case ADD_MACHINE_ENTRIES -> MachineEntries.run(unit, traits, target.counting());
                    case CHECK_LIMITS -> LimitChecks.run(unit, target.counting());
                    case SPLIT_MACHINES -> MachineSplitter.run(unit, symbols, target);
                    case BREAK_LOOPS -> LoopBreaker.run(unit);
                    case PACK_INPUTS -> InputPacker.run(unit);
                    case OUTLINE -> Outliner.run(unit);
                    case SELECT -> lowered = InstructionSelector.run(unit, symbols, traits, target);
                }
            }
            inspect(pass, unit, lowered);
        }
        return Objects.requireNonNull(lowered);
    }

    private void inspect(Pass pass, Unit unit, @Nullable LoweredUnit lowered) {
        if (dump != null && dump.after() == pass) {
            dump.to()
                    .write(IrPrinter.print(unit, lowered == null ? IrPrinter.Notes.NONE : new SelectionNotes(lowered)));
        }
        if (pass.isWantedFor(target) && Boolean.getBoolean(VERIFY)) {
            try {
                Verifier.check(unit, pass.compareTo(Pass.LIFT) >= 0);
            } catch (IllegalStateException broken) {
                throw new IllegalStateException("after " + pass.label() + ", " + broken.getMessage(), broken);
            }
        }
    }
}
