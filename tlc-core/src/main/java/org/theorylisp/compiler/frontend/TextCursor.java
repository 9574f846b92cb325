package org.theorylisp.compiler.frontend;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;

/** A place in a stretch of source text, and how deep the reader is there. */
public final class TextCursor {
    public static final int END = -1;

    private final SourceFile file;
    private final String text;
    private final int end;

    /** For the contents of a string: where each character, and the end, is in the file. */
    private final int @Nullable [] origins;

    private int offset;
    private int depth;
    private boolean endedEarly;

    public TextCursor(SourceFile file, int start, int end) {
        this.file = file;
        this.text = file.text();
        this.offset = start;
        this.end = end;
        this.origins = null;
    }

    /** For the contents of a string that the outer cursor has read. */
    public TextCursor(TextCursor outer, String contents, int[] origins) {
        this.file = outer.file;
        this.text = contents;
        this.end = contents.length();
        this.origins = origins;
        this.depth = outer.depth;
    }

    public int offset() {
        return offset;
    }

    public Span span() {
        return new Span(file, origins == null ? offset : origins[offset], "");
    }

    public int peek() {
        return offset < end ? text.codePointAt(offset) : END;
    }

    public void advance() {
        offset += Character.charCount(peek());
    }

    public boolean sees(String token) {
        return offset + token.length() <= end && text.startsWith(token, offset);
    }

    public boolean take(String token) {
        boolean seen = sees(token);
        offset += seen ? token.length() : 0;
        return seen;
    }

    /** Goes to where the token next stands, or else to the end. */
    public void skipTo(String token) {
        int found = text.indexOf(token, offset);
        offset = found < 0 ? end : Math.min(end, found);
    }

    public String since(int start) {
        return text.substring(start, offset);
    }

    /** Passes white space, and comments that run from the marker to the end of the line. */
    public void skipBlanks(char marker) {
        while (peek() == marker || SourceText.isSpace(peek())) {
            if (peek() == marker) {
                skipLine();
            } else {
                advance();
            }
        }
    }

    private void skipLine() {
        skipTo("\n");
        take("\n");
    }

    public void descend(Span place) {
        Bounds.checkNesting(++depth, place);
    }

    public void ascend() {
        depth--;
    }

    /** Whether more text could have mended an error. */
    public boolean endedEarly() {
        return endedEarly;
    }

    /** For an error that is the text's stopping too soon. */
    public CompileError endedEarly(CompileError error) {
        endedEarly = true;
        return error;
    }

    public CompileError unclosed(Span opening, String opener) {
        return endedEarly(Errors.UNCLOSED_BRACKET.at(opening, opener));
    }

    /** The error for whatever is here, when something else should be. */
    public CompileError expected(String wanted, Hint.@Nullable Advice hint) {
        int found = peek();
        SourceText.refusePasted(found, span());
        endedEarly |= found == END;
        return Errors.UNEXPECTED_TOKEN.at(span(), wanted, describe(found)).withHint(hint);
    }

    private String describe(int found) {
        if (found == END) {
            return origins == null ? "the end of the text" : "the end of the string";
        }
        if (isInvisible(found)) {
            return String.format(Locale.ROOT, "the character U+%04X", found);
        }
        int stop = offset + Character.charCount(found);
        while (isWordPart(found) && stop < Math.min(end, offset + 40) && isWordPart(text.charAt(stop))) {
            stop++;
        }
        return "`" + (sees("->") || sees("=>") ? text.substring(offset, offset + 2) : text.substring(offset, stop))
                + "`";
    }

    public static boolean isInvisible(int point) {
        int type = Character.getType(point);
        return type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE;
    }

    public static boolean isWordPart(int point) {
        return point < 128 && Character.isLetterOrDigit(point);
    }

    /** After an error in the form that began at {@code start}: goes to a line on which another seems to begin. */
    public void recover(int start) {
        depth = 0;
        offset = offset == end ? end : Math.max(start, text.lastIndexOf('\n', offset - 1));
        do {
            skipLine();
        } while (offset < end && !isWordPart(peek()) && peek() != '(');
    }
}
