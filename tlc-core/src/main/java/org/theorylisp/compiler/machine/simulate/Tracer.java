package org.theorylisp.compiler.machine.simulate;

import java.util.List;
import org.theorylisp.runtime.abi.Tape;
import org.theorylisp.runtime.host.Output;

/** Prints a line for each step: its number, the state, and each tape. */
final class Tracer implements Watcher {
    private final TapeText text;
    private final Output output;

    Tracer(TapeText text, Output output) {
        this.text = text;
        this.output = output;
    }

    @Override
    public long see(long step, String state, List<Tape> tapes) {
        output.write(step + "\t" + Outcome.field(state));
        for (Tape tape : tapes) {
            output.write('\t');
            output.write(Outcome.field(text.withHead(tape)));
        }
        output.write('\n');
        return step + 1;
    }
}
