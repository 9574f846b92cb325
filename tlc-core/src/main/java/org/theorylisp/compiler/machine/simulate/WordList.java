package org.theorylisp.compiler.machine.simulate;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.host.Host;

/** Reads words, one to a line. An empty line is the empty word, and spaces are symbols like any other. */
public final class WordList {
    private WordList() {}

    /** The file {@code -} is the host's input. */
    public static List<String> read(Path file, Host host) {
        if (!file.toString().equals("-")) {
            return SourceReader.read(file).text().lines().toList();
        }
        StringBuilder text = new StringBuilder();
        for (int point = host.read(); point >= 0; point = host.read()) {
            text.appendCodePoint(point);
        }
        return SourceReader.of("-", text.toString()).text().lines().toList();
    }
}
