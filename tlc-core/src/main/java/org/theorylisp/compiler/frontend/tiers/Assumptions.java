package org.theorylisp.compiler.frontend.tiers;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Cell;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;

/** Tells a version that is being made how things stand, and notes what it relies on. */
public final class Assumptions {
    private final Recompiler recompiler;
    private final Context context;
    private final int version;

    final Set<String> values = new LinkedHashSet<>();
    final Set<String> globals = new LinkedHashSet<>();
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

    /** What the name means here and now; null if it is unbound. */
    public @Nullable Object valueOf(String name) {
        int slot = instance().slot(name);
        return slot < 0 ? null : context.lookUp(slot).value();
    }

    /** Whether a caller has bound it. */
    public boolean isBound(String name) {
        int slot = instance().slot(name);
        return slot >= 0 && context.binding(slot).ref != Cell.UNBOUND;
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

    /** No caller has bound the name. */
    public void assumeGlobal(String name) {
        globals.add(name);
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
        return names;
    }
}
