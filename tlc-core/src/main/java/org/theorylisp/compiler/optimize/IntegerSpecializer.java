package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.analysis.CallGraph;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.analysis.TypeInference;
import org.theorylisp.compiler.analysis.Types;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Store;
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
import org.theorylisp.runtime.abi.Small;

/**
 * Gives recursive code that has no lasting effects a second version, in which integers are plain {@code long}s. If a
 * value turns out to be anything else, nothing has happened that could be seen: the call starts again in the first
 * version, which serves from then on.
 *
 * <p>Needs routines without free variables, and tail calls made loops. Leaves a {@link Speculate} at each way in.
 */
public final class IntegerSpecializer {
    /** How much code may be written twice. */
    private static final int BUDGET = 200_000;

    private static final int SMALL = Type.SMALL | Type.UNBOXED;
    private static final Primitive NARROW = new Primitive(Small.class, "of", SMALL, Effects.FAILS);

    private final Routine entry;
    private final CallGraph calls;
    private final Set<Routine> calculating = new HashSet<>();

    private final Map<Routine, Boolean> recursive = new HashMap<>();
    private final Map<Routine, Routine> twins = new HashMap<>();
    private final Map<String, Primitive> primitives = new HashMap<>();
    private int room = BUDGET;

    private IntegerSpecializer(List<Routine> routines) {
        entry = routines.get(0);
        calls = new CallGraph(routines);
    }

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        IntegerSpecializer pass = new IntegerSpecializer(routines);
        List<Routine> entries = pass.findEntries(routines);
        if (entries.isEmpty()) {
            return;
        }
        Types types = TypeInference.withEvidentReals(unit);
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
    private List<Routine> findEntries(List<Routine> routines) {
        for (Routine routine : routines) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Operation operation && operation.primitive().isArithmetic()) {
                    markCalculating(routine);
                }
            }
        }
        List<Routine> entries = new ArrayList<>();
        for (Routine routine : routines) {
            boolean entered = calls.isValue(routine);
            for (Routine caller : calls.callersOf(routine)) {
                entered |= !canRestart(caller);
            }
            if (entered && canRestart(routine) && calculating.contains(routine) && leadsToRecursion(routine)) {
                entries.add(routine);
            }
        }
        return entries;
    }

    private boolean canRestart(Routine routine) {
        return routine != entry && !calls.may(routine, Effects.WRITES);
    }

    private void markCalculating(Routine routine) {
        if (calculating.add(routine)) {
            for (Routine caller : calls.callersOf(routine)) {
                markCalculating(caller);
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
        for (Routine callee : calls.calleesOf(routine)) {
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

    /** A cell that is unbound until the speculation fails says which version to run. */
    private void enter(Routine routine, String flag, Types types) {
        List<Expr> operands = new ArrayList<>();
        for (Variable input : routine.inputs()) {
            boolean integer = Type.only(types.of(input), Type.EXACT)
                    || (types.isUsedAsNumber(input) && seemsSmall(types.of(input)));
            operands.add(integer ? NARROW.on(Site.NONE, input.read()) : input.read());
        }
        Routine general = Copier.callingItself(routine);
        Expr safely = new DirectCall(general, Exprs.reads(routine.inputs()), Site.NONE);
        Expr giveUp = Exprs.then(
                new Store(flag, Place.GLOBAL, Expr.FALSE),
                new DirectCall(general, Exprs.reads(routine.inputs()), Site.NONE));
        Expr quickly = new Speculate(new DirectCall(twin(routine, types), operands, Site.NONE), giveUp);
        routine.setBody(new If(new Lookup(flag, Place.GLOBAL, Expr.TRUE), quickly, safely, Site.NONE));
    }

    private static boolean seemsSmall(int evidentType) {
        return Type.may(evidentType, Type.SMALL) && !Type.may(evidentType, Type.REAL);
    }

    /** Copies a body, with the small forms of its arithmetic and the twins of its callees. */
    private final class Narrower extends Copier {
        private final Types types;

        Narrower(Types types) {
            super(Site.NONE);
            this.types = types;
        }

        @Override
        public Expr visit(DirectCall call) {
            return new DirectCall(twin(call.routine(), types), rewriteAll(call.operands()), call.site());
        }

        @Override
        public Expr visit(Operation operation) {
            if (!hasSmallForm(operation)) {
                return super.visit(operation);
            }
            Primitive small = primitives.computeIfAbsent(
                    operation.primitive().methodName(), name -> new Primitive(Small.class, name, SMALL, Effects.FAILS));
            return new Operation(small, rewriteAll(operation.operands()), operation.site());
        }

        private boolean hasSmallForm(Operation operation) {
            Primitive primitive = operation.primitive();
            for (Expr operand : operation.operands()) {
                if (!seemsSmall(types.of(operand))) {
                    return false;
                }
            }
            return primitive.intrinsic() == Intrinsic.SIGN
                    || (primitive.isArithmetic() && primitive != Primitives.DIVIDE);
        }
    }
}
