package org.theorylisp.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.TheoryFunction;

/** Values, functions, macros and source text that an {@link ActinideSession} can be given all at once. */
public final class ActinideModule {
    final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    final Map<String, TheoryFunction> functions = new LinkedHashMap<>();
    final Map<String, TheoryFunction> macros = new LinkedHashMap<>();
    final List<String> sources = new ArrayList<>();

    /** An empty one. */
    public ActinideModule() {}

    /** {@return this module, with what {@link ActinideSession#bind} takes} */
    public ActinideModule value(String name, @Nullable Object value) {
        values.put(name, value);
        return this;
    }

    /** {@return this module, with what {@link ActinideSession#bindFunction} takes} */
    public ActinideModule function(String name, TheoryFunction function) {
        functions.put(name, function);
        return this;
    }

    /** {@return this module, with what {@link ActinideSession#bindMacro} takes} */
    public ActinideModule macro(String name, TheoryFunction transformer) {
        macros.put(name, transformer);
        return this;
    }

    /** {@return this module, with a program that runs after its bindings and its earlier programs} */
    public ActinideModule source(String text) {
        sources.add(text);
        return this;
    }
}
