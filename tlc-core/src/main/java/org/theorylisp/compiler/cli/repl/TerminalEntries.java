package org.theorylisp.compiler.cli.repl;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.InteractiveSession;
import org.theorylisp.compiler.driver.SourceLanguage;

/** Reads with JLine: editing over several lines, history, completion and bracket matching. */
final class TerminalEntries implements Entries {
    private static final int HISTORY_SIZE = 2000;

    private final Terminal terminal;
    private final LineReader reader;
    private final InteractiveSession session;
    private final String prompt;
    private volatile @Nullable Thread running;

    TerminalEntries(InteractiveSession session, SourceLanguage language) throws IOException {
        this.session = session;
        this.prompt = language.option() + "> ";
        terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build();
        terminal.handle(Terminal.Signal.INT, signal -> interrupt());
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("tlc")
                .parser(new EntryParser(session))
                .completer(this::complete)
                .highlighter(new BracketHighlighter())
                .variable(LineReader.HISTORY_FILE, historyFile(language))
                .variable(LineReader.HISTORY_SIZE, HISTORY_SIZE)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ")
                .variable(LineReader.INDENTATION, 2)
                .variable(LineReader.BLINK_MATCHING_PAREN, 0)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
                .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
                .option(LineReader.Option.AUTO_FRESH_LINE, true)
                .option(LineReader.Option.INSERT_TAB, true)
                .build();
    }

    /** Null if there is no home to keep it in. */
    private static @Nullable Path historyFile(SourceLanguage language) {
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return new File(home).canWrite() ? Path.of(home, ".tlc_history_" + language.option()) : null;
    }

    private void complete(LineReader unused, ParsedLine line, List<Candidate> candidates) {
        Collection<String> names = line.line().startsWith(":") ? Repl.COMMANDS : session.names();
        if (line.line().startsWith(Repl.LOAD + " ")) {
            String folder = line.word().substring(0, line.word().lastIndexOf('/') + 1);
            for (File file :
                    Objects.requireNonNullElse(new File(folder.isEmpty() ? "." : folder).listFiles(), new File[0])) {
                candidates.add(candidate(folder + file.getName() + (file.isDirectory() ? "/" : "")));
            }
        } else {
            new TreeSet<>(names).forEach(name -> candidates.add(candidate(name)));
        }
    }

    /** No space is put after it. */
    private static Candidate candidate(String text) {
        return new Candidate(text, text, null, null, null, null, false);
    }

    private void interrupt() {
        Thread thread = running;
        if (thread != null) {
            thread.interrupt();
        }
    }

    @Override
    public void running(Thread thread) {
        running = thread;
    }

    @Override
    public @Nullable String next() {
        running = null;
        try {
            return reader.readLine(prompt) + "\n";
        } catch (UserInterruptException abandoned) {
            return "";
        } catch (EndOfFileException end) {
            return null;
        }
    }

    @Override
    public void close() {
        try {
            terminal.close();
        } catch (IOException gone) {
            // There is no terminal left to restore.
        }
    }
}
