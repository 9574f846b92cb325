package org.theorylisp.compiler.lang.theory.check;

import java.util.List;

/**
 * What is sure about how a PN expression is reduced. An item of unknown shape may be a procedure of any arity, so the
 * height of the stack is known only between bounds.
 *
 * @param values the fewest that it leaves
 * @param insertions how many of its procedures are sure to take operands from the arguments
 * @param arguments the fewest that it can do with
 */
record Reduction(int values, int insertions, int arguments) {
    static Reduction of(List<AbstractValue> items) {
        int fewest = 0;
        int most = 0;
        int insertions = 0;
        int arguments = 0;
        for (int i = items.size() - 1; i >= 0; i--) {
            AbstractValue item = items.get(i);
            int arity = item.isProcedure() ? item.prefixArity() : 0;
            insertions += arity > most ? 1 : 0;
            arguments = Math.max(arguments, arity - most);
            fewest = item instanceof AbstractValue.Unknown ? 1 : Math.max(0, fewest - arity) + 1;
            most = Math.max(0, most - arity) + 1;
        }
        return new Reduction(fewest, insertions, arguments);
    }
}
