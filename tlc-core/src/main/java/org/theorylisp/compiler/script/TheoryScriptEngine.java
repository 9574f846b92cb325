package org.theorylisp.compiler.script;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.TheorySession;
import org.theorylisp.compiler.lang.theory.lower.Increment;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.report.RuntimeErrors;

/**
 * Each set of engine bindings has an instance of its own, whose globals they are. The instances that compiled scripts have
 * started are one <em>family</em>, which shares its code. The others share nothing, so their code goes when they do.
 */
public final class TheoryScriptEngine extends AbstractScriptEngine implements Compilable, Invocable {
    private final WeakIdentityMap<EngineScope> scopes = new WeakIdentityMap<>();

    private final ScriptEngineFactory factory;
    private final Environment environment;
    private @Nullable TheorySession family;

    public TheoryScriptEngine(ScriptEngineFactory factory, Environment environment) {
        this.factory = factory;
        this.environment = Objects.requireNonNull(environment, "environment");
    }

    /** {@code inFamily} matters only for bindings that are new to it. */
    EngineScope scopeOf(ScriptContext used, boolean inFamily) {
        Bindings bindings = Objects.requireNonNull(used.getBindings(ScriptContext.ENGINE_SCOPE), "the engine scope");
        EngineScope scope = scopes.get(bindings);
        if (scope == null) {
            scope = EngineScope.copiedIn(used, environment);
            scope = scope != null ? scope : new EngineScope(environment, inFamily ? family() : null);
            scopes.put(bindings, scope);
        }
        return scope;
    }

    private synchronized TheorySession family() {
        if (family == null) {
            family = new EngineScope(environment, null).session;
        }
        return family;
    }

    private static SourceFile source(String text, ScriptContext used) {
        Objects.requireNonNull(text, "script");
        return SourceReader.of(Objects.toString(used.getAttribute(FILENAME), "(script)"), text);
    }

    private static String read(Reader reader) throws ScriptException {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new ScriptException(e);
        }
        return text.toString();
    }

    @Override
    public @Nullable Object eval(String text, ScriptContext used) throws ScriptException {
        SourceFile source = source(text, Objects.requireNonNull(used, "context"));
        EngineScope scope = scopeOf(used, false);
        Increment code = scope.within(used, () -> scope.prepare(source));
        return scope.within(used, () -> scope.run(code));
    }

    @Override
    public @Nullable Object eval(Reader reader, ScriptContext used) throws ScriptException {
        Objects.requireNonNull(used, "context");
        return eval(read(reader), used);
    }

    @Override
    public CompiledScript compile(String text) throws ScriptException {
        return new CompiledText(this, source(text, context), context);
    }

    @Override
    public CompiledScript compile(Reader reader) throws ScriptException {
        return compile(read(reader));
    }

    @Override
    public @Nullable Object invokeFunction(String name, Object... arguments)
            throws ScriptException, NoSuchMethodException {
        return invoke(Objects.requireNonNull(name, "name"), List.of(), arguments);
    }

    /** There are no objects, so the receiver is the procedure's first argument. */
    @Override
    public @Nullable Object invokeMethod(Object receiver, String name, Object... arguments)
            throws ScriptException, NoSuchMethodException {
        return invoke(Objects.requireNonNull(name, "name"), asFirstArgument(receiver), arguments);
    }

    /** Java passes a lone {@code null} for varargs as no array at all. */
    private @Nullable Object invoke(String name, List<Object> receiver, Object @Nullable [] given)
            throws ScriptException, NoSuchMethodException {
        List<@Nullable Object> arguments = new ArrayList<>(receiver);
        arguments.addAll(Arrays.asList(given == null ? new Object[1] : given));
        EngineScope scope = scopeOf(context, false);
        List<@Nullable Object> results = scope.within(context, () -> {
            Procedure procedure = scope.procedure(name, arguments.size());
            return procedure == null ? List.of() : Collections.singletonList(scope.call(procedure, arguments));
        });
        if (results.isEmpty()) {
            throw new NoSuchMethodException(
                    "no procedure `" + name + "` takes " + RuntimeErrors.count(arguments.size(), "argument"));
        }
        return results.get(0);
    }

    private List<Object> asFirstArgument(@Nullable Object receiver) {
        if (receiver == null) {
            throw new IllegalArgumentException("the receiver is null");
        }
        try {
            scopeOf(context, false).bridge.fromJava(receiver);
        } catch (TheoryException foreign) {
            throw new IllegalArgumentException(foreign.reason(), foreign);
        }
        return List.of(receiver);
    }

    @Override
    public <T> @Nullable T getInterface(Class<T> type) {
        return implement(List.of(), type);
    }

    @Override
    public <T> @Nullable T getInterface(Object receiver, Class<T> type) {
        return implement(asFirstArgument(receiver), type);
    }

    private <T> @Nullable T implement(List<Object> receiver, @Nullable Class<T> type) {
        if (type == null || !type.isInterface()) {
            throw new IllegalArgumentException(type + " is not an interface");
        }
        EngineScope scope = scopeOf(context, false);
        try {
            return scope.within(context, () -> InterfaceProxy.of(type, receiver, this, scope));
        } catch (ScriptException outOfMemory) {
            throw new IllegalStateException(outOfMemory);
        }
    }

    @Override
    public Bindings createBindings() {
        return new SimpleBindings();
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }
}
