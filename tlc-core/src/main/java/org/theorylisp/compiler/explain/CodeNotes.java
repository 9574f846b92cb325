package org.theorylisp.compiler.explain;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.analysis.CallGraph;
import org.theorylisp.compiler.analysis.Types;
import org.theorylisp.compiler.automata.SingleSteps;
import org.theorylisp.compiler.frontend.EfficiencyNote;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.RecordAccess;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.compiler.lower.LoweredUnit;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Core;

/** Finds the unknown calls, the boxing and the single steps that are left in loops when all passes have run. */
public final class CodeNotes {
    private final Types types;
    private final Map<Variable, Expr> values = new HashMap<>();
    private final Set<Variable> inputs = new HashSet<>();
    private final Set<Routine> repeated = new HashSet<>();
    private final Deque<Routine> waiting = new ArrayDeque<>();
    private final List<EfficiencyNote> notes = new ArrayList<>();

    private CodeNotes(Types types) {
        this.types = types;
    }

    /** Code is taken to repeat if it is in a loop, a machine, a recursion or a procedure value, or is called from there. */
    public static List<EfficiencyNote> of(LoweredUnit lowered) {
        CodeNotes found = new CodeNotes(lowered.types());
        List<Routine> routines = lowered.unit().routines();
        CallGraph calls = new CallGraph(routines);
        for (Routine routine : routines) {
            found.inputs.addAll(routine.inputs());
            if (calls.isValue(routine)) {
                found.repeat(routine);
            }
        }
        found.findRecursion(lowered.unit().entry(), calls, new HashSet<>(), new HashSet<>());
        for (Routine routine : routines) {
            found.visit(routine.body(), false);
        }
        while (!found.waiting.isEmpty()) {
            found.visit(found.waiting.pop().body(), true);
        }
        for (SingleSteps state : lowered.selection().singleSteps()) {
            found.note(state.site(), EfficiencyNote.Kind.SINGLE_STEPS, state.message(), "");
        }
        return found.notes;
    }

    private void findRecursion(Routine routine, CallGraph calls, Set<Routine> path, Set<Routine> seen) {
        if (path.contains(routine)) {
            repeat(routine);
        } else if (seen.add(routine)) {
            path.add(routine);
            for (Routine callee : calls.calleesOf(routine)) {
                findRecursion(callee, calls, path, seen);
            }
            path.remove(routine);
        }
    }

    private void repeat(Routine routine) {
        if (repeated.add(routine)) {
            waiting.add(routine);
        }
    }

    private void visit(Expr expr, boolean repeats) {
        if (expr instanceof Operation operation && operation.primitive().isRare()) {
            return;
        }
        if (expr instanceof Let let && !let.variable().isAssigned()) {
            values.put(let.variable(), let.value());
        } else if (repeats && expr instanceof DirectCall call) {
            repeat(call.routine());
        } else if (repeats && expr instanceof Call call && !(call.callee() instanceof Closure)) {
            note(
                    call.site(),
                    EfficiencyNote.Kind.UNKNOWN_CALL,
                    "this call is of an unknown procedure",
                    callee(call.callee()));
        } else if (repeats && expr instanceof Operation operation) {
            noteBoxing(operation);
        }
        List<Expr> children = Walk.children(expr);
        for (int i = 0; i < children.size(); i++) {
            boolean isBody = expr instanceof Expr.Machine || (expr instanceof Loop && i == children.size() - 1);
            visit(children.get(i), repeats || isBody);
        }
    }

    private String callee(Expr callee) {
        if (callee instanceof Lookup lookup) {
            return lookup.place() == Place.GLOBAL
                    ? "the global `" + lookup.name() + "` is not defined just once, as a procedure without captures"
                    : "`" + lookup.name() + "` is a dynamic variable";
        }
        if (callee instanceof Local local) {
            Expr value = values.get(local.variable());
            String name = "`" + local.variable().name() + "`";
            if (value != null) {
                return callee(value);
            }
            return inputs.contains(local.variable())
                    ? name + " is passed or captured, and this procedure was not inlined where its value is known"
                    : name + " may change from one turn or call to the next";
        }
        if (callee instanceof Operation operation
                && operation.site().span() == null
                && operation.operands().size() == 1) {
            return callee(operation.operands().get(0));
        }
        if (callee instanceof Operation operation && operation.primitive() == RecordAccess.GET) {
            return "it is a field of a record";
        }
        return callee instanceof Operation operation
                ? "it is the result of `" + operation.primitive().name() + "`"
                : "it is computed while the program runs";
    }

    private void noteBoxing(Operation operation) {
        Primitive primitive = operation.primitive();
        List<Expr> operands = operation.operands();
        if (primitive == Primitives.DIVIDE && Type.only(types.of(operation), Type.EXACT)) {
            note(
                    operation.site(),
                    EfficiencyNote.Kind.BOXED_NUMBER,
                    "this quotient is boxed unless it is whole",
                    "`/` of exact numbers gives a rational; `quotient`, or a real operand, does not");
        }
        if (primitive.isArithmetic() || primitive.isComparison() || primitive.may(Effects.WRITES)) {
            return;
        }
        List<Boolean> boxed = takesObjects(primitive.method(), operands.size());
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            Expr source = operand instanceof Local local ? values.getOrDefault(local.variable(), operand) : operand;
            int type = types.of(operand);
            boolean isBare =
                    Type.only(type, Type.NUMBER) && Type.may(type, Type.UNBOXED) && !Type.may(type, Type.BOXED);
            if (boxed.get(i) && isBare && !(source instanceof Constant)) {
                note(
                        source instanceof Operation made && made.site().span() != null ? made.site() : operation.site(),
                        EfficiencyNote.Kind.BOXED_NUMBER,
                        (source instanceof Local local ? "`" + local.variable().name() + "`" : "this number")
                                + " is boxed each time round",
                        primitive.owner() == Core.class || primitive.effects() == Effects.NONE
                                ? "it is stored in a pair or other data that has to be built"
                                : "`" + primitive.name() + "` takes it as an object");
            }
        }
    }

    /** For each operand, whether the method wants it as an object. */
    private static List<Boolean> takesObjects(Method method, int operands) {
        List<Boolean> objects = new ArrayList<>();
        Class<?>[] parameters = method.getParameterTypes();
        for (int i = 0; i < parameters.length; i++) {
            if (parameters[i] == Object.class && i + 1 < parameters.length && parameters[i + 1] == long.class) {
                objects.add(false);
                i++;
            } else if (parameters[i] != Context.class && parameters[i] != int.class) {
                objects.add(!parameters[i].isPrimitive());
            }
        }
        while (objects.size() < operands) {
            objects.add(true);
        }
        return objects;
    }

    private void note(Site site, EfficiencyNote.Kind kind, String message, String cause) {
        if (site.span() != null) {
            notes.add(new EfficiencyNote(site.span(), kind, message, cause));
        }
    }
}
