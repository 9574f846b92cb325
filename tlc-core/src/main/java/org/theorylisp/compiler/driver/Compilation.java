package org.theorylisp.compiler.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.compiler.explain.CodeNotes;
import org.theorylisp.compiler.explain.Explanation;
import org.theorylisp.compiler.frontend.EfficiencyNote;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.theory.TheoryProgram;
import org.theorylisp.compiler.lang.theory.stage.InlinedLoads;
import org.theorylisp.compiler.link.Bundle;
import org.theorylisp.compiler.link.FacadeClass;
import org.theorylisp.compiler.link.JavaNames;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.compiler.link.Outputs;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Evaluator;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.LoadedFiles;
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
        this(settings, host, new Pipeline(settings.target()));
    }

    public Compilation(Settings settings, Host host, Loader loader) {
        this.settings = settings;
        this.host = host;
        this.loader = loader;
    }

    public void run() {
        SourceProgram program = read(true);
        instance.setEvaluator(new RunTimeCompiler());
        Pipeline pipeline = new Pipeline(settings.target());
        ClassFiles inlined = emit(withLoadedFiles(program), mainClass(), pipeline);
        Program loaded = new MemoryLoader(inlined != null ? inlined : emit(program, mainClass(), pipeline)).program();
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

    /** Where the optimised program is slower than it might be, and why. */
    public String explain(Packaging packaging) {
        boolean forJava = packaging.className() != null;
        SourceProgram program = forJava ? readForJava(packaging) : read(false);
        InlinedLoads inlined = forJava ? null : withLoadedFiles(program);
        Unit whole = lower(inlined);
        Target target = (forJava ? Target.EMBEDDED : Target.PROGRAM).withLimits(packaging.limits());
        if (inlined != null && whole != null) {
            return explain(inlined.dynamicVariables(), whole, target);
        }
        List<EfficiencyNote> variables = program.dynamicVariables(forJava);
        Unit unit = forJava ? program.lowerForJava(true) : program.lower(settings.report(), true);
        // One that can reach eval is compiled again while it runs, so its general code would only mislead.
        return explain(variables, program.needsCompiler() ? null : unit, target);
    }

    private static String explain(List<EfficiencyNote> variables, @Nullable Unit unit, Target target) {
        List<EfficiencyNote> notes = new ArrayList<>(variables);
        if (unit != null) {
            notes.addAll(CodeNotes.of(new Pipeline(target).lower(unit, new Instance())));
        }
        return Explanation.of(notes);
    }

    /** Compiles the program, and gives what can be written of it. */
    public Product compile(Packaging packaging, Pipeline.@Nullable Dump dump) {
        String className = packaging.className();
        Target target = (className == null ? Target.PROGRAM : Target.EMBEDDED)
                .optimizing(settings.optimize())
                .withLimits(packaging.limits());
        Pipeline pipeline = new Pipeline(target).dumping(dump);
        SourceProgram program = className == null ? read(false) : readForJava(packaging);
        Set<Path> sources = new TreeSet<>(program.sources());
        Bundle bundle;
        if (className == null) {
            InlinedLoads inlined = withLoadedFiles(program);
            sources.addAll(inlined == null ? Set.of() : inlined.sources());
            bundle = new Bundle(emitToKeep(program, inlined, pipeline), Map.of(), packaging.runtime());
        } else {
            Embeddable made = Embeddable.compile(program, className, pipeline);
            bundle = new Bundle(
                    made.classes(),
                    FacadeClass.of(made.facade(className, settings.files().get(0))),
                    packaging.runtime());
        }
        if (program.needsCompiler() && packaging.runtime()) {
            carryCompiler(bundle);
        }
        return new Product(bundle, className == null ? mainClass() : null, sources);
    }

    /**
     * A compiled program, with the runtime that goes with it.
     *
     * @param sources the files that were read, none of which may be written over
     */
    public record Product(Bundle bundle, @Nullable String mainClass, Set<Path> sources) {
        public void writeJar(Path jar) throws IOException {
            Outputs.writeJar(bundle, mainClass, jar, sources);
        }

        public void writeFolder(Path folder) throws IOException {
            Outputs.writeFolder(bundle, folder, sources);
        }
    }

    /** As in a build, macros may read files, but have no input and cannot use {@code system}. */
    private SourceProgram readForJava(Packaging packaging) {
        Policy policy = new Policy(false, true, false, Policy.ENDLESS, Policy.ENDLESS, new Policy.Actions());
        Target early = settings.target().withLimits(packaging.limits());
        return settings.language()
                .frontEnd()
                .read(settings.sources(), new Pipeline(early), host.withPolicy(policy), false);
    }

    private void carryCompiler(Bundle bundle) {
        boolean actinide = settings.language() == SourceLanguage.ACTINIDE;
        bundle.carry((actinide ? RunTimeFormCompiler.class : RunTimeCompiler.class)
                .getName()
                .replace('.', '/'));
        bundle.carryResource("META-INF/services/" + (actinide ? FormEvaluator.class : Evaluator.class).getName());
        bundle.carryResource("META-INF/licences/ASM.txt");
        if (!actinide) {
            bundle.carryResource("org/theorylisp/compiler/lang/theory/library/library.tl");
        }
    }

    private SourceProgram read(boolean runsAtOnce) {
        return settings.language().frontEnd().read(settings.sources(), loader, host, runsAtOnce);
    }

    private @Nullable InlinedLoads withLoadedFiles(SourceProgram program) {
        return settings.optimize() && program instanceof TheoryProgram theory
                ? theory.withLoadedFiles(settings.report())
                : null;
    }

    /** The loaded files may differ when the classes run, so those hold the program in both forms, and a starter that chooses. */
    private ClassFiles emitToKeep(SourceProgram program, @Nullable InlinedLoads inlined, Pipeline pipeline) {
        Unit starter = inlined == null ? null : inlined.starter();
        ClassFiles whole = starter == null ? null : emit(inlined, mainClass() + LoadedFiles.INLINED, pipeline);
        if (starter == null || whole == null) {
            return emit(program, mainClass(), pipeline);
        }
        Pipeline quiet = pipeline.dumping(null);
        Map<String, byte[]> classes = new TreeMap<>(whole.classes());
        classes.putAll(emit(program, mainClass() + LoadedFiles.LOADING, quiet).classes());
        classes.putAll(quiet.compile(starter, mainClass(), instance).classes());
        return new ClassFiles(mainClass(), classes);
    }

    private ClassFiles emit(SourceProgram program, String mainClass, Pipeline pipeline) {
        return pipeline.compile(program.lower(settings.report(), settings.optimize()), mainClass, instance);
    }

    private @Nullable ClassFiles emit(@Nullable InlinedLoads inlined, String mainClass, Pipeline pipeline) {
        Unit unit = lower(inlined);
        try {
            return unit == null ? null : pipeline.compile(unit, mainClass, instance);
        } catch (CompileError leftToLoad) {
            return null;
        }
    }

    /** A fault in a loaded file is an error of the {@code load}, at run time. */
    private static @Nullable Unit lower(@Nullable InlinedLoads inlined) {
        try {
            return inlined == null ? null : inlined.lower();
        } catch (CompileError leftToLoad) {
            return null;
        }
    }

    private String mainClass() {
        return JavaNames.className(
                Objects.requireNonNull(settings.files().get(0).getFileName()));
    }
}
