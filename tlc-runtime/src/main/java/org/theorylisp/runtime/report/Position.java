package org.theorylisp.runtime.report;

/**
 * A place in a source file, with enough of its line to show it when the file is gone.
 *
 * @param caret how many code points of {@code excerpt} come before the place
 * @param macro the macro whose call stands here, if the code in question is its output; else empty
 */
public record Position(String file, int line, int column, String excerpt, int caret, String macro) {
    /** The message in the form that editors understand, then the source line and a caret. */
    public String errorAt(String message) {
        StringBuilder text = new StringBuilder();
        text.append(this).append(": error: ").append(message).append("\n  ");
        text.append(excerpt).append("\n  ");
        for (int i = 0, index = 0; i < caret && index < excerpt.length(); i++) {
            text.append(excerpt.charAt(index) == '\t' ? '\t' : ' ');
            index = excerpt.offsetByCodePoints(index, 1);
        }
        text.append("^\n");
        if (!macro.isEmpty()) {
            text.append("  in the output of this call of the macro `")
                    .append(macro)
                    .append("`\n");
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
