package org.theorylisp.runtime;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** Calls a Java lambda, or an object that implements one of the JDK's interfaces for functions. */
record JavaFunction(Object target, Method method) implements TheoryFunction {
    /** {@code @FunctionalInterface} is no guide: it would make a function of a {@code LocalDate}. */
    private static final Set<Class<?>> OTHER_FUNCTIONS = Set.of(Runnable.class, Callable.class, Comparator.class);

    private static final ClassValue<Optional<Method>> METHODS = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
            return find(type);
        }
    };

    /** Null if the object is no function. */
    static @Nullable JavaFunction of(Object value) {
        return METHODS.get(value.getClass())
                .map(found -> new JavaFunction(value, found))
                .orElse(null);
    }

    private static Optional<Method> find(Class<?> type) {
        List<Class<?>> supertypes = new ArrayList<>(List.of(type));
        // Its call fails with the JVM's message, which names the missing export.
        Method closed = null;
        for (int i = 0; i < supertypes.size(); i++) {
            Class<?> next = supertypes.get(i);
            boolean known = next.getPackageName().equals("java.util.function") || OTHER_FUNCTIONS.contains(next);
            if (next.isInterface() && (known || type.isSynthetic())) {
                for (Method method : next.getDeclaredMethods()) {
                    if (Modifier.isAbstract(method.getModifiers())
                            && !method.getName().equals("equals")) {
                        if (ModuleAccess.tryToOpen(method)) {
                            return Optional.of(method);
                        }
                        closed = method;
                    }
                }
            }
            supertypes.addAll(List.of(next.getInterfaces()));
            if (next.getSuperclass() != null) {
                supertypes.add(next.getSuperclass());
            }
        }
        return Optional.ofNullable(closed);
    }

    /** The error of the program that stands for what Java code has thrown. */
    static Failure failure(Throwable thrown) {
        return Failure.causedBy(
                thrown,
                RuntimeErrors.JAVA_EXCEPTION,
                Objects.requireNonNullElse(
                        thrown.getMessage(), thrown.getClass().getSimpleName()));
    }

    @Override
    public @Nullable Object call(@Nullable Object... arguments) {
        Class<?>[] wanted = method.getParameterTypes();
        @Nullable Object[] given = arguments.clone();
        for (int i = 0; i < given.length; i++) {
            if (given[i] instanceof Long integer && (wanted[i] == int.class || wanted[i] == Integer.class)) {
                given[i] = Math.toIntExact(integer);
            } else if (given[i] instanceof Number number && (wanted[i] == double.class || wanted[i] == Double.class)) {
                given[i] = number.doubleValue();
            }
        }
        try {
            return method.invoke(target, given);
        } catch (IllegalAccessException refused) {
            throw failure(refused);
        } catch (InvocationTargetException wrapper) {
            Throwable thrown = Objects.requireNonNullElse(wrapper.getCause(), wrapper);
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof InterruptedException) {
                Thread.currentThread().interrupt();
                throw new Stop(RuntimeErrors.INTERRUPTED);
            }
            throw thrown instanceof RuntimeException unchecked ? unchecked : failure(thrown);
        }
    }
}
