package org.theorylisp.compiler.frontend.tiers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;

/** The templates of one instance. Each is kept, and keeps its number, for as long as a class that needs it is loaded. */
final class Templates {
    private static final int FIRST_SIZE = 64;

    /** Read without a lock: code that has a number was loaded after its template was put here. */
    @Nullable
    Template[] byNumber = new Template[FIRST_SIZE];

    /** Those that are kept although no class needs them yet. */
    List<? extends Template> waiting = List.of();

    private final Set<Template> numbered = new LinkedHashSet<>();
    private final Map<ClassLoader, Loaded> units = new WeakHashMap<>();
    private final Set<Template> permanent = new HashSet<>();
    private final Deque<Integer> freeNumbers = new ArrayDeque<>();
    private int nextNumber;
    private int sizeForSweep = FIRST_SIZE;

    private record Loaded(String mainClass, List<? extends Template> templates) {}

    void number(Template template, boolean forGood) {
        template.number = freeNumbers.isEmpty() ? nextNumber++ : freeNumbers.pop();
        if (template.number == byNumber.length) {
            byNumber = Arrays.copyOf(byNumber, 2 * byNumber.length);
        }
        byNumber[template.number] = template;
        numbered.add(template);
        if (forGood) {
            permanent.add(template);
        }
    }

    /** No other templates lack their program, but those that are {@link #waiting}. */
    void attach(Program program, List<? extends Template> templates) {
        if (!templates.isEmpty()) {
            units.put(
                    program.getClass().getClassLoader(),
                    new Loaded(program.getClass().getName(), templates));
        }
        if (numbered.size() > sizeForSweep) {
            sweep();
        }
    }

    private void sweep() {
        Set<Template> needed = new HashSet<>(permanent);
        needed.addAll(waiting);
        for (Loaded unit : units.values()) {
            needed.addAll(unit.templates);
        }
        for (Template template : numbered) {
            if (!needed.contains(template)) {
                byNumber[template.number] = null;
                freeNumbers.push(template.number);
            }
        }
        numbered.retainAll(needed);
        sizeForSweep = FIRST_SIZE + 2 * numbered.size();
    }

    List<Template> alive() {
        sweep();
        return new ArrayList<>(numbered);
    }

    /** Null if the value is from none, or if there is no telling from which. */
    @Nullable
    Template of(Procedure value) {
        Loaded unit = units.get(value.getClass().getClassLoader());
        if (unit == null || !value.getClass().getName().startsWith(unit.mainClass + "$")) {
            return null;
        }
        Template found = null;
        for (Template template : unit.templates) {
            if (template != found && template.made(value)) {
                if (found != null) {
                    return null;
                }
                found = template;
            }
        }
        return found;
    }
}
