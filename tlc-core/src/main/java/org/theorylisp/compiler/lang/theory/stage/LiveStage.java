package org.theorylisp.compiler.lang.theory.stage;

import java.util.List;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.parse.MacroTable;
import org.theorylisp.compiler.lang.theory.parse.Parser;
import org.theorylisp.compiler.lang.theory.parse.Stage;
import org.theorylisp.compiler.lang.theory.scope.UnitBuilder;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Evaluator;
import org.theorylisp.runtime.abi.Limits;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.Reflection;
import org.theorylisp.runtime.abi.TokenStream;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Text;

/** Compiles code and runs it at once, in an instance that is already there. It is also what {@code eval} calls. */
final class LiveStage implements Stage, Evaluator {
    private final Reading reading;
    private final Loader loader;
    private final Quoter quoter = new Quoter(this);
    private final boolean remembersProcedures;
    private final Assumptions assumptions;
    private Context context;

    /** With {@code atCompileTime}, the values made here may have to cross to the program. */
    LiveStage(Reading reading, Loader loader, Context context, boolean atCompileTime) {
        this.reading = reading;
        this.loader = loader;
        this.context = context;
        this.remembersProcedures = atCompileTime;
        this.assumptions = new Assumptions(context.instance());
    }

    Object run(List<Node> forms, boolean inFrame) {
        if (forms.isEmpty()) {
            return Atom.VOID;
        }
        for (Node form : remembersProcedures ? forms : List.<Node>of()) {
            quoter.remember(form);
        }
        assumptions.check(forms);
        Unit unit = UnitBuilder.piece(forms, forms.get(0).span(), reading.finder.taken(), inFrame);
        return context.run(loader.load(unit, context.instance()));
    }

    Program compile(Context caller, SourceFile text) {
        context = caller;
        List<Node> forms = reading.parse(text, this);
        Program program = loader.load(
                UnitBuilder.piece(forms, new Span(text, 0, ""), reading.finder.taken(), false), context.instance());
        context.instance().link(program);
        return program;
    }

    @Override
    public Object evaluate(Node expression) {
        return run(List.of(expression), false);
    }

    @Override
    public void step() {
        Limits.step(context);
    }

    @Override
    public Object callMacro(Procedure macro, TokenStream tokens) {
        return macro.invoke(context, new Object[] {tokens});
    }

    @Override
    public void include(String file, Span place) {
        include(file, place, false);
    }

    private void include(String file, Span place, boolean inFrame) {
        List<Node> forms = reading.include(file, place, this);
        for (String name : Library.filesOf(file).isEmpty() ? List.<String>of() : Library.names()) {
            if (Library.isPredefined(name, reading.finder.taken())
                    && !MacroTable.libraryNames().contains(name)) {
                context.instance().predefine(name);
            }
        }
        run(forms, inFrame);
    }

    @Override
    public Node quote(Object value, Span place) {
        return quoter.quote(value, place);
    }

    @Override
    public Object eval(Context caller, String code, boolean inFrame) {
        context = caller;
        assumptions.suspend();
        boolean couldRead = reading.finder.allow(caller.host().policy().files());
        try {
            Parser parser = new Parser(Lexer.tokens(new SourceFile("(eval)", code)), reading.macros, this);
            for (String name : MacroTable.libraryNames()) {
                if (Reflection.isDefined(caller, Text.of(name), Atom.NULL)) {
                    parser.hide(name);
                }
            }
            return run(List.of(parser.only()), inFrame);
        } catch (CompileError error) {
            throw new Failure(RuntimeErrors.CANNOT_COMPILE, error.getMessage());
        } finally {
            reading.finder.allow(couldRead);
            assumptions.resume();
        }
    }

    @Override
    public void load(Context caller, String file, boolean inFrame, String callingFile) {
        context = caller;
        assumptions.suspend();

        boolean couldRead = reading.finder.allow(caller.host().policy().files());
        Span place = new Span(new SourceFile(callingFile, ""), 0, "");
        try {
            include(file, place, inFrame);
        } catch (CompileError error) {
            throw error.span() == place
                    ? Failure.relayed(error.code(), error.getMessage(), null)
                    : new Failure(RuntimeErrors.CANNOT_LOAD, error.span().position(), error.getMessage());
        } finally {
            reading.finder.allow(couldRead);
            assumptions.resume();
        }
    }
}
