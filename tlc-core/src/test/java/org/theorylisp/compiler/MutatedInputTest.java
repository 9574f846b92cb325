package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages the test programs and some machine files at random. Each result has to be a program or a diagnostic. */
class MutatedInputTest {
    private static final String PUNCTUATION = "()[]{}<>\"';:\\%#.,`@&~!-0 \n";

    /** No limit stops one product of huge integers, so that program needs a process that can be ended. */
    private static final String ENDLESS_SQUARING = "(while #t (set! n (* n n)))";

    private static String damaged(String text, Random random) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + random.nextInt(12));
        int other = random.nextInt(text.length());
        String middle = switch (random.nextInt(3)) {
            case 0 -> "";
            case 1 -> text.substring(other, Math.min(text.length(), other + random.nextInt(20)));
            default -> String.valueOf(PUNCTUATION.charAt(random.nextInt(PUNCTUATION.length())));
        };
        return text.substring(0, from) + middle + text.substring(to);
    }

    @ParameterizedTest
    @ValueSource(strings = {".tl", ".ac", ".mx", ".lisp", ".mu", ".jff", ".yaml"})
    void isAProgramOrADiagnostic(String extension) throws IOException {
        List<String> seeds = Examples.endingIn(extension).stream()
                .filter(seed -> !seed.contains(ENDLESS_SQUARING))
                .toList();
        Random random = new Random(1);
        Set<Boolean> outcomes = new HashSet<>();
        for (int i = 0; i < Effort.times(150); i++) {
            String text = damaged(seeds.get(random.nextInt(seeds.size())), random);
            outcomes.add(assertDoesNotThrow(() -> AnyText.isProgramOrDiagnostic("a" + extension, text), text));
        }
        assertEquals(Set.of(true, false), outcomes);
    }
}
