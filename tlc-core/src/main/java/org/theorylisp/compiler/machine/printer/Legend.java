package org.theorylisp.compiler.machine.printer;

import java.util.Map;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Spelling;

/**
 * What it takes to run and show a printed machine as its original. It is printed above the definition, for the day when
 * the text is all that is left.
 *
 * @param names what the author called those states that have another name in Theory Lisp
 */
public record Legend(Convention convention, Map<String, String> names) {
    public String nameOf(String state) {
        return names.getOrDefault(state, state);
    }

    String comment() {
        StringBuilder text = new StringBuilder("; rules: " + convention.dialect().label + "\n");
        text.append(convention.blank().isEmpty() ? "" : "; blank: " + Spelling.quoted(convention.blank()) + "\n");
        text.append(convention.input().isEmpty() ? "" : "; input: " + Spelling.quoted(convention.input()) + "\n");
        for (Map.Entry<String, String> name : names.entrySet()) {
            text.append("; state: " + name.getKey() + " " + Spelling.quoted(name.getValue()) + "\n");
        }
        return text.toString();
    }
}
