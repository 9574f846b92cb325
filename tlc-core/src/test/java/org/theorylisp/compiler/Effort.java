package org.theorylisp.compiler;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** How hard the tests try: the system property {@code tlc.effort}, which the slow profile raises from 1. */
public final class Effort {
    private static final int FACTOR = Integer.getInteger("tlc.effort", 1);

    private Effort() {}

    public static boolean isRaised() {
        return FACTOR > 1;
    }

    /** How many random cases to try, or how large a value. */
    public static int times(int usual) {
        return FACTOR * usual;
    }

    /** Multiplies the tries of every jqwik property. It is registered as a service. */
    public static final class MoreTries implements AroundPropertyHook {
        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
            PropertyAttributes attributes = context.attributes();
            attributes.tries().ifPresent(usual -> attributes.setTries(times(usual)));
            return property.execute();
        }

        @Override
        public PropagationMode propagateTo() {
            return PropagationMode.ALL_DESCENDANTS;
        }
    }
}
