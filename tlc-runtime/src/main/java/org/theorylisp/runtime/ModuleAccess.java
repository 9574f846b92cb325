package org.theorylisp.runtime;

import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** Lets the runtime call the lambdas of a module that has a generated class, whatever package their interface is in. */
final class ModuleAccess {
    private static final Map<Module, WeakReference<Lookup>> LOOKUPS = Collections.synchronizedMap(new WeakHashMap<>());

    /** A lookup leads to its module, so it is its class that keeps it alive, and the module can still be unloaded. */
    private static final ClassValue<Lookup[]> KEPT = new ClassValue<>() {
        @Override
        protected Lookup[] computeValue(Class<?> type) {
            return new Lookup[1];
        }
    };

    private ModuleAccess() {}

    /** Takes the lookup that a generated class hands to its superclass. */
    static void grant(Lookup generated) {
        Class<?> type = generated.lookupClass();
        if (type.getModule().isNamed()) {
            synchronized (LOOKUPS) {
                if (LOOKUPS.putIfAbsent(type.getModule(), new WeakReference<>(generated)) == null) {
                    KEPT.get(type)[0] = generated;
                }
            }
        }
    }

    /** Makes the method accessible if it can, by having its module open that one package to the runtime alone. */
    static boolean tryToOpen(Method method) {
        if (method.trySetAccessible()) {
            return true;
        }
        Class<?> owner = method.getDeclaringClass();
        WeakReference<Lookup> granted = LOOKUPS.get(owner.getModule());
        Lookup lookup = granted == null ? null : granted.get();
        if (lookup == null) {
            return false;
        }
        try {
            // Only a module's own code may open it, and a method handle calls as the class of its lookup.
            lookup.findVirtual(
                            Module.class, "addOpens", MethodType.methodType(Module.class, String.class, Module.class))
                    .invoke(owner.getModule(), owner.getPackageName(), ModuleAccess.class.getModule());
        } catch (Error error) {
            throw error;
        } catch (Throwable refused) {
            return false;
        }
        return method.trySetAccessible();
    }
}
