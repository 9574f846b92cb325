package org.theorylisp.runtime.abi;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** The state of one run of a program: its globals, in numbered slots, and its compiler. */
public final class Instance {
    private final Set<String> predefined = new HashSet<>();
    private @Nullable Evaluator evaluator;
    private volatile boolean hasForeignCode;

    /** By name, what gives the globals that were {@linkplain #defer deferred}. */
    private @Nullable Map<String, Supplier<@Nullable Object>> suppliers;

    private volatile Cell[] globals = new Cell[0];

    /** How many of the code's names have their cells here. */
    private volatile int cellCount;

    LinkedCode code = new LinkedCode();

    /** An instance with no names yet. */
    public Instance() {}

    /** For one that has no names yet: whatever is linked into either instance can run in both, each with its own globals. */
    public void shareCodeOf(Instance other) {
        code = other.code;
    }

    /** Gives the program's names their slots, unless that has been done. */
    public void link(Program program) {
        if (!program.linked) {
            code.link(program);
        }
    }

    /** With a cell for every name. */
    Cell[] globals() {
        if (cellCount < code.nameCount) {
            addCells();
        }
        return globals;
    }

    private synchronized void addCells() {
        int count = code.nameCount;
        if (count > globals.length) {
            globals = Cell.extend(globals, Math.max(count, 2 * globals.length));
        }
        for (int slot = cellCount; suppliers != null && slot < count; slot++) {
            if (suppliers.containsKey(code.name(slot))) {
                globals[slot].defer();
            }
        }
        cellCount = count;
    }

    /** The names so far, by slot. */
    public List<String> names() {
        return code.names();
    }

    /** The name's slot, or -1 if it has none. */
    public int slot(String name) {
        return code.slot(name);
    }

    /** The slot of a PN expression's argument, or for 0 that of their count. */
    int argumentSlot(int number) {
        return code.argumentSlot(number);
    }

    public @Nullable Object global(String name) {
        int slot = slot(name);
        if (slot < 0) {
            return supply(name);
        }
        Cell cell = globals()[slot];
        if (cell.isDeferred()) {
            fetch(slot);
        }
        return cell.value();
    }

    /** Null if the global is unbound, or still deferred. */
    public @Nullable Object peek(int slot) {
        return globals()[slot].value();
    }

    /** Gives a global a value that is made only once something reads it. If the supplier gives null, it is unbound. */
    public synchronized void defer(String name, Supplier<@Nullable Object> supplier) {
        if (suppliers == null) {
            suppliers = new HashMap<>();
        }
        suppliers.put(name, supplier);
        int slot = slot(name);
        if (slot >= 0) {
            globals()[slot].defer();
        }
    }

    public boolean isDeferred(String name) {
        int slot = slot(name);
        return slot < 0 ? supplierOf(name) != null : globals()[slot].isDeferred();
    }

    private synchronized @Nullable Supplier<@Nullable Object> supplierOf(String name) {
        return suppliers == null ? null : suppliers.get(name);
    }

    private @Nullable Object supply(String name) {
        Supplier<@Nullable Object> supplier = supplierOf(name);
        return supplier == null ? null : supplier.get();
    }

    synchronized void fetch(int slot) {
        Cell cell = globals[slot];
        if (cell.isDeferred()) {
            cell.set(Objects.requireNonNullElse(supply(code.name(slot)), Cell.UNBOUND), 0);
        }
    }

    /** Sets a global that compiled code has mentioned; any other could not be read anyway. */
    public void update(String name, Object value) {
        int slot = slot(name);
        if (slot >= 0) {
            globals()[slot].set(value, 0);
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
            code.add(name);
        }
        update(name, value);
    }

    /** The tape symbols whose codes are compiled in, by code. */
    public List<Object> symbols() {
        return List.of(code.symbols);
    }

    /** How many programs have been linked into it. */
    public int programCount() {
        return code.programCount;
    }

    /** The program that started it, if one has. */
    public @Nullable Program firstProgram() {
        return code.first;
    }

    /** From now on, its general code counts its calls, and goes over to faster versions. */
    public void setTiers(Tiers newTiers) {
        if (slot(Tiers.RUNNING) < 0) {
            code.add(Tiers.RUNNING);
        }
        code.versionSlot = slot(Tiers.RUNNING);
        code.tiers = newTiers;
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
        return code.first != null && code.first.checksLimits();
    }

    /** A class of some program that has been linked into it. */
    public @Nullable Class<?> classNamed(String name) {
        return code.classNamed(name);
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
