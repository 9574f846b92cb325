package org.theorylisp.compiler.lower;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.analysis.RangeInference;
import org.theorylisp.compiler.analysis.Ranges;
import org.theorylisp.compiler.analysis.RealFlow;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.analysis.TailCalls;
import org.theorylisp.compiler.analysis.TypeInference;
import org.theorylisp.compiler.analysis.Types;
import org.theorylisp.compiler.analysis.ValueFlow;
import org.theorylisp.compiler.automata.Counting;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.SymbolCodes;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Makes every choice that is left before bytecode can be written: representations, tail calls, instructions, frames,
 * each machine's strategy, and the classes.
 *
 * <p>Needs routines that fit methods, with no free variables and few inputs. Changes no code.
 */
public final class InstructionSelector {
    private static final int MOST_SAVED_IN_LOCALS = 4;
    private static final int MOST_HELD_CELLS = 6;

    /** By name, since a program that runs in this JVM needs them not to be loaded. */
    private static final List<String> LOOP_DETOURS = List.of("Loop1", "Loop2", "Loop3", "Loop4", "Loop5");

    private static final String STRAIGHT_DETOUR = "Straight";

    private final Selection selection = new Selection();
    private final Ranges ranges;
    private final Types types;
    private final TailCalls tailCalls;
    private final SymbolCodes symbols;
    private final Target target;
    private final RealFlow reals;
    private final List<Routine> routines;

    /** Null until it is needed. */
    private @Nullable ValueFlow flow;

    private Routine routine;

    /** How much the routine may grow, and still fit a method. */
    private int room;

    private String detour = STRAIGHT_DETOUR;
    private int loopingRoutines;
    private int loopDepth;
    private int loopDepthOfFrame;

    private InstructionSelector(Unit unit, List<Routine> routines, SymbolCodes symbols, Target target) {
        this.ranges = target.optimize() ? RangeInference.infer(unit, routines) : new Ranges();
        this.types = TypeInference.infer(unit, ranges);
        this.tailCalls = TailCalls.of(routines);
        this.reals = RealFlow.of(unit, target.optimize() ? routines : List.of(), types);
        this.symbols = symbols;
        this.routines = routines;
        this.target = target;
        this.routine = unit.entry();
    }

    public static LoweredUnit run(Unit unit, SymbolCodes symbols, Map<Routine, String> traits, Target target) {
        List<Routine> routines = unit.routines();
        InstructionSelector selector = new InstructionSelector(unit, routines, symbols, target);
        for (Routine each : routines) {
            selector.selection.mixesVectors |= each.contents().has(Primitives.MAKE_VECTOR_FOR_REALS);
        }
        for (Routine each : routines) {
            selector.select(each);
        }
        return new LoweredUnit(
                unit,
                target,
                new ClassLayout(routines, unit.kept()),
                selector.types,
                selector.tailCalls,
                selector.selection,
                symbols,
                traits);
    }

    private void select(Routine selected) {
        routine = selected;
        detour = selected.contents().has(Loop.class)
                ? LOOP_DETOURS.get(loopingRoutines++ % LOOP_DETOURS.size())
                : STRAIGHT_DETOUR;
        room = CodeSize.METHOD - CodeSize.of(selected);
        loopDepthOfFrame = Integer.MAX_VALUE;
        select(selected.body(), tailCalls.mayBounce(selected));
        if (target.optimize()) {
            holdCells();

            if (CodeSize.UNBOXING * countUnboxings() <= room) {
                selection.unboxingInLine.add(selected);
            }
        }
    }

    /** At most how often the routine stores what may be a boxed number where it is kept without the box. */
    private int countUnboxings() {
        int count = routine.inputs().size();
        for (Expr node : routine.nodes()) {
            boolean stores = node instanceof Operation operation
                    ? operation.primitive().isArithmetic()
                            || operation.primitive().isComparison()
                            || operation.primitive().indexesVector()
                    : node instanceof Let || node instanceof Assign || node instanceof Loop || node instanceof Recur;
            List<Expr> children = stores ? Walk.children(node) : List.of();
            for (Expr value : children.subList(
                    0, children.size() - (stores ? Tails.children(node).size() : 0))) {
                for (Expr tail : isKeptWide(node, value) ? Tails.of(value) : List.<Expr>of()) {
                    count += Type.may(types.of(tail), Type.BOXED) ? 1 : 0;
                }
            }
        }
        return count;
    }

    private boolean isKeptWide(Expr node, Expr value) {
        if (node instanceof Let let) {
            return types.unboxesOnStore(let.variable());
        }
        return !(node instanceof Operation) || Representation.of(types.of(value)) == Representation.WIDE;
    }

    /** A top level runs once, except for its loops. */
    private boolean isHot() {
        return target.optimize() && (loopDepth > 0 || !routine.name().isEmpty());
    }

    /** With {@code mayBounce}, a tail call here may return while it is still pending, and its frames have to last. */
    private void select(Expr expr, boolean mayBounce) {
        if (expr instanceof Constant || expr instanceof Local) {
            return;
        }
        int outerFrame = loopDepthOfFrame;
        choose(expr, mayBounce);
        List<Expr> children = Walk.children(expr);
        int firstTail = children.size() - (mayBounce ? Tails.children(expr).size() : 0);
        int firstRepeated = expr instanceof Machine ? 0 : children.size() - (expr instanceof Loop ? 1 : 0);
        boolean emptiesStack = expr instanceof Try
                || expr instanceof Speculate
                || expr instanceof Frame
                || expr instanceof Loop
                || expr instanceof Machine;
        for (int i = 0; i < children.size(); i++) {
            int repeats = i >= firstRepeated ? 1 : 0;
            loopDepth += repeats;
            select(children.get(i), i >= firstTail);
            loopDepth -= repeats;
            emptiesStack |= selection.needsEmptyStack(children.get(i));
        }
        if (emptiesStack) {
            selection.needingEmptyStack.add(expr);
        }
        loopDepthOfFrame = outerFrame;
    }

    private void choose(Expr expr, boolean mayBounce) {
        if (expr instanceof Operation operation) {
            chooseInstruction(operation);
        } else if (expr instanceof Machine machine) {
            chooseStrategy(machine);
        } else if (expr instanceof If choice) {
            chooseExtreme(choice);
        } else if (expr instanceof Recur recur) {
            orderAssignments(recur);
        } else if (expr instanceof Loop
                || (expr instanceof Let let && let.variable().isAssigned())) {
            for (Variable variable : Walk.declaredBy(expr)) {
                if (types.representation(variable) == Representation.LONG
                        && ranges.of(variable).fitsInt()) {
                    selection.heldInInts.add(variable);
                }
            }
        } else if (expr instanceof Store store && store.place() == Place.NEW && loopDepthOfFrame < loopDepth) {
            selection.rebinding.add(store);
        } else if (expr instanceof Frame frame) {
            loopDepthOfFrame = loopDepth;
            Set<String> names = new LinkedHashSet<>();
            if (!mayBounce && isHot() && collectNames(frame.body(), names) && names.size() <= MOST_SAVED_IN_LOCALS) {
                selection.savedInLocals.put(frame, names);
            }
        }
    }

    /** A choice of the larger or the smaller of two integers is seldom well predicted, and needs no branch. */
    private void chooseExtreme(If choice) {
        if (isHot()
                && room >= CodeSize.EXTREME
                && choice.test() instanceof Operation test
                && test.primitive().isComparison()
                && test.primitive().intrinsic() != Intrinsic.EQUAL
                && test.operands().get(0) instanceof Local first
                && test.operands().get(1) instanceof Local second
                && choice.then() instanceof Local then
                && choice.otherwise() instanceof Local otherwise
                && Type.may(types.of(then) & types.of(otherwise), Type.SMALL)) {
            Variable left = first.variable();
            Variable right = second.variable();
            boolean takesLeft = then.variable() == left && otherwise.variable() == right;
            boolean leftIsLess = test.primitive().intrinsic() == Intrinsic.LESS
                    || test.primitive().intrinsic() == Intrinsic.LESS_OR_EQUAL;
            if (takesLeft || (then.variable() == right && otherwise.variable() == left)) {
                room -= CodeSize.EXTREME;
                selection.extremes.put(choice, takesLeft == leftIsLess ? Intrinsic.MINIMUM : Intrinsic.MAXIMUM);
            }
        }
    }

    private void chooseStrategy(Machine machine) {
        Set<Routine.Mark> marks = EnumSet.noneOf(Routine.Mark.class);
        if (machine == routine.body() && routine.has(Routine.Mark.SECTIONS)) {
            marks.add(Routine.Mark.SECTIONS);
        }
        // A base machine that was copied in has a constant for its start.
        if (routine.whole().has(Routine.Mark.SHORT_RUNS)
                && machine.start() instanceof Local
                && target.counting().in(machine) == Counting.NONE) {
            marks.add(Routine.Mark.SHORT_RUNS);
        }
        MachineStrategy strategy = new MachineStrategy(machine, symbols, target.counting(), target.optimize(), marks);
        selection.strategies.put(machine, strategy);
        if (marks.contains(Routine.Mark.SHORT_RUNS) && strategy.leaps().hasRules()) {
            selection.decidingByRules.add(routine.whole());
        }
    }

    private void chooseInstruction(Operation operation) {
        Instruction instruction = instruction(operation);
        selection.instructions.put(operation, instruction);
        if (operation.primitive().indexesVector()
                ? ranges.ofOperand(operation, 1).fitsInt()
                : (instruction == Instruction.LONGS || instruction == Instruction.LONGS_OR_DOUBLES)
                        && ranges.fits(operation)) {
            selection.fitting.add(operation);
        }
        if (instruction == Instruction.LONGS
                && (operation.primitive().intrinsic() != Intrinsic.EQUAL || comparesIntegers(operation))) {
            selection.detours.put(operation, detour);
        } else if (instruction == Instruction.SIGN_OF_LONG
                && !reals.isLikely(operation.operands().get(0))) {
            selection.detours.put(operation, detour);
        } else if (operation.primitive().indexesVector() && isHot()) {
            chooseArrays(operation);
        }
    }

    private void chooseArrays(Operation access) {
        List<ItemArray> arrays;
        boolean isSure = true;
        if (access.primitive().intrinsic() == Intrinsic.LOAD_ITEM) {
            flow = flow == null ? new ValueFlow(routines) : flow;
            arrays = ItemArray.forLoad(access.primitive(), flow.usesOf(access), reals.isLikely(access));
        } else {
            Expr item = access.operands().get(2);
            arrays = ItemArray.forStore(access.primitive(), types.of(item), reals.isLikely(item));
            isSure = !Type.may(types.of(item), Type.PROCEDURE);
        }
        int size = CodeSize.ARRAY_PATH
                * (1 + arrays.size() + (selection.mixesVectors && arrays.contains(ItemArray.REALS) ? 1 : 0));
        if (!arrays.isEmpty() && size <= room) {
            room -= size;
            selection.arrays.put(access, arrays);
            if (isSure) {
                selection.detours.put(access, detour);
            }
        }
    }

    private boolean comparesIntegers(Operation equality) {
        return Type.only(
                types.of(equality.operands().get(0))
                        | types.of(equality.operands().get(1)),
                Type.EXACT);
    }

    private Instruction instruction(Operation operation) {
        Instruction plain = Instruction.of(operation, types, isHot()).unchecked(operation, types, ranges);
        Instruction wider = plain.forReals(operation);
        if (wider == plain || !isHot() || room < CodeSize.REAL_PATH) {
            return plain;
        }
        Expr left = operation.operands().get(0);
        Expr right = operation.operands().get(1);
        boolean isLikely = (reals.isLikely(left) && Type.may(types.of(left), Type.REAL))
                || (reals.isLikely(right) && Type.may(types.of(right), Type.REAL));
        if (!isLikely || !Type.may(types.of(left), Type.NUMBER) || !Type.may(types.of(right), Type.NUMBER)) {
            return plain;
        }
        room -= CodeSize.REAL_PATH;
        return wider;
    }

    /** Gives false if something may bind a name in this frame that cannot be told from here. */
    private static boolean collectNames(Expr expr, Set<String> names) {
        if (expr instanceof Frame) {
            return true;
        }
        if (expr instanceof Store store && store.place() == Place.NEW) {
            names.add(store.name());
        }
        for (Expr child : Walk.children(expr)) {
            if (!collectNames(child, names)) {
                return false;
            }
        }
        return !Effects.nodeMay(expr, Effects.BINDS);
    }

    private void orderAssignments(Recur recur) {
        Set<Variable> readLater = new HashSet<>();
        Set<Variable> last = new HashSet<>();
        for (int i = recur.values().size() - 1; i >= 0; i--) {
            if (readLater.contains(recur.head().variables().get(i))) {
                last.add(recur.head().variables().get(i));
            }
            for (Expr node : Walk.all(recur.values().get(i))) {
                readLater.add(Walk.variableOf(node));
            }
        }
        selection.assignedLast.put(recur, last);
    }

    /** A name's cells never change, so a body that loops fetches the first few that its outermost loop uses. */
    private void holdCells() {
        for (Expr node : routine.nodes()) {
            if (node instanceof Loop || node instanceof Machine) {
                Map<String, Expr> uses = new LinkedHashMap<>();
                for (Expr inner : Walk.all(node)) {
                    if (inner instanceof Lookup lookup) {
                        hold(lookup.name(), lookup.place(), inner, uses);
                    } else if (inner instanceof Store store) {
                        hold(store.name(), store.place(), inner, uses);
                    }
                }
                selection.heldCells.put(routine, new ArrayList<>(uses.values()));
                return;
            }
        }
    }

    private static void hold(String name, Place place, Expr use, Map<String, Expr> uses) {
        if ((place == Place.GLOBAL || place == Place.BINDING) && uses.size() < MOST_HELD_CELLS) {
            uses.putIfAbsent(place + " " + name, use);
        }
    }
}
