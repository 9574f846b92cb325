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
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Propagates constants, copies and closures, folds what is known, and inlines small routines and base machines.
 *
 * <p>Needs routines without free variables, and leaves them so. An inlined base machine is still a machine of its own.
 */
public final class Simplifier extends Rewriter {
    private static final int SMALL_SIZE = 500;
    private static final int SIZE_IN_MACHINE = 1500;
    private static final int BASE_MACHINE_SIZE = 4000;

    /** How much a routine may grow by inlining, beyond a multiple of its own size. */
    private static final int GROWTH = 20_000;

    private static final int DEEPEST_INLINING = 8;
    private static final int LONGEST_CHAIN = 64;

    /** The size of each routine that is done; negative while it is being worked on. */
    private final Map<Routine, Integer> sizes;

    private final Map<Variable, Expr> substitutes = new HashMap<>();
    private final Map<Variable, Closure> closures = new HashMap<>();
    private final Map<Variable, Integer> types = new HashMap<>();
    private final Set<Variable> used = new HashSet<>();
    private int room;
    private int depth;
    /** How many tapes the machine has whose parts are being simplified; negative outside any. */
    private int tapeCount = -1;

    private Simplifier(Map<Routine, Integer> sizes, int room) {
        this.sizes = sizes;
        this.room = room;
    }

    public static void run(Unit unit) {
        Map<Routine, Integer> sizes = new HashMap<>();
        for (Routine routine : unit.routines()) {
            simplify(routine, sizes);
        }
    }

    private static int simplify(Routine routine, Map<Routine, Integer> sizes) {
        if (sizes.putIfAbsent(routine, -1) == null) {
            routine.setBody(new Simplifier(sizes, GROWTH + 8 * CodeSize.of(routine)).rewrite(routine.body()));
            sizes.put(routine, CodeSize.of(routine));
        }
        return sizes.getOrDefault(routine, -1);
    }

    @Override
    protected Variable use(Variable variable) {
        used.add(variable);
        return variable;
    }

    @Override
    public Expr visit(Local local) {
        Expr substitute = substitutes.getOrDefault(local.variable(), local);
        return substitute instanceof Closure closure
                ? super.visit(closure)
                : substitute instanceof Local copy ? super.visit(copy) : substitute;
    }

    @Override
    public Expr visit(Let let) {
        return let(let.variable(), rewrite(let.value()), let.body());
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
        return closure.routine().kind() == Routine.Kind.AUTOMATON && tapeCount < 0
                ? specialise(simplified)
                : simplified;
    }

    @Override
    public Expr visit(Call call) {
        Expr callee = rewrite(call.callee());
        List<Expr> arguments = rewriteAll(call.arguments());
        Expr made = Exprs.call(closureOf(callee), arguments, call.site());
        return made instanceof DirectCall direct ? call(direct) : made;
    }

    @Override
    public Expr visit(DirectCall call) {
        return call((DirectCall) super.visit(call));
    }

    /** The value has been simplified; the body has not. */
    private Expr let(Variable variable, Expr value, Expr body) {
        if (value instanceof Let inner && isShortChain(inner)) {
            return new Let(inner.variable(), inner.value(), let(variable, inner.body(), body));
        }
        if (!variable.isAssigned()) {
            if (Exprs.isTrivial(value)
                    || (value instanceof Closure closure && closure.captured().isEmpty())) {
                substitutes.put(variable, value);
                return rewrite(body);
            }
            if (value instanceof Closure closure && areTrivial(closure.captured())) {
                closures.put(variable, closure);
            }
            types.put(variable, Folder.evidentType(value));
        }
        used.remove(variable);
        Expr rest = rewrite(body);
        if (rest instanceof Local local && local.variable() == variable) {
            return value;
        }
        return used.contains(variable) ? new Let(variable, value, rest) : Exprs.then(value, rest);
    }

    /** Taking a chain of any length apart at each level of a deep expression would take quadratic time. */
    private static boolean isShortChain(Let first) {
        int length = 0;
        for (Expr rest = first; rest instanceof Let let && length <= LONGEST_CHAIN; rest = let.body()) {
            length++;
        }
        return length <= LONGEST_CHAIN;
    }

    private static boolean areTrivial(List<Expr> exprs) {
        for (Expr expr : exprs) {
            if (!Exprs.isTrivial(expr)) {
                return false;
            }
        }
        return true;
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

    private Expr closureOf(Expr callee) {
        Closure known = callee instanceof Local local ? closures.get(local.variable()) : null;
        return known == null ? callee : super.visit(known);
    }

    private Expr operate(Operation operation) {
        Primitive primitive = operation.primitive();
        if (primitive == Primitives.RUN_BASE) {
            return runBase(operation.operands().get(0), operation);
        }
        if (!operation.operands().isEmpty() && operation.operands().get(0) instanceof Local local) {
            int type = types.getOrDefault(local.variable(), Type.ANY);
            if (primitive == Primitives.IS_PROCEDURE && !Type.may(type, Type.PROCEDURE)) {
                return Expr.FALSE;
            }
            if (primitive == Primitives.REQUIRE_BOOLEAN && Type.only(type, Type.BOOLEAN)) {
                return local;
            }
        }
        return Folder.fold(operation);
    }

    private Expr runBase(Expr base, Operation original) {
        if (base instanceof Let let) {
            return new Let(let.variable(), let.value(), runBase(let.body(), original));
        }
        Expr tapes = original.operands().get(1);

        if (closureOf(base) instanceof Closure closure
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
            boolean known = captured instanceof Constant
                    || (captured instanceof Closure other && other.captured().isEmpty());
            gains |= known && read.contains(capture);
            special.captures().add(capture.copy());
            values.add(known ? captured : special.captures().get(values.size()).read());
        }
        if (!gains || !fits(general, GROWTH)) {
            return closure;
        }
        special.setBody(Exprs.let(inner, values, copier.rewrite(general.body())));
        simplify(special, sizes);
        return new Closure(special, closure.captured());
    }

    private Expr call(DirectCall call) {
        Routine routine = call.routine();
        boolean slight =
                routine.kind() == Routine.Kind.INLINE || (routine.isLibrary() && routine.kind() != Routine.Kind.PART);
        boolean worthIt = tapeCount >= 0
                ? fits(routine, SIZE_IN_MACHINE)
                : (slight || makesMachine(routine)) && fits(routine, SMALL_SIZE);
        return worthIt ? inline(routine, call.operands(), call.site()) : call;
    }

    private boolean makesMachine(Routine routine) {
        simplify(routine, sizes);
        return routine.body() instanceof Closure closure && closure.routine().kind() == Routine.Kind.AUTOMATON;
    }

    private boolean fits(Routine routine, int limit) {
        int size = simplify(routine, sizes);
        if (size < 0 || size > Math.min(limit, room) || depth == DEEPEST_INLINING) {
            return false;
        }
        if (routine.mentioned().contains(routine)) {
            return false;
        }
        room -= size;
        return true;
    }

    /** The operands have been simplified, and are bound here so that they are not gone over again. */
    private Expr inline(Routine routine, List<Expr> operands, Site site) {
        Copier copier = new Copier(site);
        List<Variable> inputs = copier.declareAll(routine.inputs());
        List<Variable> held = new ArrayList<>();
        List<Expr> heldValues = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Expr operand = operands.get(i);
            if (Exprs.isTrivial(operand) || (operand instanceof Closure closure && areTrivial(closure.captured()))) {
                substitutes.put(inputs.get(i), operand);
            } else {
                types.put(inputs.get(i), Folder.evidentType(operand));
                held.add(inputs.get(i));
                heldValues.add(operand);
            }
        }
        depth++;
        Expr result = rewrite(copier.rewrite(routine.body()));
        depth--;
        for (int i = held.size() - 1; i >= 0; i--) {
            result = used.contains(held.get(i))
                    ? new Let(held.get(i), heldValues.get(i), result)
                    : Exprs.then(heldValues.get(i), result);
        }
        return result;
    }
}
