package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.value.Atom;

/**
 * Propagates constants, copies, closures and the parts of pairs, folds what is known, and inlines. A pair that is only
 * taken apart is never built.
 *
 * <p>Needs routines without free variables, and leaves them so. An inlined base machine is still a machine of its own.
 */
public final class Simplifier extends Rewriter {
    private static final int DEEPEST_INLINING = 8;

    /** The size of each routine that is done; negative while it is being worked on. */
    private final Map<Routine, Integer> sizes;

    /** Null unless the program's own procedures are inlined. */
    private final @Nullable ClosureSpecializer specializer;

    private final KnownValues known = new KnownValues();
    private final InliningPolicy policy;
    private int depth;

    /** Whether the code may run often: all but the straight parts of a top level. */
    private boolean isHot;

    /** How many tapes the machine has whose parts are being simplified; negative outside any. */
    private int tapeCount = -1;

    private Simplifier(Map<Routine, Integer> sizes, @Nullable ClosureSpecializer specializer, int ownSize) {
        this.sizes = sizes;
        this.specializer = specializer;
        this.policy = new InliningPolicy(ownSize, specializer != null, known);
    }

    /** Inlines only what is slight, is in the library or is called by a machine. */
    public static void run(Unit unit) {
        Simplifier pass = new Simplifier(new HashMap<>(), null, 0);
        for (Routine routine : unit.routines()) {
            pass.simplify(routine);
        }
    }

    /**
     * Inlines the program's own procedures too. That comes after their loops have been made and their guards pruned, so
     * that their sizes are true, and it does both again for what it brings together.
     */
    public static void inlineProcedures(Unit unit) {
        Simplifier pass = new Simplifier(new HashMap<>(), new ClosureSpecializer(), 0);
        List<Routine> routines = unit.routines();
        if (routines.size() > 1) {
            for (Routine routine : routines) {
                pass.simplify(routine);
            }
            TailLoops.run(unit);
            GuardPruner.run(unit);
        }
    }

    /** Simplifies one routine again, and inlines nothing. */
    static void again(Routine routine) {
        Map<Routine, Integer> busy = new HashMap<>();
        for (Routine mentioned : routine.mentioned()) {
            busy.put(mentioned, -1);
        }
        busy.remove(routine);
        new Simplifier(busy, null, 0).simplify(routine);
    }

    private int simplify(Routine routine) {
        if (sizes.putIfAbsent(routine, -1) == null) {
            int size = CodeSize.of(routine);
            Map<Variable, Closure> given = specializer == null ? Map.of() : specializer.closuresOf(routine);
            if (specializer == null || !given.isEmpty() || !routine.mentioned().isEmpty()) {
                Simplifier inner = new Simplifier(sizes, specializer, size);
                for (Map.Entry<Variable, Closure> input : given.entrySet()) {
                    inner.known.assume(input.getKey(), input.getValue());
                }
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
        return closure.routine().kind() == Routine.Kind.AUTOMATON && tapeCount < 0 && specializer == null
                ? specialise(simplified)
                : simplified;
    }

    @Override
    public Expr visit(Call call) {
        KnownValues.Prelude prelude = known.new Prelude();
        Expr callee = prelude.flatten(rewrite(call.callee()));
        List<Expr> arguments = rewriteAll(call.arguments());
        Expr target = known.structure(callee) instanceof Closure closure ? closure : callee;
        // A language that checks its callees can tell pairs apart, so the list of the other arguments has to be a new
        // one.
        if (call.callee() instanceof Operation
                && target instanceof Closure closure
                && arguments.size() > closure.routine().signature().leading()) {
            return prelude.around(new Call(callee, arguments, call.site()));
        }
        Expr made = Exprs.call(target, arguments, call.site());
        return prelude.around(made instanceof DirectCall direct ? call(direct) : made);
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
        if (primitive.intrinsic() == Intrinsic.REQUIRE_LIST
                && known.isBuiltList(operation.operands().get(0))) {
            return operation.operands().get(0);
        }
        Expr arguments = KnownLists.allArguments(operation);
        if (arguments != null) {
            return arguments;
        }
        if (KnownLists.unfolds(primitive)) {
            return KnownLists.unfold(operation, known);
        }
        if (primitive == Primitives.IS_PAIR || primitive.intrinsic() == Intrinsic.EQUAL) {
            Expr tested = operation.operands().get(0);
            if (tested instanceof Local
                    && KnownValues.isPair(known.structure(tested))
                    && (primitive == Primitives.IS_PAIR
                            || Exprs.is(operation.operands().get(1), Atom.NULL))) {
                return Exprs.truth(primitive == Primitives.IS_PAIR);
            }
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
        Expr part = pair instanceof Constant constant ? Folder.select(selection.primitive(), constant) : null;
        if (part != null) {
            return prelude.around(part);
        }
        return prelude.around(
                KnownValues.isPair(pair)
                        ? ((Operation) pair).operands().get(half)
                        : selection.primitive().on(selection.site(), operand));
    }

    private Expr runBase(Expr base, Operation original) {
        if (base instanceof Let let) {
            return new Let(let.variable(), let.value(), runBase(let.body(), original));
        }
        if (base instanceof Sequence sequence) {
            List<Expr> steps = new ArrayList<>(sequence.steps());
            steps.add(runBase(steps.remove(steps.size() - 1), original));
            return new Sequence(steps);
        }
        Expr tapes = original.operands().get(1);

        if (known.structure(base) instanceof Closure closure
                && closure.routine().kind() == Routine.Kind.AUTOMATON
                && closure.routine().signature().prefixArity() == tapeCount
                && depth < DEEPEST_INLINING
                && policy.takesBaseMachine(closure.routine(), simplify(closure.routine()))) {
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
        if (!gains || depth == DEEPEST_INLINING || !policy.allowsCopy(general, simplify(general))) {
            return closure;
        }
        special.setBody(Exprs.let(inner, values, copier.rewrite(general.body())));
        simplify(special);
        return new Closure(special, closure.captured());
    }

    private Expr call(DirectCall call) {
        Routine routine = call.routine();
        int size = simplify(routine);
        if (depth < DEEPEST_INLINING
                && (tapeCount >= 0 ? policy.takesIntoMachine(routine, size) : policy.takes(call, size, isHot))) {
            return inline(routine, call.operands(), call.site());
        }
        return specializer == null ? call : specialise(call, specializer);
    }

    private Expr specialise(DirectCall call, ClosureSpecializer copies) {
        boolean isGivenProcedure = false;
        for (int i = 0; i < call.operands().size(); i++) {
            isGivenProcedure |=
                    known.structure(call.operands().get(i)) instanceof Closure && copies.calls(call.routine(), i);
        }
        if (!isGivenProcedure) {
            return call;
        }
        KnownValues.Prelude prelude = known.new Prelude();
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : call.operands()) {
            operands.add(prelude.name(operand));
        }
        DirectCall special = copies.specialize(new DirectCall(call.routine(), operands, call.site()), known);
        simplify(special.routine());
        return prelude.around(special);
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
