package org.theorylisp.compiler;

import java.io.InvalidObjectException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.host.ProgramSource;

/**
 * A Theory Lisp text that was compiled at run time. This record's name and components are in each of its serialized
 * machines.
 *
 * @param expansion the text after includes and macros. It has other positions, so it serves only where the text gives
 *     something else: it needs files, or its macros do not repeat themselves
 */
record StoredSource(String name, String text, String expansion, boolean limits) implements ProgramSource {
    private static final long serialVersionUID = 1;
    private static final int MOST_KEPT = 64;
    private static final Duration TIME_FOR_MACROS = Duration.ofSeconds(20);

    /** A worker reads the same machine again for each task. */
    private static final Map<StoredSource, SoftReference<Class<?>>> COMPILED = new ConcurrentHashMap<>();

    static String expansionOf(SourceProgram program) {
        return String.join("\n", program.expansion());
    }

    @Override
    public Class<?> compile() throws InvalidObjectException {
        SoftReference<Class<?>> kept = COMPILED.get(this);
        Class<?> program = kept == null ? null : kept.get();
        if (program == null) {
            program = compileAfresh();
            if (COMPILED.size() >= MOST_KEPT) {
                COMPILED.clear();
            }
            COMPILED.put(this, new SoftReference<>(program));
        }
        return program;
    }

    private Class<?> compileAfresh() throws InvalidObjectException {
        ScriptCompiler limited = new ScriptCompiler()
                .withEnvironment(Environment.standard()
                        .withOutput(OutputStream.nullOutputStream())
                        .withTimeLimit(TIME_FOR_MACROS));
        ScriptCompiler compiler = limits ? limited : limited.withoutLimits();
        CompiledProgram made = compiler.compile(name, text);
        if (made.source == null || !made.source.expansion.equals(expansion)) {
            made = compiler.compile(name + " (expanded)", expansion);
        }
        if (made.loader == null) {
            throw new InvalidObjectException("the machine's source does not compile: "
                    + made.diagnostics().get(0).report());
        }
        return made.loader.program().getClass();
    }
}
