package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.MachineTables;
import org.theorylisp.runtime.tape.Alphabet;

/** The slots of a machine's {@link MachineTables}, and the inputs on which what they hold depends. */
public final class TableLayout {
    /** A row is indexed by the codes of up to this many tapes. */
    static final int MOST_TAPES = 3;

    private final List<Variable> symbols;
    private final List<Expr> values = new ArrayList<>();
    private final Map<Object, Integer> indexes = new HashMap<>();
    private final Set<NamedCell> cells = new LinkedHashSet<>();
    private final IdentityHashMap<Move, Integer> writes = new IdentityHashMap<>();
    private int slots;

    /** Where the choices among some tests are kept, by the codes on these tapes. */
    public record Row(int offset, List<Integer> tapes) {}

    TableLayout(Machine machine) {
        this.symbols = machine.symbols();
    }

    public int slots() {
        return slots;
    }

    /** The inputs that compiled code hands over: variables, and constants that have no fixed code. */
    public List<Expr> values() {
        return values;
    }

    /** The inputs that the runtime reads for itself. */
    public Set<NamedCell> cells() {
        return cells;
    }

    /** The slot of a steady write; null for any other move. */
    public @Nullable Integer slotOf(Move move) {
        return writes.get(move);
    }

    Row addRow(List<Integer> tapes) {
        int offset = (slots + MachineTables.ROW - 1) & -MachineTables.ROW;
        int bits = tapes.size() == 2 ? MachineTables.BITS_OF_TWO : MachineTables.BITS_OF_THREE;
        slots = offset + (tapes.size() <= 1 ? MachineTables.ROW : 1 << (bits * tapes.size()));
        return new Row(offset, tapes.isEmpty() ? List.of(0) : tapes);
    }

    void addWrite(Move move) {
        slots += slots % MachineTables.ROW == Alphabet.UNCODED ? 1 : 0;
        writes.put(move, slots++);
    }

    void dependOn(Footprint footprint) {
        cells.addAll(footprint.lookedUp);
        for (Variable variable : footprint.read) {
            if (!symbols.contains(variable)) {
                indexOf(variable.read());
            }
        }
    }

    /** Makes a variable or a constant an input, and gives its place among the {@link #values}. */
    public int indexOf(Expr value) {
        Integer known = indexes.putIfAbsent(
                value instanceof Local local ? local.variable() : ((Constant) value).value(), values.size());
        if (known != null) {
            return known;
        }
        values.add(value);
        return values.size() - 1;
    }
}
