package org.theorylisp.compiler.machine.simulate;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.Typing;
import org.theorylisp.runtime.host.Host;

/** Reads words, one to a line. An empty line is the empty word, and spaces are symbols like any other. */
public final class WordList {
    private static final Pattern LAST_SPACE = Pattern.compile(" $", Pattern.MULTILINE);

    private WordList() {}

    /** The file {@code -} is the host's input. A space at the end of a line cannot be seen, so the first gets a warning. */
    public static List<String> read(Path file, Host host) {
        SourceFile list = Typing.withPlainSpaces(file.toString().equals("-") ? input(host) : SourceReader.read(file));
        Matcher space = LAST_SPACE.matcher(list.text());
        if (space.find()) {
            Span place = new Span(list, space.start(), "");
            String message = "this word ends in a space, which counts as a symbol";
            host.complain(new Finding(place, "trailing-space", message, null).asWarning());
        }
        host.complain(WordWarnings.ofList(list));
        return list.text().lines().toList();
    }

    private static SourceFile input(Host host) {
        StringBuilder text = new StringBuilder();
        for (int point = host.read(); point >= 0; point = host.read()) {
            text.appendCodePoint(point);
        }
        return SourceReader.of("-", text.toString());
    }
}
