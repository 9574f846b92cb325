package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP2_X2;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.List;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.lower.Instruction;

/** Writes arithmetic and comparisons in line. */
final class ArithmeticEmitter {
    private static final int SMALL = Type.SMALL | Type.UNBOXED;

    private final BodyEmitter body;
    private final Code code;
    private final Operation operation;
    private final Intrinsic intrinsic;

    ArithmeticEmitter(BodyEmitter body, Operation operation) {
        this.body = body;
        this.code = body.code;
        this.operation = operation;
        this.intrinsic = operation.primitive().intrinsic();
    }

    void emit(Instruction instruction, Destination destination) {
        if (operation.primitive().isComparison()) {
            compare(instruction, destination);
        } else if (instruction == Instruction.SIGN_OF_LONG) {
            changeSignOfLong(destination);
        } else if (intrinsic == Intrinsic.SIGN) {
            changeSign(destination);
        } else if (instruction == Instruction.DOUBLES) {
            pushDoubles();
            calculateReal(destination);
        } else if (instruction == Instruction.INTS) {
            pushUnchecked(instruction);
            calculateInts();
            code.op(I2L);
            body.deliver(Representation.LONG, SMALL, destination);
        } else if (instruction == Instruction.UNCHECKED_LONGS) {
            pushUnchecked(instruction);
            calculateLongs(destination);
        } else {
            calculate(instruction, destination);
        }
    }

    /** Of a real. Subtracting from zero keeps a zero positive. */
    private void changeSign(Destination destination) {
        body.push(operand(0), Representation.DOUBLE);
        if (operation.primitive() == Primitives.ABS) {
            code.invokeStatic("java/lang/Math", "abs", "(D)D");
        } else {
            code.push(0.0);
            code.op(DUP2_X2);
            code.op(POP2);
            code.op(DSUB);
        }
        body.deliver(Representation.DOUBLE, Type.REAL | Type.UNBOXED, destination);
    }

    private void changeSignOfLong(Destination destination) {
        NumberOperand number = NumberOperand.evaluate(body, operand(0), false);
        Label slow = new Label();
        Label end = new Label();
        number.unlessSmall(slow);
        jumpIf(number, IFEQ, Long.MIN_VALUE, slow);
        number.pushLong();
        if (operation.primitive() == Primitives.ABS) {
            code.invokeStatic("java/lang/Math", "abs", "(J)J");
        } else {
            code.op(LNEG);
        }
        body.deliver(Representation.LONG, SMALL, destination);
        code.jump(end);
        OperationEmitter.placeDetour(body, operation, slow);
        code.pushContext();
        number.pushWide();
        OperationEmitter.invoke(code, operation);
        body.deliver(Representation.RESULT, body.types.of(operation), destination);
        code.place(end);
    }

    /** Gives the choice's value and goes to the label if both its branches are small integers. Else it falls through. */
    static void extreme(BodyEmitter body, If choice, Intrinsic which, Destination destination, Label end) {
        NumberOperand one = NumberOperand.evaluate(body, choice.then(), false);
        NumberOperand other = NumberOperand.evaluate(body, choice.otherwise(), false);
        Label general = new Label();
        one.unlessSmall(general);
        other.unlessSmall(general);
        one.pushLong();
        other.pushLong();
        body.code.invokeStatic("java/lang/Math", which == Intrinsic.MINIMUM ? "min" : "max", "(JJ)J");
        body.deliver(Representation.LONG, SMALL, destination);
        body.code.jump(end);
        body.code.place(general);
    }

    private boolean chooses() {
        return intrinsic == Intrinsic.MINIMUM || intrinsic == Intrinsic.MAXIMUM;
    }

    private void choose(String descriptor) {
        code.invokeStatic("java/lang/Math", intrinsic == Intrinsic.MINIMUM ? "min" : "max", descriptor);
    }

    /** Of the instruction on {@code int}s. The JVM numbers those on {@code long}s and {@code double}s after it. */
    private int opcode() {
        return switch (intrinsic) {
            case ADD -> IADD;
            case SUBTRACT -> ISUB;
            case MULTIPLY -> IMUL;
            case MODULO -> IREM;
            default -> IDIV;
        };
    }

    private void pushUnchecked(Instruction instruction) {
        for (Expr operand : body.prepare(operation.operands(), false)) {
            if (instruction == Instruction.INTS) {
                body.pushInt(operand);
            } else {
                body.push(operand, Representation.LONG);
            }
        }
    }

    private void calculateInts() {
        if (chooses()) {
            choose("(II)I");
        } else {
            code.op(opcode());
        }
    }

    private void calculateReal(Destination destination) {
        if (chooses()) {
            code.invokeStatic(Abi.WIDE, intrinsic == Intrinsic.MINIMUM ? "smallerReal" : "largerReal", "(DD)D");
        } else {
            code.op(opcode() + Slot.opcodeOffset(Representation.DOUBLE));
        }
        body.deliver(Representation.DOUBLE, Type.REAL | Type.UNBOXED, destination);
    }

    /** Pushes both, or goes to the label. One of them may be a small integer. */
    private void pushReals(NumberOperand left, NumberOperand right, Label otherwise) {
        Label mixed = new Label();
        Label pushed = new Label();
        boolean mayMix = Type.may(type(0), Type.REAL) && Type.may(type(1), Type.REAL);
        left.unlessReal(type(0), mayMix ? mixed : otherwise);
        right.unlessReal(type(1), mayMix ? mixed : otherwise);
        left.pushDouble(type(0));
        right.pushDouble(type(1));
        code.jump(pushed);
        code.place(mixed);
        left.pushReference();
        right.pushReference();
        code.invokeStatic(Abi.WIDE, "areMixed", "(" + Abi.OBJECT_TYPE + Abi.OBJECT_TYPE + ")Z");
        code.jump(IFEQ, otherwise);
        for (NumberOperand operand : List.of(left, right)) {
            operand.pushWide();
            code.invokeStatic(Abi.WIDE, "widen", "(" + Abi.WIDE_TYPE + ")D");
        }
        code.place(pushed);
    }

    private Expr operand(int index) {
        return operation.operands().get(index);
    }

    private int type(int index) {
        return body.types.of(operand(index));
    }

    /** An error for the first operand has to wait until the second has been evaluated. */
    private void pushDoubles() {
        boolean failsEarly = !Type.only(type(0), Type.NUMBER) && !Effects.isRemovable(operand(1));
        for (Expr operand : body.prepare(operation.operands(), failsEarly)) {
            body.emit(operand, new Destination.Coerce(operation.primitive().name(), operation.site()));
        }
    }

    private void calculate(Instruction instruction, Destination destination) {
        NumberOperand left = NumberOperand.evaluate(body, operand(0), !Effects.isRemovable(operand(1)));
        NumberOperand right = NumberOperand.evaluate(body, operand(1), false);
        Label slow = new Label();
        Label end = new Label();
        Label notSmall = instruction == Instruction.LONGS ? slow : new Label();
        if (instruction != Instruction.DOUBLES_OR_CALL) {
            left.unlessSmall(notSmall);
            right.unlessSmall(notSmall);
            if (!body.selection.fits(operation) && !chooses()) {
                unlessResultFits(left, right, slow);
            }
            left.pushLong();
            right.pushLong();
            calculateLongs(destination);
            code.jump(end);
        }
        if (instruction != Instruction.LONGS) {
            code.place(notSmall);
            pushReals(left, right, slow);
            calculateReal(destination);
            code.jump(end);
        }
        OperationEmitter.placeDetour(body, operation, slow);
        code.pushContext();
        left.pushWide();
        right.pushWide();
        OperationEmitter.invoke(code, operation);
        body.deliver(Representation.RESULT, body.types.of(operation), destination);
        code.place(end);
    }

    private void calculateLongs(Destination destination) {
        if (intrinsic == Intrinsic.MODULO && !(operand(1) instanceof Constant)) {
            code.invokeStatic(Abi.WIDE, "remainder", "(JJ)J");
        } else if (intrinsic == Intrinsic.FLOOR_QUOTIENT) {
            code.invokeStatic(Abi.WIDE, "floorQuotient", "(JJ)J");
        } else if (chooses()) {
            choose("(JJ)J");
        } else {
            code.op(opcode() + Slot.opcodeOffset(Representation.LONG));
        }
        body.deliver(Representation.LONG, SMALL, destination);
    }

    private void unlessResultFits(NumberOperand left, NumberOperand right, Label slow) {
        Long constant = right.constant();
        if (intrinsic == Intrinsic.ADD && constant == null && left.constant() != null) {
            unlessResultFits(right, left, slow);
        } else if (operation.primitive().divides()) {
            if (constant == null || constant <= 0) {
                jumpIf(right, IFLE, 0, slow);
            }
        } else if (intrinsic != Intrinsic.MULTIPLY && constant != null && constant >= 0) {
            boolean adds = intrinsic == Intrinsic.ADD;
            jumpIf(left, adds ? IFGT : IFLT, adds ? Long.MAX_VALUE - constant : Long.MIN_VALUE + constant, slow);
        } else {
            left.pushLong();
            right.pushLong();
            String check = intrinsic == Intrinsic.ADD
                    ? "sumFits"
                    : intrinsic == Intrinsic.SUBTRACT ? "differenceFits" : "productFits";
            code.invokeStatic(Abi.WIDE, check, "(JJ)Z");
            code.jump(IFEQ, slow);
        }
    }

    private void jumpIf(NumberOperand operand, int condition, long bound, Label target) {
        operand.pushLong();
        code.push(bound);
        code.op(LCMP);
        code.jump(condition, target);
    }

    private void compare(Instruction instruction, Destination destination) {
        Destination.Branch branch = destination instanceof Destination.Branch given
                ? given
                : new Destination.Branch(new Label(), new Label(), Site.NONE);
        if (instruction == Instruction.SAME_AS_FIRST || instruction == Instruction.SAME_AS_SECOND) {
            int unique = instruction == Instruction.SAME_AS_FIRST ? 0 : 1;
            compareWithUnique(operand(1 - unique), ((Constant) operand(unique)).value(), branch);
        } else if (instruction == Instruction.SAME_TEXT) {
            compareWithText(branch);
        } else if (instruction == Instruction.DOUBLES) {
            pushDoubles();
            compareReals(branch);
        } else if (instruction == Instruction.INTS) {
            pushUnchecked(instruction);
            code.branch(failingCondition() + IF_ICMPEQ - IFEQ, branch.whenFalse(), branch.whenTrue());
        } else if (instruction == Instruction.UNCHECKED_LONGS) {
            pushUnchecked(instruction);
            code.op(LCMP);
            code.branch(failingCondition(), branch.whenFalse(), branch.whenTrue());
        } else {
            compareNumbers(instruction != Instruction.LONGS, branch);
        }
        if (branch != destination) {
            body.join(branch.whenTrue(), Expr.TRUE, branch.whenFalse(), Expr.FALSE, destination);
        }
    }

    private void compareReals(Destination.Branch branch) {
        code.op(intrinsic == Intrinsic.LESS || intrinsic == Intrinsic.LESS_OR_EQUAL ? DCMPG : DCMPL);
        code.branch(failingCondition(), branch.whenFalse(), branch.whenTrue());
    }

    /** Pushes what stands for the value in a comparison with something that is no number. */
    private void pushReference(Expr value) {
        if (Type.may(body.types.of(value), Type.UNBOXED)) {
            body.push(value, Representation.WIDE);
            code.op(POP2);
        } else {
            body.push(value, Representation.OBJECT);
        }
    }

    private void compareWithText(Destination.Branch branch) {
        pushReference(operand(0));
        body.push(operand(1), Representation.OBJECT);
        code.op(SWAP);
        code.invokeVirtual(Abi.OBJECT, "equals", "(" + Abi.OBJECT_TYPE + ")Z");
        code.branch(IFEQ, branch.whenFalse(), branch.whenTrue());
    }

    private void compareWithUnique(Expr other, Object value, Destination.Branch branch) {
        pushReference(other);
        body.owner.pushConstant(code, value);
        code.branch(IF_ACMPNE, branch.whenFalse(), branch.whenTrue());
    }

    private void compareNumbers(boolean reals, Destination.Branch branch) {
        NumberOperand left = NumberOperand.evaluate(body, operand(0), !Effects.isRemovable(operand(1)));
        NumberOperand right = NumberOperand.evaluate(body, operand(1), false);
        Label slow = new Label();
        Label notSmall = reals ? new Label() : slow;
        left.unlessSmall(notSmall);
        right.unlessSmall(notSmall);
        left.pushLong();
        right.pushLong();
        code.op(LCMP);
        code.branch(failingCondition(), branch.whenFalse(), branch.whenTrue());
        if (reals) {
            code.place(notSmall);
            pushReals(left, right, slow);
            compareReals(branch);
        }
        OperationEmitter.placeDetour(body, operation, slow);
        left.pushWide();
        right.pushWide();
        OperationEmitter.invoke(code, operation);
        code.branch(IFEQ, branch.whenFalse(), branch.whenTrue());
    }

    private int failingCondition() {
        return switch (intrinsic) {
            case LESS -> IFGE;
            case LESS_OR_EQUAL -> IFGT;
            case GREATER -> IFLE;
            case GREATER_OR_EQUAL -> IFLT;
            default -> IFNE;
        };
    }
}
