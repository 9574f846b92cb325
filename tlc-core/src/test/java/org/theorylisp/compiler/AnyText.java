package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.theorylisp.compiler.driver.CompilerThread;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.machine.diagram.Format;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.printer.LispPrinter;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.host.Host;

/** What has to hold for any text at all, and so what a fuzzer calls. The program has no files and no {@code system}. */
public final class AnyText {
    /** What a message says of a fault in tlc itself. */
    public static final String INTERNAL = "tlc failed inside: ";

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

    /** Surroundings with no files and no {@code system}, and with limits. */
    public static Host sandbox() {
        return Bridge.compileTimeHost(SANDBOX);
    }

    private static boolean importAndRun(String name, String text) {
        MachineSource source;
        try {
            source = Importer.of(SourceReader.of(name, text));
        } catch (CompileError error) {
            assertSound(error);
            return false;
        }
        StateMachine machine = source.machine();
        if (machine != null) {
            String lisp = LispPrinter.print(machine).text();
            assertTrue(compileAndRun(Language.THEORY_LISP, "imported.tl", lisp), lisp);
            assertDrawn(machine);
        }
        return machine != null;
    }

    /** The formats that need no layout take any machine. */
    public static void assertDrawn(StateMachine machine) {
        assertTrue(Format.DOT.draw(machine).contains("digraph"));
        assertFalse(Format.MERMAID.draw(machine).isBlank());
    }

    /** An error is the program's, and has a position that can be shown. */
    public static void assertSound(CompileError error) {
        assertSound(List.of(Diagnostic.of(error)));
    }

    private static boolean compileAndRun(Language language, String name, String text) {
        Sources sources = new Sources(List.of(), SourceReader.of(name, text), List.of());
        Loader loader = new Pipeline(Target.PROGRAM.withLimits(true));
        CompilerThread<List<Finding>> check =
                CompilerThread.run(() -> language.internal().frontEnd().check(sources, loader, sandbox()));
        assertSound(Diagnostic.of(name, check));
        for (Finding finding : Objects.requireNonNullElse(check.result(), List.<Finding>of())) {
            assertFalse(finding.asWarning().contains(INTERNAL), finding::asWarning);
        }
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
            assertFalse(error.reason().contains(INTERNAL), error::report);
            assertTrue(
                    error.line() > 0 || error.kind() == TheoryException.Kind.LIMIT,
                    () -> "no position: " + error.report());
        }
        return program.diagnostics().isEmpty();
    }

    private static void assertSound(List<Diagnostic> diagnostics) {
        for (Diagnostic found : diagnostics) {
            assertFalse(found.message().isBlank() || found.message().contains(INTERNAL), found::report);
            assertTrue(found.line() > 0 && found.column() > 0, () -> "no position: " + found.report());
        }
    }
}
