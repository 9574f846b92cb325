package org.theorylisp.compiler.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.theorylisp.compiler.AnyText;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.lang.actinide.syntax.SourceFormReader;
import org.theorylisp.compiler.lang.actinide.syntax.SpanTable;
import org.theorylisp.compiler.lang.lisp15.syntax.FormReader;
import org.theorylisp.compiler.lang.muon.syntax.FormWriter;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.lang.theory.TheoryFrontEnd;
import org.theorylisp.compiler.lang.theory.expand.MacroTable;
import org.theorylisp.compiler.lang.theory.expand.Parser;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.WrittenMachines;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.TokenStream;

/** Each reader alone, which is far quicker than a compilation. Each method gives whether the text is worth compiling. */
final class Readers {
    private Readers() {}

    /** Ends a parse that would have to run code. */
    private static final class NeedsCompiler extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final class NoStage implements Stage {
        private static final int MOST_STEPS = 2000;
        private int steps;

        @Override
        public Object evaluate(Node expression) {
            throw new NeedsCompiler();
        }

        @Override
        public Object callMacro(Procedure macro, TokenStream tokens) {
            throw new NeedsCompiler();
        }

        @Override
        public void step() {
            if (++steps > MOST_STEPS) {
                throw new NeedsCompiler();
            }
        }

        @Override
        public void include(String file, Span place) {}

        @Override
        public Node quote(Object value, Span place) {
            throw new NeedsCompiler();
        }
    }

    static boolean theoryLisp(SourceFile file) {
        boolean unfinished = new TheoryFrontEnd().isUnfinished(file.text());
        try {
            boolean reads = reads(() -> parse(file).forEach(Unparser::text));
            return reads && !unfinished;
        } catch (NeedsCompiler runsCode) {
            return true;
        }
    }

    /** What {@code import} wrote, perhaps edited since, is drawn by its {@code rules:} comment. */
    static boolean imported(SourceFile file) {
        try {
            return reads(() -> AnyText.assertDrawn(new WrittenMachines(null, parse(file)).machine(null)));
        } catch (NeedsCompiler | Refusal noMachine) {
            return false;
        }
    }

    private static List<Node> parse(SourceFile file) {
        List<Token> tokens = Lexer.tokens(file);
        MacroTable macros = new MacroTable();
        macros.scanAhead(tokens);
        return new Parser(tokens, macros, new NoStage()).forms();
    }

    static boolean actinide(SourceFile file) {
        boolean reads = reads(() -> {
            SourceFormReader reader = new SourceFormReader(file, new SpanTable());
            while (reader.read() != SourceFormReader.END) {
                assertTrue(reader.place().line() > 0);
            }
        });
        assertFalse(SourceFormReader.isUnfinished(file.text()) && reads, "a text that reads is called unfinished");
        return reads;
    }

    static boolean lisp15(SourceFile file) {
        boolean reads = reads(() -> new FormReader(file).read(new Diagnostics(false)));
        Diagnostics diagnostics = new Diagnostics(true);
        new FormReader(file).read(diagnostics);
        assertAgree(reads, diagnostics.findings());
        return reads;
    }

    static boolean muon(SourceFile file) {
        var diagnostics = new Diagnostics(true);
        List<Term> forms = org.theorylisp.compiler.lang.muon.syntax.FormReader.read(file, diagnostics);
        boolean reads = reads(() -> muonForms(file));
        assertAgree(reads, diagnostics.findings());
        for (Term form : forms) {
            String text = FormWriter.text(form);
            List<Term> again = assertDoesNotThrow(() -> muonForms(new SourceFile("again.mu", text)), text);
            assertEquals(List.of(text), again.stream().map(FormWriter::text).toList());
        }
        return reads;
    }

    private static List<Term> muonForms(SourceFile file) {
        return org.theorylisp.compiler.lang.muon.syntax.FormReader.read(file, new Diagnostics(false));
    }

    static boolean machine(SourceFile file) {
        return reads(() -> Importer.of(file).warningReport());
    }

    /** Going on after errors finds one just where stopping at the first does. */
    private static void assertAgree(boolean reads, List<Finding> findings) {
        findings.forEach(finding -> assertFalse(finding.asWarning().isBlank()));
        assertEquals(reads, findings.stream().noneMatch(Finding::isError));
    }

    private static boolean reads(Runnable reader) {
        try {
            reader.run();
            return true;
        } catch (CompileError error) {
            AnyText.assertSound(error);
            return false;
        }
    }
}
