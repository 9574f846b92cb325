package org.theorylisp.compiler.lang.muon.check;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Staging;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.muon.lower.UnitBuilder;
import org.theorylisp.compiler.lang.muon.syntax.FormWriter;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** One run of a program's tests, each as compiled code with its {@link HostModel} for a host. */
public final class TestRun {

    private final Host host;
    private final Context context;

    public TestRun(Host host) {
        this.host = host;
        this.context = new Context(new Instance(), host);
    }

    /** Gives whether none failed. */
    public boolean run(List<TestForm> tests, int skipped, Unit unit, Loader loader) {
        Object[] functions = Pair.items(loader.run(unit, context), "tests");
        int failed = 0;
        for (int i = 0; i < functions.length; i++) {
            String reason = failure(tests.get(i), Procedure.of(functions[i]));
            if (reason != null) {
                failed++;
                host.output().write("FAIL " + FormWriter.text(tests.get(i).name()) + ": " + reason + "\n");
            }
        }

        host.output()
                .write((tests.size() - failed) + " passed, " + failed + " failed"
                        + (skipped == 0 ? "" : ", " + skipped + " skipped") + "\n");
        return failed == 0;
    }

    /** Null if it passes. */
    private @Nullable String failure(TestForm test, Procedure function) {
        try {
            Procedure answer =
                    Procedure.of(Objects.requireNonNull(context.instance().global(UnitBuilder.ANSWER)));
            HostModel model = new HostModel(test, context, answer);
            context.setHost(host.withPolicy(host.policy().withActions(model)));
            model.conclude(function.invoke(context, new Object[0]));
            return null;
        } catch (Failure | StackOverflowError thrown) {
            return Staging.failure(thrown).getMessage();
        }
    }
}
