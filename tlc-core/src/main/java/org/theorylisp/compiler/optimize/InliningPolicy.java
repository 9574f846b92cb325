package org.theorylisp.compiler.optimize;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.value.Pair;

/** Decides which calls in one routine are inlined, and keeps count of the room that they take. Sizes are {@link CodeSize}'s. */
final class InliningPolicy {
    private static final int SMALL_SIZE = 500;

    /** Of a procedure that takes or gives a new pair, which may then not be needed, of one that may fold a new list, and of a PN expression in hot code. */
    private static final int MEDIUM_SIZE = 1200;

    /** Of one that is given a known procedure, whose calls then become direct. */
    private static final int SIZE_WITH_PROCEDURE = 2500;

    /** Of one whose loop starts from a new pair, and may then carry its parts instead. */
    private static final int SIZE_WITH_CARRIED_PAIR = 3500;

    private static final int SIZE_IN_MACHINE = 1500;

    /** Of all the base machines in one routine. They shrink as they are spliced, and the whole may be kept in sections. */
    private static final int BASE_MACHINES_SIZE = 100_000;

    /** How much a routine may grow by inlining, beyond a multiple of its own size. */
    private static final int GROWTH = 20_000;

    private final boolean inlinesProcedures;
    private final KnownValues known;
    private int room;
    private int roomForBases = BASE_MACHINES_SIZE;

    /** How much of the program's own procedures it may take in, and still fit one method with ease. */
    private int roomForProcedures;

    InliningPolicy(int ownSize, boolean inlinesProcedures, KnownValues known) {
        this.inlinesProcedures = inlinesProcedures;
        this.known = known;
        this.room = GROWTH + 8 * ownSize;
        this.roomForProcedures = inlinesProcedures ? CodeSize.METHOD * 3 / 4 - ownSize : 0;
    }

    /** The size is the callee's, and negative while that is being simplified. */
    boolean takes(DirectCall call, int size, boolean isHot) {
        Routine routine = call.routine();
        boolean slight =
                routine.kind() == Routine.Kind.INLINE || (routine.isLibrary() && routine.kind() != Routine.Kind.PART);
        boolean makesProcedure = routine.body() instanceof Closure closure
                && (closure.routine().kind() == Routine.Kind.AUTOMATON
                        || (!isHot && Exprs.areTrivial(call.operands())));
        return ((slight || makesProcedure) && fits(routine, size, SMALL_SIZE)) || pays(call, size, isHot);
    }

    boolean takesIntoMachine(Routine callee, int size) {
        return !inlinesProcedures && fits(callee, size, SIZE_IN_MACHINE);
    }

    boolean takesBaseMachine(Routine base, int size) {
        boolean fits = size >= 0 && size <= roomForBases && !base.mentioned().contains(base);
        roomForBases -= fits ? size : 0;
        return fits;
    }

    boolean allowsCopy(Routine machine, int size) {
        return fits(machine, size, GROWTH);
    }

    /** The JIT inlines calls by itself. What it cannot do is choose representations and drop pairs across them. */
    private boolean pays(DirectCall call, int size, boolean isHot) {
        Routine routine = call.routine();
        if (size < 0
                || size > roomForProcedures
                || routine.kind() == Routine.Kind.PART
                || routine.kind() == Routine.Kind.AUTOMATON) {
            return false;
        }
        Set<Variable> pairs = new HashSet<>();
        boolean hasProcedure = false;
        boolean hasBuiltList = false;
        List<Variable> inputs = routine.inputs();
        for (int i = 0; i < inputs.size(); i++) {
            Expr operand = known.structure(call.operands().get(i));
            if (givesPair(operand)) {
                pairs.add(inputs.get(i));
            }
            hasProcedure |= operand instanceof Closure;
            hasBuiltList |= known.isBuiltList(operand);
        }
        boolean callsValue = false;
        boolean carriesPair = false;
        boolean isStraight = true;
        int loops = 0;
        for (Expr node : routine.nodes()) {
            callsValue |= node instanceof Call;
            loops += node instanceof Loop ? 1 : 0;
            carriesPair |= node instanceof Loop loop && carriesRecord(loop, pairs, call);
            isStraight &= !(node instanceof Loop || node instanceof Frame || node instanceof Try);
        }
        int limit = 0;
        if (carriesPair) {
            limit = SIZE_WITH_CARRIED_PAIR;
        } else if (hasProcedure && callsValue) {
            limit = SIZE_WITH_PROCEDURE;
        } else if (isHot && (routine.kind() == Routine.Kind.INLINE || (hasBuiltList && loops == 1))) {
            limit = MEDIUM_SIZE;
        } else if (isHot && isStraight) {
            limit = !pairs.isEmpty() || givesPair(routine.body()) ? MEDIUM_SIZE : SMALL_SIZE;
        }
        boolean fits = limit > 0 && fits(routine, size, limit);
        roomForProcedures -= fits ? size : 0;
        return fits;
    }

    private boolean carriesRecord(Loop loop, Set<Variable> pairs, DirectCall call) {
        List<Variable> inputs = call.routine().inputs();
        for (int i = 0; i < loop.initial().size(); i++) {
            Variable input = Walk.variableOf(loop.initial().get(i));
            boolean isGivenPair = pairs.contains(input)
                    || (inputs.contains(input)
                            && call.operands().get(inputs.indexOf(input)) instanceof Constant constant
                            && constant.value() instanceof Pair);
            if (isGivenPair && LoopFlattener.rebuilds(loop, i)) {
                return true;
            }
        }
        return false;
    }

    private static boolean givesPair(Expr expr) {
        List<Expr> tails = Tails.of(expr);
        return tails.size() == 1 && KnownValues.isPair(tails.get(0));
    }

    private boolean fits(Routine routine, int size, int limit) {
        if (size < 0 || size > Math.min(2 * limit, room) || routine.mentioned().contains(routine)) {
            return false;
        }
        if (size > limit
                && (routine.kind() == Routine.Kind.AUTOMATON || CodeSize.ofCommonPaths(routine.body()) > limit)) {
            return false;
        }
        room -= size;
        return true;
    }
}
