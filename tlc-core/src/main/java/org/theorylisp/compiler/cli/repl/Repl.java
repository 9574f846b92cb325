package org.theorylisp.compiler.cli.repl;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.GuardedWork;
import org.theorylisp.compiler.driver.InteractiveSession;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Failure;

/** Runs files, and then what is typed. An error is reported, and the definitions stay. */
public final class Repl {
    static final String LOAD = ":load";
    static final List<String> COMMANDS = List.of(LOAD, ":reload", ":help", ":quit");

    private static final String HELP = """
            :load FILE   run a file
            :reload      run the files again that have been run so far
            :quit        leave, as Ctrl-D does
            Tab completes a name. Ctrl-C stops what is running, and keeps the definitions.
            """;

    private final Settings settings;
    private final Host host;
    private final boolean interactive;
    private final InteractiveSession session;
    private final Set<Path> files;
    private int line = 1;

    /** Set once the loop is to end with this status. */
    private @Nullable Integer ending;

    /** One entry or file, on a stack of its own. */
    private abstract class Turn extends GuardedWork {
        private final Entries entries;

        /** Whether it ended in an error of its own, whose report says nothing of the output. */
        private boolean failed = true;

        Turn(Entries entries) {
            super(Repl.this.host);
            this.entries = entries;
        }

        abstract void take();

        /** The loop goes on after any error but output that is refused. */
        final void play() {
            int status = runToEnd();
            if (host.output().isRefused()) {
                ending = failed ? print(host, "") : status;
            }
        }

        @Override
        protected final int attempt() {
            entries.running(Thread.currentThread());
            try {
                take();
            } catch (Exit exit) {
                ending = exit.status();
            } catch (Failure failure) {
                if (!host.output().isRefused()) {
                    throw failure;
                }
            }
            failed = false;
            return DONE;
        }

        @Override
        public final @Nullable Class<?> named(String name) {
            return session.instance().classNamed(name);
        }
    }

    private Repl(Settings settings, Host host) {
        this.settings = settings;
        this.host = host;
        this.interactive = host.isInteractive();
        this.session = new InteractiveSession(settings, host, interactive);
        this.files = new LinkedHashSet<>(settings.files());
    }

    /** Gives the exit status. */
    public static int run(Settings settings, Host host) {
        try {
            for (Path file : settings.files()) {
                SourceReader.read(file);
            }
            return new Repl(settings, host).loop();
        } catch (UnreadableFile unreadable) {
            return GuardedWork.refuse(host, unreadable.getMessage());
        } catch (IOException | Failure unusable) {
            return GuardedWork.refuse(host, "cannot use the terminal: " + unusable.getMessage());
        }
    }

    static boolean isCommand(String entry) {
        String text = entry.strip();
        return text.startsWith(":") && COMMANDS.contains(text.split("\\s", 2)[0]);
    }

    private int loop() throws IOException {
        try (Entries entries =
                interactive ? new TerminalEntries(session, settings.language()) : new PipedEntries(host, session)) {
            if (interactive) {
                say(":help lists the commands; Ctrl-D leaves.\n");
            }
            load(List.copyOf(files), entries);
            while (ending == null) {
                String entry = entries.next();
                if (entry == null) {
                    return GuardedWork.DONE;
                }
                if (isCommand(entry)) {
                    obey(entry.strip(), entries);
                } else if (!entry.isBlank()) {
                    evaluate(SourceReader.of("(repl)", entry).startingAtLine(line), entries);
                }
                line += (int) entry.lines().count();
            }
            return ending;
        }
    }

    private void obey(String command, Entries entries) {
        if (command.startsWith(LOAD)) {
            String name = command.substring(LOAD.length()).strip().replaceFirst("^\"(.*)\"$", "$1");
            try {
                load(List.of(Path.of(name.isEmpty() ? "." : name)), entries);
            } catch (InvalidPathException invalid) {
                GuardedWork.refuse(host, "`" + name + "` cannot be the name of a file");
            }
        } else if (command.equals(":reload")) {
            load(List.copyOf(files), entries);
        } else if (command.equals(":quit")) {
            ending = GuardedWork.DONE;
        } else {
            say(HELP);
        }
    }

    private void load(List<Path> paths, Entries entries) {
        new Turn(entries) {
            @Override
            void take() {
                for (Path path : paths) {
                    SourceLanguage own = SourceLanguage.ofFileName(path.toString());
                    if (settings.chosen() == null && own != null && own != settings.language()) {
                        throw new UnreadableFile(Errors.OTHER_SESSION.message(path, own.option()));
                    }
                    SourceFile text = SourceReader.read(path);
                    files.add(path);
                    session.run(text);
                }
            }
        }.play();
    }

    private void evaluate(SourceFile text, Entries entries) {
        new Turn(entries) {
            @Override
            void take() {
                session.run(text);
            }
        }.play();
    }

    private void say(String text) {
        int status = GuardedWork.print(host, text);
        if (status != GuardedWork.DONE) {
            ending = status;
        }
    }
}
