package org.theorylisp.compiler.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.AnyText;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.machine.simulate.WordList;
import org.theorylisp.compiler.source.UnreadableFile;

/** The file of {@code simulate --words}. Whatever is in a word, it gets one line of four fields. */
final class WordListTarget implements Target {
    private static final String MACHINE = "src/test/resources/releases/format-1/imported-increment.tl";

    private final ScratchFile scratch = new ScratchFile(".txt");

    WordListTarget() throws IOException {}

    @Override
    public List<byte[]> seeds() {
        return TextTarget.encoded(
                List.of("1011\n\n0 \n11\t0\n\u00e9\n", "10,accept\n1,reject", "1\u00a00\n\ud83d\ude00\n"));
    }

    @Override
    public void test(byte[] input, boolean thorough) throws IOException {
        Path file = scratch.holding(input);
        List<String> words;
        try {
            words = WordList.read(file, AnyText.sandbox());
        } catch (UnreadableFile binary) {
            return;
        }
        assertTrue(words.stream().noneMatch(word -> word.contains("\n") || word.contains("\r")));
        if (thorough) {
            Outcome outcome = Outcome.of("", "simulate", MACHINE, "--words", file.toString(), "--max-steps", "100");
            assertEquals(0, outcome.status(), outcome::errors);
            assertEquals(words.size(), outcome.output().lines().count());
            outcome.output().lines().forEach(line -> assertEquals(4, line.split("\t", -1).length));
        }
    }
}
