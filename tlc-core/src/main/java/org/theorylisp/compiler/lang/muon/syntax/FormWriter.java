package org.theorylisp.compiler.lang.muon.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.theorylisp.runtime.abi.muon.Notation;

/** Writes a form as source text: with its prefixes, and with a name of its own for each logic variable. */
public final class FormWriter {
    private final StringBuilder text = new StringBuilder();
    private final Map<LogicVariable, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final boolean numbersVariables;

    private FormWriter(boolean numbersVariables) {
        this.numbersVariables = numbersVariables;
    }

    public static String text(Term term) {
        return new FormWriter(false).write(term).toString();
    }

    /** The same for two forms that differ only in what they call their logic variables. */
    public static String canonical(Term term) {
        return new FormWriter(true).write(term).toString();
    }

    private StringBuilder write(Term term) {
        if (term instanceof Term.Name name) {
            return text.append(name.written);
        }
        if (term instanceof Term.Var occurrence) {
            return text.append(nameOf(occurrence.variable));
        }
        if (!(term instanceof Term.Cons)) {
            return text.append(Notation.quoted(term.datum()));
        }
        Term end = term.end();
        text.append(end.isVector() ? '[' : '(');
        String gap = "";
        for (Term item : term.items()) {
            text.append(gap);
            write(item);
            gap = " ";
        }
        if (!end.isList() && !end.isVector()) {
            text.append(' ');
            write(end).append(" ...");
        }
        return text.append(end.isVector() ? ']' : ')');
    }

    private String nameOf(LogicVariable variable) {
        String name = names.get(variable);
        if (name == null) {
            String stem = numbersVariables ? ":" : variable.name().name();
            name = stem;
            for (int number = names.size(); !taken.add(name); number++) {
                name = stem + "_" + number;
            }
            names.put(variable, name);
        }
        return name;
    }
}
