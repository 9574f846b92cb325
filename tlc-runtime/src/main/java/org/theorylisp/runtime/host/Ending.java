package org.theorylisp.runtime.host;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Trace;
import org.theorylisp.runtime.value.Failure;

/** Reports what has cut a run short. It is apart from {@link Runner}, so that a run that ends well loads none of this. */
final class Ending implements Trace.Classes {
    private final Runner runner;
    private final Host host;

    Ending(Runner runner, Host host) {
        this.runner = runner;
        this.host = host;
    }

    /** Gives the exit status. */
    int report(Throwable thrown) {
        if (thrown instanceof Exit closedPipe) {
            return closedPipe.status();
        }
        if (thrown instanceof Failure failure) {
            host.printError(failure.report());
        } else if (thrown instanceof Stop stop) {
            host.printError(stop.report());
        } else if (thrown instanceof StackOverflowError) {
            host.printError(Failure.tooDeep(Trace.of(thrown, this)).report());
        } else {
            host.reportInternalError(
                    thrown,
                    thrown instanceof InternalFault fault
                            ? fault.place()
                            : Trace.of(thrown, this).innermost());
        }
        return Runner.FAILED;
    }

    @Override
    public @Nullable Class<?> named(String name) {
        return runner.named(name);
    }
}
