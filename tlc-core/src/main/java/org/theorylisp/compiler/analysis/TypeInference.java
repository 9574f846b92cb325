package org.theorylisp.compiler.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Switch;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.RecordAccess;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Visitor;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.value.Numbers;

/** Finds the types of a whole unit, by letting values flow until nothing changes. */
public final class TypeInference implements Visitor<Integer> {
    /** A routine with so many nodes is looked at only so often; then its variables are taken to hold anything. */
    private static final int HUGE = CodeSize.METHOD;

    private static final int MOST_VISITS_IF_HUGE = 12;

    private final Types types = new Types();
    private final Unit unit;
    private final boolean followsTests;
    private final Ranges ranges;

    /** What a value of unknown origin may be. */
    private final int unknown;

    private final Map<String, Integer> named = new HashMap<>();

    /** The routines to look at again when a routine's result, or a name's type, grows. */
    private final Map<Object, Set<Routine>> readers = new HashMap<>();

    private final Set<Routine> stale = new LinkedHashSet<>();
    private final Set<Routine> reached = new HashSet<>();
    private final Set<Routine> running = new HashSet<>();
    private final Map<Routine, Integer> visitsOfHuge = new HashMap<>();
    private Routine current;

    private TypeInference(Unit unit, boolean followsTests, int unknown, Ranges ranges) {
        this.ranges = ranges;
        this.unknown = unknown;
        this.unit = unit;
        this.followsTests = followsTests;
        this.current = unit.entry();
    }

    /** With {@code followsTests}, a branch that cannot be taken counts for nothing, and its code gets no types. */
    public static Types infer(Unit unit, boolean followsTests) {
        return infer(unit, followsTests, Type.ANY, new Ranges());
    }

    /** Arithmetic gives a small integer where the ranges say so. */
    public static Types infer(Unit unit, Ranges ranges) {
        return infer(unit, false, Type.ANY, ranges);
    }

    /** The types as they would be if no value that comes out of data or from unknown code were a real. */
    public static Types withEvidentReals(Unit unit) {
        return infer(unit, false, Type.ANY & ~Type.REAL, new Ranges());
    }

    private static Types infer(Unit unit, boolean followsTests, int unknown, Ranges ranges) {
        TypeInference inference = new TypeInference(unit, followsTests, unknown, ranges);
        inference.reach(unit.entry());
        inference.settle();
        for (Routine routine : followsTests || unit.kept().isEmpty() ? List.<Routine>of() : unit.routines()) {
            if (!inference.reached.contains(routine)) {
                inference.makeValue(routine, List.of());
                inference.settle();
            }
        }
        return inference.types;
    }

    private void settle() {
        while (!stale.isEmpty()) {
            analyse(stale.iterator().next());
        }
    }

    /** Whoever calls a procedure value may give it anything, but an automaton gets only tapes and a number. */
    private void makeValue(Routine routine, List<Expr> captured) {
        List<Variable> inputs = routine.inputs();
        if (routine.kind() == Routine.Kind.AUTOMATON) {
            boolean startGrew = flow(inputs.remove(inputs.size() - 1), Type.SMALL | Type.UNBOXED);
            if (flow(inputs.remove(inputs.size() - 1), Type.OTHER) || startGrew) {
                stale.add(routine);
            }
        }
        flowBack(inputs, captured, routine);
        reach(routine);
    }

    private void reach(Routine routine) {
        if (reached.add(routine)) {
            stale.add(routine);
            for (Expr node : routine.nodes()) {
                noteUses(node);
            }
        }
        if (stale.contains(routine) && !running.contains(routine)) {
            analyse(routine);
        }
    }

    private void noteUses(Expr node) {
        if (node instanceof Operation operation) {
            RecordAccess access = RecordAccess.of(operation);
            if (access != null
                    && !access.operands().isEmpty()
                    && access.operands().get(0) instanceof Local record) {
                types.usedAsObject.add(record.variable());
            }
            Primitive primitive = operation.primitive();
            if (primitive.indexesVector() && operation.operands().get(0) instanceof Local vector) {
                types.usedAsObject.add(vector.variable());
            }
            if (primitive.indexesVector() && operation.operands().get(1) instanceof Local index) {
                types.usedAsNumber.add(index.variable());
            }
            boolean numeric = primitive.isArithmetic() || primitive.isComparison();
            boolean structural = primitive.selects();
            for (Expr operand : operation.operands()) {
                if (operand instanceof Constant constant && !Numbers.isNumber(constant.value())) {
                    numeric = false;
                }
            }
            for (Expr operand : operation.operands()) {
                if (operand instanceof Local local && (numeric || structural)) {
                    (numeric ? types.usedAsNumber : types.usedAsObject).add(local.variable());
                }
            }
        } else if (node instanceof Call call && call.callee() instanceof Local local) {
            types.usedAsObject.add(local.variable());
        }
    }

    private void analyse(Routine routine) {
        Routine caller = current;
        current = routine;
        stale.remove(routine);
        running.add(routine);
        if (routine.nodes().size() > HUGE) {
            visitsOfHuge.put(routine, visitsOfHuge.getOrDefault(routine, 0) + 1);
        }
        for (Variable input : isGivenUp() ? routine.inputs() : List.<Variable>of()) {
            flow(input, Type.ANY);
        }
        grow(types.results, routine, typeOf(routine.body()));
        running.remove(routine);
        current = caller;
    }

    /** Types may creep along a chain of assignments or calls by one link for each visit, which is quadratic. */
    private boolean isGivenUp() {
        return !visitsOfHuge.isEmpty() && visitsOfHuge.getOrDefault(current, 0) > MOST_VISITS_IF_HUGE;
    }

    private <K> void grow(Map<K, Integer> known, K key, int type) {
        int old = known.getOrDefault(key, Type.NEVER);
        if ((old | type) != old) {
            known.put(key, old | type);
            stale.addAll(readers.getOrDefault(key, Set.of()));
        }
    }

    private <K> int depend(Map<K, Integer> known, K key) {
        if (isGivenUp()) {
            readers.getOrDefault(key, new HashSet<>()).remove(current);
            return Type.ANY;
        }
        readers.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(current);
        return known.getOrDefault(key, Type.NEVER);
    }

    /** Gives whether the variable's type grew. */
    private boolean flow(Variable variable, int type) {
        int old = types.of(variable);
        if ((old | type) != old) {
            types.variables.put(variable, old | type);
        }
        return (old | type) != old;
    }

    /** The owner may have read the variables already, so it is looked at again. */
    private void flowBack(List<Variable> variables, List<Expr> values, Routine owner) {
        for (int i = 0; i < variables.size(); i++) {
            if (flow(variables.get(i), i < values.size() ? typeOf(values.get(i)) : unknown)) {
                stale.add(owner);
            }
        }
    }

    private int typeOf(Expr expr) {
        if (expr instanceof Constant || expr instanceof Local) {
            return types.of(expr);
        }
        int type = expr.accept(this);
        types.expressions.put(expr, type);
        return type;
    }

    private int ofChildren(Expr expr, int type) {
        for (Expr child : Walk.children(expr)) {
            typeOf(child);
        }
        return type;
    }

    @Override
    public Integer visit(Constant constant) {
        return Type.of(constant.value());
    }

    @Override
    public Integer visit(Local local) {
        return types.read(local.variable());
    }

    @Override
    public Integer visit(Assign assign) {
        flowBack(List.of(assign.variable()), List.of(assign.value()), current);
        return types.read(assign.variable());
    }

    @Override
    public Integer visit(Let let) {
        flow(let.variable(), typeOf(let.value()) | (isGivenUp() ? Type.ANY : 0));
        return typeOf(let.body());
    }

    @Override
    public Integer visit(If choice) {
        int test = typeOf(choice.test()) | (followsTests ? 0 : Type.BOOLEAN);
        return (Type.may(test, Type.TRUE) ? typeOf(choice.then()) : 0)
                | (Type.may(test, Type.FALSE) ? typeOf(choice.otherwise()) : 0);
    }

    @Override
    public Integer visit(Switch choice) {
        typeOf(choice.selector());
        int type = Type.NEVER;
        for (Expr arm : Tails.children(choice)) {
            type |= typeOf(arm);
        }
        return type;
    }

    @Override
    public Integer visit(Sequence sequence) {
        int last = Type.NEVER;
        for (Expr step : sequence.steps()) {
            last = typeOf(step);
        }
        return last;
    }

    @Override
    public Integer visit(Closure closure) {
        makeValue(closure.routine(), closure.captured());
        return Type.PROCEDURE;
    }

    @Override
    public Integer visit(Call call) {
        return ofChildren(call, unknown);
    }

    @Override
    public Integer visit(DirectCall call) {
        flowBack(call.routine().inputs(), call.operands(), call.routine());
        reach(call.routine());
        return depend(types.results, call.routine());
    }

    @Override
    public Integer visit(Operation operation) {
        return operate(operation);
    }

    @Override
    public Integer visit(Try tried) {
        flow(tried.message(), Type.OTHER);
        return typeOf(tried.body()) | typeOf(tried.handler());
    }

    @Override
    public Integer visit(Speculate speculate) {
        return typeOf(speculate.body()) | typeOf(speculate.fallback());
    }

    @Override
    public Integer visit(Loop loop) {
        for (int i = 0; i < loop.initial().size(); i++) {
            flow(loop.head().variables().get(i), typeOf(loop.initial().get(i)) | (isGivenUp() ? Type.ANY : 0));
        }
        return typeOf(loop.body());
    }

    @Override
    public Integer visit(Recur recur) {
        flowBack(recur.head().variables(), recur.values(), current);
        return Type.NEVER;
    }

    @Override
    public Integer visit(Frame frame) {
        return typeOf(frame.body());
    }

    @Override
    public Integer visit(Lookup lookup) {
        return lookUp(lookup.name()) | (lookup.fallback() == null ? 0 : typeOf(lookup.fallback()));
    }

    @Override
    public Integer visit(Store store) {
        int type = typeOf(store.value());
        grow(named, store.name(), type);
        return type;
    }

    @Override
    public Integer visit(Machine machine) {
        for (Variable symbol : machine.symbols()) {
            flow(symbol, Type.OBJECT);
        }
        return ofChildren(machine, Type.SMALL | Type.UNBOXED);
    }

    private int lookUp(String name) {
        int kinds = unit.seesAllStores(name) ? depend(named, name) & Type.KINDS : Type.KINDS;
        return kinds | (Type.may(kinds, Type.NUMBER) ? Type.UNBOXED : 0);
    }

    private int operate(Operation operation) {
        Primitive primitive = operation.primitive();
        boolean exact = true;
        int any = Type.NEVER;
        boolean numbers = true;
        for (Expr operand : operation.operands()) {
            int type = typeOf(operand);
            exact &= Type.may(type, Type.EXACT);
            any |= type;
            numbers &= Type.may(type, Type.NUMBER);
        }
        RecordAccess access = RecordAccess.of(operation);
        if (access != null && primitive == RecordAccess.SET) {
            grow(types.fields, access.field(), types.of(access.operands().get(1)));
        } else if (access != null && primitive == RecordAccess.GET) {
            return unit.isWhole() ? depend(types.fields, access.field()) : Type.ANY;
        }
        if (primitive == Primitives.IS_PROCEDURE) {
            return (Type.may(any, Type.PROCEDURE) ? Type.TRUE : 0)
                    | (Type.may(any, Type.KINDS & ~Type.PROCEDURE) ? Type.FALSE : 0);
        }
        if (numbers && ranges.ofResult(operation).isSmall()) {
            return Type.SMALL | Type.UNBOXED;
        }
        if (primitive.result() == (Type.NUMBER | Type.UNBOXED) && primitive.intrinsic() != Intrinsic.NONE) {
            return numbers ? (exact ? Type.EXACT : 0) | (any & Type.REAL) | Type.UNBOXED : Type.NEVER;
        }
        // Arithmetic that also has numbers of a language's own gives one only if it is given one.
        if ((primitive.isArithmetic() || primitive.intrinsic() == Intrinsic.SIGN)
                && !Type.may(any, Type.KINDS & ~Type.EXACT)) {
            return primitive.result() & ~Type.OTHER;
        }
        return Type.only(primitive.result(), Type.REAL) ? primitive.result() : primitive.result() & unknown;
    }
}
