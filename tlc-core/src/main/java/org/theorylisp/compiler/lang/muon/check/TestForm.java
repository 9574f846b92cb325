package org.theorylisp.compiler.lang.muon.check;

import java.util.List;
import org.theorylisp.compiler.lang.muon.syntax.FormWriter;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.Errors;

/** The parts of an {@code ex/test-expr} or a {@code t/test-model}. */
public record TestForm(Term name, Term expression, Term expected, Term model) {
    public static TestForm of(Term form) {
        List<Term> items = form.items();
        if (items.size() != 5 || !form.isList()) {
            throw Errors.MALFORMED_TEST.at(form.span, FormWriter.text(items.get(0)));
        }
        return new TestForm(items.get(1), items.get(2), items.get(3), items.get(4));
    }
}
