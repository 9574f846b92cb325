package org.theorylisp.compiler.cli.repl;

import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Marks the partner of the bracket before the cursor, or else of the one under it. */
final class BracketHighlighter implements Highlighter {
    @Override
    public AttributedString highlight(LineReader reader, String text) {
        Brackets brackets = new Brackets(text);
        int cursor = reader.getBuffer().upToCursor().length();
        int partner = brackets.partnerOf(cursor - 1) >= 0 ? brackets.partnerOf(cursor - 1) : brackets.partnerOf(cursor);
        if (partner < 0 || !reader.isReading()) {
            return new AttributedString(text);
        }
        return new AttributedStringBuilder()
                .append(text, 0, partner)
                .styled(
                        AttributedStyle.BOLD.underline().foreground(AttributedStyle.CYAN),
                        text.substring(partner, partner + 1))
                .append(text, partner + 1, text.length())
                .toAttributedString();
    }
}
