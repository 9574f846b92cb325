package org.theorylisp.runtime;

import java.io.InputStream;
import java.io.Reader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.InputMismatchException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.dfa.Input;
import org.theorylisp.runtime.dfa.Scanner;

/**
 * Cuts text into tokens with several machines at once. A token is the longest text that any of them accepts, and is never
 * empty; of those that accept it, the one that was added first gives its kind.
 *
 * <p>A lexer is immutable: each method that adds a rule gives a changed copy. Many threads may use one at once.
 *
 * @param <K> the kinds of token, such as an enum
 */
public final class Lexer<K> implements Serializable {
    private static final long serialVersionUID = 1;

    private final ArrayList<Machine> machines;

    /** By machine; null for one whose matches are skipped. */
    private final ArrayList<@Nullable K> kinds;

    @SuppressWarnings("serial") // A lexer is serializable if its kinds are.
    private final @Nullable K otherwise;

    private transient volatile @Nullable Scanning scanning;

    /**
     * A token. Its places count chars, or bytes if the text was UTF-8.
     *
     * @param <K> the kinds of token
     * @param kind that of the rule that matched
     * @param text what it says
     * @param start where it starts
     * @param end the place after its last character
     * @param line of its start, from 1; a line ends with a line feed
     * @param column of its start, from 1, in code points
     */
    public record Token<K>(K kind, String text, long start, long end, long line, long column) implements Serializable {}

    /** Makes a lexer that has no rules yet. */
    public Lexer() {
        this(List.of(), List.of(), null);
    }

    private Lexer(List<Machine> machines, List<@Nullable K> kinds, @Nullable K otherwise) {
        this.machines = new ArrayList<>(machines);
        this.kinds = new ArrayList<>(kinds);
        this.otherwise = otherwise;
    }

    /** {@return a copy in which what the machine accepts is a token of this kind} */
    public Lexer<K> token(K kind, Machine machine) {
        return with(Objects.requireNonNull(kind), machine);
    }

    /** {@return a copy that passes over what the machine accepts, such as white space or a comment} */
    public Lexer<K> skip(Machine machine) {
        return with(null, machine);
    }

    /** {@return a copy in which a character that starts no token is one of this kind} Otherwise it is an error. */
    public Lexer<K> otherwise(K kind) {
        return new Lexer<>(machines, kinds, Objects.requireNonNull(kind));
    }

    private Lexer<K> with(@Nullable K kind, Machine machine) {
        Lexer<K> more = new Lexer<>(machines, kinds, otherwise);
        more.machines.add(Objects.requireNonNull(machine));
        more.kinds.add(kind);
        return more;
    }

    /** {@return a cursor before the text's first token} */
    public Cursor<K> scan(CharSequence text) {
        return new Cursor<>(this, Input.of(text, 0));
    }

    /** {@return as {@link #scan(CharSequence)}, for UTF-8 from the buffer's position, which stays} */
    public Cursor<K> scan(ByteBuffer text) {
        return new Cursor<>(this, Input.of(text, text.position()));
    }

    /** {@return as {@link #scan(CharSequence)}} The cursor reads as it goes, and does not close. */
    public Cursor<K> scan(Reader text) {
        return new Cursor<>(this, Input.of(text));
    }

    /** {@return as {@link #scan(Reader)}, for UTF-8} */
    public Cursor<K> scan(InputStream text) {
        return new Cursor<>(this, Input.of(text));
    }

    private Scanning scanning() {
        Scanning known = scanning;
        if (known == null || known.isStale()) {
            List<BoundMachine> rules = machines.stream().map(Machine::live).toList();
            known = new Scanning(rules);
            scanning = known;
        }
        return known;
    }

    /**
     * A place among the tokens of one text, for one thread. Moving it makes no object.
     *
     * @param <K> the kinds of token
     */
    public static final class Cursor<K> {
        private final Lexer<K> lexer;
        private final Input input;
        private final Scanner scanner;
        private @Nullable K kind;

        private Cursor(Lexer<K> lexer, Input input) {
            this.lexer = lexer;
            this.input = input.countingLines();
            scanner = lexer.scanning().scanner(input);
        }

        /**
         * Moves to the next token.
         *
         * @return false at the end of the text
         * @throws InputMismatchException if a character starts no token; a further call goes on after it
         * @throws UncheckedIOException if the stream fails
         */
        public boolean next() {
            kind = null;
            while (kind == null && scanner.next()) {
                int rule = scanner.rule();
                kind = rule != Scanner.NO_RULE ? lexer.kinds.get(rule) : lexer.otherwise;
                if (kind == null && rule == Scanner.NO_RULE) {
                    throw mismatch();
                }
            }
            return kind != null;
        }

        private InputMismatchException mismatch() {
            int point = text().codePointAt(0);
            String shown = Character.isISOControl(point) ? "U+%04X".formatted(point) : "`" + text() + "`";
            return new InputMismatchException(line() + ":" + column() + ": no token starts at " + shown);
        }

        /**
         * {@return the token's kind}
         *
         * @throws IllegalStateException unless {@link #next} has just given true
         */
        public K kind() {
            if (kind == null) {
                throw new IllegalStateException("the cursor is on no token");
            }
            return kind;
        }

        /** {@return the token's text} */
        public String text() {
            return input.text(scanner.start(), scanner.end());
        }

        /** {@return where the token starts} After the last one, that is the end of the text. */
        public long start() {
            return scanner.start();
        }

        /** {@return the place after the token} */
        public long end() {
            return scanner.end();
        }

        /** {@return the line of its start, from 1} */
        public long line() {
            return input.line(scanner.start());
        }

        /** {@return the column of its start, from 1} */
        public long column() {
            return input.column(scanner.start());
        }

        /** {@return the token, as a value that outlasts the next move} */
        public Token<K> token() {
            return new Token<>(kind(), text(), start(), end(), line(), column());
        }

        /** {@return the tokens that are still to come} Taking one moves the cursor. */
        public Stream<Token<K>> stream() {
            return Scanning.stream(this::next, this::token);
        }
    }
}
