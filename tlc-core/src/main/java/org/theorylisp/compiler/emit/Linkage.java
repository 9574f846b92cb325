package org.theorylisp.compiler.emit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.analysis.Packer;
import org.theorylisp.compiler.analysis.Plan;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Instance;

/** What the classes of one unit have to agree on: their names and signatures, and the slots of named cells. */
final class Linkage {
    static final String BODY = "body";
    static final String INSTANCE = "INSTANCE";

    private static final int LONGEST_NAME = 60;

    private final Plan plan;
    private final String mainClass;
    private final Map<Routine, String> classNames = new HashMap<>();
    private final Map<String, Integer> nameCounts = new HashMap<>();
    private final Instance joined;
    private final Map<String, Integer> newSlots = new LinkedHashMap<>();
    private final Set<Routine> values = new HashSet<>();
    private final Set<Routine> pending = new LinkedHashSet<>();

    Linkage(Plan plan, String mainClass, Instance joined) {
        this.plan = plan;
        this.mainClass = mainClass;
        this.joined = joined;
        for (Routine routine : plan.routines()) {
            classNames.put(routine, routine == plan.unit().entry() ? mainClass : freshName(routine));
            for (Expr node : routine.nodes()) {
                if (node instanceof Closure closure) {
                    values.add(closure.routine());
                }
            }
        }
        for (String name : plan.unit().reservedNames()) {
            slot(name);
        }
    }

    Plan plan() {
        return plan;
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

    boolean isValue(Routine routine) {
        return values.contains(routine);
    }

    /** The class of the procedure that a pending tail call of the routine is made through. */
    String pendingClass(Routine routine) {
        pending.add(routine);
        return className(routine) + "$Pending";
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
        return plan.tailCalls().mayBounce(routine);
    }

    Representation result(Routine routine) {
        Representation natural = Representation.of(plan.types().resultOf(routine));
        return natural == Representation.WIDE || mayBounce(routine) ? Representation.RESULT : natural;
    }

    String bodyDescriptor(Routine routine) {
        return "(" + Abi.CONTEXT_TYPE + (mayBounce(routine) ? "I" : "") + descriptors(routine.inputs()) + ")"
                + Abi.descriptor(result(routine));
    }

    String constructorDescriptor(Routine routine) {
        return "(" + descriptors(routine.captures()) + ")V";
    }

    private String descriptors(List<Variable> variables) {
        StringBuilder descriptors = new StringBuilder();
        for (Variable variable : variables) {
            descriptors.append(Abi.descriptor(plan.types().representation(variable)));
        }
        return descriptors.toString();
    }
}
