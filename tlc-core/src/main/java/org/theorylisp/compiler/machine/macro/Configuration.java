package org.theorylisp.compiler.machine.macro;

import java.math.BigInteger;
import java.util.Arrays;
import org.theorylisp.compiler.machine.macro.MacroMachine.Head;
import org.theorylisp.compiler.machine.macro.MacroMachine.Transition;

/**
 * A macro machine's head, with a stack of runs on each side. Where the counts of runs are listed, or are variables, the
 * nearest on the left is number 0, the nearest on the right 1, and so on outwards.
 */
final class Configuration {
    static final int LEFT = 0;
    static final int RIGHT = 1;

    /** How many runs on each side make the shape. */
    private static final int SHAPE_DEPTH = 5;

    private static final long MIXER = 0x9e3779b97f4a7c15L;

    Head head;
    final Run[] sides;

    Configuration(Head head, Run left, Run right) {
        this.head = head;
        sides = new Run[] {left, right};
    }

    Configuration copy() {
        return new Configuration(head, sides[LEFT], sides[RIGHT]);
    }

    /** The run that the head faces. */
    Run front() {
        return sides[head.side];
    }

    /** Takes the transition on so many blocks: one, or more if it chains. */
    void take(Transition transition, Linear blocks) {
        sides[head.side] = front().without(blocks);
        head = transition.next();
        sides[1 - head.side] = sides[1 - head.side].with(transition.written(), blocks);
    }

    /** Of so many runs on each side. Those that are not among them are 0. */
    Linear[] counts(int[] depths) {
        Linear[] counts = new Linear[2 * Math.max(depths[LEFT], depths[RIGHT])];
        Arrays.fill(counts, Linear.ZERO);
        for (int side = LEFT; side <= RIGHT; side++) {
            Run run = sides[side];
            for (int i = 0; i < depths[side] && !run.isEndless(); i++, run = run.next()) {
                counts[2 * i + side] = run.count;
            }
        }
        return counts;
    }

    void setCounts(int[] depths, Linear[] counts) {
        for (int side = LEFT; side <= RIGHT; side++) {
            sides[side] = sides[side].recounted(depths[side], counts, side);
        }
    }

    /** A hash of the head and the nearest blocks, with each count reduced to one or more. It only suggests a rule. */
    long shape() {
        long hash = head.number;
        for (Run side : sides) {
            Run run = side;
            for (int i = 0; i < SHAPE_DEPTH && !run.isEndless(); i++, run = run.next()) {
                hash = (hash + 2L * run.block.hashCode() + (run.count.constant.equals(BigInteger.ONE) ? 1 : 0)) * MIXER
                        + 1;
            }
            hash = Long.rotateLeft(hash, Integer.SIZE) * MIXER + 1;
        }
        return hash;
    }
}
