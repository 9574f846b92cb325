package org.theorylisp.compiler.frontend.tiers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Cell;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;

/** Tells a version that is being made how things stand, and notes what it relies on. */
public final class Assumptions {
    private static final Object NOT_FETCHED = new Object();

    private final Recompiler recompiler;
    private final Context context;
    private final int version;

    final Set<String> values = new LinkedHashSet<>();
    final Set<String> globals = new LinkedHashSet<>();
    final Set<String> variables = new LinkedHashSet<>();
    final Set<String> defined = new HashSet<>();
    final List<Integer> adopted = new ArrayList<>();
    boolean knowsAllCode;
    boolean addsCodes;

    Assumptions(Recompiler recompiler, Context context, int version) {
        this.recompiler = recompiler;
        this.context = context;
        this.version = version;
    }

    /** The number of the version. */
    public int version() {
        return version;
    }

    public Instance instance() {
        return context.instance();
    }

    /** What the name means here and now; null if it is unbound. A deferred global gives an object of no known kind. */
    public @Nullable Object valueOf(String name) {
        if (!isBound(name) && instance().isDeferred(name)) {
            return NOT_FETCHED;
        }
        int slot = instance().slot(name);
        return slot < 0 ? null : context.lookUp(slot).value();
    }

    /** Whether a caller has bound it. */
    public boolean isBound(String name) {
        int slot = instance().slot(name);
        return slot >= 0 && context.binding(slot).ref != Cell.UNBOUND;
    }

    /** Whether there is a global of the name, and no earlier version has met an instance that lacked it. */
    public boolean isAlwaysDefined(String name) {
        return (instance().isDeferred(name) || instance().global(name) != null) && !recompiler.wasUndefined(name);
    }

    /** Whether earlier versions have been let down by it, so that nothing is to be assumed. */
    public boolean isUnsteady(String name) {
        return recompiler.isUnsteady(name);
    }

    public @Nullable Template templateOf(@Nullable Object value) {
        return recompiler.templateOf(value);
    }

    /** All that code may still exist of, oldest first. */
    public List<Template> templates() {
        return recompiler.templates.alive();
    }

    public boolean ranLately(Template template) {
        return template.ranIn == recompiler.epoch;
    }

    /** The name keeps the value that it has, or stays unbound. */
    public void assumeValue(String name) {
        values.add(name);
    }

    /** The version reads the name's global straight from its cell, which with {@code isDefined} is not unbound. */
    public void assumeVariable(String name, boolean isDefined) {
        variables.add(name);
        if (isDefined) {
            defined.add(name);
        }
    }

    /** No caller has bound the name. */
    public void assumeGlobal(String name) {
        globals.add(name);
    }

    /** The procedure values that an earlier version has made may run that one's code while this one runs. */
    public void adopt(int earlier) {
        adopted.add(earlier);
    }

    /** There is no procedure but those of the {@link #templates}. */
    public void assumeAllCodeIsKnown() {
        knowsAllCode = true;
    }

    /** Gives whether the version may fix the codes of further tape symbols, as a {@link Unit#first} unit does. */
    public boolean addCodes() {
        addsCodes = context.fixCodes();
        return addsCodes;
    }

    /** The names that the version's guard looks at, which therefore need slots. */
    public List<String> names() {
        List<String> names = new ArrayList<>(values);
        names.addAll(globals);
        names.addAll(variables);
        return names;
    }
}
