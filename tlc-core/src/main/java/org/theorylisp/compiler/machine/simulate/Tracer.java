package org.theorylisp.compiler.machine.simulate;

import java.util.List;
import org.theorylisp.compiler.machine.model.Snapshot;
import org.theorylisp.compiler.machine.model.Snapshot.Part;
import org.theorylisp.compiler.machine.model.Snapshot.Row;
import org.theorylisp.runtime.abi.Tape;
import org.theorylisp.runtime.host.Output;

/** Prints a line for each step: its number, the state, and each tape, or the rest of the word and the stack. */
final class Tracer implements Watcher, Snapshot.Viewer {
    private final TapeText text;
    private final Output output;

    Tracer(TapeText text, Output output) {
        this.text = text;
        this.output = output;
    }

    @Override
    public long see(long step, String state, List<Tape> tapes) {
        see(new Snapshot(step, state, text.rows(tapes)));
        return step + 1;
    }

    @Override
    public boolean see(Snapshot snapshot) {
        output.write(snapshot.step() + "\t" + Outcome.field(snapshot.state()));
        for (Row row : snapshot.rows()) {
            output.write('\t');
            output.write(Outcome.field(row.part() == Part.TAPE ? text.withHead(row) : ahead(row)));
        }
        output.write('\n');
        return true;
    }

    private static String ahead(Row row) {
        String symbols = String.join(
                "", row.cells().subList(Math.max(0, row.head()), row.cells().size()));
        return symbols.isEmpty() ? "λ" : symbols;
    }
}
