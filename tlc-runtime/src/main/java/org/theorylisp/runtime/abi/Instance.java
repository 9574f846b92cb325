package org.theorylisp.runtime.abi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** The state of one run of a program: its globals, in numbered slots, and its compiler. */
public final class Instance {
    private static final int QUICK_ARGUMENTS = 5;
    /** A thread that compiles hot code again adds names while others look them up. */
    private final Map<String, Integer> slots = new ConcurrentHashMap<>();

    private final List<String> names = new ArrayList<>();
    private int[] argumentSlots = {};
    private final Set<String> predefined = new HashSet<>();

    private @Nullable Program first;
    private int programCount;

    private final Map<ClassLoader, Boolean> loaders = new WeakHashMap<>();
    private @Nullable Evaluator evaluator;

    private volatile boolean hasForeignCode;

    @Nullable
    Tiers tiers;

    /** The slot of {@link Tiers#RUNNING}, once there are tiers. */
    int versionSlot = -1;

    Cell[] globals = new Cell[0];
    Object[] symbols = new Object[0];

    /** An instance with no names yet. */
    public Instance() {}

    /** Gives the program's names their slots, unless that has been done. */
    public void link(Program program) {
        if (program.linked) {
            return;
        }
        program.linked = true;
        programCount++;
        first = first == null ? program : first;
        loaders.put(program.getClass().getClassLoader(), true);
        Packed added = new Packed(program.names);
        while (added.hasMore()) {
            add(added.string());
        }
        int[] found = new int[QUICK_ARGUMENTS];
        for (int i = 0; i < found.length; i++) {
            found[i] = slot(argumentName(i));
        }
        argumentSlots = found;
        if (program.symbols.length > 0) {
            symbols = program.symbols;
        }
    }

    private void add(String name) {
        int slot = names.size();
        if (slot == globals.length) {
            globals = Cell.extend(globals, 2 * slot + 1);
        }
        names.add(name);
        slots.put(name, slot);
    }

    /** The names by slot. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** The name's slot, or -1 if it has none. */
    public int slot(String name) {
        return slots.getOrDefault(name, -1);
    }

    /** The slot of a PN expression's argument, or for 0 that of their count. */
    int argumentSlot(int number) {
        return number < argumentSlots.length ? argumentSlots[number] : slot(argumentName(number));
    }

    private static String argumentName(int number) {
        return number == 0 ? "nargs" : "$" + number;
    }

    public @Nullable Object global(String name) {
        int slot = slot(name);
        return slot < 0 ? null : globals[slot].value();
    }

    /** Sets a global that compiled code has mentioned; any other could not be read anyway. */
    public void update(String name, Object value) {
        int slot = slot(name);
        if (slot >= 0) {
            globals[slot].set(value, 0);
        }
    }

    /** Makes a name count as a global although its cell is unbound, as a library's names do once it is loaded. */
    public void predefine(String name) {
        predefined.add(name);
    }

    boolean isPredefined(String name) {
        return predefined.contains(name);
    }

    /** Sets a global, which code compiled later may mention. */
    public void define(String name, Object value) {
        if (slot(name) < 0) {
            add(name);
        }
        update(name, value);
    }

    /** The tape symbols whose codes are compiled in, by code. */
    public List<Object> symbols() {
        return List.of(symbols);
    }

    /** How many programs have been linked into it. */
    public int programCount() {
        return programCount;
    }

    /** The program that started it, if one has. */
    public @Nullable Program firstProgram() {
        return first;
    }

    /** From now on, its general code counts its calls, and goes over to faster versions. */
    public void setTiers(Tiers newTiers) {
        if (slot(Tiers.RUNNING) < 0) {
            add(Tiers.RUNNING);
        }
        versionSlot = slot(Tiers.RUNNING);
        tiers = newTiers;
    }

    /** To be called before its code is given a procedure that was not compiled for it, and so may do anything. */
    public void admitForeignCode() {
        hasForeignCode = true;
    }

    public boolean hasForeignCode() {
        return hasForeignCode;
    }

    /** Whether code that is linked into it has to check limits, as its first program does. */
    public boolean checksLimits() {
        return first != null && first.checksLimits();
    }

    /** A class of some program that has been linked into it. */
    public @Nullable Class<?> classNamed(String name) {
        for (ClassLoader loader : loaders.keySet()) {
            try {
                return Class.forName(name, false, loader);
            } catch (ClassNotFoundException foreign) {
                // It may be another program's.
            }
        }
        return null;
    }

    public void setEvaluator(Evaluator newEvaluator) {
        evaluator = newEvaluator;
    }

    Evaluator evaluator() {
        if (evaluator == null) {
            Iterator<Evaluator> found = ServiceLoader.load(Evaluator.class, Evaluator.class.getClassLoader())
                    .iterator();
            if (!found.hasNext()) {
                throw new Failure(RuntimeErrors.NO_COMPILER, "load");
            }
            evaluator = found.next();
        }
        return evaluator;
    }
}
