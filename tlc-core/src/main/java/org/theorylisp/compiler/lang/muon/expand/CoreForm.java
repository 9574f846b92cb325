package org.theorylisp.compiler.lang.muon.expand;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.runtime.abi.muon.Notation;

/** The forms that the compiler itself knows. */
public enum CoreForm {
    QUOTE("expr", "quote", "(quote form)"),
    ACTION("expr", ">>", "(>> action argument ...)"),
    LIST("expr", "list", "(list expression ...)"),
    DO("expr", "do", "(do expression ...)"),
    LET("expr", "let", "(let [name expression ...] expression ...)"),
    WITH("expr", "with", "(with [clause ...] expression)"),
    WHERE("expr", "where", "(with [(where goal)] expression)"),
    IF("expr", "if", "(if condition then else)"),
    LAMBDA("expr", "lambda", "(lambda [parameter ...] expression)"),
    BIND("expr", "bind", "(ex/bind expression [name value ...])"),
    CLOSURE("expr", "closure", "(ex/closure [parameter ...] expression [name value ...])"),
    DEFEXPR("expr", "defexpr", "(defexpr pattern expression)"),
    DEFUN("expr", "defun", "(defun name [parameter ...] expression ...)"),
    DEFSEQ("expr.seq", "defseq", "(defseq name [parameter ...] empty first rest)"),
    /** Only the standard modules can name it. */
    PRIMITIVE(StandardModules.PRIVATE, "primitive", "(primitive name expression ...)");

    final String module;
    final String spelling;
    private final String usage;

    CoreForm(String module, String spelling, String usage) {
        this.module = module;
        this.spelling = spelling;
        this.usage = usage;
    }

    public CompileError misused(Term form) {
        return Errors.MISUSED_FORM.at(form.span, spelling, usage);
    }

    /** What follows the form's name, which has to be at least {@code fewest} and at most {@code most} items. */
    public List<Term> parts(Term form, int fewest, int most) {
        List<Term> items = form.items();
        if (!form.isList() || items.size() <= fewest || items.size() - 1 > most) {
            throw misused(form);
        }
        return items.subList(1, items.size());
    }

    /** The items of a part that has to be a vector. */
    public List<Term> vector(Term part) {
        if (!part.isVector()) {
            throw misused(part);
        }
        return part.items();
    }

    public Term.Name name(Term part) {
        if (part instanceof Term.Name name) {
            return name;
        }
        throw Errors.FORM_NEEDS_NAME.at(part.span, spelling, Notation.brief(part.datum()), usage);
    }

    public List<Term.Name> parameters(Term part) {
        List<Term.Name> names = new ArrayList<>();
        for (Term item : vector(part)) {
            names.add(name(item));
        }
        return names;
    }
}
