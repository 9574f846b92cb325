package org.theorylisp.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.Optimizer;
import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.compiler.emit.Emitter;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.link.Bundle;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.compiler.link.Outputs;
import org.theorylisp.compiler.theory.stage.TheoryProgram;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Evaluator;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;

/**
 * One program on its way through the compiler. Every step recurses as deep as the program is nested, so it wants a
 * thread with a large stack, such as the runtime's {@code Runner} has.
 */
public final class Compilation {
    private static final int LONGEST_CLASS_NAME = 50;

    private final Settings settings;
    private final Host host;
    private @Nullable MemoryLoader loader;

    /** Compile-time code, and the program if it is run, have {@code host} as their surroundings. */
    public Compilation(Settings settings, Host host) {
        this.settings = settings;
        this.host = host;
    }

    public void run() {
        TheoryProgram program = read(true);
        Instance instance = new Instance(host);
        instance.setEvaluator(new RunTimeCompiler());
        loader = new MemoryLoader(emit(program, instance));
        Context context = new Context(instance);
        context.continueRandom(program.earlyContext());
        context.run(loader.program());
    }

    /** Finds the classes of the program that {@link #run} has started. */
    public @Nullable ClassLoader programLoader() {
        return loader;
    }

    /** The program after macros, a form to a line. */
    public List<String> expand() {
        return read(false).expansion();
    }

    public void writeJar(Path jar) throws IOException {
        TheoryProgram program = read(false);
        if (Files.exists(jar) && program.sources().contains(jar.toRealPath().toString())) {
            throw new IOException("it is a source file of the program");
        }
        Outputs.writeJar(bundle(program), mainClass(), jar);
    }

    public void writeClasses(Path folder) throws IOException {
        Outputs.writeFolder(bundle(read(false)), folder);
    }

    private TheoryProgram read(boolean runsAtOnce) {
        return new TheoryProgram(
                settings.files(), settings.includePath(), new PieceLoader(settings.optimize()), host, runsAtOnce);
    }

    private ClassFiles emit(TheoryProgram program, Instance instance) {
        Unit unit = program.lower(settings.report(), settings.optimize());
        return Emitter.emit(Optimizer.plan(unit, settings.optimize()), mainClass(), instance);
    }

    private Bundle bundle(TheoryProgram program) {
        Bundle bundle = new Bundle(emit(program, new Instance(host)));
        if (program.needsCompiler()) {
            bundle.carry(RunTimeCompiler.class.getName().replace('.', '/'));
            bundle.carryResource("META-INF/services/" + Evaluator.class.getName());
            bundle.carryResource("org/theorylisp/compiler/theory/library/library.tl");
        }
        return bundle;
    }

    /** The first file's name, as Java would have it: {@code busy-beaver.tl} gives {@code BusyBeaver}. */
    private String mainClass() {
        String file = String.valueOf(settings.files().get(0).getFileName());
        StringBuilder name = new StringBuilder();
        boolean startsWord = true;
        for (int i = 0;
                i < (file.lastIndexOf('.') > 0 ? file.lastIndexOf('.') : file.length())
                        && name.length() < LONGEST_CLASS_NAME;
                i++) {
            char c = file.charAt(i);
            boolean kept = c < 128 && Character.isLetterOrDigit(c);
            if (kept) {
                name.append(startsWord ? Character.toUpperCase(c) : c);
            }
            startsWord = !kept;
        }
        return name.length() == 0 || Character.isDigit(name.charAt(0)) ? "Program" + name : name.toString();
    }
}
