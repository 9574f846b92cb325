package org.theorylisp.runtime.tape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A token or a bracketed group of the text that a procedure prints as, which has no comments and no macros. */
final class SourceForm {
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";
    private static final String SEPARATORS = OPENERS + CLOSERS + " :\"";

    /** The token; of a group, its opening bracket. */
    final String text;

    final List<SourceForm> items = new ArrayList<>(0);

    private SourceForm(String text) {
        this.text = text;
    }

    /** The first form of the source. A list that is spliced into a call reads as one argument. */
    static SourceForm parse(String source) {
        SourceForm whole = new SourceForm("");
        Deque<SourceForm> open = new ArrayDeque<>(List.of(whole));
        for (int at = 0; at < source.length(); ) {
            char first = source.charAt(at);
            int end = tokenEnd(source, at);
            if (CLOSERS.indexOf(first) >= 0 && open.size() > 1) {
                open.pop();
            } else if (first != ' ' && first != '%') {
                SourceForm form = new SourceForm(source.substring(at, end));
                open.getFirst().items.add(form);
                if (form.isGroup()) {
                    open.push(form);
                }
            }
            at = end;
        }
        return whole.item(0);
    }

    private static int tokenEnd(String source, int start) {
        char first = source.charAt(start);
        if (first == '"') {
            int closing = source.indexOf('"', start + 1);
            return closing < 0 ? source.length() : closing + 1;
        }
        int end = start + 1;
        boolean word = first != '%' && SEPARATORS.indexOf(first) < 0;
        while (word && end < source.length() && SEPARATORS.indexOf(source.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    boolean isGroup() {
        return text.length() == 1 && OPENERS.contains(text);
    }

    /** An empty token if there is no such item. */
    SourceForm item(int index) {
        return index < items.size() ? items.get(index) : new SourceForm("");
    }

    /** The first token of a group in parentheses, less any {@code \arity}; else {@link #text}. */
    String keyword() {
        String head = text.equals("(") ? item(0).text : text;
        return head.indexOf('\\') < 0 ? head : head.substring(0, head.indexOf('\\'));
    }

    boolean makesProcedure() {
        return text.equals("{")
                || (isGroup() && (keyword().equals("lambda") || keyword().equals("automaton")));
    }

    /** Of a procedure: the names that it captures. */
    List<SourceForm> captures() {
        SourceForm list = item(afterKeyword());
        return list.text.equals("[") ? list.items : List.of();
    }

    /** Of a procedure: what follows its keyword, arity and captures. */
    List<SourceForm> rest() {
        return items.subList(afterKeyword() + (captures().isEmpty() ? 0 : 1), items.size());
    }

    private int afterKeyword() {
        return text.equals("{") && !item(0).text.startsWith("\\") ? 0 : 1;
    }
}
