package org.theorylisp.compiler.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.theorylisp.compiler.Outcome;

/** What {@code javap} shows of the classes that {@code tlc compile} writes. */
record Disassembly(Path folder) {
    static Disassembly of(Path source, Path scratch, String... options) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "classes");
        List<String> words =
                new ArrayList<>(List.of("compile", source.toString(), "--no-runtime", "-d", folder.toString()));
        words.addAll(List.of(options));
        Outcome outcome = Outcome.of("", words.toArray(String[]::new));
        assertEquals(0, outcome.status(), outcome.errors());
        return new Disassembly(folder);
    }

    /** The names of the classes other than the program's, without its name before them. */
    List<String> routines() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.contains("$"))
                    .map(name -> name.substring(name.indexOf('$') + 1, name.length() - ".class".length()))
                    .sorted()
                    .toList();
        }
    }

    String code(String routine) throws IOException {
        StringWriter text = new StringWriter();
        try (Stream<Path> files = Files.list(folder)) {
            Path file = files.filter(each ->
                            each.getFileName().toString().matches("[^$]*" + Pattern.quote("$" + routine + ".class")))
                    .findAny()
                    .orElseThrow();
            PrintWriter out = new PrintWriter(text);
            assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", file.toString()));
        }
        return text.toString().replace("\r", "");
    }

    /** One method, without the numbers of the constant pool, packages, or the spacing that differs between JDKs. */
    String method(String routine, String name) throws IOException {
        String method = Stream.of(code(routine).split("\n\n"))
                .map(part -> part.replaceFirst("(?s)^Compiled from.*?\\{\n", ""))
                .filter(part -> part.lines().findFirst().orElse("").contains(" " + name + "("))
                .findAny()
                .orElseThrow();
        return method.replaceAll("#\\d+ +// \\w+ ", "")
                        .replaceAll("(java|org)[./]([a-z]+[./])+", "")
                        .replaceAll("(?m)^ +", "")
                        .replaceAll(" +", " ")
                        .replace("Code:\n", "")
                + "\n";
    }

    /** The keys of the first switch of each method that has one. */
    static List<List<Integer>> firstSwitches(String code) {
        List<List<Integer>> switches = new ArrayList<>();
        for (String method : code.split("\n\n")) {
            Matcher found = Pattern.compile("switch +\\{[^}]*").matcher(method);
            if (found.find()) {
                switches.add(Pattern.compile("(?m)^ +(\\d+): \\d+$")
                        .matcher(found.group())
                        .results()
                        .map(key -> Integer.valueOf(key.group(1)))
                        .toList());
            }
        }
        return switches;
    }
}
