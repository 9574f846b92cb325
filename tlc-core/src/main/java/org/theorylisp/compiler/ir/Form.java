package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An atom or a list of the printed IR, which knows how to fit itself into lines. */
final class Form {
    private static final int WIDTH = 100;

    /** Deeper code is not indented further, so that the text stays linear in the code. */
    private static final int DEEPEST_INDENT = 60;

    private final String head;
    private final @Nullable List<Form> items;

    /** How many items stay on the head's line when the list is broken. */
    private int leading;

    private long width;

    private Form(String head, @Nullable List<Form> items) {
        this.head = head;
        this.items = items;
        this.width = head.length() + (items == null ? 0L : 2L);
    }

    static Form atom(String text) {
        return new Form(text, null);
    }

    static Form list(String head) {
        return new Form(head, new ArrayList<>());
    }

    Form add(Form item) {
        Objects.requireNonNull(items).add(item);
        width += 1 + item.width;
        return this;
    }

    /** Adds an item that belongs with the head. */
    Form lead(Form item) {
        leading++;
        return add(item);
    }

    void write(StringBuilder out, int indent) {
        if (items == null) {
            out.append(head);
            return;
        }
        boolean fits = out.length() - out.lastIndexOf("\n") + width <= WIDTH;
        int inner = Math.min(indent + 2, DEEPEST_INDENT);
        out.append('(').append(head);
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 && head.isEmpty() ? "" : fits || i < leading ? " " : "\n" + " ".repeat(inner));
            items.get(i).write(out, i < leading ? inner + 2 : inner);
        }
        out.append(')');
    }
}
