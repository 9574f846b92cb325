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
 * jars if it starts "run only".
 */
record Case(String name, Map<String, String> sections) {
    static List<Case> readAll(Path file) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String block : Files.readString(file).split("(?m)^=== ")) {
            if (!block.isEmpty()) {
                Map<String, String> sections = new LinkedHashMap<>();
                for (String section : ("file " + block).split("(?m)^--- ")) {
                    String[] parts = section.split("\n", 2);
                    sections.put(parts[0], parts[1]);
                }
                cases.add(new Case(block.lines().findFirst().orElseThrow(), sections));
            }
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
        assertEquals(Integer.parseInt(sections.getOrDefault("exit", "0").strip()), outcome.status(), outcome.errors());
        String output = tidy(outcome.output());
        if (sections.containsKey("last-line")) {
            assertEquals(tidy(sections.get("last-line")), output.substring(output.lastIndexOf('\n') + 1));
        } else {
            assertEquals(tidy(sections.getOrDefault("stdout", "")), output);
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
