package org.theorylisp.compiler.machine.simulate;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.runtime.abi.Tape;

/**
 * Collects a run's tapes at even gaps, for a space-time diagram. When it has too many it drops every other one and
 * doubles the gap, so a run of any length takes the same memory.
 */
public final class SpaceTime implements Watcher {
    private static final int MOST_ROWS = 1024;

    private final Palette palette;
    private final List<List<Strip>> rows = new ArrayList<>();
    private long stride = 1;

    SpaceTime(TapeText text) {
        this.palette = new Palette(text);
    }

    @Override
    public long see(long step, String state, List<Tape> tapes) {
        if (rows.size() == MOST_ROWS) {
            for (int i = 0; i < MOST_ROWS / 2; i++) {
                rows.set(i, rows.get(2 * i));
            }
            rows.subList(MOST_ROWS / 2, MOST_ROWS).clear();
            stride *= 2;
        }
        List<Strip> row = new ArrayList<>();
        for (Tape tape : tapes) {
            row.add(new Strip(tape, palette));
        }
        rows.add(row);
        return step + stride;
    }

    /** When the run is over: the diagram, as a PNG file's bytes. */
    public byte[] png() {
        return new SpaceTimeImage(rows, stride == 1).png();
    }
}
