package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.lower.LoweredUnit;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;

/** Writes the classes of a lowered unit. The entry's class is the program. */
public final class Emitter {
    private final LoweredUnit lowered;
    private final Linkage linkage;
    private final SharedConstants shared;
    private final Map<String, byte[]> classes = new TreeMap<>();

    private Emitter(LoweredUnit lowered, Linkage linkage) {
        this.lowered = lowered;
        this.linkage = linkage;
        this.shared = new SharedConstants(lowered.layout().sharedConstants(), linkage.constantsClass());
    }

    /** The code is to run in {@code joined}, or in an instance that has been through the same programs. */
    public static ClassFiles emit(LoweredUnit lowered, String mainClass, Instance joined) {
        Emitter emitter = new Emitter(lowered, new Linkage(lowered, mainClass, joined));
        List<List<Routine>> classes = new ArrayList<>(lowered.layout().classes());
        // The program's class comes last, when all names have their slots.
        Collections.rotate(classes, -1);
        for (List<Routine> members : classes) {
            try {
                emitter.write(members);
            } catch (RuntimeException thrown) {
                throw InternalErrors.on(members.get(0).site().span(), thrown);
            }
        }
        for (Routine routine : emitter.linkage.pendingRoutines()) {
            ClassBuilder pending =
                    new ClassBuilder(emitter.linkage.pendingClass(routine), Abi.PROCEDURE, null, emitter.shared);
            ValueEmitter.emitPending(routine, emitter.linkage, pending);
            emitter.add(pending);
        }
        for (ClassBuilder record : emitter.linkage.records.write(emitter.shared)) {
            emitter.add(record);
        }
        if (!emitter.shared.isEmpty()) {
            emitter.add(emitter.shared.write());
        }
        return new ClassFiles(mainClass, emitter.classes);
    }

    private void add(ClassBuilder builder) {
        try {
            classes.put(builder.name(), builder.finish());
        } catch (MethodTooLargeException | ClassTooLargeException e) {
            Span place = builder.origin() != null
                    ? builder.origin()
                    : lowered.unit().entry().site().span();
            throw Errors.CLASS_TOO_LARGE.at(Objects.requireNonNull(place));
        }
    }

    private void write(List<Routine> members) {
        Routine first = members.get(0);
        boolean isProgram = first == lowered.unit().entry();
        boolean isValue = lowered.layout().isValue(first);
        String superclass = isProgram ? Abi.PROGRAM : isValue ? ValueEmitter.superclass(first) : Abi.OBJECT;
        ClassBuilder builder = new ClassBuilder(
                linkage.className(first), superclass, first.site().span(), shared);
        for (Routine member : members) {
            BodyEmitter.emitBody(member, linkage, builder);
        }
        if (isProgram) {
            program(first, builder);
        } else if (isValue) {
            ValueEmitter.emitValue(first, linkage, builder);
        }
        add(builder);
    }

    /** As the runtime's {@link Program#uses} describes it. */
    private String uses(int prefixLength) {
        Packer uses = new Packer();
        for (List<Routine> members : lowered.layout().classes()) {
            Set<String> names = new TreeSet<>();
            Set<String> mentioned = new TreeSet<>();
            for (Routine member : members) {
                for (Expr node : member.nodes()) {
                    if (node instanceof Lookup lookup) {
                        names.add(lookup.name());
                    } else if (node instanceof Store store && store.place() == Place.NEWEST_OR_NEW) {
                        names.add(store.name());
                    } else if (Effects.nodeMay(node, Effects.REFLECTS)) {
                        names.add(Program.ANY_NAME);
                    }
                }
                for (Routine other : member.mentioned()) {
                    mentioned.add(linkage.className(other).substring(prefixLength));
                }
            }
            uses.string(linkage.className(members.get(0)).substring(prefixLength));
            for (Set<String> strings : List.of(names, mentioned)) {
                uses.number(strings.size());
                strings.forEach(uses::string);
            }
        }
        return uses.toString();
    }

    private void program(Routine entry, ClassBuilder builder) {
        String name = builder.name();

        Code constructor = builder.method(ACC_PUBLIC, "<init>", "()V");
        constructor.local(ALOAD, 0);
        constructor.push(Program.VERSION);
        constructor.push(linkage.packedNames());
        builder.pushConstant(constructor, lowered.symbols().list());
        constructor.construct(Abi.PROGRAM, "(I" + Abi.STRING_TYPE + Abi.OBJECT_TYPE + ")V");
        constructor.end(RETURN);

        Code run = builder.method(ACC_PUBLIC, "run", "(" + Abi.CONTEXT_TYPE + ")" + Abi.OBJECT_TYPE);
        run.pushContext();
        linkage.invokeBody(run, entry);
        Conversions.convert(run, linkage.lowered().result(entry), Representation.OBJECT, Type.ANY);
        run.end(ARETURN);

        if (lowered.target().limits()) {
            Code checks = builder.method(ACC_PUBLIC, "checksLimits", "()Z");
            checks.push(1);
            checks.end(IRETURN);
        }
        if (lowered.target().embedded() && lowered.unit().first()) {
            Code uses = builder.method(ACC_PUBLIC, "uses", "()" + Abi.STRING_TYPE);
            uses.push(uses(name.length()));
            uses.end(ARETURN);
        }

        String takesArguments = "([" + Abi.STRING_TYPE + ")V";
        Code main = builder.method(ACC_PUBLIC | ACC_STATIC, "main", takesArguments);
        main.allocate(name);
        main.construct(name, "()V");
        main.local(ALOAD, 0);
        main.invokeVirtual(name, "launch", takesArguments);
        main.end(RETURN);
    }
}
