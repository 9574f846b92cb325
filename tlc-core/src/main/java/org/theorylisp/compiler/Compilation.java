package org.theorylisp.compiler;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.theorylisp.compiler.analysis.Goal;
import org.theorylisp.compiler.analysis.Optimizer;
import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.compiler.emit.Emitter;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.link.Bundle;
import org.theorylisp.compiler.link.FacadeClass;
import org.theorylisp.compiler.link.JavaNames;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.compiler.link.Outputs;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Evaluator;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.actinide.FormEvaluator;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Policy;

/**
 * One program on its way through the compiler, for the command line. Every step recurses as deep as the program is
 * nested, so it wants a thread with a large stack, such as the runtime's {@code Runner} has.
 */
public final class Compilation {
    private final Settings settings;
    private final Host host;
    private final Loader loader;
    private final Instance instance = new Instance();

    /** Compile-time code, and the program if it is run, have {@code host} as their surroundings. */
    public Compilation(Settings settings, Host host) {
        this(settings, host, new PieceLoader(new Goal(settings.optimize(), false, false)));
    }

    Compilation(Settings settings, Host host, Loader loader) {
        this.settings = settings;
        this.host = host;
        this.loader = loader;
    }

    public void run() {
        SourceProgram program = read(true);
        instance.setEvaluator(new RunTimeCompiler());
        Program loaded = new MemoryLoader(emit(program, false)).program();
        Context context = new Context(instance, host);
        program.handOver(context);
        context.run(loaded);
        program.afterRun();
    }

    /** Where {@link #run} runs the program. */
    public Instance instance() {
        return instance;
    }

    /** The program after macros, a form to a line. */
    public List<String> expand() {
        return read(false).expansion();
    }

    /** All errors and warnings. */
    public List<Finding> check() {
        return settings.language().frontEnd().check(settings.sources(), loader, host);
    }

    /** Writes a jar, or else a folder of classes. */
    public void write(Packaging packaging, Path target, boolean jar) throws IOException {
        String className = packaging.className();
        SourceProgram program;
        Bundle bundle;
        if (className == null) {
            program = read(false);
            bundle = new Bundle(emit(program, packaging.limits()), Map.of(), packaging.runtime());
        } else {
            Host restricted = host.withPolicy(
                    new Policy(false, true, false, Policy.ENDLESS, Policy.ENDLESS, new Policy.Actions()));
            Embeddable made = Embeddable.compile(
                    settings.language(),
                    settings.sources(),
                    className,
                    restricted,
                    new Goal(settings.optimize(), true, packaging.limits()));
            program = made.program();
            bundle = new Bundle(
                    made.classes(),
                    FacadeClass.of(made.facade(className, settings.files().get(0))),
                    packaging.runtime());
        }
        if (program.needsCompiler() && packaging.runtime()) {
            carryCompiler(bundle);
        }
        if (jar) {
            Outputs.writeJar(bundle, className == null ? mainClass() : null, target, program.sources());
        } else {
            Outputs.writeFolder(bundle, target, program.sources());
        }
    }

    private void carryCompiler(Bundle bundle) {
        boolean actinide = settings.language() == Language.ACTINIDE;
        bundle.carry((actinide ? RunTimeFormCompiler.class : RunTimeCompiler.class)
                .getName()
                .replace('.', '/'));
        bundle.carryResource("META-INF/services/" + (actinide ? FormEvaluator.class : Evaluator.class).getName());
        if (!actinide) {
            bundle.carryResource("org/theorylisp/compiler/theory/library/library.tl");
        }
    }

    private SourceProgram read(boolean runsAtOnce) {
        return settings.language().frontEnd().read(settings.sources(), loader, host, runsAtOnce);
    }

    private ClassFiles emit(SourceProgram program, boolean limits) {
        Unit unit = program.lower(settings.report(), settings.optimize());
        return Emitter.emit(Optimizer.plan(unit, new Goal(settings.optimize(), false, limits)), mainClass(), instance);
    }

    private String mainClass() {
        return JavaNames.className(
                Objects.requireNonNull(settings.files().get(0).getFileName()));
    }
}
