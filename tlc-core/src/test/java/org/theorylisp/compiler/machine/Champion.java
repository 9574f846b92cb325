package org.theorylisp.compiler.machine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A machine with a very long run, and its published counts. They are from the lists in sligocki/busy-beaver. */
record Champion(String machine, BigInteger steps, BigInteger nonBlank) {
    static List<Champion> all() {
        try {
            return Files.readAllLines(Path.of("src/test/resources/long-runs.tsv")).stream()
                    .skip(1)
                    .map(line -> line.split("\t"))
                    .map(row -> new Champion(row[0], new BigInteger(row[1]), new BigInteger(row[2])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String row(String third) {
        return "halt\t" + steps + "\t" + third + "\t" + nonBlank + " non-blank\n";
    }

    String mirrored() {
        return machine.replace('L', '<').replace('R', 'L').replace('<', 'R');
    }
}
