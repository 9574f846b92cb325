package org.theorylisp.compiler.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.source.Definition;

/**
 * The Java class through which an application uses a program.
 *
 * @param methods the definitions, by the name of their method
 */
public record Facade(String className, String sourceName, Map<String, Definition> methods) {
    /** Past this many parameters a procedure's method takes them as varargs; the JVM allows 254. */
    private static final int MOST_PARAMETERS = 200;

    /** Where two names give one method, the earlier keeps it. */
    public static Facade of(String className, String sourceName, List<Definition> definitions) {
        Map<String, Definition> methods = new LinkedHashMap<>();
        for (Definition definition : definitions) {
            String method = JavaNames.method(definition);
            if (method != null) {
                boolean tooMany = definition.parameters().size() > MOST_PARAMETERS;
                methods.putIfAbsent(
                        method,
                        tooMany
                                ? new Definition(
                                        definition.name(),
                                        Definition.Kind.VARIADIC_PROCEDURE,
                                        List.of(),
                                        definition.comment())
                                : definition);
            }
        }
        return new Facade(className, sourceName, methods);
    }

    /** Distinct Java names for a method's parameters, with one more for the rest if it is variadic. */
    static List<String> parameters(Definition definition) {
        List<String> written = new ArrayList<>(definition.parameters());
        if (definition.kind() == Definition.Kind.VARIADIC_PROCEDURE) {
            written.add("rest");
        }
        List<String> names = new ArrayList<>();
        for (String parameter : written) {
            String name = JavaNames.parameter(parameter);
            names.add(names.contains(name) ? name + "_" + names.size() : name);
        }
        return names;
    }
}
