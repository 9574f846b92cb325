package org.theorylisp.compiler.emit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lower.LoweredUnit;
import org.theorylisp.runtime.abi.Instance;

/** What the classes of one unit have to agree on: their names and signatures, and the slots of named cells. */
final class Linkage {

    static final String INSTANCE = "INSTANCE";

    private static final int LONGEST_NAME = 60;

    final RecordClasses records;
    private final LoweredUnit lowered;
    private final String mainClass;
    private final Map<Routine, String> classNames = new HashMap<>();
    private final Map<String, Integer> nameCounts = new HashMap<>();
    private final Instance joined;
    private final Map<String, Integer> newSlots = new LinkedHashMap<>();
    private final Map<Routine, String> partNames = new HashMap<>();
    private final Set<Routine> pending = new LinkedHashSet<>();

    Linkage(LoweredUnit lowered, String mainClass, Instance joined) {
        this.lowered = lowered;
        this.mainClass = mainClass;
        this.joined = joined;
        this.records = new RecordClasses(mainClass, lowered);
        for (List<Routine> members : lowered.layout().classes()) {
            Routine first = members.get(0);
            String name = first == lowered.unit().entry() ? mainClass : freshName(first);
            for (int i = 0; i < members.size(); i++) {
                classNames.put(members.get(i), name);
                if (i > 0) {
                    partNames.put(members.get(i), "part" + i);
                }
            }
        }
        for (String name : lowered.unit().reservedNames()) {
            slot(name);
        }
    }

    LoweredUnit lowered() {
        return lowered;
    }

    String className(Routine routine) {
        return classNames.getOrDefault(routine, mainClass);
    }

    /** Names stay apart on a disk that ignores case, and hold nothing that a file system could refuse. */
    private String freshName(Routine routine) {
        StringBuilder name = new StringBuilder();
        String source = routine.name().isEmpty() ? "top" : routine.name();
        for (int i = 0; i < Math.min(source.length(), LONGEST_NAME); i++) {
            char c = source.charAt(i);
            name.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
        }
        String key = name.toString().toLowerCase(Locale.ROOT);
        int count = nameCounts.getOrDefault(key, 0) + 1;
        nameCounts.put(key, count);
        return mainClass + "$" + name + (count == 1 ? "" : "$" + count);
    }

    /** No routine's class has this name, since theirs have no two dollar signs in a row. */
    String constantsClass() {
        return mainClass + "$$Constants";
    }

    String methodName(Routine routine) {
        return partNames.getOrDefault(routine, "body");
    }

    /** The class of the procedure that a pending tail call of the routine is made through. */
    String pendingClass(Routine routine) {
        pending.add(routine);
        return className(routine) + "$Pending" + partNames.getOrDefault(routine, "");
    }

    List<Routine> pendingRoutines() {
        return List.copyOf(pending);
    }

    int slot(String name) {
        int slot = joined.slot(name);
        if (slot >= 0) {
            return slot;
        }
        int next = joined.names().size() + newSlots.size();
        Integer known = newSlots.putIfAbsent(name, next);
        return known == null ? next : known;
    }

    String packedNames() {
        Packer packer = new Packer();
        for (String name : newSlots.keySet()) {
            packer.string(name);
        }
        return packer.toString();
    }

    boolean mayBounce(Routine routine) {
        return lowered.tailCalls().mayBounce(routine);
    }

    String parameters(Routine routine) {
        return Abi.CONTEXT_TYPE + (mayBounce(routine) ? "I" : "") + descriptors(routine.inputs());
    }

    String bodyDescriptor(Routine routine) {
        return "(" + parameters(routine) + ")" + Abi.descriptor(lowered.result(routine));
    }

    void invokeBody(Code code, Routine routine) {
        code.invokeStatic(className(routine), methodName(routine), bodyDescriptor(routine));
    }

    String constructorDescriptor(Routine routine) {
        return "(" + descriptors(routine.captures()) + ")V";
    }

    private String descriptors(List<Variable> variables) {
        StringBuilder descriptors = new StringBuilder();
        for (Variable variable : variables) {
            descriptors.append(Abi.descriptor(lowered.types().representation(variable)));
        }
        return descriptors.toString();
    }
}
