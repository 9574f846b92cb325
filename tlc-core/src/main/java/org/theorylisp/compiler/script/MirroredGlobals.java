package org.theorylisp.compiler.script;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.TheorySession;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Pair;

/** Keeps an instance's globals in step with a script context's bindings. */
final class MirroredGlobals {
    /** In place of a global's last known value, where whatever it holds next is news to the bindings. */
    private static final Object UNKNOWN = new Object();

    private final EngineScope scope;
    private final Bridge bridge;
    private final Instance instance;
    private final TheorySession session;

    /** What each binding held, and its global, when the two last agreed. */
    private final Map<String, @Nullable Object> javaValues = new HashMap<>();

    private final Map<String, Object> ownValues = new HashMap<>();

    MirroredGlobals(EngineScope scope, Bridge bridge, TheorySession session) {
        this.scope = scope;
        this.bridge = bridge;
        this.instance = bridge.instance();
        this.session = session;
    }

    /** A scope with a lower number hides those with higher ones. */
    static Map<String, @Nullable Object> visibleIn(ScriptContext context) {
        List<Integer> scopes = new ArrayList<>(context.getScopes());
        scopes.sort(Collections.reverseOrder());
        Map<String, @Nullable Object> visible = new HashMap<>();
        for (int scope : scopes) {
            Bindings bindings = context.getBindings(scope);
            visible.putAll(bindings == null ? Map.of() : bindings);
        }
        return visible;
    }

    Set<String> boundNames() {
        return javaValues.keySet();
    }

    void importFrom(ScriptContext context) {
        Map<String, @Nullable Object> visible = visibleIn(context);
        for (String name : List.copyOf(javaValues.keySet())) {
            if (!visible.containsKey(name)) {
                javaValues.remove(name);
                if (ownValues.containsKey(name) || instance.isDeferred(name)) {
                    offer(name, null, false);
                }
            }
        }
        Bindings writable = context.getBindings(ScriptContext.ENGINE_SCOPE);
        visible.forEach((name, value) -> {
            boolean isNew = !javaValues.containsKey(name);
            if (isNew) {
                session.noteBinding(name);
            }
            if (javaValues.put(name, value) != value || isNew || needsAnotherLook(name, value)) {
                offer(name, value, writable.containsKey(name));
            }
        });
    }

    private static boolean isCopied(@Nullable Object value) {
        return value instanceof Collection<?>
                || value instanceof Map<?, ?>
                || value instanceof Map.Entry<?, ?>
                || (value != null && value.getClass().isArray());
    }

    /** For a binding that holds the same object as before. */
    private boolean needsAnotherLook(String name, @Nullable Object value) {
        int slot = instance.slot(name);
        if (slot < 0 || !isCopied(value)) {
            return slot >= 0 && instance.isDeferred(name);
        }
        // Java may have changed it in place; but a script that is still running may have set the global since.
        return instance.peek(slot) == ownValues.get(name) && EngineScope.makerOf(value) != scope;
    }

    /** A copy is made only when a script reads it, and a name that no code mentions takes no slot. */
    private void offer(String name, @Nullable Object value, boolean isWritable) {
        if (isCopied(value) || instance.slot(name) < 0) {
            ownValues.replace(name, UNKNOWN);
            instance.defer(name, () -> convert(name, value, isWritable));
            return;
        }
        Object own = convert(name, value, isWritable);
        if (own != null) {
            instance.update(name, own);
        } else {
            instance.defer(name, () -> null);
        }
    }

    /** Hosts put their own objects into bindings. Such a name is unbound, which is null, unless it has had a value. */
    private @Nullable Object convert(String name, @Nullable Object value, boolean isWritable) {
        EngineScope maker = EngineScope.makerOf(value);
        Object own;
        try {
            own = maker == null || maker == scope
                    ? session.handIn(bridge.fromJava(value))
                    : Loan.of(maker.bridge.fromJava(value), maker.bridge.instance(), instance);
        } catch (TheoryException refused) {
            if (refused.kind() != TheoryException.Kind.ERROR) {
                throw refused;
            }
            if (!ownValues.containsKey(name)) {
                return null;
            }
            own = Atom.VOID;
        }
        // A new vector or table counts as a change, so that the binding comes to show it and it is not copied again.
        ownValues.put(name, own instanceof Container && maker != scope && isWritable ? UNKNOWN : own);
        return own;
    }

    void exportTo(Bindings bindings) {
        List<String> names = instance.names();
        for (int slot = 0; slot < names.size(); slot++) {
            Object own = instance.peek(slot);
            if (own != null && !isPrivate(names.get(slot)) && !own.equals(ownValues.put(names.get(slot), own))) {
                export(names.get(slot), own, bindings);
            }
        }
    }

    /** No program can spell a name with a space: those are the compiler's. */
    private static boolean isPrivate(String name) {
        return name.startsWith(Node.PRIVATE) || name.contains(" ");
    }

    private void export(String name, Object own, Bindings bindings) {
        Object value = bridge.toJava(own);
        // A function that Java gave comes back as it was, and is nobody's.
        boolean mayHoldCode = own instanceof Pair
                || own instanceof Container
                || (own instanceof Procedure && bridge.fromJava(value) == own);
        if (value != null && mayHoldCode) {
            scope.noteMade(value);
        }
        try {
            bindings.put(name, value);
            javaValues.put(name, value);
        } catch (UnsupportedOperationException immutable) {
            // The global stays here, unless the bindings have a value of their own for the next text.
            javaValues.remove(name);
        }
    }
}
