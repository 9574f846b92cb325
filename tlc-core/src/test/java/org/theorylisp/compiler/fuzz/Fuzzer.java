package org.theorylisp.compiler.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What Jazzer calls, by the names of the methods. docs/testing.md says how to start it. */
public final class Fuzzer {
    /** One input in so many takes the slow steps too. Its bytes decide, so that a finding can be repeated. */
    private static final int THOROUGH_EVERY = 8;

    private static final Pattern WORD = Pattern.compile("[(<]?[!-~&&[^\"\\\\()<]]{2,30} ?");

    private static @Nullable Target target;

    private Fuzzer() {}

    private static Target target(String name) throws IOException {
        return switch (name) {
            case "theory" -> new TextTarget(".tl", Readers::theoryLisp);
            case "actinide" -> new TextTarget(".ac", Readers::actinide);
            case "sexpr" -> new TextTarget(".lisp", Readers::lisp15);
            case "mexpr" -> new TextTarget(".mx", Readers::lisp15);
            case "muon" -> new TextTarget(".mu", Readers::muon);
            case "jflap" -> new TextTarget(".jff", Readers::machine);
            case "yaml" -> new TextTarget(".yaml", Readers::machine);
            case "bbchallenge" -> new TextTarget(".bb", Readers::machine);
            case "imported" -> new ImportedTarget();
            case "words" -> new WordListTarget();
            case "serialized" -> new SerializedTarget();
            default -> throw new IllegalArgumentException("there is no target called " + name);
        };
    }

    /** Takes the target's name, and a folder to write its seeds into. A dictionary is written beside the folder. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        target = target(arguments[0]);
        Path corpus = Files.createDirectories(Path.of(arguments[1]));
        List<byte[]> seeds = target.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        Files.write(Path.of(corpus + ".dict"), dictionary(seeds));
    }

    /** The words of the seeds, in libFuzzer's format. Names that are found by hashing are beyond Jazzer's guessing. */
    private static List<String> dictionary(List<byte[]> seeds) {
        return seeds.stream()
                .flatMap(seed -> WORD.matcher(new String(seed, StandardCharsets.ISO_8859_1))
                        .results())
                .map(word -> '"' + word.group() + '"')
                .distinct()
                .toList();
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        try {
            Objects.requireNonNull(target).test(input, Arrays.hashCode(input) % THOROUGH_EVERY == 0);
        } catch (AssertionError failed) {
            throw toldApart(failed);
        }
    }

    /** Jazzer reports each stack trace once, and one assertion catches many faults, so the message becomes a frame. */
    private static AssertionError toldApart(AssertionError failed) {
        String kind = String.valueOf(failed.getMessage()).replaceAll("(?s)`.*?`|\".*?\"|\\d+|\n.*|==>.*", "");
        StackTraceElement[] frames = failed.getStackTrace();
        frames[0] = new StackTraceElement("finding", kind, null, -1);
        failed.setStackTrace(frames);
        return failed;
    }
}
