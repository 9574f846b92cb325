package org.theorylisp.compiler.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Core;
import org.theorylisp.runtime.abi.Lists;
import org.theorylisp.runtime.abi.Reals;
import org.theorylisp.runtime.abi.Small;
import org.theorylisp.runtime.abi.Strings;
import org.theorylisp.runtime.abi.Variadic;
import org.theorylisp.runtime.abi.Wide;

/**
 * Gives recursive code that has no effects a second version, in which integers are plain {@code long}s. If a value
 * turns out to be anything else, nothing has happened that could be seen: the call starts again in the first version,
 * which serves from then on.
 */
final class SmallIntegers {
    /** How much code may be written twice. */
    private static final int BUDGET = 200_000;

    private static final int SMALL = Type.SMALL | Type.UNBOXED;
    private static final Primitive NARROW = new Primitive(Small.class, "of", SMALL);
    private static final Set<Class<?>> EFFECT_FREE = Set.of(
            Wide.class, Core.class, Lists.class, Strings.class, Reals.class, Variadic.class, Math.class, Double.class);

    private final Map<Routine, List<Routine>> callees = new HashMap<>();
    private final Map<Routine, List<Routine>> callers = new HashMap<>();
    private final Set<Routine> effectful = new HashSet<>();
    private final Set<Routine> calculating = new HashSet<>();
    private final Set<Routine> values = new HashSet<>();
    private final Map<Routine, Boolean> recursive = new HashMap<>();
    private final Map<Routine, Routine> twins = new HashMap<>();
    private final Map<String, Primitive> primitives = new HashMap<>();
    private int room = BUDGET;

    private SmallIntegers() {}

    static void run(Unit unit) {
        SmallIntegers pass = new SmallIntegers();
        List<Routine> entries = pass.findEntries(unit);
        if (entries.isEmpty()) {
            return;
        }
        Types types = TypeInference.infer(unit, false);
        int count = 0;
        for (; count < entries.size() && pass.room > 0; count++) {
            pass.twin(entries.get(count), types);
        }
        for (int i = 0; i < count; i++) {
            pass.enter(
                    entries.get(i),
                    "#small integers " + i + " of " + entries.get(i).name(),
                    types);
        }
    }

    /** The routines through which other code comes into code that is worth a second version. */
    private List<Routine> findEntries(Unit unit) {
        List<Routine> routines = unit.routines();
        List<Routine> withEffects = new ArrayList<>(List.of(unit.entry()));
        List<Routine> withArithmetic = new ArrayList<>();
        for (Routine routine : routines) {
            for (Expr node : routine.nodes()) {
                if (node instanceof DirectCall call) {
                    callees.computeIfAbsent(routine, key -> new ArrayList<>()).add(call.routine());
                    callers.computeIfAbsent(call.routine(), key -> new ArrayList<>())
                            .add(routine);
                } else if (node instanceof Closure closure) {
                    values.add(closure.routine());
                } else if (hasEffect(node)) {
                    withEffects.add(routine);
                } else if (node instanceof Operation operation
                        && operation.primitive().isArithmetic()) {
                    withArithmetic.add(routine);
                }
            }
        }
        markWithCallers(withEffects, effectful);
        markWithCallers(withArithmetic, calculating);
        List<Routine> entries = new ArrayList<>();
        for (Routine routine : routines) {
            boolean entered = values.contains(routine)
                    || !Collections.disjoint(effectful, callers.getOrDefault(routine, List.of()));
            if (entered && !effectful.contains(routine) && calculating.contains(routine) && leadsToRecursion(routine)) {
                entries.add(routine);
            }
        }
        return entries;
    }

    private static boolean hasEffect(Expr node) {
        if (node instanceof Operation operation) {
            Primitive primitive = operation.primitive();
            return primitive.isTailCalling()
                    || !(EFFECT_FREE.contains(primitive.owner())
                            || primitive.isRepeatable()
                            || primitive == Primitives.LOAD_CELL);
        }
        return node instanceof Call
                || node instanceof Store
                || node instanceof Frame
                || node instanceof Try
                || node instanceof Machine;
    }

    private void markWithCallers(List<Routine> routines, Set<Routine> marked) {
        for (Routine routine : routines) {
            if (marked.add(routine)) {
                markWithCallers(callers.getOrDefault(routine, List.of()), marked);
            }
        }
    }

    /** A loop keeps its integers in registers anyway; it is calls that carry them wide. */
    private boolean leadsToRecursion(Routine routine) {
        Boolean known = recursive.putIfAbsent(routine, true);
        if (known != null) {
            return known;
        }
        boolean found = false;
        for (Routine callee : callees.getOrDefault(routine, List.of())) {
            found |= leadsToRecursion(callee);
        }
        recursive.put(routine, found);
        return found;
    }

    private Routine twin(Routine routine, Types types) {
        Routine twin = twins.get(routine);
        if (twin == null) {
            twin = routine.withoutCode();
            twins.put(routine, twin);
            room -= CodeSize.of(routine);
            new Narrower(types).copy(routine, twin);
        }
        return twin;
    }

    /** A cell that is unbound until the bet is lost says which version to run. */
    private void enter(Routine routine, String flag, Types types) {
        List<Expr> operands = new ArrayList<>();
        for (Variable input : routine.inputs()) {
            boolean integer = Type.only(types.of(input), Type.EXACT)
                    || (types.isUsedAsNumber(input) && Type.may(types.of(input), Type.SMALL));
            operands.add(integer ? NARROW.on(Site.NONE, input.read()) : input.read());
        }
        Routine general = routine.withoutCode();
        new Copier(Site.NONE).copy(routine, general);
        Expr safely = new DirectCall(general, Exprs.reads(routine.inputs()), Site.NONE);
        Expr giveUp = Exprs.then(
                new Store(flag, Place.GLOBAL, Expr.FALSE),
                new DirectCall(general, Exprs.reads(routine.inputs()), Site.NONE));
        Expr bet = new Try(new DirectCall(twin(routine, types), operands, Site.NONE), null, giveUp);
        routine.setBody(new If(new Lookup(flag, Place.GLOBAL, Expr.TRUE), bet, safely, Site.NONE));
    }

    /** Copies a body, with the small forms of its arithmetic and the twins of its callees. */
    private final class Narrower extends Copier {
        private final Types types;

        Narrower(Types types) {
            super(Site.NONE);
            this.types = types;
        }

        @Override
        public Expr rewrite(Expr expr) {
            if (expr instanceof DirectCall call) {
                return new DirectCall(twin(call.routine(), types), rewriteAll(call.operands()), call.site());
            }
            if (!(expr instanceof Operation operation) || !hasSmallForm(operation)) {
                return rebuild(expr);
            }
            Primitive small = primitives.computeIfAbsent(
                    operation.primitive().methodName(), name -> new Primitive(Small.class, name, SMALL));
            return new Operation(small, rewriteAll(operation.operands()), operation.site());
        }

        private boolean hasSmallForm(Operation operation) {
            Primitive primitive = operation.primitive();
            for (Expr operand : operation.operands()) {
                if (!Type.may(types.of(operand), Type.SMALL)) {
                    return false;
                }
            }
            return primitive.intrinsic() == Intrinsic.SIGN
                    || (primitive.isArithmetic() && primitive != Primitives.DIVIDE);
        }
    }
}
