package org.theorylisp.compiler.lang.muon.expand;

import java.util.List;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.runtime.value.Atom;

/** A function for one count of arguments. Functions are compared by identity. */
public final class Defun {
    public final Term.Name name;
    public final List<Term.Name> parameters;
    public final List<Term> body;

    /** The top-level form that it comes from. */
    public final Term form;

    Defun(Term.Name name, List<Term.Name> parameters, List<Term> body, Term form) {
        this.name = name;
        this.parameters = parameters;
        this.body = body;
        this.form = form;
    }

    public Term parameterVector() {
        return Term.chain(parameters, new Term.Literal(Atom.VOID, form.span), form);
    }

    /** The body as one {@code do}. */
    public Term wholeBody() {
        return Term.chain(List.of(StandardModules.name("do", form.span)), Term.list(body, form), form);
    }
}
