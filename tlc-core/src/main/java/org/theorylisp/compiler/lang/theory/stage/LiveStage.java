package org.theorylisp.compiler.lang.theory.stage;

import java.util.List;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.theory.expand.MacroTable;
import org.theorylisp.compiler.lang.theory.expand.Parser;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.lower.UnitBuilder;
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
public final class LiveStage implements Stage, Evaluator {
    private final ReaderState reader;
    private final Loader loader;
    private final Quoter quoter = new Quoter(this);
    private final boolean remembersProcedures;
    private final Assumptions assumptions;
    private Context context;

    /** With {@code atCompileTime}, the values made here may have to cross to the program. */
    public LiveStage(ReaderState reader, Loader loader, Context context, boolean atCompileTime) {
        this.reader = reader;
        this.loader = loader;
        this.context = context;
        this.remembersProcedures = atCompileTime;
        this.assumptions = new Assumptions(context.instance());
    }

    /** What compiles the text that a running program gives to {@code eval} or {@code load}. */
    public static Evaluator evaluator(Context context, Loader loader) {
        return new LiveStage(ReaderSnapshot.restore(context), loader, context, false);
    }

    public Object run(List<Node> forms, boolean inFrame) {
        if (forms.isEmpty()) {
            return Atom.VOID;
        }
        for (Node form : remembersProcedures ? forms : List.<Node>of()) {
            quoter.remember(form);
        }
        assumptions.check(forms);
        Unit unit = UnitBuilder.increment(forms, forms.get(0).span(), reader.taken, inFrame);
        return loader.run(unit, context);
    }

    public Program compile(Context caller, SourceFile text) {
        context = caller;
        List<Node> forms = reader.parse(text, this);
        Program program = loader.load(
                UnitBuilder.increment(forms, new Span(text, 0, ""), reader.taken, false), context.instance());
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
        List<Node> forms = reader.include(file, place, this);
        for (String name : Library.filesOf(file).isEmpty() ? List.<String>of() : Library.names()) {
            if (Library.isPredefined(name, reader.taken)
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
        boolean couldRead = enter(caller);
        try {
            Parser parser = new Parser(Lexer.tokens(new SourceFile("(eval)", code)), reader.macros, this);
            for (String name : MacroTable.libraryNames()) {
                if (Reflection.isDefined(caller, Text.of(name), Atom.NULL)) {
                    parser.hide(name);
                }
            }
            return run(List.of(parser.only()), inFrame);
        } catch (CompileError error) {
            throw new Failure(RuntimeErrors.CANNOT_COMPILE, error.getMessage());
        } finally {
            reader.files.mayRead = couldRead;
            assumptions.resume();
        }
    }

    @Override
    public void load(Context caller, String file, boolean inFrame, String callingFile) {
        boolean couldRead = enter(caller);
        Span place = new Span(new SourceFile(callingFile, ""), 0, "");
        try {
            include(file, place, inFrame);
        } catch (CompileError error) {
            throw error.span() == place
                    ? Failure.relayed(error.code(), error.getMessage(), null)
                    : new Failure(RuntimeErrors.CANNOT_LOAD, error.span().position(), error.getMessage());
        } finally {
            reader.files.mayRead = couldRead;
            assumptions.resume();
        }
    }

    /** The caller may have another host than the program began with. Gives whether files could be read before. */
    private boolean enter(Context caller) {
        context = caller;
        assumptions.suspend();
        boolean couldRead = reader.files.mayRead;
        reader.files.mayRead = caller.host().policy().files();
        return couldRead;
    }
}
