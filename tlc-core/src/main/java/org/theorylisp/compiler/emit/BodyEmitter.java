package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LSTORE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.analysis.Types;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lower.Selection;
import org.theorylisp.runtime.value.Numbers;

/** Writes the method that holds a routine's body: keeps its locals, and sends each value to its destination. */
final class BodyEmitter {
    /** The local that holds the tail-call depth, in a routine that may bounce. */
    static final int DEPTH = 1;

    final Routine routine;
    final Linkage linkage;
    final Types types;
    final Selection selection;
    final ClassBuilder owner;
    final Code code;

    /** The locals that hold named cells, by place and name. */
    final Map<String, Integer> heldCells = new HashMap<>();

    private final Map<Variable, Slot> slots = new HashMap<>();
    final Map<LoopHead, Label> loops = new HashMap<>();

    FrameEmitter.@Nullable Open frame;

    /** For each {@code try} that is open inside that frame, the local that says how far an error unwinds. */
    List<Integer> tryMarks = new ArrayList<>();

    /** The method's parameters start with those of the routine. */
    private BodyEmitter(Routine routine, Linkage linkage, ClassBuilder owner, String name, String descriptor) {
        this.routine = routine;
        this.linkage = linkage;
        this.types = linkage.lowered().types();
        this.selection = linkage.lowered().selection();
        this.owner = owner;
        this.code = owner.method(ACC_STATIC, name, descriptor);
        code.releaseLocals(linkage.mayBounce(routine) ? DEPTH + 1 : DEPTH);
        code.unboxesInLine = selection.unboxesInLine(routine);
        for (Variable input : routine.inputs()) {
            declare(input);
        }
    }

    static void emitBody(Routine routine, Linkage linkage, ClassBuilder owner) {
        BodyEmitter emitter =
                new BodyEmitter(routine, linkage, owner, linkage.methodName(routine), linkage.bodyDescriptor(routine));
        emitter.code.markSite(routine.site());
        for (Variable input : routine.inputs()) {
            emitter.slot(input).unbox(emitter.code, emitter.types.of(input));
        }
        new DynamicEmitter(emitter).holdCells();
        emitter.emit(routine.body(), new Destination.Return(-1));
        emitter.code.end();
    }

    /** Starts another method for code of the same routine. Its first free local is the parameter after those that {@link #pushInputs} gives. */
    BodyEmitter continuedIn(String name, String descriptor) {
        return new BodyEmitter(routine, linkage, owner, name, descriptor);
    }

    void pushInputs() {
        code.pushContext();
        if (linkage.mayBounce(routine)) {
            code.local(ILOAD, DEPTH);
        }
        for (Variable input : routine.inputs()) {
            slot(input).load(code);
        }
    }

    Slot declare(Variable variable) {
        Slot slot = selection.isHeldInInt(variable)
                ? Slot.allocateInt(code)
                : Slot.allocate(code, types.representation(variable), types.unboxesOnStore(variable));
        slots.put(variable, slot);
        return slot;
    }

    Slot slot(Variable variable) {
        return Objects.requireNonNull(slots.get(variable), variable.name());
    }

    void push(Expr expr, Representation representation) {
        emit(expr, new Destination.Push(representation));
    }

    /** For a small integer that fits. */
    void pushInt(Expr expr) {
        if (expr instanceof Constant constant && constant.value() instanceof Long integer) {
            code.push(integer.intValue());
        } else if (expr instanceof Local local && slot(local.variable()).isInt()) {
            code.local(ILOAD, slot(local.variable()).index());
        } else {
            push(expr, Representation.LONG);
            code.op(L2I);
        }
    }

    void emit(Expr expr, Destination destination) {
        if (!code.isReachable()) {
            return;
        }
        int inUse = code.localsInUse();
        expr.accept(new NodeEmitter(this, destination));
        code.releaseLocals(inUse);
    }

    void constant(Object value, Destination destination) {
        Representation wanted = wanted(destination);
        int type = Type.of(value);
        if (value instanceof Boolean truth && destination instanceof Destination.Branch branch) {
            code.jump(truth ? branch.whenTrue() : branch.whenFalse());
        } else if (value instanceof Boolean truth && wanted == Representation.BOOLEAN) {
            code.push(truth ? 1 : 0);
            deliver(Representation.BOOLEAN, type, destination);
        } else if (destination instanceof Destination.Coerce && Numbers.isNumber(value)) {
            code.push(Numbers.toReal(value, ""));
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
            return linkage.lowered().result(routine);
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
            code.markSite(coerce.site());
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
            code.markSite(branch.site());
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

    /**
     * Operands that can be pushed one after another. If one of them needs an empty stack, or if {@code force} is given, all
     * are evaluated here.
     */
    List<Expr> prepare(List<Expr> operands, boolean force) {
        boolean needed = force;
        for (Expr operand : operands) {
            needed |= selection.needsEmptyStack(operand);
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
}
