package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.ListLoops;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/** What the {@link Simplifier} has learnt about the variables of one routine, none of which is ever assigned. */
final class KnownValues {
    /** Taking a chain of any length apart at each level of a deep expression would take quadratic time. */
    private static final int LONGEST_CHAIN = 64;

    /** How deep into a structure of new pairs the parts get variables. */
    private static final int DEEPEST_PAIR = 12;

    private final Map<Variable, Expr> substitutes = new HashMap<>();

    /** The closures and pairs that variables hold. Their operands cost nothing to repeat. */
    private final Map<Variable, Expr> structures = new HashMap<>();

    private final Map<Variable, Integer> types = new HashMap<>();

    /** The variables that hold a list which a loop has built. */
    private final Set<Variable> builtLists = new HashSet<>();

    /** Takes note of what an input is known to hold. */
    void assume(Variable input, Closure closure) {
        (closure.captured().isEmpty() ? substitutes : structures).put(input, closure);
        types.put(input, Type.PROCEDURE);
    }

    /** What a read of the variable can be replaced with. */
    Expr substitute(Local local) {
        return substitutes.getOrDefault(local.variable(), local);
    }

    /** The expression that made the value, if that is a known closure or pair; else the value itself. */
    Expr structure(Expr value) {
        return value instanceof Local local ? structures.getOrDefault(local.variable(), value) : value;
    }

    int type(Expr value) {
        return value instanceof Local local
                ? types.getOrDefault(local.variable(), Type.ANY)
                : Folder.evidentType(value);
    }

    /** Whether it is a list that a loop has built, perhaps with more items in front. */
    boolean isBuiltList(Expr value) {
        Expr rest = structure(value);
        for (int depth = 0; depth < DEEPEST_PAIR && isPair(rest); depth++) {
            rest = structure(((Operation) rest).operands().get(1));
        }
        return rest instanceof Local local ? builtLists.contains(local.variable()) : ListLoops.builderOf(rest) != null;
    }

    static boolean isPair(Expr expr) {
        return expr instanceof Operation operation
                && (operation.primitive() == Primitives.CONS || operation.primitive() == Primitives.NEW_PAIR);
    }

    /** Simplified code that is to be evaluated, in order, before some body. */
    final class Prelude {
        private final List<@Nullable Variable> variables = new ArrayList<>();
        private final List<Expr> values = new ArrayList<>();

        void bind(Variable variable, Expr value) {
            bind(variable, value, 0);
        }

        /** Gives an expression for the value that costs nothing to repeat. */
        Expr name(Expr value) {
            return name(value, 0);
        }

        Expr around(Expr body) {
            Expr whole = body;
            for (int i = values.size() - 1; i >= 0; i--) {
                Variable variable = variables.get(i);
                whole = variable == null ? Exprs.then(values.get(i), whole) : new Let(variable, values.get(i), whole);
            }
            return whole;
        }

        /** Takes over what comes before the value's last part, and gives that part. */
        Expr flatten(Expr value) {
            int length = 0;
            for (Expr rest = value;
                    isChain(rest) && length <= LONGEST_CHAIN;
                    rest = Tails.children(rest).get(0)) {
                length += rest instanceof Sequence sequence ? sequence.steps().size() : 1;
            }
            Expr rest = value;
            for (;
                    isChain(rest) && length <= LONGEST_CHAIN;
                    rest = Tails.children(rest).get(0)) {
                List<Expr> parts = Walk.children(rest);
                for (Expr part : parts.subList(0, parts.size() - 1)) {
                    variables.add(rest instanceof Let let ? let.variable() : null);
                    values.add(part);
                }
            }
            return rest;
        }

        private Expr name(Expr value, int depth) {
            Local part = new Local(new Variable("part"));
            bind(part.variable(), value, depth);
            return substitute(part);
        }

        private void bind(Variable variable, Expr whole, int depth) {
            Expr value = flatten(whole);
            if (!variable.isAssigned()) {
                if (isFree(value)) {
                    substitutes.put(variable, value);
                    return;
                }
                if (value instanceof Operation pair && isPair(pair) && depth < DEEPEST_PAIR) {
                    Expr first = name(pair.operands().get(0), depth + 1);
                    value = pair.primitive()
                            .on(pair.site(), first, name(pair.operands().get(1), depth + 1));
                    structures.put(variable, value);
                } else if (value instanceof Closure closure && Exprs.areTrivial(closure.captured())) {
                    structures.put(variable, value);
                } else if (value instanceof Loop && isBuiltList(value)) {
                    builtLists.add(variable);
                }
                types.put(variable, Folder.evidentType(value));
            }
            variables.add(variable);
            values.add(value);
        }
    }

    private static boolean isChain(Expr expr) {
        return expr instanceof Let || expr instanceof Sequence;
    }

    private static boolean isFree(Expr value) {
        return Exprs.isTrivial(value)
                || (value instanceof Closure closure && closure.captured().isEmpty());
    }
}
