package org.theorylisp.compiler.lower;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/**
 * Finds the constants that have to exist once for the whole unit: pairs that several routines can reach, since a program
 * may compare them by identity, and long strings and numbers. Most programs have none.
 */
public final class ConstantSharing {
    private static final int LONGEST_REPEATED = 100;

    private final IdentityHashMap<Object, Use> firstUses = new IdentityHashMap<>();
    private final List<Object> shared = new ArrayList<>();

    private record Use(Object constant, Routine routine) {}

    private ConstantSharing() {}

    /** With repeats. */
    static List<Object> of(List<Routine> routines) {
        ConstantSharing sharing = new ConstantSharing();
        for (Routine routine : routines) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Constant constant && isWrittenOnce(constant.value())) {
                    sharing.note(new Use(constant.value(), routine));
                }
            }
        }
        return sharing.shared;
    }

    /** Whether a copy would differ from the value, or take much room. */
    public static boolean isWrittenOnce(Object value) {
        return value instanceof Pair
                || (value instanceof Text text && text.length() > LONGEST_REPEATED)
                || (value instanceof BigInteger big && big.bitLength() > 4 * LONGEST_REPEATED);
    }

    private void note(Use use) {
        Deque<Object> parts = new ArrayDeque<>(List.of(use.constant()));
        while (!parts.isEmpty()) {
            Object part = parts.pop();
            Use first = isWrittenOnce(part) ? firstUses.putIfAbsent(part, use) : null;
            if (first == null && part instanceof Pair pair) {
                parts.push(pair.cdr());
                parts.push(pair.car());
            } else if (first != null && (first.constant() != use.constant() || first.routine() != use.routine())) {
                shared.add(first.constant());
                shared.add(use.constant());
            }
        }
    }
}
