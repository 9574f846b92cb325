package org.theorylisp.compiler.automata;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.PackedTable;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.runtime.abi.MachineCalls;
import org.theorylisp.runtime.value.Text;

/**
 * Hands its table to each call that wants only the decision of a machine that only reads and moves right. A short list then
 * needs no tape.
 *
 * <p>Needs such calls trimmed, and the symbols coded. It is not for code whose steps are counted, since the table counts none.
 */
public final class ReadingCalls extends Rewriter {
    private static final Primitive DECIDE_BY_TABLE =
            new Primitive(MachineCalls.class, "decideByTable", Type.SMALL | Type.UNBOXED, Effects.HIGHER_ORDER);

    private final Map<Routine, Constant> tables = new HashMap<>();

    private ReadingCalls() {}

    public static void run(Unit unit, SymbolCodes symbols) {
        ReadingCalls calls = new ReadingCalls();
        Set<Routine> asked = new HashSet<>();
        for (Routine routine : unit.routines()) {
            boolean gains = false;
            for (Expr node : routine.contents().has(CallTrimmer.DECIDE) ? routine.nodes() : List.<Expr>of()) {
                Routine machine = deciderOf(node);
                if (machine != null && asked.add(machine)) {
                    calls.tabulate(machine, symbols);
                }
                gains |= calls.tables.containsKey(machine);
            }
            if (gains) {
                routine.setBody(calls.rewrite(routine.body()));
            }
        }
    }

    private static @Nullable Routine deciderOf(Expr code) {
        return code instanceof Operation operation
                        && operation.primitive() == CallTrimmer.DECIDE
                        && operation.operands().get(0) instanceof Closure closure
                ? closure.routine()
                : null;
    }

    private void tabulate(Routine routine, SymbolCodes symbols) {
        PackedTable table = routine.body() instanceof Machine machine && TableBuilder.onlyReads(machine)
                ? TableBuilder.forReading(machine, symbols)
                : null;
        if (table != null) {
            tables.put(routine, new Constant(Text.of(table.data())));
        }
    }

    @Override
    public Expr visit(Operation original) {
        Constant table = tables.get(deciderOf(original));
        List<Expr> operands = original.operands();
        return super.visit(
                table == null
                        ? original
                        : new Operation(
                                DECIDE_BY_TABLE, List.of(operands.get(0), table, operands.get(1)), original.site()));
    }
}
