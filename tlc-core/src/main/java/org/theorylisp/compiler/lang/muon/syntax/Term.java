package org.theorylisp.compiler.lang.muon.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** A form, as read or as a {@code defexpr} gives it. Terms are immutable, and compared by identity. */
public abstract sealed class Term {
    public final Span span;

    /** Null if it stands in the source. */
    public final @Nullable Expansion origin;

    Term(Span span, @Nullable Expansion origin) {
        this.span = span;
        this.origin = origin;
    }

    /** How many atoms it has. */
    public long size() {
        return 1;
    }

    /** Whether it has no logic variable. */
    public boolean isGround() {
        return true;
    }

    /** A hash that does not tell logic variables apart. */
    public abstract int shape();

    /** As a value, with logic variables as symbols. */
    public abstract Object datum();

    /** The items in front of its {@link #end}. */
    public final List<Term> items() {
        List<Term> items = new ArrayList<>();
        for (Term rest = this; rest instanceof Cons chain; rest = chain.tail) {
            items.add(chain.head);
        }
        return items;
    }

    /** Its logic variables, in the order of their first uses. */
    public final Set<LogicVariable> variables() {
        return addVariables(this, new LinkedHashSet<>());
    }

    private static Set<LogicVariable> addVariables(Term term, Set<LogicVariable> found) {
        Term rest = term;
        for (; rest instanceof Cons chain && !chain.isGround(); rest = chain.tail) {
            addVariables(chain.head, found);
        }
        if (rest instanceof Var use) {
            found.add(use.variable);
        }
        return found;
    }

    /** What is left after all pairs. */
    public final Term end() {
        Term rest = this;
        while (rest instanceof Cons chain) {
            rest = chain.tail;
        }
        return rest;
    }

    public final boolean isList() {
        return end() instanceof Literal literal && literal.value == Atom.NULL;
    }

    public final boolean isVector() {
        return end() instanceof Literal literal && literal.value == Atom.VOID;
    }

    /** The name that it is, or that it starts with. */
    public final @Nullable Name leadingName() {
        return (this instanceof Cons chain ? chain.head : this) instanceof Name name ? name : null;
    }

    /** Whether it is a list that starts with this name, whatever the prefix. */
    public final boolean startsWith(String bare) {
        return this instanceof Cons chain
                && chain.head instanceof Name name
                && name.bare().equals(bare);
    }

    /** The items in front of the tail, placed where {@code like} is. */
    public static Term chain(List<? extends Term> items, Term tail, Term like) {
        Term chain = tail;
        for (int i = items.size() - 1; i >= 0; i--) {
            chain = new Cons(items.get(i), chain, like.span, like.origin);
        }
        return chain;
    }

    public static Term list(List<? extends Term> items, Term like) {
        return chain(items, new Literal(Atom.NULL, like.span), like);
    }

    /** A number, a string, a boolean, or the end of a list ({@link Atom#NULL}) or of a vector ({@link Atom#VOID}). */
    public static final class Literal extends Term {
        public final Object value;

        public Literal(Object value, Span span) {
            super(span, null);
            this.value = value;
        }

        @Override
        public int shape() {
            return value instanceof Atom ? value.toString().hashCode() : value.hashCode();
        }

        @Override
        public Object datum() {
            return value;
        }
    }

    /** A symbol. */
    public static final class Name extends Term {
        public final Symbol symbol;

        /** With its prefix, if it has one. */
        public final String written;

        /** The file whose aliases and definitions it goes by. */
        public final SourceFile home;

        public Name(Symbol symbol, String written, SourceFile home, Span span, @Nullable Expansion origin) {
            super(span, origin);
            this.symbol = symbol;
            this.written = written;
            this.home = home;
        }

        public String bare() {
            return symbol.name();
        }

        public @Nullable String prefix() {
            int length = written.length() - bare().length();
            return length == 0 ? null : written.substring(0, length - 1);
        }

        @Override
        public int shape() {
            return written.hashCode();
        }

        @Override
        public Object datum() {
            return symbol;
        }
    }

    /** A use of a logic variable. */
    public static final class Var extends Term {
        public final LogicVariable variable;

        public Var(LogicVariable variable, Span span) {
            super(span, null);
            this.variable = variable;
        }

        @Override
        public boolean isGround() {
            return false;
        }

        @Override
        public int shape() {
            return 1;
        }

        @Override
        public Object datum() {
            return variable.name();
        }
    }

    /** A pair, and so a list or a vector that is not empty. */
    public static final class Cons extends Term {
        private static final long HUGE = Long.MAX_VALUE / 4;

        public final Term head;
        public final Term tail;
        private final long size;
        private final int shape;
        private final boolean ground;
        private final Pair datum;

        public Cons(Term head, Term tail, Span span, @Nullable Expansion origin) {
            super(span, origin);
            this.head = head;
            this.tail = tail;
            this.size = Math.min(HUGE, head.size() + tail.size());
            this.shape = Integer.rotateLeft(head.shape() * 0x9e3779b1, 13) + 31 * tail.shape() + 7;
            this.ground = head.isGround() && tail.isGround();
            this.datum = new Pair(head.datum(), tail.datum());
        }

        @Override
        public long size() {
            return size;
        }

        @Override
        public boolean isGround() {
            return ground;
        }

        @Override
        public int shape() {
            return shape;
        }

        @Override
        public Object datum() {
            return datum;
        }
    }
}
