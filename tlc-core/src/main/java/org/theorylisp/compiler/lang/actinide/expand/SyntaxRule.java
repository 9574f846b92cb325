package org.theorylisp.compiler.lang.actinide.expand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.frontend.pattern.Datum;
import org.theorylisp.compiler.frontend.pattern.Dialect;
import org.theorylisp.compiler.frontend.pattern.Rule;
import org.theorylisp.compiler.lang.actinide.syntax.SpanTable;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.actinide.LiveParts;
import org.theorylisp.runtime.actinide.Notation;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** A macro made by {@code define-syntax-rule}: it puts forms to the shared matcher, and takes its output back. */
final class SyntaxRule {
    static final String DEFINER = "define-syntax-rule";
    private static final String DOT = ".";

    private final Rule rule;
    private final int patternDepth;

    /** The atoms of the template other than symbols, by their text. */
    private final Map<String, Object> atoms = new HashMap<>();

    /** The pattern's variables that follow a dot. Each is matched as a repeat, and used as the list of those. */
    private final Set<Object> tails = new HashSet<>();

    /** The cell of the call that each datum came from. */
    private final IdentityHashMap<Datum, Pair> origins = new IdentityHashMap<>();

    private final SpanTable spans;

    /** How many items the present call has given. */
    private int made;

    SyntaxRule(Pair definition, Span place, SpanTable spans) {
        this.spans = spans;
        Pair second = (Pair) definition.cdr();
        Span span = spans.lists.getOrDefault(definition, place);
        Datum.Group pattern = (Datum.Group) written(second.car(), true, span, 0);
        this.patternDepth = depth(pattern);
        this.rule =
                new Rule(pattern, written(((Pair) second.cdr()).car(), false, span, 0), Set.of(), Dialect.BY_EXAMPLE);
    }

    /** The name that a definition gives, if it is well formed. */
    static Symbol nameIn(Pair definition, Span place) {
        if (definition.cdr() instanceof Pair second
                && second.car() instanceof Pair pattern
                && pattern.car() instanceof Symbol name
                && second.cdr() instanceof Pair third
                && third.cdr() == Atom.NULL) {
            return name;
        }
        throw Errors.MALFORMED_MACRO_RULE.at(place);
    }

    Object apply(Pair call, Span place, Span output) {
        origins.clear();
        Datum result = rule.apply(given(call, patternDepth, place), output);
        made = 0;
        if (result == null) {
            throw Errors.PATTERN_MISMATCH.at(place, call.car());
        }
        Object form = form(result);
        if (made > Bounds.EXPANDED_FORMS) {
            throw Errors.TOO_MANY_FORMS.at(place);
        }
        return form;
    }

    private Datum written(Object form, boolean inPattern, Span around, int depth) {
        Bounds.checkNesting(depth, around);
        if (!inPattern && tails.contains(form)) {
            return new Datum.Group("(", List.of(leaf(form, around), new Datum.Leaf("...", true, around)), around);
        }
        if (!(form instanceof Pair) && form != Atom.NULL) {
            atoms.put(text(form), form);
            return leaf(form, around);
        }
        Span span = form instanceof Pair first ? spans.lists.getOrDefault(first, around) : around;
        List<Datum> items = new ArrayList<>();
        Object rest = form;
        for (; rest instanceof Pair cell; rest = cell.cdr()) {
            items.add(written(cell.car(), inPattern, span, depth + 1));
        }
        if (inPattern && rest instanceof Symbol) {
            tails.add(rest);
            Collections.addAll(items, leaf(rest, span), new Datum.Leaf("...", true, span));
        } else if (rest != Atom.NULL) {
            Collections.addAll(items, new Datum.Leaf(DOT, false, span), written(rest, inPattern, span, depth + 1));
        }
        return new Datum.Group("(", items, span);
    }

    /** What lies deeper than the pattern can only be passed on, so it is not looked into. */
    private Datum.Group given(Object list, int depth, Span span) {
        List<Datum> items = new ArrayList<>();
        for (Object rest = list; rest != Atom.NULL; ) {
            Pair cell = rest instanceof Pair pair ? pair : new Pair(rest, Atom.NULL);
            if (cell != rest) {
                items.add(new Datum.Leaf(DOT, false, span));
            }
            boolean opened = depth > 1 && (cell.car() instanceof Pair || cell.car() == Atom.NULL);
            Datum item = opened ? given(cell.car(), depth - 1, span) : leaf(cell.car(), span);
            origins.put(item, cell);
            items.add(item);
            rest = cell.cdr();
        }
        return new Datum.Group("(", items, span);
    }

    private Object form(Datum datum) {
        made++;
        Pair origin = origins.get(datum);
        if (origin != null) {
            return origin.car();
        }
        if (datum instanceof Datum.Leaf leaf) {
            return leaf.isName() ? Symbol.of(leaf.text()) : atoms.getOrDefault(leaf.text(), Symbol.of(DOT));
        }
        List<Datum> items = ((Datum.Group) datum).items();
        int end = items.size();
        boolean dotted = end > 1
                && items.get(end - 2) instanceof Datum.Leaf leaf
                && !leaf.isName()
                && leaf.text().equals(DOT);
        Object list = dotted ? form(items.get(end - 1)) : Atom.NULL;
        for (int i = end - (dotted ? 3 : 1); i >= 0; i--) {
            Pair cell = new Pair(form(items.get(i)), list);
            Span span = spans.symbols.get(origins.get(items.get(i)));
            if (span != null) {
                spans.symbols.put(cell, span);
            }
            list = cell;
        }
        return list;
    }

    private static Datum leaf(Object form, Span span) {
        return new Datum.Leaf(text(form), form instanceof Symbol, span);
    }

    /** A procedure or a vector has no text of its own to be known by. */
    private static String text(Object form) {
        return form instanceof Pair
                ? "("
                : LiveParts.isLive(form) ? "<" + System.identityHashCode(form) + ">" : Notation.of(form);
    }

    private static int depth(Datum datum) {
        int deepest = 0;
        for (Datum item : datum instanceof Datum.Group group ? group.items() : List.<Datum>of()) {
            deepest = Math.max(deepest, depth(item));
        }
        return datum instanceof Datum.Group ? deepest + 1 : 0;
    }
}
