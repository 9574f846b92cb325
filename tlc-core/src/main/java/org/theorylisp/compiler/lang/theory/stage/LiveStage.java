package org.theorylisp.compiler.lang.theory.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.lang.theory.expand.MacroTable;
import org.theorylisp.compiler.lang.theory.expand.Parser;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.lower.Catalogue;
import org.theorylisp.compiler.lang.theory.lower.Increment;
import org.theorylisp.compiler.lang.theory.lower.Speculation;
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
    final Quoter quoter;
    private final boolean remembersProcedures;

    /** Null where code is compiled only once. */
    private final @Nullable Catalogue catalogue;

    private Context context;

    /** How often it has compiled code to run it at once, or called a macro's procedure. */
    private int runs;

    private LiveStage(
            ReaderState reader, Loader loader, Context context, @Nullable Catalogue catalogue, boolean early) {
        this.reader = reader;
        this.loader = loader;
        this.quoter = new Quoter(this, context.instance());
        this.context = context;
        this.catalogue = catalogue;
        this.remembersProcedures = early;
    }

    public LiveStage(ReaderState reader, Loader loader, Context context, @Nullable Catalogue catalogue) {
        this(reader, loader, context, catalogue, false);
    }

    /** The values made here may have to cross to the program. */
    static LiveStage atCompileTime(ReaderState reader, Loader loader, Context context) {
        return new LiveStage(reader, loader, context, null, true);
    }

    /** What compiles the text that a running program gives to {@code eval} or {@code load}. */
    public static Evaluator evaluator(Context context, Loader loader) {
        context.instance().update(Speculation.VALID, false);
        ReaderState reader = ReaderSnapshot.restore(context);
        return new LiveStage(reader, loader, context, Catalogue.ofProgram(context, loader, reader.taken));
    }

    public Object run(List<Node> forms, boolean inFrame) {
        if (forms.isEmpty()) {
            return Atom.VOID;
        }
        runs++;
        Span place = forms.get(0).span();
        return catalogue != null && !inFrame
                ? catalogue.prepare(context, forms, place, reader.taken).run(context)
                : context.run(compile(forms, place, inFrame, false));
    }

    /** Compiles a text that is to be run later, and perhaps often. */
    public Reading compile(Context caller, SourceFile text) {
        Reading.Known before = Reading.Known.to(reader);
        int earlierRuns = runs;
        List<Node> forms = read(caller, text);
        Program program = compile(forms, new Span(text, 0, ""), false, false);
        context.instance().link(program);
        return new Reading(program, loader, runs != earlierRuns, before, reader);
    }

    /** Compiles a text that is to be run once, and straight away. The loader has to be one that compiles hot code again. */
    public Increment prepare(Context caller, SourceFile text) {
        List<Node> forms = read(caller, text);
        return Objects.requireNonNull(catalogue).prepare(caller, forms, new Span(text, 0, ""), reader.taken);
    }

    private List<Node> read(Context caller, SourceFile text) {
        context = caller;
        List<Node> forms = reader.parse(text, this);
        for (Node form : forms) {
            if (catalogue != null
                    && form instanceof Node.Define define
                    && define.value() instanceof Node.ProcedureExpr) {
                catalogue.recompiler().startAfresh();
            }
        }
        return forms;
    }

    /** In place of compiling the same text. Gives false if that could give another program. */
    public boolean adopt(Reading reading) {
        return reading.repeatIn(loader, reader, context.instance());
    }

    private Program compile(List<Node> forms, Span place, boolean inFrame, boolean forCompiler) {
        for (Node form : remembersProcedures ? forms : List.<Node>of()) {
            quoter.remember(form);
        }
        return catalogue != null
                ? catalogue.compile(forms, place, reader.taken, inFrame, forCompiler)
                : loader.load(UnitBuilder.increment(forms, place, reader.taken, inFrame), context.instance());
    }

    @Override
    public Object evaluate(Node expression) {
        runs++;
        return context.run(compile(List.of(expression), expression.span(), false, true));
    }

    @Override
    public void step() {
        Limits.step(context);
    }

    @Override
    public Object callMacro(Procedure macro, TokenStream tokens) {
        runs++;
        if (catalogue == null) {
            return macro.invoke(context, new Object[] {tokens});
        }
        // Reading from the stream may run any other macro.
        catalogue.recompiler().pause();
        try {
            return macro.invoke(context, new Object[] {tokens});
        } finally {
            catalogue.recompiler().resume();
        }
    }

    @Override
    public void include(String file, Span place) {
        include(file, place, false);
    }

    private void include(String file, Span place, boolean inFrame) {
        List<Node> forms = reader.include(file, place, this);
        for (String name : Library.filesOf(file).isEmpty() ? List.<String>of() : predefinedNames(reader)) {
            context.instance().predefine(name);
        }
        run(forms, inFrame);
    }

    static List<String> predefinedNames(ReaderState reader) {
        List<String> names = new ArrayList<>();
        for (String name : Library.names()) {
            if (Library.isPredefined(name, reader.taken)
                    && !MacroTable.libraryNames().contains(name)) {
                names.add(name);
            }
        }
        return names;
    }

    @Override
    public Node quote(Object value, Span place) {
        // It may add a name.
        synchronized (loader) {
            return quoter.quote(value, place);
        }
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
        }
    }

    /** The caller may have another host than the program began with. Gives whether files could be read before. */
    private boolean enter(Context caller) {
        context = caller;

        boolean couldRead = reader.files.mayRead;
        reader.files.mayRead = caller.host().policy().files();
        return couldRead;
    }
}
