package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LSTORE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.analysis.Types;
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
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/** Writes the method that holds a routine's body. It does the control flow itself, and hands other nodes on. */
final class BodyEmitter {
    /** The local that holds the tail-call depth, in a routine that may bounce. */
    static final int DEPTH = 1;

    final Routine routine;
    final Linkage linkage;
    final Types types;
    final ClassBuilder owner;
    final Code code;

    /** The locals that hold named cells, by place and name. */
    final Map<String, Integer> heldCells = new HashMap<>();

    private final Map<Variable, Slot> slots = new HashMap<>();
    private final Map<LoopHead, Label> loops = new HashMap<>();
    private final IdentityHashMap<Expr, Boolean> flat = new IdentityHashMap<>();
    private int loopDepth;

    FrameEmitter.@Nullable Open frame;

    /** For each {@code try} that is open inside that frame, the local that says how far an error unwinds. */
    List<Integer> tryMarks = new ArrayList<>();

    private BodyEmitter(Routine routine, Linkage linkage, ClassBuilder owner) {
        this.routine = routine;
        this.linkage = linkage;
        this.types = linkage.plan().types();
        this.owner = owner;
        this.code = owner.method(ACC_STATIC, Linkage.BODY, linkage.bodyDescriptor(routine));
    }

    static void emitBody(Routine routine, Linkage linkage, ClassBuilder owner) {
        BodyEmitter emitter = new BodyEmitter(routine, linkage, owner);
        emitter.code.releaseLocals(linkage.mayBounce(routine) ? DEPTH + 1 : DEPTH);
        emitter.code.blame(routine.site());
        for (Variable input : routine.inputs()) {
            emitter.declare(input).unbox(emitter.code, emitter.types.of(input));
        }
        if (linkage.plan().optimized()) {
            new DynamicEmitter(emitter).holdCells();
        }
        emitter.emit(routine.body(), new Destination.Return(-1));
        emitter.code.end();
    }

    int loopDepth() {
        return loopDepth;
    }

    /** Whether the code runs once, so that its size matters and its speed does not. */
    boolean isCold() {
        return !linkage.plan().optimized() || (routine.name().isEmpty() && loopDepth == 0);
    }

    Slot declare(Variable variable) {
        Slot slot = Slot.allocate(code, types.representation(variable), types.unboxesOnStore(variable));
        slots.put(variable, slot);
        return slot;
    }

    Slot slot(Variable variable) {
        return Objects.requireNonNull(slots.get(variable), variable.name());
    }

    void push(Expr expr, Representation representation) {
        emit(expr, new Destination.Push(representation));
    }

    void emit(Expr expr, Destination destination) {
        if (!code.isReachable()) {
            return;
        }
        int inUse = code.localsInUse();
        if (expr instanceof Constant constant) {
            constant(constant.value(), destination);
        } else if (expr instanceof Local local) {
            deliver(slot(local.variable()), types.of(expr), destination);
        } else if (expr instanceof Operation operation) {
            new OperationEmitter(this).emit(operation, destination);
        } else if (expr instanceof If choice) {
            choose(choice, destination);
        } else if (expr instanceof Let let) {
            emit(let.value(), new Destination.Into(declare(let.variable())));
            emit(let.body(), destination);
        } else if (expr instanceof Sequence sequence) {
            for (int i = 0; i < sequence.steps().size(); i++) {
                emit(sequence.steps().get(i), i == sequence.steps().size() - 1 ? destination : Destination.EFFECT);
            }
        } else if (expr instanceof Assign assign) {
            emit(assign.value(), new Destination.Into(slot(assign.variable())));
            deliver(slot(assign.variable()), types.of(expr), destination);
        } else if (expr instanceof Loop loop) {
            loop(loop, destination);
        } else if (expr instanceof Recur recur) {
            recur(recur);
        } else if (expr instanceof Machine machine) {
            loopDepth++;
            new MachineEmitter(this, machine).emit();
            loopDepth--;
            deliver(Representation.LONG, types.of(expr), destination);
        } else if (expr instanceof Call || expr instanceof DirectCall || expr instanceof Closure) {
            new CallEmitter(this).emit(expr, destination);
        } else {
            new DynamicEmitter(this).emit(expr, destination);
        }
        code.releaseLocals(inUse);
    }

    private void constant(Object value, Destination destination) {
        Representation wanted = wanted(destination);
        int type = Type.of(value);
        if (value instanceof Boolean truth && destination instanceof Destination.Branch branch) {
            code.jump(truth ? branch.whenTrue() : branch.whenFalse());
        } else if (value instanceof Boolean truth && wanted == Representation.BOOLEAN) {
            code.push(truth ? 1 : 0);
            deliver(Representation.BOOLEAN, type, destination);
        } else if (value instanceof Long integer
                && wanted != Representation.OBJECT
                && wanted != Representation.NOTHING) {
            code.push(integer.longValue());
            deliver(Representation.LONG, type, destination);
        } else if (value instanceof Double real
                && wanted != Representation.OBJECT
                && wanted != Representation.NOTHING) {
            code.push(real.doubleValue());
            deliver(Representation.DOUBLE, type, destination);
        } else if (wanted != Representation.NOTHING) {
            owner.pushConstant(code, value);
            deliver(Representation.OBJECT, type, destination);
        }
    }

    private Representation wanted(Destination destination) {
        if (destination instanceof Destination.Push push) {
            return push.representation();
        }
        if (destination instanceof Destination.Into into) {
            return into.slot().representation();
        }
        if (destination instanceof Destination.Return) {
            return linkage.result(routine);
        }
        if (destination instanceof Destination.Branch) {
            return Representation.BOOLEAN;
        }
        return destination instanceof Destination.Coerce ? Representation.DOUBLE : Representation.NOTHING;
    }

    /** A place for the value to wait in, with no check and no jump, while the context is put back. */
    Destination waitingPlace(Expr expr, Destination destination) {
        return destination == Destination.EFFECT
                ? destination
                : new Destination.Into(Slot.allocate(code, Representation.of(types.of(expr)), false));
    }

    void passOn(Expr expr, Destination waiting, Destination destination) {
        if (waiting instanceof Destination.Into into) {
            deliver(into.slot(), types.of(expr), destination);
        }
    }

    /** To follow whatever may have made a variable in the current frame, which outlasts any error caught there. */
    void keepNewBindings() {
        for (int mark : tryMarks) {
            code.pushContextField("top", "I");
            code.local(ISTORE, mark);
        }
    }

    void deliver(Slot slot, int type, Destination destination) {
        if (destination != Destination.EFFECT) {
            slot.load(code);
            deliver(slot.representation(), type, destination);
        }
    }

    /** Sends the value that is on the stack to its destination. */
    void deliver(Representation from, int type, Destination destination) {
        if (destination instanceof Destination.Coerce coerce) {
            code.blame(coerce.site());
            Conversions.toDouble(code, from, type, coerce.operation());
            return;
        }
        if (destination instanceof Destination.Into into
                && into.slot().representation() == Representation.WIDE
                && Slot.size(from) == 2) {
            Conversions.pushTag(code, from);
            code.local(ASTORE, into.slot().index());
            code.local(LSTORE, into.slot().bits());
            return;
        }
        if (destination instanceof Destination.Branch branch && from != Representation.BOOLEAN) {
            code.blame(branch.site());
        }
        Representation to = wanted(destination);
        Conversions.convert(code, from, to, type);
        if (destination instanceof Destination.Into into) {
            into.slot().store(code, type);
        } else if (destination instanceof Destination.Branch branch) {
            code.branch(IFEQ, branch.whenFalse(), branch.whenTrue());
        } else if (destination instanceof Destination.Return exit) {
            FrameEmitter.unwind(code, exit.mark());
            code.op(IRETURN + Slot.opcodeOffset(to));
        }
    }

    private void choose(If choice, Destination destination) {
        Label then = new Label();
        Label otherwise = new Label();
        emit(choice.test(), new Destination.Branch(then, otherwise, choice.site()));
        join(then, choice.then(), otherwise, choice.otherwise(), destination);
    }

    /** Writes the two arms of a test that jumps to these labels. */
    void join(Label thenLabel, Expr then, Label otherwiseLabel, Expr otherwise, Destination destination) {
        Label end = new Label();
        code.place(thenLabel);
        emit(then, destination);
        code.jump(end);
        code.place(otherwiseLabel);
        emit(otherwise, destination);
        code.place(end);
    }

    private void loop(Loop loop, Destination destination) {
        for (int i = 0; i < loop.initial().size(); i++) {
            emit(
                    loop.initial().get(i),
                    new Destination.Into(declare(loop.head().variables().get(i))));
        }
        Label start = new Label();
        loops.put(loop.head(), start);
        code.place(start);
        loopDepth++;
        emit(loop.body(), destination);
        loopDepth--;
    }

    /** A value goes straight to its variable unless a later one still reads that. */
    private void recur(Recur recur) {
        List<Variable> variables = recur.head().variables();
        Map<Variable, Integer> lastReader = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            for (Expr node : Walk.all(recur.values().get(i))) {
                if (node instanceof Local local) {
                    lastReader.put(local.variable(), i);
                }
            }
        }
        Map<Variable, Slot> waiting = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            Expr value = recur.values().get(i);
            Slot slot = slot(variable);
            if (value instanceof Local local && local.variable() == variable) {
                continue;
            }
            if (lastReader.getOrDefault(variable, -1) > i) {
                slot = Slot.allocate(code, slot.representation(), slot.unboxes());
                waiting.put(variable, slot);
            }
            emit(value, new Destination.Into(slot));
        }
        for (Map.Entry<Variable, Slot> held : waiting.entrySet()) {
            held.getValue().load(code);
            slot(held.getKey()).store(code, Type.NEVER);
        }
        code.jump(Objects.requireNonNull(loops.get(recur.head())));
    }

    /**
     * Operands that can be pushed one after another. A handler empties the stack, and the JIT cannot enter a loop with
     * values on it; so if an operand holds either, or if {@code force} is given, all are evaluated here.
     */
    List<Expr> prepare(List<Expr> operands, boolean force) {
        boolean needed = force;
        for (Expr operand : operands) {
            needed |= !isFlat(operand);
        }
        if (!needed) {
            return operands;
        }
        List<Expr> held = new ArrayList<>();
        for (Expr operand : operands) {
            if (Exprs.isTrivial(operand)) {
                held.add(operand);
            } else {
                Variable temporary = types.temporary(operand);
                emit(operand, new Destination.Into(declare(temporary)));
                held.add(temporary.read());
            }
        }
        return held;
    }

    private boolean isFlat(Expr expr) {
        if (expr instanceof Constant || expr instanceof Local) {
            return true;
        }
        Boolean known = flat.get(expr);
        if (known == null) {
            known = !(expr instanceof Try || expr instanceof Frame || expr instanceof Loop || expr instanceof Machine);
            for (Expr child : Walk.children(expr)) {
                known = known && isFlat(child);
            }
            flat.put(expr, known);
        }
        return known;
    }
}
