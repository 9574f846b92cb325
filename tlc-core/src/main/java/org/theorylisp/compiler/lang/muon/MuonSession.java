package org.theorylisp.compiler.lang.muon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.muon.expand.Definitions;
import org.theorylisp.compiler.lang.muon.expand.Modules;
import org.theorylisp.compiler.lang.muon.lower.UnitBuilder;
import org.theorylisp.compiler.lang.muon.lower.UnitBuilder.Purpose;
import org.theorylisp.compiler.lang.muon.syntax.FormWriter;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.host.Host;

/**
 * A session in Muon. A program has no state but its definitions, so those are kept as forms, and each text is
 * compiled with what it uses of them. An earlier function therefore sees whatever has been defined again since.
 */
final class MuonSession implements Session {
    private final Loader loader;
    private final Diagnostics diagnostics = new Diagnostics(false);
    private final Modules modules;

    /** By {@link #identity}. */
    private Map<String, Term> kept = new LinkedHashMap<>();

    MuonSession(Loader loader, List<Path> includePath, Host host) {
        this.loader = loader;
        this.modules = new Modules(new SourceFiles(includePath, host), diagnostics);
    }

    @Override
    public void run(Context context, SourceFile text, Report report) {
        List<Term> forms = modules.readTyped(text);
        Map<String, Term> earlier = new LinkedHashMap<>(kept);
        earlier.values()
                .removeIf(form -> text.path() != null
                        && text.path().equals(form.span.file().path()));
        Set<Term> all = merge(earlier, forms);
        Definitions definitions = new Definitions(modules, new ArrayList<>(all), diagnostics);
        Purpose purpose = context.host().policy().actions().replacesArithmetic() ? Purpose.HOSTED : Purpose.RUN;
        UnitBuilder builder =
                new UnitBuilder(definitions, forms, new Span(text, 0, ""), diagnostics, context.host(), purpose);
        Unit unit = MuonProgram.warn(builder, builder.program(report, false), context.host());
        Program program = loader.load(unit, context.instance());
        kept = new LinkedHashMap<>();
        for (Term form : all) {
            Definitions.Role role = definitions.role(form);
            if (role == Definitions.Role.DEFINITION || role == Definitions.Role.FACT) {
                kept.putIfAbsent(identity(form), form);
            }
        }
        context.run(program);
    }

    /** A new form takes the place of the earlier one that it defines again, which keeps clauses in their order. */
    private static Set<Term> merge(Map<String, Term> earlier, List<Term> forms) {
        Set<String> replaced = new HashSet<>();
        for (Term form : forms) {
            String identity = identity(form);
            if (earlier.containsKey(identity) && replaced.add(identity)) {
                earlier.put(identity, form);
            }
        }
        Set<Term> all = new LinkedHashSet<>(earlier.values());
        all.addAll(forms);
        return all;
    }

    /** The same for two forms if the later is meant to replace the earlier. */
    private static String identity(Term form) {
        List<Term> items = form.items();
        if (items.size() > 2 && (form.startsWith("defun") || form.startsWith("defseq"))) {
            return "function " + FormWriter.text(items.get(1)) + " "
                    + items.get(2).items().size();
        }
        return items.size() > 2 && form.startsWith("defexpr")
                ? "pattern " + FormWriter.canonical(items.get(1))
                : FormWriter.canonical(form);
    }

    @Override
    public Collection<String> names() {
        return new Definitions(modules, new ArrayList<>(kept.values()), diagnostics).names();
    }
}
