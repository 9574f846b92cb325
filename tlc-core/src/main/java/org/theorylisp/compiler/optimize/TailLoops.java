package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.analysis.TailCalls;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;

/**
 * Turns a routine's tail calls of itself into jumps, also where they go by way of a few other routines.
 *
 * <p>Needs routines without free variables, and their calls made direct. Leaves loops in place of those calls.
 */
public final class TailLoops {
    private static final int DETOURS = 4;
    private static final int DETOUR_SIZE = 1500;

    private TailLoops() {}

    /** Makes the tail calls of one routine jumps to a loop's head. */
    static final class Jumps extends Tails.Replacer {
        private final Routine routine;
        private final LoopHead head;
        private final List<Variable> varying;

        /** The loop has a variable for each of the {@code varying} inputs. */
        Jumps(Routine routine, LoopHead head, List<Variable> varying) {
            this.routine = routine;
            this.head = head;
            this.varying = varying;
        }

        @Override
        protected Expr replace(Expr tail) {
            if (!(tail instanceof DirectCall call) || call.routine() != routine) {
                return tail;
            }
            List<Expr> values = new ArrayList<>();
            List<Variable> inputs = routine.inputs();
            for (int i = 0; i < inputs.size(); i++) {
                if (values.size() < varying.size() && varying.get(values.size()) == inputs.get(i)) {
                    values.add(call.operands().get(i));
                }
            }
            return new Recur(head, values);
        }
    }

    /** Inlines the tail calls of other routines on the same cycle. */
    private static final class Detours extends Tails.Replacer {
        private final Routine routine;
        private final TailCalls cycles;
        private int room;

        Detours(Routine routine, TailCalls cycles) {
            this.routine = routine;
            this.cycles = cycles;
            this.room = DETOUR_SIZE - CodeSize.of(routine);
        }

        @Override
        protected Expr replace(Expr tail) {
            if (tail instanceof DirectCall call
                    && call.routine() != routine
                    && cycles.onOneCycle(routine, call.routine())) {
                room -= call.routine().nodes().size() < room ? CodeSize.of(call.routine()) : DETOUR_SIZE;
                if (room > 0) {
                    return Copier.inline(call.routine(), call.operands(), call.site());
                }
            }
            return tail;
        }
    }

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        for (Routine routine : routines) {
            makeLoop(routine);
        }
        TailCalls cycles = TailCalls.ofDirectCalls(routines);
        for (Routine routine : routines) {
            for (int i = 0;
                    i < DETOURS && cycles.mayBounce(routine) && routine.nodes().size() < CodeSize.METHOD;
                    i++) {
                Detours detours = new Detours(routine, cycles);
                routine.setBody(detours.framed(detours.apply(routine.body())));
                makeLoop(routine);
            }
        }
    }

    static int tailCalls(Expr body, Routine routine) {
        int count = 0;
        for (Expr tail : Tails.of(body)) {
            if (tail instanceof DirectCall call && call.routine() == routine) {
                count++;
            }
        }
        return count;
    }

    /** A body too big for one method keeps its calls, since a jump cannot leave a method. */
    private static void makeLoop(Routine routine) {
        if (tailCalls(routine.body(), routine) > 0 && CodeSize.of(routine) < CodeSize.METHOD) {
            Copier copier = new Copier(Site.NONE);
            List<Variable> varying = varyingInputs(routine);
            LoopHead head = new LoopHead(copier.declareAll(varying));
            Jumps jumps = new Jumps(routine, head, varying);
            Expr body = jumps.apply(copier.rewrite(routine.body()));
            routine.setBody(jumps.framed(new Loop(head, Exprs.reads(varying), body)));
        }
    }

    /** An input that every tail call passes on unchanged needs no variable in the loop, and so may stay a known value. */
    private static List<Variable> varyingInputs(Routine routine) {
        List<Variable> inputs = routine.inputs();
        Set<Variable> changed = new HashSet<>();
        for (Expr tail : Tails.of(routine.body())) {
            for (int i = 0; tail instanceof DirectCall call && call.routine() == routine && i < inputs.size(); i++) {
                if (!(call.operands().get(i) instanceof Local local && local.variable() == inputs.get(i))) {
                    changed.add(inputs.get(i));
                }
            }
        }
        inputs.retainAll(changed);
        return inputs;
    }
}
