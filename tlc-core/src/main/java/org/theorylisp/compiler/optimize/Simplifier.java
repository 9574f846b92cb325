package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Propagates constants, copies, closures and the parts of pairs, folds what is known, and inlines. A pair that is only
 * taken apart is never built.
 *
 * <p>Needs routines without free variables, and leaves them so. An inlined base machine is still a machine of its own.
 */
public final class Simplifier extends Rewriter {
    private static final int SMALL_SIZE = 500;

    /** Of a procedure that takes or gives a new pair, which may then not be needed, and of a PN expression in hot code. */
    private static final int MEDIUM_SIZE = 1200;

    /** Of one that is given a known procedure, whose calls then become direct. */
    private static final int SIZE_WITH_PROCEDURE = 2500;

    private static final int SIZE_IN_MACHINE = 1500;
    private static final int BASE_MACHINE_SIZE = 4000;

    /** How much a routine may grow by inlining, beyond a multiple of its own size. */
    private static final int GROWTH = 20_000;

    private static final int DEEPEST_INLINING = 8;

    /** The size of each routine that is done; negative while it is being worked on. */
    private final Map<Routine, Integer> sizes;

    private final boolean inlinesProcedures;
    private final KnownValues known = new KnownValues();
    private int room;

    /** How much of the program's own procedures it may take in, and still fit one method with ease. */
    private int roomForProcedures;

    private int depth;

    /** Whether the code may run often: all but the straight parts of a top level. */
    private boolean isHot;

    /** How many tapes the machine has whose parts are being simplified; negative outside any. */
    private int tapeCount = -1;

    private Simplifier(Map<Routine, Integer> sizes, boolean inlinesProcedures) {
        this.sizes = sizes;
        this.inlinesProcedures = inlinesProcedures;
    }

    /** Inlines only what is slight, is in the library or is called by a machine. */
    public static void run(Unit unit) {
        Simplifier pass = new Simplifier(new HashMap<>(), false);
        for (Routine routine : unit.routines()) {
            pass.simplify(routine);
        }
    }

    /**
     * Inlines the program's own procedures too. That comes after their loops have been made and their guards pruned, so
     * that their sizes are true, and it does both again for what it brings together.
     */
    public static void inlineProcedures(Unit unit) {
        Simplifier pass = new Simplifier(new HashMap<>(), true);
        List<Routine> routines = unit.routines();
        if (routines.size() > 1) {
            for (Routine routine : routines) {
                pass.simplify(routine);
            }
            TailLoops.run(unit);
            GuardPruner.run(unit);
        }
    }

    private int simplify(Routine routine) {
        if (sizes.putIfAbsent(routine, -1) == null) {
            int size = CodeSize.of(routine);
            if (!inlinesProcedures || !routine.mentioned().isEmpty()) {
                Simplifier inner = new Simplifier(sizes, inlinesProcedures);
                inner.room = GROWTH + 8 * size;
                inner.roomForProcedures = inlinesProcedures ? CodeSize.METHOD * 3 / 4 - size : 0;
                inner.isHot = !routine.name().isEmpty();
                routine.setBody(DeadCode.remove(inner.rewrite(routine.body())));
                size = CodeSize.of(routine);
            }
            sizes.put(routine, size);
        }
        return sizes.getOrDefault(routine, -1);
    }

    @Override
    public Expr visit(Local local) {
        return known.substitute(local);
    }

    @Override
    public Expr visit(Let let) {
        KnownValues.Prelude prelude = known.new Prelude();
        prelude.bind(let.variable(), rewrite(let.value()));
        return prelude.around(rewrite(let.body()));
    }

    @Override
    public Expr visit(Loop loop) {
        boolean wasHot = isHot;
        isHot = true;
        Expr simplified = super.visit(loop);
        isHot = wasHot;
        return simplified;
    }

    @Override
    public Expr visit(Sequence sequence) {
        return Exprs.sequence(rewriteAll(sequence.steps()));
    }

    @Override
    public Expr visit(Machine machine) {
        int outer = tapeCount;
        tapeCount = machine.symbols().size();
        Expr simplified = super.visit(machine);
        tapeCount = outer;
        return simplified;
    }

    @Override
    public Expr visit(Operation operation) {
        return operate((Operation) super.visit(operation));
    }

    @Override
    public Expr visit(Closure closure) {
        Closure simplified = (Closure) super.visit(closure);
        return closure.routine().kind() == Routine.Kind.AUTOMATON && tapeCount < 0 && !inlinesProcedures
                ? specialise(simplified)
                : simplified;
    }

    @Override
    public Expr visit(Call call) {
        Expr callee = rewrite(call.callee());
        List<Expr> arguments = rewriteAll(call.arguments());
        Expr made = Exprs.call(
                known.structure(callee) instanceof Closure closure ? closure : callee, arguments, call.site());
        return made instanceof DirectCall direct ? call(direct) : made;
    }

    @Override
    public Expr visit(DirectCall call) {
        return call((DirectCall) super.visit(call));
    }

    @Override
    public Expr visit(If choice) {
        Expr test = rewrite(choice.test());
        if (test instanceof Constant constant && constant.value() instanceof Boolean truth) {
            return rewrite(truth ? choice.then() : choice.otherwise());
        }
        Expr then = rewrite(choice.then());
        Expr otherwise = rewrite(choice.otherwise());
        boolean same =
                Exprs.is(then, true) && Exprs.is(otherwise, false) && Type.only(Folder.evidentType(test), Type.BOOLEAN);
        return same ? test : new If(test, then, otherwise, choice.site());
    }

    private Expr operate(Operation operation) {
        Primitive primitive = operation.primitive();
        if (primitive == Primitives.RUN_BASE) {
            return runBase(operation.operands().get(0), operation);
        }
        if (primitive.selects()) {
            return select(operation);
        }
        return Folder.fold(
                operation,
                operation.operands().isEmpty()
                        ? Type.ANY
                        : known.type(operation.operands().get(0)));
    }

    private Expr select(Operation selection) {
        KnownValues.Prelude prelude = known.new Prelude();
        Expr operand = prelude.flatten(selection.operands().get(0));
        Expr pair = known.structure(KnownValues.isPair(operand) ? prelude.name(operand) : operand);
        int half = selection.primitive().intrinsic() == Intrinsic.FIRST ? 0 : 1;
        return prelude.around(
                KnownValues.isPair(pair)
                        ? ((Operation) pair).operands().get(half)
                        : selection.primitive().on(selection.site(), operand));
    }

    private Expr runBase(Expr base, Operation original) {
        if (base instanceof Let let) {
            return new Let(let.variable(), let.value(), runBase(let.body(), original));
        }
        Expr tapes = original.operands().get(1);

        if (known.structure(base) instanceof Closure closure
                && closure.routine().kind() == Routine.Kind.AUTOMATON
                && closure.routine().signature().prefixArity() == tapeCount
                && fits(closure.routine(), BASE_MACHINE_SIZE)) {
            List<Expr> operands = new ArrayList<>(closure.captured());
            operands.add(tapes);
            operands.add(Exprs.integer(State.FIRST));
            return inline(closure.routine(), operands, original.site());
        }
        return Primitives.RUN_BASE.on(original.site(), base, tapes);
    }

    /** A machine that captures constants gets a routine of its own, in which they are symbols like any other. */
    private Expr specialise(Closure closure) {
        Routine general = closure.routine();
        Set<Variable> read = new HashSet<>();
        for (Expr node : closure.captured().isEmpty() ? List.<Expr>of() : general.nodes()) {
            read.add(Walk.variableOf(node));
        }
        Routine special = general.withoutCode();
        Copier copier = new Copier(Site.NONE);
        special.parameters().addAll(copier.declareAll(general.parameters()));
        List<Variable> inner = copier.declareAll(general.captures());
        List<Expr> values = new ArrayList<>();
        boolean gains = false;
        for (Expr captured : closure.captured()) {
            Variable capture = general.captures().get(values.size());
            boolean isFixed = captured instanceof Constant
                    || (captured instanceof Closure other && other.captured().isEmpty());
            gains |= isFixed && read.contains(capture);
            special.captures().add(capture.copy());
            values.add(
                    isFixed ? captured : special.captures().get(values.size()).read());
        }
        if (!gains || !fits(general, GROWTH)) {
            return closure;
        }
        special.setBody(Exprs.let(inner, values, copier.rewrite(general.body())));
        simplify(special);
        return new Closure(special, closure.captured());
    }

    private Expr call(DirectCall call) {
        Routine routine = call.routine();
        boolean slight =
                routine.kind() == Routine.Kind.INLINE || (routine.isLibrary() && routine.kind() != Routine.Kind.PART);
        boolean worthIt;
        if (tapeCount >= 0) {
            worthIt = !inlinesProcedures && fits(routine, SIZE_IN_MACHINE);
        } else {
            worthIt = ((slight || makesMachine(routine)) && fits(routine, SMALL_SIZE))
                    || (roomForProcedures > 0 && pays(call));
        }
        return worthIt ? inline(routine, call.operands(), call.site()) : call;
    }

    /** The JIT inlines calls by itself. What it cannot do is choose representations and drop pairs across them. */
    private boolean pays(DirectCall call) {
        Routine routine = call.routine();
        int size = simplify(routine);
        if (size < 0
                || size > roomForProcedures
                || routine.kind() == Routine.Kind.PART
                || routine.kind() == Routine.Kind.AUTOMATON) {
            return false;
        }
        boolean hasPairs = false;
        boolean hasProcedure = false;
        for (Expr operand : call.operands()) {
            hasPairs |= givesPair(known.structure(operand));
            hasProcedure |= known.structure(operand) instanceof Closure;
        }
        boolean callsValue = false;
        boolean isStraight = true;
        for (Expr node : routine.nodes()) {
            callsValue |= node instanceof Call;
            isStraight &= !(node instanceof Loop || node instanceof Frame || node instanceof Try);
        }
        int limit = 0;
        if (hasProcedure && callsValue) {
            limit = SIZE_WITH_PROCEDURE;
        } else if (isHot && routine.kind() == Routine.Kind.INLINE) {
            limit = MEDIUM_SIZE;
        } else if (isHot && isStraight) {
            limit = hasPairs || givesPair(routine.body()) ? MEDIUM_SIZE : SMALL_SIZE;
        }
        boolean fits = limit > 0 && fits(routine, limit);
        roomForProcedures -= fits ? size : 0;
        return fits;
    }

    private static boolean givesPair(Expr expr) {
        List<Expr> tails = Tails.of(expr);
        return tails.size() == 1 && KnownValues.isPair(tails.get(0));
    }

    private boolean makesMachine(Routine routine) {
        simplify(routine);
        return routine.body() instanceof Closure closure && closure.routine().kind() == Routine.Kind.AUTOMATON;
    }

    private boolean fits(Routine routine, int limit) {
        int size = simplify(routine);
        if (size < 0
                || size > Math.min(2 * limit, room)
                || depth == DEEPEST_INLINING
                || routine.mentioned().contains(routine)) {
            return false;
        }
        if (size > limit
                && (routine.kind() == Routine.Kind.AUTOMATON || CodeSize.ofCommonPaths(routine.body()) > limit)) {
            return false;
        }
        room -= size;
        return true;
    }

    /** The operands have been simplified, and are bound here so that they are not gone over again. */
    private Expr inline(Routine routine, List<Expr> operands, Site site) {
        Copier copier = new Copier(site);
        List<Variable> inputs = copier.declareAll(routine.inputs());
        KnownValues.Prelude prelude = known.new Prelude();
        for (int i = 0; i < inputs.size(); i++) {
            prelude.bind(inputs.get(i), operands.get(i));
        }
        depth++;
        Expr body = rewrite(copier.rewrite(routine.body()));
        depth--;
        return prelude.around(body);
    }
}
