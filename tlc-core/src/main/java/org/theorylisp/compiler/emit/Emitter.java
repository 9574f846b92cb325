package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import org.theorylisp.compiler.analysis.Packer;
import org.theorylisp.compiler.analysis.Plan;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.source.Blame;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.Reflection;

/** Writes one class for each routine of a plan. The entry's class is the program. */
public final class Emitter {
    private final Plan plan;
    private final Linkage linkage;
    private final SharedConstants shared;
    private final Map<String, byte[]> classes = new TreeMap<>();

    private Emitter(Plan plan, Linkage linkage) {
        this.plan = plan;
        this.linkage = linkage;
        this.shared = new SharedConstants(plan.routines(), linkage.constantsClass());
    }

    /** The code is to run in {@code joined}, or in an instance that has been through the same programs. */
    public static ClassFiles emit(Plan plan, String mainClass, Instance joined) {
        Emitter emitter = new Emitter(plan, new Linkage(plan, mainClass, joined));
        Routine current = plan.unit().entry();
        try {
            for (Routine routine : plan.routines().subList(1, plan.routines().size())) {
                current = routine;
                emitter.routine(routine);
            }
            current = plan.unit().entry();
            emitter.program(current);
        } catch (RuntimeException thrown) {
            throw Blame.on(current.site().span(), thrown);
        }
        for (Routine routine : emitter.linkage.pendingRoutines()) {
            ClassBuilder pending =
                    new ClassBuilder(emitter.linkage.pendingClass(routine), Abi.PROCEDURE, null, emitter.shared);
            ValueEmitter.emitPending(routine, emitter.linkage, pending);
            emitter.add(pending);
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
                    : plan.unit().entry().site().span();
            throw new CompileError(
                    Objects.requireNonNull(place),
                    "this is too large for a JVM class",
                    "the constants of one procedure can take some hundreds of megabytes");
        }
    }

    private void routine(Routine routine) {
        boolean value = linkage.isValue(routine);
        ClassBuilder builder = new ClassBuilder(
                linkage.className(routine),
                value ? ValueEmitter.superclass(routine) : Abi.OBJECT,
                routine.site().span(),
                shared);
        BodyEmitter.emitBody(routine, linkage, builder);
        if (value) {
            ValueEmitter.emitValue(routine, linkage, builder);
        }
        add(builder);
    }

    /** As the runtime's {@link Program#uses} describes it. */
    private String uses(int prefixLength) {
        Packer uses = new Packer();
        for (Routine routine : plan.routines()) {
            Set<String> names = new TreeSet<>();
            for (Expr node : routine.nodes()) {
                if (node instanceof Lookup lookup) {
                    names.add(lookup.name());
                } else if (node instanceof Store store && store.place() == Place.NEWEST_OR_NEW) {
                    names.add(store.name());
                } else if (node instanceof Operation operation
                        && operation.primitive().owner() == Reflection.class) {
                    names.add(Program.ANY_NAME);
                }
            }
            Set<String> classes = new TreeSet<>();
            for (Routine mentioned : routine.mentioned()) {
                classes.add(linkage.className(mentioned).substring(prefixLength));
            }
            uses.string(linkage.className(routine).substring(prefixLength));
            for (Set<String> strings : List.of(names, classes)) {
                uses.number(strings.size());
                strings.forEach(uses::string);
            }
        }
        return uses.toString();
    }

    /** Comes last, when all names have their slots. */
    private void program(Routine entry) {
        String name = linkage.className(entry);
        ClassBuilder builder = new ClassBuilder(name, Abi.PROGRAM, entry.site().span(), shared);
        BodyEmitter.emitBody(entry, linkage, builder);

        Code constructor = builder.method(ACC_PUBLIC, "<init>", "()V");
        constructor.local(ALOAD, 0);
        constructor.push(Program.VERSION);
        constructor.push(linkage.packedNames());
        builder.pushConstant(constructor, plan.symbols().list());
        constructor.construct(Abi.PROGRAM, "(I" + Abi.STRING_TYPE + Abi.OBJECT_TYPE + ")V");
        constructor.end(RETURN);

        Code run = builder.method(ACC_PUBLIC, "run", "(" + Abi.CONTEXT_TYPE + ")" + Abi.OBJECT_TYPE);
        run.pushContext();
        run.invokeStatic(name, Linkage.BODY, linkage.bodyDescriptor(entry));
        Conversions.convert(run, linkage.result(entry), Representation.OBJECT, Type.ANY);
        run.end(ARETURN);

        if (plan.goal().limits()) {
            Code checks = builder.method(ACC_PUBLIC, "checksLimits", "()Z");
            checks.push(1);
            checks.end(IRETURN);
        }
        if (plan.goal().embedded() && plan.unit().first()) {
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
        add(builder);
    }
}
