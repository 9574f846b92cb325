package org.theorylisp.compiler.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * Finds the methods of the runtime that a program can reach, by rapid type analysis: an instance method counts once its
 * class has instances and something calls a method of its signature. The JVM verifies all the methods of a class before it
 * runs one, and loads further classes to do so, so each that is left out saves time at the start.
 *
 * <p>The program's own classes stay whole. Needs a program that neither compiles code nor is called from Java: nothing else
 * finds a method of the runtime by name.
 */
final class Shrinker {
    /** The JDK's types of whose methods it calls only {@link #CALLED_BY_JDK}. Under any other, all instance methods count. */
    private static final Set<String> PLAIN_TYPES =
            Set.of("java/lang/Object", "java/lang/Enum", "java/lang/Record", "java/lang/Runnable");

    private static final List<String> CALLED_BY_JDK =
            List.of("toString()Ljava/lang/String;", "equals(Ljava/lang/Object;)Z", "hashCode()I", "run()V");

    private final Map<String, ClassOutline> classes = new HashMap<>();
    private final Map<String, String> ownSuperclasses = new HashMap<>();
    private final Set<String> called = new HashSet<>(CALLED_BY_JDK);
    private final List<ClassOutline> instantiated = new ArrayList<>();
    private final Deque<Member> pending = new ArrayDeque<>();

    /** Takes the program's classes, by their internal names. */
    Shrinker(Map<String, byte[]> own) {
        for (Map.Entry<String, byte[]> file : own.entrySet()) {
            ClassReader reader = new ClassReader(file.getValue());
            ownSuperclasses.put(file.getKey(), reader.getSuperName());
            pending.add(new Member(reader.getSuperName(), Member.DATA));
            for (String implemented : reader.getInterfaces()) {
                pending.add(new Member(implemented, Member.DATA));
            }
            pending.addAll(new ConstantPool(file.getValue()).members());
        }
        while (!pending.isEmpty()) {
            use(pending.pop());
        }
    }

    /** The class file of one of the runtime's classes. One that is only named is left with no methods. */
    byte[] shrunk(String name) {
        return Objects.requireNonNull(outline(name), name).shrunk();
    }

    /** Null for a class that is not the runtime's. */
    private @Nullable ClassOutline outline(String name) {
        ClassOutline outline = classes.get(name);
        if (outline == null && name.startsWith(Bundle.RUNTIME)) {
            outline = new ClassOutline(Bundle.resource(name + ".class"));
            classes.put(name, outline);
        }
        return outline;
    }

    private void use(Member member) {
        String signature = member.signature();
        ClassOutline owner = outline(ownSuperclasses.getOrDefault(member.owner(), member.owner()));
        if (signature.equals(Member.DATA)) {
            initialize(owner);
        } else if (!signature.startsWith("<init>")) {
            call(owner, signature);
        } else if (owner != null && owner.name.equals(member.owner())) {
            initialize(owner);
            instantiate(owner);
            reach(owner, signature);
        }
    }

    private void call(@Nullable ClassOutline owner, String signature) {
        for (ClassOutline type = owner; type != null; type = outline(type.superclass)) {
            if (type.staticMethods.contains(signature)) {
                initialize(type);
                reach(type, signature);
                return;
            }
        }
        // A lambda has no class to say which interface it implements.
        if (owner != null && owner.isInterface()) {
            initialize(owner);
        }
        if (called.add(signature)) {
            for (ClassOutline type : instantiated) {
                if (!type.staticMethods.contains(signature)) {
                    reach(type, signature);
                }
            }
        }
    }

    private void initialize(@Nullable ClassOutline type) {
        if (type == null || type.isInitialized) {
            return;
        }
        type.isInitialized = true;
        reach(type, "<clinit>()V");
        // The JDK finds an enum's constants by reflection.
        reach(type, "values()[L" + type.name + ";");
        initialize(outline(type.superclass));
        for (String implemented : type.interfaces) {
            initialize(outline(implemented));
        }
        if (type.isInterface()) {
            instantiate(type);
        }
    }

    /** A constructor calls its superclass's, so each class answers only for the methods that it declares. */
    private void instantiate(ClassOutline type) {
        if (type.hasInstances) {
            return;
        }
        type.hasInstances = true;
        instantiated.add(type);
        for (String signature : type.instanceMethods()) {
            if (called.contains(signature)) {
                reach(type, signature);
            }
        }
        for (ClassOutline giver = isPlain(type.name) ? null : type; giver != null; giver = outline(giver.superclass)) {
            for (String signature : giver.instanceMethods()) {
                pending.add(new Member(giver.name, signature));
            }
        }
    }

    private boolean isPlain(String name) {
        ClassOutline type = outline(name);
        if (type == null) {
            return PLAIN_TYPES.contains(name);
        }
        boolean isPlain = isPlain(type.superclass);
        for (String implemented : type.interfaces) {
            isPlain &= isPlain(implemented);
        }
        return isPlain;
    }

    private void reach(ClassOutline type, String signature) {
        List<Member> used = type.uses.get(signature);
        if (used != null && type.reached.add(signature)) {
            pending.addAll(used);
        }
    }
}
