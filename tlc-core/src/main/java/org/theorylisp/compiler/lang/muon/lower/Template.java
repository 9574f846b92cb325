package org.theorylisp.compiler.lang.muon.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** Numbers the logic variables of some terms, and writes the terms as the runtime's templates. */
final class Template {
    private final Map<LogicVariable, Long> numbers = new LinkedHashMap<>();

    /** Gives the variable the next number, unless it has one. */
    Long number(LogicVariable variable) {
        numbers.putIfAbsent(variable, (long) numbers.size());
        return numbers.get(variable);
    }

    void numberAll(Collection<LogicVariable> variables) {
        for (LogicVariable variable : variables) {
            number(variable);
        }
    }

    List<LogicVariable> variables() {
        return new ArrayList<>(numbers.keySet());
    }

    /** A variable that has no number is left as its symbol. */
    Object of(Term term) {
        List<Object> heads = new ArrayList<>();
        Term rest = term;
        for (; rest instanceof Term.Cons chain && !chain.isGround(); rest = chain.tail) {
            heads.add(of(chain.head));
        }
        Long number = rest instanceof Term.Var occurrence ? numbers.get(occurrence.variable) : null;
        return chain(heads, number != null ? number : constant(rest.datum()));
    }

    static Object constant(Object value) {
        return value instanceof Long || value instanceof Pair || value instanceof Atom
                ? new Pair(Atom.NULL, value)
                : value;
    }

    /** The template of the items in front of the tail, which are all templates. */
    static Object chain(List<Object> items, Object tail) {
        Object chain = tail;
        for (int i = items.size() - 1; i >= 0; i--) {
            Object head = constantIn(items.get(i));
            Object rest = constantIn(chain);
            chain = head != null && rest != null ? constant(new Pair(head, rest)) : new Pair(items.get(i), chain);
        }
        return chain;
    }

    private static @Nullable Object constantIn(Object template) {
        if (template instanceof Pair pair) {
            return pair.car() == Atom.NULL ? pair.cdr() : null;
        }
        return template instanceof Long ? null : template;
    }
}
