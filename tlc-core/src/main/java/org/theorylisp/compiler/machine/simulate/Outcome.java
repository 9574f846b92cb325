package org.theorylisp.compiler.machine.simulate;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.machine.table.Ending;

/** What came of one word. */
public record Outcome(Verdict verdict, BigInteger steps, String word, String output) {
    /** Whatever is to be shown, a run that loops has only its proof to show. */
    static Outcome of(Ending ending, String word, @Nullable Show wanted, Convention convention) {
        Show show = wanted != null
                ? wanted
                : Show.usual(
                        convention.dialect(),
                        ending.verdict(),
                        !ending.printed().isEmpty());
        String output = ending.proof() != null
                ? ending.proof().toString()
                : switch (show) {
                    case NOTHING -> "";
                    case PRINTED -> withoutLastNewline(ending.printed());
                    case TAPE -> ending.tape().trimmed(convention.blankSign());
                    case HEAD -> ending.tape().fromHead();
                    case COUNT -> ending.tape().nonBlank() + TapeText.NON_BLANK;
                };
        return new Outcome(ending.verdict(), ending.steps(), word, output);
    }

    static String withoutLastNewline(String printed) {
        return printed.substring(0, printed.length() - (printed.endsWith("\n") ? 1 : 0));
    }

    public String line() {
        return verdict + "\t" + steps + "\t" + field(word) + "\t" + field(output) + "\n";
    }

    /** The text with nothing in it that would end a field or a line, or steer a terminal. */
    public static String field(String text) {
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
