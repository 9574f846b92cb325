package org.theorylisp.compiler.lower;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.SingleSteps;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Variable;

/** What the {@link InstructionSelector} chose for the nodes of a unit. */
public final class Selection {
    final IdentityHashMap<Operation, Instruction> instructions = new IdentityHashMap<>();
    final IdentityHashMap<Machine, MachineStrategy> strategies = new IdentityHashMap<>();
    final IdentityHashMap<Frame, Set<String>> savedInLocals = new IdentityHashMap<>();
    final IdentityHashMap<Recur, Set<Variable>> assignedLast = new IdentityHashMap<>();
    final Map<Routine, List<Expr>> heldCells = new HashMap<>();
    final IdentityHashMap<Operation, String> detours = new IdentityHashMap<>();
    final IdentityHashMap<Operation, List<ItemArray>> arrays = new IdentityHashMap<>();
    final IdentityHashMap<If, Intrinsic> extremes = new IdentityHashMap<>();
    final Set<Routine> unboxingInLine = new HashSet<>();
    final Set<Routine> decidingByRules = new HashSet<>();
    final Set<Variable> heldInInts = new HashSet<>();
    boolean mixesVectors;
    final Set<Operation> fitting = Collections.newSetFromMap(new IdentityHashMap<>());
    final Set<Expr> rebinding = Collections.newSetFromMap(new IdentityHashMap<>());
    final Set<Expr> needingEmptyStack = Collections.newSetFromMap(new IdentityHashMap<>());

    public Instruction instruction(Operation operation) {
        return instructions.getOrDefault(operation, Instruction.CALL);
    }

    /** The simple name of the class of {@link Detours} to mention before the operation takes its general way; null if that may well be common. */
    public @Nullable String detour(Operation operation) {
        return detours.get(operation);
    }

    /** The arrays in which a load or a store of a vector's item looks in line. */
    public List<ItemArray> arrays(Operation operation) {
        return arrays.getOrDefault(operation, List.of());
    }

    /** Whether integers among a vector's reals are so likely that they are loaded and stored in line too. */
    public boolean mixesVectors() {
        return mixesVectors;
    }

    /** Whether the choice gives the minimum or the maximum of its branches, if both are small integers; else null. */
    public @Nullable Intrinsic extreme(If choice) {
        return extremes.get(choice);
    }

    public boolean unboxesInLine(Routine routine) {
        return unboxingInLine.contains(routine);
    }

    /** Whether a variable that changes, and is represented as a {@code long}, has a local of an {@code int}. */
    public boolean isHeldInInt(Variable variable) {
        return heldInInts.contains(variable);
    }

    /** Whether, if its operands are small integers, an operation's result is sure to be one, or its index to fit an {@code int}. */
    public boolean fits(Operation operation) {
        return fitting.contains(operation);
    }

    /** Whether the runtime may find the automaton's decision on a short list from its rules. */
    public boolean decidesByRules(Routine automaton) {
        return decidingByRules.contains(automaton);
    }

    public MachineStrategy strategy(Machine machine) {
        return Objects.requireNonNull(strategies.get(machine));
    }

    /** Why states take their steps one at a time. It is worked out only when it is asked for. */
    public List<SingleSteps> singleSteps() {
        return SingleSteps.of(strategies.values());
    }

    /** The names whose hidden values wait in JVM locals; null if they go on the context's trail. */
    public @Nullable Set<String> savedInLocals(Frame frame) {
        return savedInLocals.get(frame);
    }

    /** Whether the variable's new value has to wait, since a later one still reads the old. */
    public boolean isAssignedLast(Recur recur, Variable variable) {
        return assignedLast.getOrDefault(recur, Set.of()).contains(variable);
    }

    /** The lookups and stores whose cells the routine fetches once, as it starts. */
    public List<Expr> heldCells(Routine routine) {
        return heldCells.getOrDefault(routine, List.of());
    }

    /** Whether a loop may make this binding again in the same frame. */
    public boolean rebinds(Expr store) {
        return rebinding.contains(store);
    }

    /** A handler empties the operand stack, and the JIT cannot enter a loop with values on it. */
    public boolean needsEmptyStack(Expr expr) {
        return needingEmptyStack.contains(expr);
    }
}
