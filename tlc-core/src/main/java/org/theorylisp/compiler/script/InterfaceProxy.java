package org.theorylisp.compiler.script;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.Invocable;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.link.JavaNames;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.runtime.TheoryException;

/** Implements an interface by calling, for each method, the global procedure of its name. */
final class InterfaceProxy implements InvocationHandler {
    private final Invocable engine;
    private final List<Object> receiver;
    private final Map<Method, String> procedures = new HashMap<>();

    private InterfaceProxy(Invocable engine, List<Object> receiver) {
        this.engine = engine;
        this.receiver = receiver;
    }

    /** Null unless each abstract method has a procedure that takes its arguments, after the receiver if there is one. */
    static <T> @Nullable T of(Class<T> type, List<Object> receiver, Invocable engine, EngineScope scope) {
        InterfaceProxy handler = new InterfaceProxy(engine, receiver);
        Map<String, List<String>> spellings = new HashMap<>();
        for (String name : scope.names()) {
            String method = JavaNames.method(new Definition(name, Definition.Kind.PROCEDURE, List.of(), List.of()));
            if (method != null) {
                spellings
                        .computeIfAbsent(method, key -> new ArrayList<>(List.of(key)))
                        .add(name);
            }
        }
        for (Method method : type.getMethods()) {
            for (String name : spellings.getOrDefault(method.getName(), List.of(method.getName()))) {
                if (scope.procedure(name, receiver.size() + method.getParameterCount()) != null) {
                    handler.procedures.putIfAbsent(method, name);
                }
            }
            if (Modifier.isAbstract(method.getModifiers())
                    && !handler.procedures.containsKey(method)
                    && !isOfObject(method)) {
                return null;
            }
        }
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** An interface may declare such a method again, as {@code Comparator} does {@code equals}. */
    private static boolean isOfObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        List<Object> arguments = new ArrayList<>(receiver);
        arguments.addAll(given == null ? List.of() : Arrays.asList(given));
        if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals")
                    ? (Object) (arguments.get(arguments.size() - 1) == proxy)
                    : method.invoke(this);
        }
        String name = procedures.get(method);
        if (name == null) {
            return InvocationHandler.invokeDefault(proxy, method, given);
        }
        try {
            return as(method.getReturnType(), engine.invokeFunction(name, arguments.toArray()), name);
        } catch (ScriptException | NoSuchMethodException thrown) {
            if (Arrays.asList(method.getExceptionTypes()).contains(thrown.getClass())) {
                throw thrown;
            }
            throw thrown.getCause() instanceof TheoryException failure ? failure : new IllegalStateException(thrown);
        }
    }

    private static @Nullable Object as(Class<?> declared, @Nullable Object result, String name) {
        Class<?> wanted = MethodType.methodType(declared).wrap().returnType();
        Object converted = result instanceof Number number ? narrowed(wanted, number) : result;
        if (wanted == Character.class && result instanceof String text && text.length() == 1) {
            return text.charAt(0);
        }
        if (declared == void.class || (result == null ? !declared.isPrimitive() : wanted.isInstance(converted))) {
            return converted;
        }
        throw new ClassCastException("`" + name + "` gave "
                + (result == null ? "void" : "a " + result.getClass().getName()) + " that does not fit "
                + declared.getName());
    }

    /** The number itself if the type cannot hold it. */
    private static Number narrowed(Class<?> wanted, Number number) {
        if (wanted == Double.class) {
            return number.doubleValue();
        }
        if (wanted == Float.class) {
            return number.floatValue();
        }
        if (number instanceof Long integer) {
            if (wanted == Integer.class) {
                return Math.toIntExact(integer);
            }
            for (Number narrow :
                    List.<Number>of(integer.shortValue(), integer.byteValue(), BigInteger.valueOf(integer))) {
                if (narrow.getClass() == wanted && narrow.longValue() == integer) {
                    return narrow;
                }
            }
        }
        return number;
    }
}
