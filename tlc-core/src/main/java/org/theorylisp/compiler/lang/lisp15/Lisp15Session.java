package org.theorylisp.compiler.lang.lisp15;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.lisp15.expand.Expander;
import org.theorylisp.compiler.lang.lisp15.lower.Globals;
import org.theorylisp.compiler.lang.lisp15.lower.UnitBuilder;
import org.theorylisp.compiler.lang.lisp15.syntax.TopForm;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Program;

/**
 * Runs one text after another. No value outlives the form that made it, so each run of forms is compiled as a whole
 * program, with the definitions that hold at the time.
 */
final class Lisp15Session implements Session {
    private final Loader loader;
    private final List<Path> includePath;
    private final Map<String, TopForm.Entry> defined = new LinkedHashMap<>();

    Lisp15Session(Loader loader, List<Path> includePath) {
        this.loader = loader;
        this.includePath = includePath;
    }

    @Override
    public void run(Context context, SourceFile text, Report report) {
        SourceFiles files = new SourceFiles(new Sources(List.of(), text, includePath), false, context.host());
        List<TopForm> forms = new Expander(files, new Diagnostics(false)).parse();
        int start = 0;
        for (int end = 1; end <= forms.size(); end++) {
            // An increment starts with its definitions, so all of them have been made even if it fails.
            if (end == forms.size()
                    || (forms.get(end) instanceof TopForm.Define && forms.get(end - 1) instanceof TopForm.Evaluation)) {
                runIncrement(context, forms.subList(start, end), files.origin(), report);
                start = end;
            }
        }
    }

    private void runIncrement(Context context, List<TopForm> given, Span origin, Report report) {
        List<TopForm> forms = new ArrayList<>(given);
        forms.add(0, new TopForm.Define(given.get(0).source(), true, new ArrayList<>(defined.values())));
        Globals globals = new Globals(forms, null, true);
        Unit unit = new UnitBuilder(forms, globals, origin, new Diagnostics(false)).program(report, true);
        Program increment = loader.load(unit, context.instance());
        defined.putAll(globals.latest);
        context.run(increment);
    }

    /** Each also as an M-expression spells it. */
    @Override
    public Collection<String> names() {
        List<String> symbols = Globals.builtInNames();
        symbols.addAll(defined.keySet());
        Set<String> names = new TreeSet<>(symbols);
        for (String symbol : symbols) {
            if (symbol.matches("[A-Z][A-Z0-9]*")) {
                names.add(symbol.toLowerCase(Locale.ROOT));
            }
        }
        return names;
    }
}
