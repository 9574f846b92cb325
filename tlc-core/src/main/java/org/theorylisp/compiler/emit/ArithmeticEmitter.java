package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.POP2;

import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.value.Atom;

/** Writes arithmetic and comparisons in line: on doubles where an operand is real, else first on small integers. */
final class ArithmeticEmitter {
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

    /** Gives false, with nothing written, if only the runtime's method will do. */
    boolean emit(Destination destination) {
        if (operation.primitive().isComparison()) {
            return compare(destination);
        }
        if (!operation.primitive().isArithmetic()) {
            return false;
        }
        if (hasRealOperand() && intrinsic != Intrinsic.MODULO && intrinsic != Intrinsic.QUOTIENT) {
            pushDoubles();
            code.op(
                    switch (intrinsic) {
                        case ADD -> DADD;
                        case SUBTRACT -> DSUB;
                        case MULTIPLY -> DMUL;
                        default -> DDIV;
                    });
            body.deliver(Representation.DOUBLE, Type.REAL | Type.UNBOXED, destination);
            return true;
        }
        if (intrinsic == Intrinsic.DIVIDE || !mayBeSmall()) {
            return false;
        }
        calculate(destination);
        return true;
    }

    private Expr operand(int index) {
        return operation.operands().get(index);
    }

    private int type(int index) {
        return body.types.of(operand(index));
    }

    /** A language with arithmetic of its own has its own complaint about an operand that is no number. */
    private boolean hasRealOperand() {
        return (Type.only(type(0), Type.REAL) || Type.only(type(1), Type.REAL))
                && (operation.primitive().owner() == Wide.class || Type.only(type(0) | type(1), Type.NUMBER));
    }

    private boolean mayBeSmall() {
        return Type.may(type(0), Type.EXACT) && Type.may(type(1), Type.EXACT);
    }

    /** An error for the first operand has to wait until the second has been evaluated. */
    private void pushDoubles() {
        boolean failsEarly = !Type.only(type(0), Type.NUMBER) && !Exprs.isPure(operand(1));
        for (Expr operand : body.prepare(operation.operands(), failsEarly)) {
            body.emit(operand, new Destination.Coerce(operation.primitive().name(), operation.site()));
        }
    }

    private void calculate(Destination destination) {
        NumberOperand left = NumberOperand.evaluate(body, operand(0), !Exprs.isPure(operand(1)));
        NumberOperand right = NumberOperand.evaluate(body, operand(1), false);
        Label slow = new Label();
        Label end = new Label();
        left.unlessSmall(slow);
        right.unlessSmall(slow);
        unlessResultFits(left, right, slow);
        left.pushLong();
        right.pushLong();
        if (intrinsic == Intrinsic.MODULO && right.constant() == null) {
            code.invokeStatic(Abi.WIDE, "remainder", "(JJ)J");
        } else {
            code.op(
                    switch (intrinsic) {
                        case ADD -> LADD;
                        case SUBTRACT -> LSUB;
                        case MULTIPLY -> LMUL;
                        case MODULO -> LREM;
                        default -> LDIV;
                    });
        }
        body.deliver(Representation.LONG, Type.EXACT | Type.UNBOXED, destination);
        code.jump(end);
        code.place(slow);
        code.pushContext();
        left.pushWide();
        right.pushWide();
        OperationEmitter.invoke(code, operation);
        body.deliver(Representation.RESULT, body.types.of(operation), destination);
        code.place(end);
    }

    private void unlessResultFits(NumberOperand left, NumberOperand right, Label slow) {
        Long constant = right.constant();
        if (intrinsic == Intrinsic.MODULO || intrinsic == Intrinsic.QUOTIENT) {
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

    private boolean compare(Destination destination) {
        int unique = intrinsic != Intrinsic.EQUAL ? -1 : isUnique(operand(1)) ? 1 : isUnique(operand(0)) ? 0 : -1;
        boolean real = intrinsic == Intrinsic.EQUAL ? Type.only(type(0) | type(1), Type.REAL) : hasRealOperand();
        if (unique < 0 && !real && !mayBeSmall()) {
            return false;
        }
        Destination.Branch branch = destination instanceof Destination.Branch given
                ? given
                : new Destination.Branch(new Label(), new Label(), Site.NONE);
        if (unique >= 0) {
            compareWithUnique(operand(1 - unique), ((Constant) operand(unique)).value(), branch);
        } else if (real) {
            pushDoubles();
            code.op(intrinsic == Intrinsic.LESS || intrinsic == Intrinsic.LESS_OR_EQUAL ? DCMPG : DCMPL);
            code.branch(failingCondition(), branch.whenFalse(), branch.whenTrue());
        } else {
            compareIntegers(branch);
        }
        if (branch != destination) {
            body.join(branch.whenTrue(), Expr.TRUE, branch.whenFalse(), Expr.FALSE, destination);
        }
        return true;
    }

    /** Whether only the very same object is equal to it. */
    private static boolean isUnique(Expr expr) {
        return expr instanceof Constant constant
                && (constant.value() instanceof Atom || constant.value() instanceof Boolean);
    }

    private void compareWithUnique(Expr other, Object value, Destination.Branch branch) {
        if (Type.may(body.types.of(other), Type.UNBOXED)) {
            body.push(other, Representation.WIDE);
            code.op(POP2);
        } else {
            body.push(other, Representation.OBJECT);
        }
        body.owner.pushConstant(code, value);
        code.branch(IF_ACMPNE, branch.whenFalse(), branch.whenTrue());
    }

    private void compareIntegers(Destination.Branch branch) {
        NumberOperand left = NumberOperand.evaluate(body, operand(0), !Exprs.isPure(operand(1)));
        NumberOperand right = NumberOperand.evaluate(body, operand(1), false);
        Label slow = new Label();
        left.unlessSmall(slow);
        right.unlessSmall(slow);
        left.pushLong();
        right.pushLong();
        code.op(LCMP);
        code.branch(failingCondition(), branch.whenFalse(), branch.whenTrue());
        code.place(slow);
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
