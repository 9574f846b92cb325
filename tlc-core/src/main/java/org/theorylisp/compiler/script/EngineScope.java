package org.theorylisp.compiler.script;

import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Tiering;
import org.theorylisp.compiler.lang.theory.TheorySession;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.value.Pair;

/** The globals and macros behind one set of a script engine's bindings, which it keeps in step with them. */
final class EngineScope {
    /** Who made each procedure or list in a binding. Another engine must not call it with its maker's limits. */
    private static final WeakIdentityMap<WeakReference<EngineScope>> MAKERS = new WeakIdentityMap<>();

    final Bridge bridge;
    private final Environment environment;

    private final TheorySession session;

    /** What each binding held, and its global, when the two last agreed. */
    private final Map<String, @Nullable Object> javaValues = new HashMap<>();

    private final Map<String, Object> ownValues = new HashMap<>();
    private Appendable writer = new StringBuilder();

    /** Passes output on to the writer of whichever script context is in use. */
    private final class CurrentWriter extends Writer {
        @Override
        public void write(char[] text, int from, int length) throws IOException {
            writer.append(new String(text, from, length));
        }

        @Override
        public void flush() throws IOException {
            if (writer instanceof Flushable flushable) {
                flushable.flush();
            }
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }

    private EngineScope(Environment environment) {
        this.environment = environment;

        bridge = new Bridge(environment.withTextOutput(new CurrentWriter()));
        session = bridge.enter(context ->
                TheorySession.forJava(context, Tiering.loader(context.instance(), Target.EMBEDDED.withLimits(true))));
    }

    /** For bindings that an engine has not seen. A whole copy of a scope's bindings goes on with that scope. */
    static EngineScope of(ScriptContext context, Environment environment) {
        Set<String> names = visibleIn(context).keySet();
        for (Object value : context.getBindings(ScriptContext.ENGINE_SCOPE).values()) {
            EngineScope maker = makerOf(value);
            if (maker != null && maker.environment == environment && names.containsAll(maker.javaValues.keySet())) {
                return maker;
            }
        }
        return new EngineScope(environment);
    }

    private static @Nullable EngineScope makerOf(@Nullable Object value) {
        WeakReference<EngineScope> maker = value == null ? null : MAKERS.get(value);
        return maker == null ? null : maker.get();
    }

    private static Map<String, @Nullable Object> visibleIn(ScriptContext context) {
        Map<String, @Nullable Object> visible = new HashMap<>();
        for (int scope : List.of(ScriptContext.GLOBAL_SCOPE, ScriptContext.ENGINE_SCOPE)) {
            Bindings bindings = context.getBindings(scope);
            visible.putAll(bindings == null ? Map.of() : bindings);
        }
        return visible;
    }

    Program compile(SourceFile text) {
        return bridge.enter(context -> session.compile(context, text));
    }

    /** Bindings that Theory Lisp has no value for are left out, since hosts put their own objects there. */
    void importFrom(ScriptContext context) {
        writer = Objects.requireNonNullElse(context.getWriter(), Writer.nullWriter());
        Map<String, @Nullable Object> visible = visibleIn(context);
        for (String name : List.copyOf(javaValues.keySet())) {
            if (!visible.containsKey(name)) {
                javaValues.remove(name);
                withdraw(name);
            }
        }
        visible.forEach((name, value) -> {
            if (!javaValues.containsKey(name) || javaValues.get(name) != value || mayHaveChanged(name, value)) {
                javaValues.put(name, value);
                define(name, value);
            }
        });
    }

    /** Java may have changed a container in place; but a script that is still running may have set the global since. */
    private boolean mayHaveChanged(String name, @Nullable Object value) {
        boolean container = value instanceof Collection<?>
                || value instanceof Map<?, ?>
                || (value != null && value.getClass().isArray());
        return container && bridge.instance().global(name) == ownValues.get(name);
    }

    /** Compiled code may count on a global staying bound, so it becomes void. */
    private void withdraw(String name) {
        if (ownValues.containsKey(name)) {
            define(name, null);
        }
    }

    private void define(String name, @Nullable Object value) {
        try {
            EngineScope maker = makerOf(value);
            Object own = maker == null || maker == this
                    ? bridge.fromJava(value)
                    : BorrowedProcedure.lend(maker.bridge.fromJava(value), maker.bridge.instance(), bridge.instance());
            bridge.instance().define(name, own);
            ownValues.put(name, own);
        } catch (TheoryException foreign) {
            withdraw(name);
        }
    }

    void exportTo(Bindings bindings) {
        for (String name : bridge.instance().names()) {
            Object own = bridge.instance().global(name);
            // No program can spell a name with a space: those are the compiler's.
            boolean isPrivate = name.startsWith(Node.PRIVATE) || name.contains(" ");
            if (own != null && !own.equals(ownValues.put(name, own)) && !isPrivate) {
                export(name, own, bindings);
            }
        }
    }

    private void export(String name, Object own, Bindings bindings) {
        Object value = bridge.toJava(own);
        // A function that Java gave comes back as it was, and is nobody's.
        if (value != null && (own instanceof Pair || (own instanceof Procedure && bridge.fromJava(value) == own))) {
            MAKERS.put(value, new WeakReference<>(this));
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
