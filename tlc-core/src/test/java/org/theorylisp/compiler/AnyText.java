package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.theorylisp.compiler.analysis.Goal;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.machine.diagram.Format;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.TheoryException;

/** What has to hold for any text at all, and so what a fuzzer calls. The program has no files and no {@code system}. */
public final class AnyText {
    private static final String INTERNAL = "tlc failed inside: java.";
    private static final Environment SANDBOX = Environment.standard()
            .withOutput(OutputStream.nullOutputStream())
            .withErrorOutput(OutputStream.nullOutputStream())
            .withStepLimit(2000)
            .withTimeLimit(Duration.ofSeconds(5));

    private AnyText() {}

    /** The name's extension chooses the language or the importer. Gives whether the text was a program. */
    public static boolean isProgramOrDiagnostic(String name, String text) {
        Language language = Language.ofFileName(name);
        return language != null ? compileAndRun(language, name, text) : importAndRun(name, text);
    }

    private static boolean importAndRun(String name, String text) {
        MachineSource source;
        try {
            source = Importer.of(SourceReader.of(name, text));
        } catch (CompileError error) {
            assertFalse(error.report().isEmpty());
            return false;
        }
        if (source.imported()) {
            assertTrue(
                    compileAndRun(
                            Language.THEORY_LISP, "imported.tl", source.text().text()),
                    source.text().text());
            Format.DOT.draw(new Inspection(source, List.of(), Bridge.compileTimeHost(SANDBOX)).graph(null));
        }
        return source.imported();
    }

    private static boolean compileAndRun(Language language, String name, String text) {
        Sources sources = new Sources(List.of(), SourceReader.of(name, text), List.of());
        Loader loader = new PieceLoader(new Goal(true, false, true));
        assertSound(Attempt.of(name, () -> language.frontEnd().check(sources, loader, Bridge.compileTimeHost(SANDBOX)))
                .diagnostics());
        CompiledProgram program = new ScriptCompiler()
                .withLanguage(language)
                .withEnvironment(SANDBOX)
                .compile(name, text);
        assertSound(program.diagnostics());
        try {
            if (program.diagnostics().isEmpty()) {
                program.start();
            }
        } catch (TheoryException error) {
            assertFalse(error.reason().startsWith(INTERNAL), error::report);
        }
        return program.diagnostics().isEmpty();
    }

    private static void assertSound(List<Diagnostic> diagnostics) {
        diagnostics.forEach(found -> assertFalse(found.message().startsWith(INTERNAL), found::report));
    }
}
