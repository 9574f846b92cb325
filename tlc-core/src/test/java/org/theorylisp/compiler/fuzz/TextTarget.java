package org.theorylisp.compiler.fuzz;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.theorylisp.compiler.AnyText;
import org.theorylisp.compiler.Examples;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.UnreadableFile;

/** A language or a machine format. Bytes are decoded as a file's are, read, and then held to {@link AnyText}. */
class TextTarget implements Target {
    private final String extension;
    private final Predicate<SourceFile> reader;
    private final ScratchFile scratch;

    TextTarget(String extension, Predicate<SourceFile> reader) throws IOException {
        this.extension = extension;
        this.reader = reader;
        this.scratch = new ScratchFile(extension);
    }

    /** Each text in UTF-8, and the first in the other encodings too. */
    static List<byte[]> encoded(List<String> texts) {
        List<byte[]> seeds = new ArrayList<>();
        texts.forEach(text -> seeds.add(text.getBytes(StandardCharsets.UTF_8)));
        for (String encoding : List.of("UTF-16", "UTF-16LE", "X-UTF-32LE-BOM", "windows-1252")) {
            seeds.add(texts.get(0).replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
        }
        return seeds;
    }

    List<String> examples() throws IOException {
        return Examples.endingIn(extension);
    }

    void compile(SourceFile file) throws IOException {
        // Jazzer learns the words that mark an internal error, and has messages quote them.
        if (!file.text().contains(AnyText.INTERNAL)) {
            AnyText.isProgramOrDiagnostic(file.name(), file.text());
        }
    }

    @Override
    public final List<byte[]> seeds() throws IOException {
        return encoded(examples());
    }

    @Override
    public final void test(byte[] input, boolean thorough) throws IOException {
        SourceFile file;
        try {
            file = new SourceFile(
                    "a" + extension, SourceReader.read(scratch.holding(input)).text());
        } catch (UnreadableFile binary) {
            return;
        }
        // `check` goes on after an error, so now and then it gets a text that does not read.
        boolean worthIt = reader.test(file) || input.length % 8 == 0;
        if (worthIt && thorough) {
            compile(file);
        }
    }
}
