package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A program and what it must do. In a .cases file, {@code === name.tl} starts the program, and each {@code --- title}
 * one of these sections: {@code stdout}, or its {@code last-line} alone; {@code error}, whose lines must each occur in
 * standard error; {@code exit}; {@code stdin}; {@code file NAME}; {@code args}; {@code note}, which keeps the case from
 * jars if it starts "run only"; {@code slow}, which leaves its runs with -O0 and from a jar to the slow profile;
 * {@code process}, which gives it a JVM of its own. Text before the first program is a comment.
 *
 * <p>A case that fails needs an {@code error} section, unless standard error stays empty, and either its output tells
 * why or the program calls {@code exit}.
 */
record Case(String name, Map<String, String> sections) {
    static List<Case> readAll(Path file) throws IOException {
        List<Case> cases = new ArrayList<>();
        List<String> blocks = List.of(("\n" + Files.readString(file)).split("(?m)^=== "));
        for (String block : blocks.subList(1, blocks.size())) {
            Map<String, String> sections = new LinkedHashMap<>();
            for (String section : ("file " + block).split("(?m)^--- ")) {
                String[] parts = section.split("\n", 2);
                sections.put(parts[0], parts[1]);
            }
            cases.add(new Case(block.lines().findFirst().orElseThrow(), sections));
        }
        return cases;
    }

    String input() {
        return sections.getOrDefault("stdin", "");
    }

    boolean runsProgram() {
        return sections.getOrDefault("args", "run ").startsWith("run ");
    }

    boolean suitsJar() {
        return !sections.containsKey("args")
                && !sections.getOrDefault("note", "").startsWith("run only");
    }

    boolean isSlow() {
        return sections.containsKey("slow");
    }

    boolean needsProcess() {
        return sections.containsKey("process");
    }

    boolean hasSeveralFiles() {
        return sections.keySet().stream()
                        .filter(title -> title.startsWith("file "))
                        .count()
                > 1;
    }

    /** Writes its files into the folder, and gives its command line. */
    List<String> layOut(Path folder) throws IOException {
        for (Map.Entry<String, String> section : sections.entrySet()) {
            if (section.getKey().startsWith("file ")) {
                Path file = folder.resolve(section.getKey().substring("file ".length()));
                Files.createDirectories(file.getParent());
                Files.writeString(file, section.getValue());
            }
        }
        List<String> words = new ArrayList<>();
        for (String word :
                sections.getOrDefault("args", "run " + name).strip().split(" (?=([^\"]*\"[^\"]*\")*[^\"]*$)")) {
            words.add(
                    sections.containsKey("file " + word) || Language.ofFileName(word) != null
                            ? folder.resolve(word).toString()
                            : word.replace("\"", ""));
        }
        return words;
    }

    void check(Outcome outcome) {
        assertEquals(
                Integer.parseInt(sections.getOrDefault("exit", "0").strip()),
                outcome.status(),
                name + ": " + outcome.errors());
        if (outcome.status() != 0 && sections.getOrDefault("error", "").isBlank()) {
            assertEquals("", outcome.errors(), name + " fails with a message, and so needs an `error` section");
            assertTrue(
                    !outcome.output().isBlank() || (sections.get("file " + name) + input()).contains("exit"),
                    name + " fails, and nothing says why");
        }
        String output = tidy(outcome.output());
        if (sections.containsKey("last-line")) {
            assertEquals(tidy(sections.get("last-line")), output.substring(output.lastIndexOf('\n') + 1), name);
        } else {
            assertEquals(tidy(sections.getOrDefault("stdout", "")), output, name);
        }
        String program = sections.get("file " + name);
        String said = outcome.errors()
                .lines()
                .filter(line -> !program.contains(line.strip()))
                .collect(Collectors.joining("\n"));
        sections.getOrDefault("error", "")
                .lines()
                .forEach(line -> assertTrue(said.contains(line), line + " is not in:\n" + said));
        assertFalse(said.contains(".java:") || said.contains("failed inside"), said);
    }

    private static String tidy(String text) {
        return text.stripTrailing().lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
    }
}
