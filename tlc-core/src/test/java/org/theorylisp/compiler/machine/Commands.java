package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.Outcome;

/** What the tests of {@code simulate} and {@code import} share. */
abstract class Commands {
    @TempDir
    Path folder;

    String file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Outcome outcome(String source, List<String> rest) {
        return Outcome.of(
                "", Stream.concat(Stream.of("simulate", source), rest.stream()).toArray(String[]::new));
    }

    /** What a run that succeeds prints. */
    static String simulate(String source, String... rest) {
        Outcome outcome = outcome(source, List.of(rest));
        assertEquals(0, outcome.status(), outcome.errors());
        return outcome.output();
    }

    static void refused(int status, String message, String source, String... rest) {
        Outcome outcome = outcome(source, List.of(rest));
        assertTrue(outcome.errors().contains(message), () -> "no `" + message + "` in: " + outcome.errors());
        assertEquals(status, outcome.status(), outcome.errors());
    }

    /** A JFLAP 7 file. */
    static String jflap(String type, String... parts) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?><structure>\n<type>" + type + "</type>\n<automaton>\n"
                + String.join("\n", parts) + "\n</automaton></structure>\n";
    }

    static String state(int id, String inside) {
        return "<state id=\"" + id + "\" name=\"q" + id + "\">" + inside + "</state>";
    }

    static String edge(int from, int to, String inside) {
        return "<transition><from>" + from + "</from><to>" + to + "</to>" + inside + "</transition>";
    }

    /** A Turing machine's transition. */
    static String rule(int from, String read, String write, String move, int to) {
        return edge(from, to, read(read) + "<write>" + write + "</write><move>" + move + "</move>");
    }

    /** A pushdown automaton's. */
    static String stackRule(int from, String read, String pop, String push, int to) {
        return edge(from, to, read(read) + "<pop>" + pop + "</pop><push>" + push + "</push>");
    }

    /** Each production is written as {@code left>right}. */
    static String grammar(String... productions) {
        return Stream.of(productions)
                .map(one -> "<production><left>" + one.replace(">", "</left><right>") + "</right></production>\n")
                .collect(Collectors.joining("", "<structure><type>grammar</type>\n", "</structure>"));
    }

    static String expression(String text) {
        return "<structure><type>re</type><expression>" + text + "</expression></structure>";
    }

    static String block(int id, String tag, String inside) {
        return "<block id='" + id + "' name='b" + id + "'><tag>" + tag + "</tag>" + inside + "</block>";
    }

    static String read(String label) {
        return "<read>" + label + "</read>";
    }
}
