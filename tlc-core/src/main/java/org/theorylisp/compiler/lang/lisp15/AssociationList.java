package org.theorylisp.compiler.lang.lisp15;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lang.lisp15.expand.Expander;
import org.theorylisp.compiler.lang.lisp15.syntax.Parser;
import org.theorylisp.compiler.lang.lisp15.syntax.Sexp;
import org.theorylisp.runtime.abi.lisp15.SexpPrinter;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** A program's functions as the data that an {@code EVAL} written in LISP 1.5 takes for its environment. */
public final class AssociationList {
    private final Object entries;

    /** The functions of a later {@code DEFINE} come first, where a search finds them before those that they replace. */
    public AssociationList(Sources sources, Host host) {
        Object list = Atom.NULL;
        for (Expander.Placed placed :
                new Expander(new SourceFiles(sources, false, host), new Diagnostics(false)).allForms()) {
            if (placed.form().keyword().equals("DEFINE")) {
                List<Object> pairs = new ArrayList<>();
                for (List<Sexp> entry : Parser.entries(placed.form())) {
                    pairs.add(new Pair(entry.get(0).value(), entry.get(1).value()));
                }
                list = Pair.chain(pairs.toArray(), 0, list);
            }
        }
        entries = list;
    }

    public String text() {
        return SexpPrinter.text(entries);
    }

    /** The definition of {@code EVAL*}, which evaluates a form in this environment. */
    public String evaluator() {
        return "(DEFINE ((EVAL* (LAMBDA (X) (EVAL X '" + text() + ")))))";
    }
}
