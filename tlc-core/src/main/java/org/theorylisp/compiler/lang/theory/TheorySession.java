package org.theorylisp.compiler.lang.theory;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.lower.Catalogue;
import org.theorylisp.compiler.lang.theory.lower.Increment;
import org.theorylisp.compiler.lang.theory.stage.LiveStage;
import org.theorylisp.compiler.lang.theory.stage.ReaderState;
import org.theorylisp.compiler.lang.theory.stage.Reading;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Io;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/** Compiles one text after another into an instance, each seeing the definitions and macros of those before. */
public final class TheorySession implements Session {
    private final Instance instance;
    private final Loader loader;
    private final List<Path> includePath;
    private final @Nullable Catalogue catalogue;
    private ReaderState reader;
    private LiveStage stage;

    public TheorySession(Context context, Loader loader, List<Path> includePath) {
        this(context, loader, includePath, Catalogue.ofSession(context, loader, false));
    }

    /** For a host that can take the value of any global, and give it back. */
    public static TheorySession forJava(Context context, Loader loader) {
        return new TheorySession(context, loader, List.of(), Catalogue.ofSession(context, loader, true));
    }

    /**
     * A session for an instance that has no names yet. The siblings of one session share their compiled code, but no globals
     * or macros. That session itself is to compile nothing.
     */
    public TheorySession sibling(Context context) {
        context.instance().shareCodeOf(instance);
        if (catalogue != null) {
            catalogue.share();
        }
        return new TheorySession(context, loader, includePath, catalogue);
    }

    private TheorySession(Context context, Loader loader, List<Path> includePath, @Nullable Catalogue catalogue) {
        this.catalogue = catalogue;
        this.instance = context.instance();
        this.loader = loader;
        this.includePath = includePath;
        this.reader = new ReaderState(includePath, context.host());
        this.stage = newStage(context);
    }

    private LiveStage newStage(Context context) {
        LiveStage made = new LiveStage(reader, loader, context, catalogue);
        instance.setEvaluator(made);
        return made;
    }

    /** Compiles a text that is to be run later, and perhaps often. */
    public Reading compile(Context context, SourceFile text) {
        return stage.compile(context, text);
    }

    /** Compiles a text that is to be run once, and straight away. */
    public Increment prepare(Context context, SourceFile text) {
        return stage.prepare(context, text);
    }

    /** Takes what a sibling has made of a text in place of compiling it. Gives false if that could give another program. */
    public boolean adopt(Reading reading) {
        return stage.adopt(reading);
    }

    /** Gives the value, which Java is handing to the program. */
    public Object handIn(Object value) {
        if (catalogue != null && value instanceof Procedure procedure) {
            catalogue.noteHandedIn(procedure);
        }
        return value;
    }

    /** To be called before Java first gives the name a value. */
    public void noteBinding(String name) {
        if (catalogue != null) {
            catalogue.noteBinding(name);
        }
    }

    @Override
    public void run(Context context, SourceFile text, Report report) {
        forgetFiles(context);
        if (text.path() != null) {
            reader.take(text.path());
        }
        List<Node> forms = reader.parse(text, stage);
        int start = 0;
        for (int end = 1; end <= forms.size(); end++) {
            Node last = forms.get(end - 1);
            if (report == Report.VERBOSE) {
                Io.display(context, Text.of("Expression: " + Unparser.shown(last) + "\n"));
                Io.printResult(context, Text.of("Result: "), stage.run(List.of(last), false));
            } else if (end == forms.size() || (report == Report.ECHO && !(last instanceof Node.Define))) {
                Object value = stage.run(forms.subList(start, end), false);
                Io.echo(context, report == Report.ECHO && !(last instanceof Node.Define) ? value : Atom.VOID);
                start = end;
            }
        }
    }

    /** A user's file may have been edited since the last text, so it is read again when it is asked for. */
    private void forgetFiles(Context context) {
        ReaderState earlier = reader;
        reader = new ReaderState(includePath, context.host());
        reader.macros.own.putAll(earlier.macros.own);
        reader.macros.shadowed.addAll(earlier.macros.shadowed);
        reader.taken.addAll(earlier.taken);
        reader.taken.retainAll(Library.fileNames());
        stage = newStage(context);
    }

    @Override
    public Collection<String> names() {
        List<String> names = Library.vocabulary();
        names.addAll(reader.macros.own.keySet());
        for (String name : instance.names()) {
            if (instance.global(name) != null && !name.startsWith(Node.PRIVATE) && name.indexOf(' ') < 0) {
                names.add(name);
            }
        }
        return names;
    }
}
