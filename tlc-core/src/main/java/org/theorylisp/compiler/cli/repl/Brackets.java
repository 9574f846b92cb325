package org.theorylisp.compiler.cli.repl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The brackets outside strings in a text. It guides the editor only, and need not be exact. */
final class Brackets {
    private final Deque<Integer> open = new ArrayDeque<>();
    private final Map<Integer, Integer> partners = new HashMap<>();

    private boolean inString;

    Brackets(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (inString && text.startsWith("\\\"", at) && text.indexOf('"', at + 2) >= 0) {
                at++;
            } else if (c == '"') {
                inString = !inString;
            } else if (!inString && "([{".indexOf(c) >= 0) {
                open.push(at);
            } else if (!inString && ")]}".indexOf(c) >= 0 && !open.isEmpty()) {
                partners.put(open.peek(), at);
                partners.put(at, open.pop());
            }
        }
    }

    /** How many are open at the end; none inside a string, where indenting would change the text. */
    int depth() {
        return inString ? 0 : open.size();
    }

    /** Negative if the character there has none. */
    int partnerOf(int offset) {
        return partners.getOrDefault(offset, -1);
    }
}
