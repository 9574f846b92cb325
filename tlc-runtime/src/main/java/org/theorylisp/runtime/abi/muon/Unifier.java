package org.theorylisp.runtime.abi.muon;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.muon.LogicVariable.Compound;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/**
 * Unifies terms, and takes that back. A program's own data is never copied or scanned, unless a variable inside it gets
 * a value.
 *
 * <p>A <i>template</i> is a term with numbered variables, as a constant: an integer is a variable's number, a pair that
 * starts with the empty list holds a constant, any other pair holds two templates, and anything else is itself.
 */
final class Unifier {
    private final List<LogicVariable> trail = new ArrayList<>();

    /** The variables met inside data. */
    private @Nullable Map<Symbol, LogicVariable> embedded;

    private @Nullable IdentityHashMap<Object, Object> copies;
    private int unnamed;

    /** The template's term. Variables that are still null become unknowns. */
    static Object build(Object template, @Nullable Object[] variables) {
        if (template instanceof Long number) {
            Object known = variables[number.intValue()];
            Object term = known != null ? known : new LogicVariable();
            variables[number.intValue()] = term;
            return term;
        }
        if (!(template instanceof Pair pair)) {
            return template;
        }
        if (pair.car() == Atom.NULL) {
            return pair.cdr();
        }
        Compound first = new Compound(build(pair.car(), variables), Atom.NULL);
        Compound last = first;
        Object rest = pair.cdr();
        for (; rest instanceof Pair next && next.car() != Atom.NULL; rest = next.cdr()) {
            Compound added = new Compound(build(next.car(), variables), Atom.NULL);
            last.tail = added;
            last = added;
        }
        last.tail = build(rest, variables);
        return first;
    }

    static boolean isPair(Object term) {
        return term instanceof Pair || term instanceof Compound;
    }

    /** Of a term that has been followed. */
    static boolean isUnbound(Object term) {
        return term.getClass() == LogicVariable.class;
    }

    /** What the term stands for at present. */
    Object follow(Object term) {
        Object current = term;
        while (true) {
            if (current instanceof LogicVariable unknown && unknown.value != null) {
                current = unknown.value;
            } else if (Terms.isVariable(current)) {
                current = embedded((Symbol) current);
            } else {
                return current;
            }
        }
    }

    Object head(Object pair) {
        return follow(pair instanceof Compound compound ? compound.head : ((Pair) pair).car());
    }

    Object tail(Object pair) {
        return follow(pair instanceof Compound compound ? compound.tail : ((Pair) pair).cdr());
    }

    private LogicVariable embedded(Symbol name) {
        if (embedded == null) {
            embedded = new LinkedHashMap<>();
        }
        LogicVariable unknown = embedded.get(name);
        if (unknown == null) {
            unknown = new LogicVariable();
            unknown.name = name;
            embedded.put(name, unknown);
        }
        return unknown;
    }

    /** As {@link #unify} with the template's term, of which it builds no more than it has to. */
    boolean match(Object template, @Nullable Object[] variables, Object term) {
        Object pattern = template;
        Object rest = follow(term);
        while (pattern instanceof Pair pair && pair.car() != Atom.NULL && isPair(rest)) {
            if (!match(pair.car(), variables, head(rest))) {
                return false;
            }
            pattern = pair.cdr();
            rest = tail(rest);
        }
        if (pattern instanceof Long number && variables[number.intValue()] == null) {
            variables[number.intValue()] = rest;
            return true;
        }
        return unify(build(pattern, variables), rest);
    }

    /** With no occurs check, and no Java stack. */
    boolean unify(Object left, Object right) {
        Object a = follow(left);
        Object b = follow(right);
        Object postponed = Atom.NULL;
        while (true) {
            if (a != b && (isUnbound(a) || isUnbound(b))) {
                bind((LogicVariable) (isUnbound(a) ? a : b), isUnbound(a) ? b : a);
            } else if (a != b) {
                Object x = Terms.asData(a);
                Object y = Terms.asData(b);
                if (isPair(x) && isPair(y)) {
                    if (a instanceof Compound || b instanceof Compound) {
                        bind((LogicVariable) (a instanceof Compound ? a : b), a instanceof Compound ? b : a);
                    }
                    postponed = new Pair(tail(x), new Pair(tail(y), postponed));
                    a = head(x);
                    b = head(y);
                    continue;
                }
                if (!Terms.equalAtoms(a, b)) {
                    return false;
                }
            }
            if (!(postponed instanceof Pair next)) {
                return true;
            }
            a = follow(next.car());
            b = head(next.cdr());
            postponed = ((Pair) next.cdr()).cdr();
        }
    }

    private void bind(LogicVariable unknown, Object value) {
        unknown.value = value;
        trail.add(unknown);
    }

    int mark() {
        return trail.size();
    }

    void undo(int mark) {
        while (trail.size() > mark) {
            trail.remove(trail.size() - 1).value = null;
        }
    }

    /** For when nothing will be undone. */
    void commit() {
        trail.clear();
    }

    /** Puts each embedded variable that has a value in front of the list, paired with that value. */
    Object embeddedBindings(Object earlier) {
        Object list = earlier;
        for (Symbol name : embedded == null ? List.<Symbol>of() : new ArrayList<>(embedded.keySet())) {
            if (embedded(name).value != null) {
                list = new Pair(new Pair(name, resolve(name)), list);
            }
        }
        return list;
    }

    /** The term as plain data. Nothing may be bound after this. Where a term contains itself, a variable is left. */
    Object resolve(Object term) {
        Object root = follow(term);
        if (!needsCopy(root)) {
            return plain(root);
        }
        if (copies == null) {
            copies = new IdentityHashMap<>();
        }
        Deque<Object> open = new ArrayDeque<>();
        start(root, open, copies);
        while (!open.isEmpty()) {
            Object pair = open.element();
            if (!start(head(pair), open, copies) && !start(tail(pair), open, copies)) {
                copies.put(open.pop(), new Pair(plain(head(pair)), plain(tail(pair))));
            }
        }
        return plain(root);
    }

    private boolean needsCopy(Object term) {
        return term instanceof Compound || (embedded != null && term instanceof Pair);
    }

    private boolean start(Object term, Deque<Object> open, IdentityHashMap<Object, Object> made) {
        if (!needsCopy(term) || made.containsKey(term)) {
            return false;
        }
        made.put(term, Atom.VOID);
        open.push(term);
        return true;
    }

    private Object plain(Object term) {
        if (isUnbound(term)) {
            LogicVariable unknown = (LogicVariable) term;
            if (unknown.name == null) {
                unknown.name = Symbol.unique(":_" + ++unnamed);
            }
            return unknown.name;
        }
        Object copy = copies == null || !isPair(term) ? term : copies.getOrDefault(term, term);
        return copy == Atom.VOID && isPair(term) ? Symbol.unique(":_cycle") : copy;
    }
}
