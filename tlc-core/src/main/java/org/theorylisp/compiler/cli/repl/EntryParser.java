package org.theorylisp.compiler.cli.repl;

import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.theorylisp.compiler.driver.InteractiveSession;
import org.theorylisp.compiler.source.SourceText;

/** Tells JLine when an entry needs another line, and which word is being completed. */
final class EntryParser implements Parser {
    private static final String DELIMITERS = "()[]{};\"'`,%\\";

    private final InteractiveSession session;

    /** The word that ends at the cursor. Nothing in it is quoted or escaped. */
    private record Word(String line, int start, int cursor) implements CompletingParsedLine {
        @Override
        public String word() {
            return line.substring(start, cursor);
        }

        @Override
        public int wordCursor() {
            return cursor - start;
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word());
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return wordCursor();
        }

        @Override
        public int rawWordLength() {
            return wordCursor();
        }
    }

    EntryParser(InteractiveSession session) {
        this.session = session;
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE && !Repl.isCommand(line) && session.isUnfinished(line)) {
            throw new EOFError(-1, -1, "unfinished", "", new Brackets(line).depth(), null);
        }
        int start = cursor;
        while (start > 0
                && !SourceText.isSpace(line.charAt(start - 1))
                && DELIMITERS.indexOf(line.charAt(start - 1)) < 0) {
            start--;
        }
        return new Word(line, start, cursor);
    }

    @Override
    public boolean isEscapeChar(char c) {
        return false;
    }
}
