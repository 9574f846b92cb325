package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/**
 * Reads the plain XML that JFLAP writes. The JDK's parser takes longer to load and warm up than all else that a command
 * does with the file. At anything unusual or wrong this gives up, and that parser has the word.
 */
final class PlainXml {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"";
    private static final int DEEPEST = 100;
    private static final int LONGEST_NAME = 100;
    private static final int MOST_ATTRIBUTES = 16;
    private static final int LONGEST_REFERENCE = 7;
    private static final List<String> ENTITIES = List.of("lt", "gt", "amp", "quot", "apos");
    private static final String ENTITY_VALUES = "<>&\"'";

    private final SourceFile file;
    private final String text;

    /** The text, and then a character that XML cannot have. */
    private final char[] chars;

    private int at;

    private static final class Unusual extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unusual() {
            super(null, null, false, false);
        }
    }

    private PlainXml(SourceFile file) {
        this.file = file;
        text = file.text();
        chars = new char[text.length() + 1];
        text.getChars(0, text.length(), chars, 0);
    }

    /** The root element, or null if it gives up. */
    static @Nullable Element read(SourceFile file) {
        try {
            return new PlainXml(file).document();
        } catch (Unusual unusual) {
            return null;
        }
    }

    private Element document() {
        if (skip(DECLARATION)) {
            require(skip("?>") || skip(" standalone=\"no\"?>"));
        }
        skipSpaceAndComments();
        Element root = element(0);
        skipSpaceAndComments();
        require(at == text.length());
        return root;
    }

    private Element element(int depth) {
        Span span = new Span(file, at, "");
        require(depth < DEEPEST && chars[at++] == '<');
        String name = name();
        Map<String, String> attributes = chars[at] == '>' ? Map.of() : attributes();
        Element element = new Element(name, attributes, new ArrayList<>(), new StringBuilder(), span);
        if (chars[at] == '/') {
            require(skip("/>"));
            return element;
        }
        at++;
        for (characters(element.characters(), '<'); chars[at + 1] != '/'; characters(element.characters(), '<')) {
            if (chars[at + 1] == '!') {
                require(skipComment());
            } else {
                element.children().add(element(depth + 1));
            }
        }
        at += 2;
        require(skip(name) && chars[at++] == '>');
        return element;
    }

    /** Up to the end of the tag. */
    private Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        while (skipSpace() && chars[at] != '>' && chars[at] != '/') {
            String key = name();
            require(skip("=\""));
            StringBuilder value = new StringBuilder();
            characters(value, '"');
            at++;
            require(attributes.put(key, value.toString()) == null && attributes.size() < MOST_ATTRIBUTES);
        }
        require(chars[at] == '>' || chars[at] == '/');
        return attributes;
    }

    private String name() {
        int start = at;
        for (char c = chars[at];
                (c >= 'a' && c <= 'z')
                        || (c >= 'A' && c <= 'Z')
                        || c == '_'
                        || (c >= '0' && c <= '9' && at > start); ) {
            c = chars[++at];
        }
        require(at > start && at - start < LONGEST_NAME);
        return text.substring(start, at);
    }

    /** Up to the end of a text or of an attribute's value. In a value, a parser would turn tabs and line ends into spaces. */
    private void characters(StringBuilder into, char end) {
        for (char c = chars[at]; c != end; c = chars[at]) {
            if (c == '&') {
                into.append(reference());
            } else {
                require(c < ' ' ? end == '<' && (c == '\n' || c == '\t') : c < Character.MIN_SURROGATE && c != '<');
                require(c != '>' || chars[at - 1] != ']');
                into.append(c);
                at++;
            }
        }
    }

    private char reference() {
        int end = text.indexOf(';', at);
        require(end > at && end - at <= LONGEST_REFERENCE);
        int code = 0;
        if (chars[at + 1] == '#') {
            for (int i = at + 2; i < end; i++) {
                require(chars[i] >= '0' && chars[i] <= '9');
                code = 10 * code + chars[i] - '0';
            }
        } else {
            int entity = ENTITIES.indexOf(text.substring(at + 1, end));
            code = entity < 0 ? 0 : ENTITY_VALUES.charAt(entity);
        }
        require(code == '\r' || isPlain(code));
        at = end + 1;
        return (char) code;
    }

    private static boolean isPlain(int c) {
        return c < ' ' ? c == '\n' || c == '\t' : c < Character.MIN_SURROGATE;
    }

    private boolean skipComment() {
        if (!skip("<!--")) {
            return false;
        }
        while (!skip("--")) {
            require(isPlain(chars[at++]));
        }
        require(skip(">"));
        return true;
    }

    private boolean skipSpace() {
        int start = at;
        while (chars[at] == ' ' || chars[at] == '\n' || chars[at] == '\t') {
            at++;
        }
        return at > start;
    }

    private void skipSpaceAndComments() {
        do {
            skipSpace();
        } while (skipComment());
    }

    private boolean skip(String wanted) {
        boolean found = text.startsWith(wanted, at);
        at += found ? wanted.length() : 0;
        return found;
    }

    private static void require(boolean plain) {
        if (!plain) {
            throw new Unusual();
        }
    }
}
