package org.theorylisp.compiler.script;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.link.JavaNames;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.report.Position;

/** Each set of engine bindings has an instance of its own, whose globals they are. An engine is for one thread. */
public final class TheoryScriptEngine extends AbstractScriptEngine implements Compilable, Invocable {
    private final WeakIdentityMap<EngineScope> scopes = new WeakIdentityMap<>();

    private final ScriptEngineFactory factory;
    private final Environment environment;

    /** Code belongs to one instance, so it is compiled again when it is run with other bindings. */
    private final class Compiled extends CompiledScript {
        private final SourceFile text;
        private EngineScope scope;
        private Program program;

        Compiled(SourceFile text, ScriptContext first) throws ScriptException {
            this.text = text;
            this.scope = scopeOf(first);
            this.program = within(first, used -> used.compile(text));
        }

        @Override
        public @Nullable Object eval(ScriptContext now) throws ScriptException {
            Object value = within(now, used -> {
                if (used != scope) {
                    program = used.compile(text);
                    scope = used;
                }
                return used.bridge.enter(running -> running.run(program));
            });
            return scopeOf(now).bridge.toJava(value);
        }

        @Override
        public ScriptEngine getEngine() {
            return TheoryScriptEngine.this;
        }
    }

    public TheoryScriptEngine(ScriptEngineFactory factory, Environment environment) {
        this.factory = factory;
        this.environment = environment;
    }

    private EngineScope scopeOf(ScriptContext used) {
        Bindings bindings = used.getBindings(ScriptContext.ENGINE_SCOPE);
        EngineScope scope = scopes.get(bindings);
        if (scope == null) {
            scope = EngineScope.of(used, environment);
            scopes.put(bindings, scope);
        }
        return scope;
    }

    private <T> T within(ScriptContext used, Function<EngineScope, T> work) throws ScriptException {
        EngineScope scope = scopeOf(used);
        scope.importFrom(used);
        try {
            return work.apply(scope);
        } catch (CompileError error) {
            Position place = error.span().position();
            throw new ScriptException(error.getMessage(), place.file(), place.line(), place.column());
        } catch (TheoryException failure) {
            ScriptException thrown = failure.line() > 0
                    ? new ScriptException(failure.reason(), failure.file(), failure.line(), failure.column())
                    : new ScriptException(failure.reason());
            thrown.initCause(failure);
            throw thrown;
        } finally {
            scope.exportTo(used.getBindings(ScriptContext.ENGINE_SCOPE));
        }
    }

    private Compiled compile(String text, ScriptContext used) throws ScriptException {
        return new Compiled(
                SourceReader.of(used.getAttribute(FILENAME) instanceof String name ? name : "(script)", text), used);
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
        return compile(text, used).eval(used);
    }

    @Override
    public @Nullable Object eval(Reader reader, ScriptContext used) throws ScriptException {
        return eval(read(reader), used);
    }

    @Override
    public CompiledScript compile(String text) throws ScriptException {
        return compile(text, context);
    }

    @Override
    public CompiledScript compile(Reader reader) throws ScriptException {
        return compile(read(reader));
    }

    @Override
    public @Nullable Object invokeFunction(String name, Object... arguments)
            throws ScriptException, NoSuchMethodException {
        EngineScope scope = scopeOf(context);
        scope.importFrom(context);
        if (!(scope.bridge.instance().global(name) instanceof Procedure procedure)) {
            throw new NoSuchMethodException(name);
        }
        return within(context, used -> Collections.singletonList(used.bridge.call(procedure, arguments)))
                .get(0);
    }

    /** There are no objects, so the receiver is the procedure's first argument. */
    @Override
    public @Nullable Object invokeMethod(Object receiver, String name, Object... arguments)
            throws ScriptException, NoSuchMethodException {
        List<Object> all = new ArrayList<>(Arrays.asList(arguments == null ? new Object[1] : arguments));
        all.add(0, receiver);
        return invokeFunction(name, all.toArray());
    }

    @Override
    public <T> @Nullable T getInterface(Class<T> type) {
        return implement(List.of(), type);
    }

    @Override
    public <T> @Nullable T getInterface(Object receiver, Class<T> type) {
        if (receiver == null) {
            throw new IllegalArgumentException("the receiver is null");
        }
        return implement(List.of(receiver), type);
    }

    /** Null unless there is a procedure for each abstract method. */
    private <T> @Nullable T implement(List<Object> receiver, Class<T> type) {
        if (type == null || !type.isInterface()) {
            throw new IllegalArgumentException(type + " is not an interface");
        }
        Map<String, String> procedures = new HashMap<>();
        EngineScope scope = scopeOf(context);
        scope.importFrom(context);
        Instance instance = scope.bridge.instance();
        for (String name : instance.names()) {
            if (instance.global(name) instanceof Procedure) {
                procedures.putIfAbsent(
                        JavaNames.method(new Definition(name, Definition.Kind.PROCEDURE, List.of(), List.of())), name);
                procedures.put(name, name);
            }
        }
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers())
                    && !procedures.containsKey(method.getName())
                    && !isOfObject(method)) {
                return null;
            }
        }
        Object identity = new Object();
        InvocationHandler handler = (proxy, method, given) -> {
            List<Object> arguments = new ArrayList<>(receiver);
            arguments.addAll(given == null ? List.of() : Arrays.asList(given));
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals")
                        ? (Object) (arguments.get(arguments.size() - 1) == proxy)
                        : method.invoke(identity);
            }
            String name = procedures.get(method.getName());
            return name == null
                    ? InvocationHandler.invokeDefault(proxy, method, given)
                    : invokeFor(method, name, arguments);
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** An interface may declare such a method again, as {@code Comparator} does {@code equals}. */
    private static boolean isOfObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    private @Nullable Object invokeFor(Method method, String name, List<Object> arguments)
            throws NoSuchMethodException {
        try {
            Object result = invokeFunction(name, arguments.toArray());
            Class<?> wanted = method.getReturnType();
            if (result instanceof Long integer && (wanted == int.class || wanted == Integer.class)) {
                return Math.toIntExact(integer);
            }
            return result instanceof Number number && (wanted == double.class || wanted == Double.class)
                    ? (Object) number.doubleValue()
                    : result;
        } catch (ScriptException e) {
            throw e.getCause() instanceof TheoryException failure ? failure : new IllegalStateException(e);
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
