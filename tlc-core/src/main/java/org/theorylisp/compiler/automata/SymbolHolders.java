package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Walk;

/** Finds the cells in which a machine only remembers symbols. An inner loop holds their codes, whatever kind the symbols are. */
final class SymbolHolders {
    private SymbolHolders() {}

    /** Their names. One that is only ever given integers by name is left out, since it may be a counter. */
    static Set<String> in(Machine machine, KeyCodes keys) {
        List<Store> stores = new ArrayList<>();
        Set<String> names = new HashSet<>();
        // Codes come from the alphabet of a tape.
        for (Expr node : machine.symbols().isEmpty() ? List.<Expr>of() : Walk.all(machine)) {
            if (node instanceof Store store) {
                stores.add(store);
                if (!(store.value() instanceof Constant constant && constant.value() instanceof Long)) {
                    names.add(store.name());
                }
            }
        }
        for (int before = -1; before != names.size(); ) {
            before = names.size();
            for (Store store : stores) {
                Expr value = store.value();
                if (!(keys.isFixed(value)
                        || (value instanceof Local local && machine.symbols().contains(local.variable()))
                        || (value instanceof Lookup lookup && names.contains(lookup.name())))) {
                    names.remove(store.name());
                }
            }
        }
        return names;
    }
}
