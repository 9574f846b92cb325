package org.theorylisp.compiler.cli;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.driver.RunTimeCompiler;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.frontend.Staging;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Testing;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;

/** One run of a Theory Lisp program's tests. Its top level hands them over, and they run in order when it has ended. */
final class TheoryTests extends Policy.Actions {
    private final List<Test> tests = new ArrayList<>();
    private final Host host;

    private record Test(String name, String place, Procedure body) {}

    private TheoryTests(Host host) {
        this.host = host;
    }

    /** Prints each failure and then the counts, and gives whether none failed. It wants a stack as {@link Compilation} does. */
    static boolean run(Settings settings, Host host, Instance instance) {
        return new TheoryTests(host).run(settings, instance);
    }

    @Override
    public boolean has(String name) {
        return name.equals(Testing.ACTION);
    }

    @Override
    public Object perform(String name, Object[] arguments) {
        if (!has(name)) {
            return super.perform(name, arguments);
        }
        tests.add(new Test(arguments[0].toString(), arguments[1].toString(), Procedure.of(arguments[2])));
        return Atom.VOID;
    }

    private boolean run(Settings settings, Instance instance) {
        Host testing = host.withEmptyInput().withPolicy(host.policy().withActions(this));
        Pipeline pipeline = new Pipeline(settings.target());
        SourceFile request = new SourceFile(settings.files().get(0).toString(), Testing.REQUEST);
        Sources sources = new Sources(settings.files(), request, settings.includePath());
        SourceProgram program = settings.language().frontEnd().read(sources, pipeline, testing, true);
        instance.setEvaluator(new RunTimeCompiler());
        Context context = new Context(instance, testing);
        try {
            pipeline.run(program.lower(Report.NOTHING, settings.optimize()), context);
        } catch (Exit exit) {
            host.output()
                    .write("FAIL: " + RuntimeErrors.EXIT.message(exit.status())
                            + " before its tests could run; (testing?) tells it when not to start\n");
            return false;
        }
        int failed = 0;
        for (int i = 0; i < tests.size(); i++) {
            failed += passes(tests.get(i), context) ? 0 : 1;
        }
        host.output().write((tests.size() - failed) + " passed, " + failed + " failed\n");
        return failed == 0;
    }

    private boolean passes(Test test, Context context) {
        String reason;
        Position place = null;
        try {
            test.body().invoke(context, new Object[0]);
            return true;
        } catch (Failure | StackOverflowError thrown) {
            reason = Staging.failure(thrown).getMessage();
            place = Staging.failure(thrown).trace().innermost();
        } catch (Exit exit) {
            reason = RuntimeErrors.EXIT.message(exit.status());
        } finally {
            context.endCall();
        }
        host.output()
                .write("FAIL " + test.name() + ": " + (place == null ? test.place() : place) + ": "
                        + reason.replace('\n', ' ') + "\n");
        return false;
    }
}
