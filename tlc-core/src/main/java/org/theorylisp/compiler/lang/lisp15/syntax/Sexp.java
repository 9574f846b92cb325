package org.theorylisp.compiler.lang.lisp15.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** A datum, with the place of each of its parts. */
public final class Sexp {
    private final Span span;
    private final Object value;
    private final @Nullable Sexp car;
    private final @Nullable Sexp cdr;

    private Sexp(Span span, Object value, @Nullable Sexp car, @Nullable Sexp cdr) {
        this.span = span;
        this.value = value;
        this.car = car;
        this.cdr = cdr;
    }

    static Sexp atom(Span span, Object value) {
        return new Sexp(span, value, null, null);
    }

    static Sexp symbol(Span span, String name) {
        return atom(span, name.equals("NIL") ? Atom.NULL : Symbol.of(name));
    }

    static Sexp list(Span span, List<Sexp> items) {
        return dotted(span, items, atom(span, Atom.NULL));
    }

    /** A list that starts with a symbol. */
    static Sexp form(Span span, String keyword, Sexp... operands) {
        return dotted(span, List.of(symbol(span, keyword)), list(span, List.of(operands)));
    }

    static Sexp dotted(Span span, List<Sexp> items, Sexp tail) {
        Sexp list = tail;
        for (int i = items.size() - 1; i >= 0; i--) {
            Sexp item = items.get(i);
            list = new Sexp(i == 0 ? span : item.span, new Pair(item.value, list.value), item, list);
        }
        return list;
    }

    public Span span() {
        return span;
    }

    /** What it is at run time. */
    public Object value() {
        return value;
    }

    public boolean isAtom() {
        return car == null;
    }

    /** Null unless it is a symbol, as {@code NIL} is. */
    public @Nullable String name() {
        return value instanceof Symbol symbol ? symbol.name() : value == Atom.NULL ? "NIL" : null;
    }

    /** The name of the symbol that it starts with; else empty. */
    public String keyword() {
        String name = car == null ? null : car.name();
        return name == null ? "" : name;
    }

    /** Null unless it is a list that ends in {@code NIL}. */
    public @Nullable List<Sexp> items() {
        List<Sexp> items = new ArrayList<>();
        Sexp rest = this;
        for (; rest.car != null && rest.cdr != null; rest = rest.cdr) {
            items.add(rest.car);
        }
        return rest.value == Atom.NULL ? items : null;
    }
}
