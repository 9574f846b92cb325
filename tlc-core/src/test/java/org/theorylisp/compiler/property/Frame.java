package org.theorylisp.compiler.property;

import java.util.HashMap;
import java.util.Map;
import org.theorylisp.runtime.value.Failure;

/** The variables of one running call, {@code let} or {@code catch}, on top of those of whatever it runs in. */
final class Frame {
    final Map<String, Object> variables = new HashMap<>();
    private final Frame older;

    Frame(Frame older) {
        this.older = older;
    }

    /** The newest frame that binds the name, or null. */
    Frame owner(String name) {
        Frame frame = this;
        while (frame != null && !frame.variables.containsKey(name)) {
            frame = frame.older;
        }
        return frame;
    }

    Object get(String name) {
        Frame owner = owner(name);
        if (owner == null) {
            throw new Failure("unbound: " + name);
        }
        return owner.variables.get(name);
    }

    Object set(String name, Object value) {
        Frame owner = owner(name);
        (owner == null ? this : owner).variables.put(name, value);
        return value;
    }
}
