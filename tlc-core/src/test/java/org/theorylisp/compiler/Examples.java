package org.theorylisp.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The project's own programs and machine files, as material to be damaged. */
public final class Examples {
    private Examples() {}

    /** The texts with this extension among the test programs, samples and seeds, always in the same order. */
    public static List<String> endingIn(String extension) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Path file : files("src/test/resources/programs", ".cases")) {
            for (Case example : Case.readAll(file)) {
                example.sections().forEach((title, text) -> {
                    if (title.startsWith("file ") && title.endsWith(extension) && !text.isEmpty()) {
                        texts.add(text);
                    }
                });
            }
        }
        for (String folder :
                List.of("../samples", "src/test/resources/releases/format-1", "src/test/resources/seeds")) {
            for (Path file : files(folder, extension)) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    private static List<Path> files(String folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }
}
