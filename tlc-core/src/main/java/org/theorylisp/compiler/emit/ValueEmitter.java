package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.List;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.MachineEntries;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.value.Atom;

/** Writes what makes a routine's class a procedure value: its captures, its entries and its description. */
final class ValueEmitter {
    private static final String MANY = "(" + Abi.CONTEXT_TYPE + "I" + Abi.ARRAY_TYPE + ")" + Abi.OBJECT_TYPE;
    private static final int DEPTH = 2;
    private static final int FIRST_ARGUMENT = 3;

    private final Routine routine;
    private final Linkage linkage;
    private final ClassBuilder owner;

    /** The inputs that come from fields; the others come from the arguments. */
    private final List<Variable> captures;

    private final List<Variable> parameters;
    private final Signature signature;
    private final boolean takesArray;

    private ValueEmitter(Routine routine, Linkage linkage, ClassBuilder owner, boolean pending) {
        this.routine = routine;
        this.linkage = linkage;
        this.owner = owner;
        this.captures = pending ? List.of() : routine.captures();
        this.parameters = pending ? routine.inputs() : routine.parameters();
        this.signature = pending ? Signature.fixed(parameters.size()) : routine.signature();
        this.takesArray = !pending && routine.packing().parameters();
    }

    static String superclass(Routine routine) {
        return routine.kind() == Routine.Kind.AUTOMATON ? Abi.AUTOMATON : Abi.PROCEDURE;
    }

    static void emitValue(Routine routine, Linkage linkage, ClassBuilder owner) {
        ValueEmitter emitter = new ValueEmitter(routine, linkage, owner, false);
        emitter.constructor(superclass(routine), linkage.constructorDescriptor(routine));
        emitter.description();
        if (routine.kind() == Routine.Kind.AUTOMATON) {
            emitter.run("run", "");
            emitter.run("runFrom", "J");
            if (linkage.lowered().selection().decidesByRules(routine)) {
                Code code = owner.method(ACC_PUBLIC, "hasRules", "()Z");
                code.push(1);
                code.end(IRETURN);
            }
            String traits = linkage.lowered().traits().get(routine);
            if (traits != null) {
                emitter.text("traits", traits);
            }
            if (routine.description() instanceof MachineEntries.Described described) {
                emitter.text("eventRules", described.eventRules());
            }
        } else {
            emitter.entries();
        }
    }

    /** A procedure that takes all of the routine's inputs as arguments. No program ever sees it. */
    static void emitPending(Routine routine, Linkage linkage, ClassBuilder owner) {
        ValueEmitter emitter = new ValueEmitter(routine, linkage, owner, true);
        emitter.constructor(Abi.PROCEDURE, "()V");
        emitter.entries();
    }

    private Representation held(Variable variable) {
        return linkage.lowered().types().representation(variable);
    }

    private void constructor(String superclass, String descriptor) {
        Code code = owner.method(0, "<init>", descriptor);
        int local = 1;
        for (int i = 0; i < captures.size(); i++) {
            Representation held = held(captures.get(i));
            boolean wide = held == Representation.WIDE;
            setField(code, "c" + i, wide ? Representation.OBJECT : held, local);
            if (wide) {
                setField(code, "b" + i, Representation.LONG, local + 1);
            }
            local += Slot.size(held);
        }
        // Last, or the JIT would clear the fields first and mark cards for them.
        code.local(ALOAD, 0);
        code.construct(superclass, "()V");
        code.end(RETURN);
        if (captures.isEmpty()) {
            owner.makeSingleton();
        }
    }

    private void setField(Code code, String name, Representation representation, int local) {
        owner.field(name, Abi.descriptor(representation));
        code.local(ALOAD, 0);
        new Slot(representation, local, false).load(code);
        code.field(PUTFIELD, owner.name(), name, Abi.descriptor(representation));
    }

    private void pushCapture(Code code, int index) {
        Representation held = held(captures.get(index));
        code.local(ALOAD, 0);
        code.field(
                GETFIELD,
                owner.name(),
                "c" + index,
                held == Representation.WIDE ? Abi.OBJECT_TYPE : Abi.descriptor(held));
        if (held == Representation.WIDE) {
            code.local(ALOAD, 0);
            code.field(GETFIELD, owner.name(), "b" + index, "J");
        }
    }

    private void description() {
        Code arity = owner.method(ACC_PUBLIC, "prefixArity", "()I");
        arity.push(signature.prefixArity());
        arity.end(IRETURN);
        String noun = routine.kind() == Routine.Kind.AUTOMATON ? " tape" : " argument";
        boolean ranges = signature.optional() > 0 && !signature.rest();
        int last = ranges ? signature.leading() : signature.required();
        String count = (signature.rest() ? "at least " : ranges ? signature.required() + " to " : "")
                + last
                + noun
                + (last == 1 ? "" : "s");
        text("expectation", "`" + routine.name() + "` takes " + count);
        source();
        List<String> names = routine.captureNames();
        if (!names.isEmpty() && routine.packing().captures()) {
            namePackedCaptures(names);
        } else if (!names.isEmpty()) {
            Code code = owner.method(ACC_PUBLIC, "captures", "()" + Abi.ARRAY_TYPE);
            code.newArray(2 * names.size());
            for (int i = 0; i < names.size(); i++) {
                code.beginItem(2 * i);
                code.push(names.get(i));
                code.op(AASTORE);
                code.beginItem(2 * i + 1);
                pushCapture(code, i);
                Conversions.convert(code, held(captures.get(i)), Representation.OBJECT, Type.ANY);
                code.op(AASTORE);
            }
            code.end(ARETURN);
        }
    }

    private void source() {
        Routine.Description description = routine.description();
        Routine.Excerpt excerpt = description == null ? null : description.excerpt();
        if (excerpt == null) {
            text("source", routine.source());
            return;
        }
        Code code = owner.method(ACC_PUBLIC, "source", "()" + Abi.STRING_TYPE);
        owner.pushShared(code, excerpt.whole());
        code.invokeVirtual(Abi.OBJECT, "toString", "()" + Abi.STRING_TYPE);
        code.push(excerpt.start());
        code.push(excerpt.end());
        code.invokeVirtual("java/lang/String", "substring", "(II)" + Abi.STRING_TYPE);
        code.end(ARETURN);
    }

    private void namePackedCaptures(List<String> names) {
        Packer packed = new Packer();
        for (String name : names) {
            packed.string(name);
        }
        Code code = owner.method(ACC_PUBLIC, "captures", "()" + Abi.ARRAY_TYPE);
        code.push(packed.toString());
        pushCapture(code, 0);
        Conversions.convert(code, held(captures.get(0)), Representation.OBJECT, Type.OTHER);
        code.invokeStatic(Abi.SPILLED, "named", "(" + Abi.STRING_TYPE + Abi.OBJECT_TYPE + ")" + Abi.ARRAY_TYPE);
        code.end(ARETURN);
    }

    private void text(String method, String value) {
        Code code = owner.method(ACC_PUBLIC, method, "()" + Abi.STRING_TYPE);
        code.push(value);
        code.end(ARETURN);
    }

    private void run(String method, String stateType) {
        Code code = owner.method(ACC_PUBLIC, method, "(" + Abi.CONTEXT_TYPE + Abi.OBJECT_TYPE + stateType + ")J");
        beginCall(code);
        code.local(ALOAD, 2);
        Conversions.convert(code, Representation.OBJECT, held(parameters.get(0)), Type.OTHER);
        if (stateType.isEmpty()) {
            code.push((long) State.FIRST);
        } else {
            code.local(LLOAD, FIRST_ARGUMENT);
        }
        Conversions.convert(code, Representation.LONG, held(parameters.get(1)), Type.SMALL | Type.UNBOXED);
        endCall(code, Representation.LONG);
    }

    private void entries() {
        for (int count = 0; count <= Procedure.DIRECT_ARGUMENTS; count++) {
            if (signature.accepts(count)) {
                directEntry(count);
            }
        }
        if (signature.rest() || signature.leading() > Procedure.DIRECT_ARGUMENTS) {
            arrayEntry();
        }
    }

    private void directEntry(int count) {
        Code code = owner.method(ACC_PUBLIC, "call" + count, Abi.callDescriptor(count));
        beginCall(code);
        for (int i = 0; i < Math.max(count, signature.leading()); i++) {
            if (i == signature.leading()) {
                pushCount(code, count);
            }
            if (i < count) {
                new Slot(Representation.WIDE, FIRST_ARGUMENT + i * Slot.size(Representation.WIDE), false).load(code);
            }
            Representation wanted = i < signature.leading() ? held(parameters.get(i)) : Representation.OBJECT;
            Conversions.convert(code, i < count ? Representation.WIDE : Representation.NOTHING, wanted, Type.ANY);
        }
        if (count <= signature.leading()) {
            pushCount(code, count);
        }
        if (signature.rest()) {
            owner.pushConstant(code, Atom.NULL);
            for (int i = signature.leading(); i < count; i++) {
                code.invokeStatic(Abi.CORE, "cons", "(" + Abi.OBJECT_TYPE + Abi.OBJECT_TYPE + ")" + Abi.OBJECT_TYPE);
            }
            pass(code, parameters.size() - 1);
        }
        endCall(code, Representation.RESULT);
    }

    private void pushCount(Code code, int count) {
        if (signature.isCounted()) {
            code.push((long) count);
            Conversions.convert(code, Representation.LONG, held(parameters.get(signature.leading())), Type.ANY);
        }
    }

    private void arrayEntry() {
        Code code = owner.method(ACC_PUBLIC, "callMany", MANY);
        Label refused = new Label();
        code.local(ALOAD, FIRST_ARGUMENT);
        code.op(ARRAYLENGTH);
        code.push(signature.required());
        code.jump(signature.rest() ? IF_ICMPLT : IF_ICMPNE, refused);
        beginCall(code);
        if (takesArray) {
            code.local(ALOAD, FIRST_ARGUMENT);
            pass(code, 0);
        }
        int inArray = takesArray ? signature.required() : 0;
        int saved = takesArray ? inArray - 1 : 0;
        for (int i = inArray; i < signature.leading(); i++) {
            fromArray(code, "optional", i);
            pass(code, i - saved);
        }
        if (signature.isCounted()) {
            code.local(ALOAD, FIRST_ARGUMENT);
            code.op(ARRAYLENGTH);
            code.op(I2L);
            Conversions.convert(code, Representation.LONG, held(parameters.get(signature.leading() - saved)), Type.ANY);
        }
        if (signature.rest()) {
            fromArray(code, "rest", signature.leading());
            pass(code, parameters.size() - 1);
        }
        invokeBody(code, Representation.RESULT);
        code.place(refused);
        code.local(ALOAD, 0);
        code.pushContext();
        code.local(ILOAD, DEPTH);
        code.local(ALOAD, FIRST_ARGUMENT);
        code.invoke(INVOKESPECIAL, Abi.PROCEDURE, "callMany", MANY);
        code.end(ARETURN);
    }

    private static void fromArray(Code code, String method, int index) {
        code.local(ALOAD, FIRST_ARGUMENT);
        code.push(index);
        code.invokeStatic(Abi.PROCEDURE, method, "(" + Abi.ARRAY_TYPE + "I)" + Abi.OBJECT_TYPE);
    }

    private void pass(Code code, int parameter) {
        Conversions.convert(code, Representation.OBJECT, held(parameters.get(parameter)), Type.ANY);
    }

    private void beginCall(Code code) {
        code.pushContext();
        if (linkage.mayBounce(routine)) {
            code.local(ILOAD, DEPTH);
        }
        for (int i = 0; i < captures.size(); i++) {
            pushCapture(code, i);
        }
    }

    private void invokeBody(Code code, Representation result) {
        linkage.invokeBody(code, routine);
        Conversions.convert(code, linkage.lowered().result(routine), result, Type.ANY);
        code.op(IRETURN + Slot.opcodeOffset(result));
    }

    private void endCall(Code code, Representation result) {
        invokeBody(code, result);
        code.end();
    }
}
