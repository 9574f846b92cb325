package org.theorylisp.compiler.automata;

import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Exprs;

/** Which of the symbols that one machine compares and writes have their codes at hand while it runs. */
public final class KeyCodes {
    private static final int MOST_LOOK_UPS_IN_GROUP = 8;

    private final SymbolCodes symbols;

    /** Whether constants with no fixed code are looked up at all. */
    private final boolean looksUpConstants;

    KeyCodes(Machine machine, SymbolCodes symbols) {
        this.symbols = symbols;
        // A group of a large machine is entered over and over, so many look-ups would cost it more than they save.
        this.looksUpConstants = machine.whole() || symbols.countUnfixed(machine) <= MOST_LOOK_UPS_IN_GROUP;
    }

    /** Whether the symbol's code is fixed, or is looked up as the machine starts. */
    public boolean hasCode(Expr symbol) {
        return Exprs.isTrivial(symbol) && (looksUpConstants || symbol instanceof Local || isFixed(symbol));
    }

    public boolean isFixed(Expr symbol) {
        return fixedCode(symbol) != SymbolCodes.NONE;
    }

    boolean hasTruths() {
        return isFixed(Expr.TRUE) && isFixed(Expr.FALSE);
    }

    public int fixedCode(Expr symbol) {
        return symbols.of(symbol);
    }

    boolean haveCodes(List<Guard> guards) {
        for (Expr key : Guard.keysOf(guards)) {
            if (!hasCode(key)) {
                return false;
            }
        }
        return true;
    }
}
