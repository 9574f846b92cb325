package org.theorylisp.compiler.source;

import java.util.List;

/**
 * A top-level definition, as far as a caller from Java needs to know it.
 *
 * @param parameters those that a procedure requires
 * @param comment the comment lines just above it, without their markers
 * @param states the names of an automaton's states
 */
public record Definition(String name, Kind kind, List<String> parameters, List<String> comment, List<String> states) {
    public Definition(String name, Kind kind, List<String> parameters, List<String> comment) {
        this(name, kind, parameters, comment, List.of());
    }

    /** What its source shows it to be. */
    public enum Kind {
        PROCEDURE,
        VARIADIC_PROCEDURE,
        AUTOMATON,
        VALUE
    }
}
