package org.theorylisp.compiler.frontend.pattern;

import java.util.List;
import org.theorylisp.compiler.source.Span;

/** A token or a bracketed group of them. */
public sealed interface Datum {
    Span span();

    /** One token. Only a name can be a pattern variable. */
    record Leaf(String text, boolean isName, Span span) implements Datum {
        boolean isEllipsis() {
            return text.equals("...");
        }
    }

    /** Items between an opening bracket and its partner. */
    record Group(String opener, List<Datum> items, Span span) implements Datum {
        boolean repeats(int index) {
            return index + 1 < items.size() && items.get(index + 1) instanceof Leaf leaf && leaf.isEllipsis();
        }
    }
}
