package org.theorylisp.compiler.machine.simulate;

import org.theorylisp.compiler.machine.model.Verdict;

/** What came of one word. */
public record Outcome(Verdict verdict, long steps, String word, String output) {
    public String line() {
        return verdict + "\t" + steps + "\t" + field(word) + "\t" + field(output) + "\n";
    }

    /** The text with nothing in it that would end a field or a line, or steer a terminal. */
    static String field(String text) {
        StringBuilder field = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isISOControl(c)) {
                field.append(c);
            } else if (c == '\t' || c == '\n') {
                field.append(c == '\t' ? "\\t" : "\\n");
            } else {
                field.append("\\u").append(java.util.HexFormat.of().toHexDigits(c));
            }
        }
        return field.toString();
    }
}
