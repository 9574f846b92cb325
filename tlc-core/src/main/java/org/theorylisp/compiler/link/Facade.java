package org.theorylisp.compiler.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.emit.StringConstants;
import org.theorylisp.compiler.source.Definition;

/**
 * The Java class through which an application uses a program.
 *
 * @param methods the definitions, by the name of their method
 */
public record Facade(String className, String sourceName, Map<String, Definition> methods) {
    /** The private method that names the program's class. No definition's method has a dollar sign. */
    static final String PROGRAM_METHOD = "program$";

    /** Past this many parameters a procedure's method takes them as varargs; the JVM allows 254. */
    private static final int MOST_PARAMETERS = 200;

    /** Of the 65,535 entries of a class's constant pool, the rest are for what its methods have in common. */
    private static final int POOL_ROOM = 60_000;

    /** Where two names give one method, the earlier keeps it, and the later gets a suffix. */
    public static Facade of(String className, String sourceName, List<Definition> definitions) {
        Set<String> plain = new HashSet<>();
        for (Definition definition : definitions) {
            plain.add(JavaNames.method(definition));
        }
        Map<String, Definition> methods = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        Set<List<String>> seen = new HashSet<>();
        for (Definition definition : definitions) {
            String method = JavaNames.method(definition);
            if (method != null && seen.add(List.of(method, definition.name()))) {
                if (methods.containsKey(method)) {
                    boolean starred = definition.name().endsWith("*") && plain.add(method + "Star");
                    method += starred ? "Star" : "_" + (counts.merge(method, 1, Integer::sum) + 1);
                }
                methods.put(method, withinParameterLimit(definition));
            }
        }
        return new Facade(className, sourceName, methods);
    }

    private static Definition withinParameterLimit(Definition definition) {
        return definition.parameters().size() > MOST_PARAMETERS
                ? new Definition(definition.name(), Definition.Kind.VARIADIC_PROCEDURE, List.of(), definition.comment())
                : definition;
    }

    /**
     * The methods in groups that each fit in a class. The first group is the facade's own, and each further one belongs
     * to a superclass of the one before.
     */
    List<Map<String, Definition>> layers() {
        List<Map<String, Definition>> layers = new ArrayList<>(List.of(new LinkedHashMap<>()));
        int room = POOL_ROOM;
        for (Map.Entry<String, Definition> method : methods.entrySet()) {
            Definition definition = method.getValue();
            int entries = 1
                    + definition.parameters().size()
                    + 2 * StringConstants.chunks(definition.name()).size();
            if (entries > room) {
                layers.add(new LinkedHashMap<>());
                room = POOL_ROOM;
            }
            layers.get(layers.size() - 1).put(method.getKey(), definition);
            room -= entries;
        }
        return layers;
    }

    /** What the name of a layer's class adds to the facade's. */
    static String suffix(int layer) {
        return layer == 0 ? "" : "$Methods" + layer;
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
