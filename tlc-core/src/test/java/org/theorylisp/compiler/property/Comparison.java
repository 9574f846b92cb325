package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.theorylisp.compiler.AnyText;
import org.theorylisp.compiler.Outcome;

/** Holds tlc, with and without its optimizer, against a {@link Prediction}. */
final class Comparison {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private Comparison() {}

    /** Describes how tlc departs from the prediction, if it does. */
    static Optional<String> difference(Prediction expected) {
        try {
            Path file = Files.createTempFile("property", ".tl");
            try {
                String name = Files.writeString(file, expected.source()).toString();
                return difference(expected, "run", name).or(() -> difference(expected, "run", name, "-O0"));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> difference(Prediction expected, String... command) {
        Outcome actual = assertTimeoutPreemptively(
                PATIENCE, () -> Outcome.of("", command), () -> "tlc does not finish:\n" + expected.source());
        // The evaluator has no wording of its own, but a fault in tlc must not pass for the error that it predicts.
        boolean reported = actual.status() == 0
                || (actual.errors().contains("error") && !actual.errors().contains(AnyText.INTERNAL));
        if (reported && actual.status() == expected.status() && actual.output().equals(expected.output())) {
            return Optional.empty();
        }
        return Optional.of("tlc %s on%n%sexpected status %d and%n%s%nbut got status %d and%n%s%n%s"
                .formatted(
                        List.of(command),
                        expected.source(),
                        expected.status(),
                        expected.output(),
                        actual.status(),
                        actual.output(),
                        actual.errors()));
    }
}
