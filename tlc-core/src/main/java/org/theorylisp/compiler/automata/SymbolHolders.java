package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.value.Numbers;

/**
 * Finds the cells in which a machine only remembers symbols, flags or the names of modes. An inner loop holds their codes, whatever
 * kind the values are.
 */
final class SymbolHolders {
    private SymbolHolders() {}

    /** The constants that such cells may be given or compared with. */
    static List<Constant> constantsIn(Machine machine) {
        List<Constant> constants = new ArrayList<>();
        boolean stores = false;
        boolean keepsTruth = false;
        for (Expr node : nodesOf(machine)) {
            stores |= node instanceof Store;
            keepsTruth |= tested(node) instanceof Lookup || tested(node) instanceof Local;
            boolean compares = node instanceof Operation test && test.primitive() == Primitives.EQUAL;
            for (Expr part : node instanceof Store || compares ? Walk.children(node) : List.<Expr>of()) {
                keepsTruth |= Exprs.isEvidentlyBoolean(part);
                for (Expr tail : Tails.of(part)) {
                    if (tail instanceof Constant constant && !Numbers.isNumber(constant.value())) {
                        constants.add(constant);
                    }
                }
            }
        }
        if (keepsTruth) {
            Collections.addAll(constants, Expr.TRUE, Expr.FALSE);
        }
        return stores ? constants : List.of();
    }

    /** Their names. One that is only ever given integers by name is left out, since it may be a counter. */
    static Set<String> in(Machine machine, KeyCodes keys) {
        List<Store> stores = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Map<Variable, Expr> bound = new HashMap<>();
        for (Expr node : nodesOf(machine)) {
            if (node instanceof Let let) {
                bound.put(let.variable(), let.value());
            } else if (node instanceof Store store) {
                stores.add(store);
                if (!(store.value() instanceof Constant constant && constant.value() instanceof Long)) {
                    names.add(store.name());
                }
            }
            if (origin(takenForNoNumber(node), bound) instanceof Lookup lookup) {
                names.add(lookup.name());
            }
        }
        for (int before = -1; before != names.size(); ) {
            before = names.size();
            for (Store store : stores) {
                for (Expr tail : Tails.of(store.value())) {
                    Expr value = origin(tail, bound);
                    if (!(keys.isFixed(tail)
                            || (keys.hasTruths() && Exprs.isEvidentlyBoolean(value))
                            || (value instanceof Local local
                                    && machine.symbols().contains(local.variable()))
                            || (value instanceof Lookup lookup && names.contains(lookup.name())))) {
                        names.remove(store.name());
                    }
                }
            }
        }
        return names;
    }

    /** Codes come from the alphabet of a tape. */
    private static List<Expr> nodesOf(Machine machine) {
        return machine.symbols().isEmpty() ? List.of() : Walk.all(machine);
    }

    private static Expr origin(Expr value, Map<Variable, Expr> bound) {
        return value instanceof Local local ? bound.getOrDefault(local.variable(), value) : value;
    }

    /** What the node takes for a boolean; else void. */
    private static Expr tested(Expr node) {
        if (node instanceof Operation check && check.primitive() == Primitives.REQUIRE_BOOLEAN) {
            return check.operands().get(0);
        }
        return node instanceof If choice ? choice.test() : Expr.VOID;
    }

    /** The same, or what it compares with a constant that is no number. */
    private static Expr takenForNoNumber(Expr node) {
        return node instanceof Operation test
                        && test.primitive() == Primitives.EQUAL
                        && test.operands().get(1) instanceof Constant constant
                        && !Numbers.isNumber(constant.value())
                ? test.operands().get(0)
                : tested(node);
    }
}
