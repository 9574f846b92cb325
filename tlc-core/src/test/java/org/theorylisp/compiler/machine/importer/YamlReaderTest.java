package org.theorylisp.compiler.machine.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;

/** Scalars that do not mean what they look like. */
class YamlReaderTest {
    /** On the right is {@code String(safeLoad(typed))} of js-yaml 3.15. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0110, 72
            089, 089
            0b11, 3
            0o7, 0o7
            -0, 0
            +1_000, 1000
            1_, 1_
            1:30, 90
            1.50, 1.5
            -.5, -.5
            1e-7, 1e-7
            1e-6, 0.000001
            10110101101011011, 10110101101011012
            1111111111111111111111, 1.1111111111111111e+21
            -.inf, -Infinity
            FALSE, false
            yes, yes
            """)
    void aPlainScalarIsWhatJsYamlMakesOfIt(String typed, String text) {
        assertEquals(text, YamlScalar.text(typed));
    }

    @Test
    void whatIsNotReadAsTypedGetsAWarning() {
        List<Finding> warnings = new ArrayList<>();
        String text = "input: 011\nblank: 0\nstart state: s\ntable:\n  s: {'a, b': R, 1: {write: 1, L}}";
        assertEquals(
                "9",
                YamlReader.read("m", new SourceFile("m", text), warnings)
                        .convention()
                        .input());
        assertEquals(
                List.of(
                        "m:5:7: turingmachine.io reads the symbol ` b` here, which no cell can hold",
                        "m:1:8: turingmachine.io reads `011` as `9`, and so does tlc"),
                warnings.stream()
                        .map(warning -> warning.span().position() + ": " + warning.message())
                        .toList());
    }
}
