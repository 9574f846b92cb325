package org.theorylisp.compiler.machine.macro;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.macro.MacroMachine.Transition;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.compiler.machine.table.Proof;
import org.theorylisp.compiler.machine.table.RunLengthTape;
import org.theorylisp.compiler.machine.table.TuringTable;

/** A run with blocks of one size, by chain steps and rules. With a limit it goes to that very step, endless or not. */
public final class MacroRun {
    /** Beyond those of the word. A tape with more does not compress. */
    private static final int MOST_RUNS = 1 << 16;

    private static final int MOST_PRINTED = 1 << 20;
    private static final int MOST_BITS = 1 << 24;

    /** A growing run whose steps take more bits has the rules that it needs. */
    private static final int THRIVING_BITS = 256;

    private static final int WORK_TO_DOUBLE = 2000;

    private final TuringTable table;
    private final MacroMachine machine;
    private final Prover prover;
    private final Configuration configuration;
    private final @Nullable BigInteger limit;
    private final StringBuilder printed;
    private final int mostRuns;
    private BigInteger steps = BigInteger.ZERO;
    private long work;
    private int bits;
    private long workAtLastDoubling;
    private boolean stalled;
    private @Nullable Ending ending;
    private @Nullable Ending endless;

    public MacroRun(TuringTable table, int blockSize, @Nullable BigInteger limit) {
        this.table = table;
        this.limit = limit;
        machine = new MacroMachine(table, blockSize);
        prover = new Prover(machine);
        printed = new StringBuilder(table.firstOutput());
        String word = table.word();
        String padded = word.concat(machine.blank);
        Run right = Run.endless(machine.blank);
        for (int at = word.length() / blockSize * blockSize; at >= 0; at -= blockSize) {
            right = right.with(machine.block(padded.substring(at, at + blockSize)), Linear.ONE);
            work++;
        }
        String back =
                machine.blank.concat(table.leftEnd()).substring(table.leftEnd().length());
        configuration =
                new Configuration(machine.head(0, Configuration.RIGHT, back), Run.endless(machine.blank), right);
        mostRuns = MOST_RUNS + right.depth;
    }

    public BigInteger steps() {
        return steps;
    }

    /** What it has cost, in steps of a macro machine. */
    public long work() {
        return work + machine.work + prover.work;
    }

    /** The proof that the run has no end, if it has come upon one. */
    public @Nullable Ending endless() {
        return endless;
    }

    /** Whether its steps have doubled of late. */
    boolean isGrowing() {
        return work - workAtLastDoubling < WORK_TO_DOUBLE;
    }

    /** Whether this size of block has turned out to be of no use. */
    public boolean hasGivenUp() {
        return stalled
                || machine.isFull()
                || configuration.sides[Configuration.LEFT].depth + configuration.sides[Configuration.RIGHT].depth
                        > mostRuns
                || printed.length() > MOST_PRINTED
                || steps.bitLength() > MOST_BITS;
    }

    /** Does about so much more work, and gives the ending if it has come to one. */
    public @Nullable Ending advance(long moreWork) {
        long end = work() + moreWork;
        while (ending == null && work() < end && !hasGivenUp()) {
            work++;
            Rule.Use use = prover.visit(configuration, isGrowing() && steps.bitLength() > THRIVING_BITS);
            if (prover.growsForEver) {
                proved(Proof.ENDLESS_RULE);
            }
            if (ending == null && (use == null || !apply(use))) {
                step();
            }
            if (steps.bitLength() > bits) {
                bits = steps.bitLength();
                workAtLastDoubling = work;
            }
        }
        return ending;
    }

    private void proved(Proof proof) {
        if (endless == null) {
            endless = Ending.loops(table, proof, steps);
            ending = limit == null ? endless : null;
        }
    }

    /** False if the limit comes within the first application. */
    private boolean apply(Rule.Use use) {
        Linear most = use.times();
        if (most == null) {
            proved(Proof.ENDLESS_RULE);
        }
        Series series = use.rule().steps(use.counts());
        work += use.rule().weight;
        BigInteger times = most == null ? BigInteger.ONE : most.constant;
        if (limit != null) {
            BigInteger room = limit.subtract(steps);
            times = series.termsWithin(room, most == null ? room : times);
        }
        steps = steps.add(series.sum(times));
        use.rule().apply(configuration, use.counts(), Linear.of(times));
        return times.signum() > 0;
    }

    private void step() {
        Run front = configuration.front();
        Transition transition = machine.transition(configuration.head, front.block);
        if (transition == null) {
            stayInWindow();
            return;
        }
        boolean runsAway = transition.chains() && front.isEndless();
        if (runsAway) {
            proved(Proof.ENDLESS_CHAIN_STEP);
        }
        Linear blocks = transition.chains() ? front.count : Linear.ONE;
        BigInteger after = steps.add(transition.steps().multiply(blocks.constant));
        if (limit != null && (runsAway || after.compareTo(limit) > 0)) {
            BigInteger[] whole = limit.subtract(steps).divideAndRemainder(transition.steps());
            if (whole[0].signum() == 0) {
                finish(whole[1].longValueExact());
                return;
            }
            blocks = Linear.of(whole[0]);
            after = limit.subtract(whole[1]);
        }
        steps = after;
        printed.append(transition.printed());
        configuration.take(transition, blocks);
    }

    /** The run ends in the window, goes round in it, or stays for longer than it is followed. */
    private void stayInWindow() {
        Window window = machine.explore(configuration.head, configuration.front().block);
        BigInteger known = BigInteger.valueOf(window.steps);
        BigInteger room = limit == null ? null : limit.subtract(steps);
        if (window.period > 0) {
            proved(Proof.CYCLER);
        }
        if (room != null && room.compareTo(known) <= 0) {
            finish(room.longValueExact());
        } else if (window.hasEnded()) {
            finish(window.steps);
        } else if (room != null && window.period > 0 && window.printed.isEmpty()) {
            BigInteger rest = known.add(room.subtract(known).mod(BigInteger.valueOf(window.period)));
            steps = steps.add(room.subtract(rest));
            finish(rest.longValueExact());
        } else {
            stalled = true;
        }
    }

    /** Stops after so many steps more, which stay in the window. */
    private void finish(long last) {
        Window window = new Window(table, configuration.head, configuration.front().block);
        while (window.steps < last) {
            window.stepTo(last);
        }
        configuration.sides[configuration.head.side] = configuration.front().without(Linear.ONE);
        steps = steps.add(BigInteger.valueOf(last));
        String cells = new String(window.cells);
        List<RunLengthTape.Run> before = outwards(Configuration.LEFT, cells.substring(0, window.position));
        Collections.reverse(before);
        ending = new Ending(
                table.verdict(window.state, window.cells[window.position]),
                steps,
                new RunLengthTape(table, before, outwards(Configuration.RIGHT, cells.substring(window.position))),
                printed.append(window.printed).toString(),
                null);
    }

    private List<RunLengthTape.Run> outwards(int side, String nearest) {
        List<RunLengthTape.Run> runs = new ArrayList<>(List.of(new RunLengthTape.Run(nearest)));
        for (Run run = configuration.sides[side]; !run.isEndless(); run = run.next()) {
            runs.add(new RunLengthTape.Run(run.block, run.count.constant));
        }
        return runs;
    }
}
