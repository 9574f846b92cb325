package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.automata.IntegerCode;
import org.theorylisp.compiler.automata.NamedCell;
import org.theorylisp.compiler.automata.SymbolCodes;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.Bursts;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.tape.IntegerCodes;

/**
 * Writes an inner loop's {@link IntegerCode}. Cells are held in locals for a whole burst. A step works on copies of those,
 * so that it can give up at any point, as it does on an overflow or a symbol that is no small integer. Every
 * value is a {@code long}: an integer, or the long code of a symbol.
 */
final class IntegerEmitter {
    private static final String LONG = "java/lang/Long";

    private final Code code;
    private final IntegerCode integers;
    private final Handover handover;
    private final Map<Variable, TapeRegisters> symbols = new LinkedHashMap<>();
    private final Map<Variable, Integer> variables = new HashMap<>();

    /** By name, the local that has the cell's value between steps. The copy is in the one after. */
    private final Map<String, Integer> held = new HashMap<>();

    /** The cells that the current state may store. */
    private final Set<String> copied = new LinkedHashSet<>();

    private Label giveUp = new Label();

    IntegerEmitter(Code code, IntegerCode integers, Handover handover) {
        this.code = code;
        this.integers = integers;
        this.handover = handover;
    }

    void setTape(Variable symbol, TapeRegisters tape) {
        symbols.put(symbol, tape);
    }

    /** Takes the local that has the {@link Bursts}. Goes to the label unless all inputs are small integers, or have codes. */
    void load(int bursts, Label refusal) {
        for (NamedCell cell : integers.cells()) {
            if (integers.holdsSymbol(cell.name())) {
                code.local(ALOAD, bursts);
                code.push(held.size());
                code.invokeVirtual(InnerLoopEmitter.BURSTS, "longCodeIn", "(I)J");
                int symbol = keep();
                code.local(LLOAD, symbol);
                code.push((long) Alphabet.UNCODED);
                code.op(LCMP);
                code.jump(IFEQ, refusal);
                code.local(LLOAD, symbol);
            } else {
                code.local(ALOAD, handover.parameter(cell));
                code.field(GETFIELD, Abi.CELL, "ref", Abi.OBJECT_TYPE);
                code.jump(IFNONNULL, refusal);
                code.local(ALOAD, handover.parameter(cell));
                code.field(GETFIELD, Abi.CELL, "bits", "J");
            }
            held.put(cell.name(), keep());
            code.newLocal(2);
        }
        for (Variable variable : integers.variables()) {
            variables.put(variable, unbox(handover.parameter(variable), refusal));
        }
    }

    /** Takes the local that has the {@link Bursts}. */
    void save(int bursts) {
        int index = 0;
        for (NamedCell cell : integers.cells()) {
            code.local(ALOAD, bursts);
            code.push(index++);
            code.local(LLOAD, held(cell.name()));
            code.invokeVirtual(
                    InnerLoopEmitter.BURSTS, integers.holdsSymbol(cell.name()) ? "storeSymbol" : "store", "(IJ)V");
        }
    }

    void beginStep(State state, Label exit) {
        giveUp = exit;
        copied.clear();
        for (Expr part : Walk.parts(state)) {
            for (Expr node : Walk.all(part)) {
                if (node instanceof Store store && held.containsKey(store.name()) && copied.add(store.name())) {
                    copy(held(store.name()), current(store.name()));
                }
            }
        }
    }

    void commitStep() {
        for (String name : copied) {
            copy(current(name), held(name));
        }
    }

    void perform(Expr output) {
        int inUse = code.localsInUse();
        if (output instanceof If choice && !Effects.isRemovable(output)) {
            Label otherwise = new Label();
            Label end = new Label();
            if (holds(choice, otherwise)) {
                perform(choice.then());
                code.jump(end);
            }
            if (fails(choice, otherwise)) {
                perform(choice.otherwise());
            }
            code.place(end);
        } else if (!Effects.isRemovable(output)) {
            Expr last = peel(output);
            if (last == output) {
                evaluate(output);
            } else {
                perform(last);
            }
        }
        code.releaseLocals(inUse);
    }

    void test(Expr test, Label whenTrue, Label whenFalse) {
        Expr last = begin(test);
        if (last instanceof If choice) {
            Label otherwise = new Label();
            if (holds(choice, otherwise)) {
                test(choice.then(), whenTrue, whenFalse);
            }
            if (fails(choice, otherwise)) {
                test(choice.otherwise(), whenTrue, whenFalse);
            }
        } else if (last instanceof Constant) {
            code.jump(Exprs.is(last, true) ? whenTrue : whenFalse);
        } else if (!(last instanceof Operation operation)) {
            int flag = symbolCode(last);
            ifIs(flag, Expr.TRUE, whenTrue);
            ifIs(flag, Expr.FALSE, whenFalse);
            code.jump(giveUp);
        } else if (operation.primitive() == Primitives.REQUIRE_BOOLEAN) {
            test(operation.operands().get(0), whenTrue, whenFalse);
        } else if (operation.primitive() == Primitives.IS_PROCEDURE) {
            if (!Exprs.isTrivial(operation.operands().get(0))) {
                evaluate(operation.operands().get(0));
            }
            code.jump(whenFalse);
        } else if (IntegerCode.asksOfInteger(operation)) {
            int integer = value(operation.operands().get(0));
            code.local(LLOAD, integer);
            code.op(L2I);
            code.push(1);
            code.op(IAND);
            code.branch(
                    IFEQ,
                    operation.primitive().holdsFor(0L) ? whenTrue : whenFalse,
                    operation.primitive().holdsFor(1L) ? whenTrue : whenFalse);
        } else if (integers.goesByCodes(operation)) {
            pushBoth(
                    symbolCode(operation.operands().get(0)),
                    symbolCode(operation.operands().get(1)));
            code.op(LCMP);
            code.branch(IFEQ, whenTrue, whenFalse);
        } else {
            pushBoth(
                    value(operation.operands().get(0)),
                    value(operation.operands().get(1)));
            code.op(LCMP);
            code.branch(holding(operation), whenTrue, whenFalse);
        }
    }

    private void ifIs(int symbolCode, Expr constant, Label target) {
        code.local(LLOAD, symbolCode);
        code.push((long) integers.fixedCode(constant));
        code.op(LCMP);
        code.jump(IFEQ, target);
    }

    /** Makes the test, and starts the first branch. False if that is an exit, and needs no more code. */
    private boolean holds(If choice, Label otherwise) {
        Label then = new Label();
        test(choice.test(), then, otherwise);
        return begins(then, integers.exits(choice, true));
    }

    /** The same for the second branch. */
    private boolean fails(If choice, Label otherwise) {
        return begins(otherwise, integers.exits(choice, false));
    }

    private boolean begins(Label branch, boolean isExit) {
        code.place(branch);
        if (isExit) {
            code.jump(giveUp);
        }
        return !isExit;
    }

    /** Runs the bindings and steps that come before the part that gives the value, and gives that part. */
    private Expr begin(Expr expr) {
        Expr inner = peel(expr);
        return inner == expr ? expr : begin(inner);
    }

    /** The same for the outermost binding or sequence alone. */
    private Expr peel(Expr expr) {
        if (expr instanceof Let let) {
            variables.put(let.variable(), evaluate(let.value()));
            return let.body();
        }
        if (expr instanceof Sequence sequence) {
            int last = sequence.steps().size() - 1;
            for (Expr step : sequence.steps().subList(0, last)) {
                perform(step);
            }
            return sequence.steps().get(last);
        }
        return expr;
    }

    /** As a code or as an integer, whichever it comes as. */
    private int evaluate(Expr expr) {
        return integers.givesCode(expr) ? symbolCode(expr) : value(expr);
    }

    /** Gives a local that has the value as an integer, and that nothing else changes. */
    private int value(Expr expr) {
        Expr last = begin(expr);
        if (last instanceof If choice) {
            return choose(choice, false);
        }
        return integers.givesCode(last) ? decode(fetch(last)) : fetch(last);
    }

    /** The same for the code of the value. */
    int symbolCode(Expr expr) {
        Expr last = begin(expr);
        if (last instanceof If choice) {
            return choose(choice, true);
        }
        if (integers.fixedCode(last) != SymbolCodes.NONE) {
            code.push((long) integers.fixedCode(last));
            return keep();
        }
        if (last instanceof Operation && integers.givesCode(last)) {
            return choose(new If(last, Expr.TRUE, Expr.FALSE, Site.NONE), true);
        }
        return integers.givesCode(last) ? fetch(last) : encode(fetch(last));
    }

    private int fetch(Expr last) {
        if (last instanceof Local local) {
            return read(local.variable());
        }
        if (last instanceof Store store) {
            int value = integers.holdsSymbol(store.name()) ? symbolCode(store.value()) : value(store.value());
            copy(value, current(store.name()));
            return value;
        }
        if (last instanceof Operation operation) {
            calculate(operation);
        } else if (last instanceof Lookup lookup) {
            code.local(LLOAD, current(lookup.name()));
        } else {
            code.push(((Long) ((Constant) last).value()).longValue());
        }
        return keep();
    }

    private int choose(If choice, boolean asCode) {
        int result = code.newLocal(2);
        Label otherwise = new Label();
        Label end = new Label();
        if (holds(choice, otherwise)) {
            copy(asCode ? symbolCode(choice.then()) : value(choice.then()), result);
            code.jump(end);
        }
        if (fails(choice, otherwise)) {
            copy(asCode ? symbolCode(choice.otherwise()) : value(choice.otherwise()), result);
        }
        code.place(end);
        return result;
    }

    private int read(Variable variable) {
        TapeRegisters tape = symbols.get(variable);
        if (tape == null) {
            return Objects.requireNonNull(variables.get(variable));
        }
        tape.pushLongCode();
        return keep();
    }

    private int decode(int symbolCode) {
        return convert(symbolCode, "integerOf", IntegerCodes.NO_INTEGER);
    }

    private int encode(int integer) {
        return convert(integer, "longCodeOf", 0);
    }

    private int convert(int given, String method, long failure) {
        pushAnyTape();
        code.local(LLOAD, given);
        code.invokeVirtual(Abi.TAPE, method, "(J)J");
        int result = keep();
        code.local(LLOAD, result);
        code.push(failure);
        code.op(LCMP);
        code.jump(IFEQ, giveUp);
        return result;
    }

    /** They share their alphabet. */
    private void pushAnyTape() {
        code.local(ALOAD, symbols.values().iterator().next().tape);
    }

    private void calculate(Operation operation) {
        int left = value(operation.operands().get(0));
        int right = value(operation.operands().get(1));
        Primitive.Intrinsic intrinsic = operation.primitive().intrinsic();
        if (intrinsic == Primitive.Intrinsic.MULTIPLY && scales(operation, left, right)) {
            return;
        }
        if (operation.primitive().divides()) {
            code.local(LLOAD, right);
            code.push(0L);
            code.op(LCMP);
            code.jump(IFLE, giveUp);
        }
        pushBoth(left, right);
        if ((intrinsic == Primitive.Intrinsic.ADD || intrinsic == Primitive.Intrinsic.SUBTRACT)
                && operation.operands().get(1) instanceof Constant constant
                && (Long) constant.value() > 0) {
            step(left, intrinsic == Primitive.Intrinsic.ADD);
            return;
        }

        switch (intrinsic) {
            case ADD -> ifFits("sumFits", LADD, left, right);
            case SUBTRACT -> ifFits("differenceFits", LSUB, left, right);
            case MULTIPLY -> ifFits("productFits", LMUL, left, right);
            case MODULO -> code.op(LREM);
            case MINIMUM -> code.invokeStatic("java/lang/Math", "min", "(JJ)J");
            case MAXIMUM -> code.invokeStatic("java/lang/Math", "max", "(JJ)J");
            default -> code.op(LDIV);
        }
    }

    /** Adds or subtracts a positive constant. That has overflowed if the result lies the other way. */
    private void step(int from, boolean up) {
        code.op(up ? LADD : LSUB);
        int result = keep();
        pushBoth(result, from);
        code.op(LCMP);
        code.jump(up ? IFLT : IFGT, giveUp);
        code.local(LLOAD, result);
    }

    /** Multiplies if one operand is a constant, which allows a cheaper test of the other than that of a full product. */
    private boolean scales(Operation product, int left, int right) {
        for (int i = 0; i < 2; i++) {
            if (product.operands().get(i) instanceof Constant constant
                    && constant.value() instanceof Long factor
                    && factor > 0) {
                int bits = Long.numberOfLeadingZeros(factor) - 1;
                code.local(LLOAD, i == 0 ? right : left);
                code.push(1L << bits);
                code.op(LADD);
                code.push(bits + 1);
                code.op(LUSHR);
                code.push(0L);
                code.op(LCMP);
                code.jump(IFNE, giveUp);
                pushBoth(left, right);
                code.op(LMUL);
                return true;
            }
        }
        return false;
    }

    private void ifFits(String check, int opcode, int left, int right) {
        code.invokeStatic(Abi.WIDE, check, "(JJ)Z");
        code.jump(IFEQ, giveUp);
        pushBoth(left, right);
        code.op(opcode);
    }

    private static int holding(Operation comparison) {
        return switch (comparison.primitive().intrinsic()) {
            case LESS -> IFLT;
            case LESS_OR_EQUAL -> IFLE;
            case GREATER -> IFGT;
            case GREATER_OR_EQUAL -> IFGE;
            default -> IFEQ;
        };
    }

    private int unbox(int object, Label otherwise) {
        code.local(ALOAD, object);
        code.typed(INSTANCEOF, LONG);
        code.jump(IFEQ, otherwise);
        code.local(ALOAD, object);
        code.typed(CHECKCAST, LONG);
        code.invokeVirtual(LONG, "longValue", "()J");
        return keep();
    }

    private int keep() {
        int local = code.newLocal(2);
        code.local(LSTORE, local);
        return local;
    }

    private void pushBoth(int left, int right) {
        code.local(LLOAD, left);
        code.local(LLOAD, right);
    }

    private void copy(int from, int to) {
        code.local(LLOAD, from);
        code.local(LSTORE, to);
    }

    private int held(String name) {
        return Objects.requireNonNull(held.get(name));
    }

    private int current(String name) {
        return held(name) + (copied.contains(name) ? 2 : 0);
    }
}
