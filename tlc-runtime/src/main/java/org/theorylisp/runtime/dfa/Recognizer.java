package org.theorylisp.runtime.dfa;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.TextLayout;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * Runs a {@link Dfa} over text, a chunk at a time, by its {@link Shifts} if it has them. A chunk with anything unusual, the
 * end of the run, a step not yet learned or a character past Latin-1, is gone through again by the table. A long text goes
 * through {@link Speculation}.
 */
public final class Recognizer {
    private static final int NUMBERS_IN_TRAITS = 3;
    private static final int CHUNK = 1024;
    private static final int BUFFER = 1 << 16;
    private static final int LATIN_1 = CharClasses.LATIN_1;

    /** Up to this length, a text goes straight through the table. */
    private static final int WORD = 32;

    final Dfa dfa;
    private final boolean learns;

    private final int unknown;

    // What a short word needs, if the DFA is complete. States are numbered by their rows, so that a step is one load.
    private final int[][] targetsByChar;
    private final boolean[] accepting;
    private final int firstRow;

    private volatile @Nullable Speculation speculation;
    private volatile @Nullable ProductDfa alone;

    /** By character, and last for all that are past Latin-1; null if there are too many states. */
    private volatile long @Nullable [] shiftRows;

    /** How many entries the DFA had learned when those were made. */
    private int shiftedEntries;

    private final AtomicReference<@Nullable CharBuffer> spareChars = new AtomicReference<>();
    private final AtomicReference<byte @Nullable []> spareBytes = new AtomicReference<>();

    /** Calls {@link Automaton#probe} as the host calls any of the program's code. */
    public interface Prober {
        int probe(int state, Object symbol);
    }

    public Recognizer(TextLayout layout, Instance instance) {
        this(TableReader.read(layout, instance));
    }

    private Recognizer(Dfa dfa) {
        this.dfa = dfa;
        learns = !dfa.isComplete();
        unknown = dfa.unknown();
        targetsByChar = learns ? new int[0][] : targetsByChar(dfa);
        accepting = new boolean[dfa.rows];
        for (int row = 0; !learns && row < dfa.rows; row++) {
            accepting[row] = dfa.acceptsAtEnd(row * dfa.width);
        }
        firstRow = learns ? Dfa.DEAD : dfa.start() / dfa.width;
        makeShifts();
    }

    private static int[][] targetsByChar(Dfa dfa) {
        int[][] byClass = new int[dfa.classes.count()][];
        int[][] byChar = new int[LATIN_1][];
        for (int c = 0; c < LATIN_1; c++) {
            int kind = dfa.classes.of(c);
            if (byClass[kind] == null) {
                byClass[kind] = new int[dfa.rows];
                for (int row = 0; row < dfa.rows; row++) {
                    byClass[kind][row] = dfa.next[row * dfa.width + kind] / dfa.width;
                }
            }
            byChar[c] = byClass[kind];
        }
        return byChar;
    }

    /** Null if the machine needs a tape. */
    public static @Nullable Recognizer of(Automaton automaton, TextLayout layout, Instance instance, Prober prober) {
        if (!layout.table().isEmpty()) {
            return new Recognizer(layout, instance);
        }
        Dfa regex = layout.leadingBlank() ? null : RegexReader.read(automaton.source());
        if (regex != null) {
            return new Recognizer(regex);
        }
        Packed traits = new Packed(automaton.traits());
        for (int i = 0; i < NUMBERS_IN_TRAITS; i++) {
            traits.number();
        }
        traits.string();
        if (!traits.hasMore() || !Alphabet.arePlainData(automaton.captures())) {
            return null;
        }
        LearnedDfa learned = LearnedDfa.of(traits, layout, instance, prober);
        return learned.readsPlainData() ? new Recognizer(learned) : null;
    }

    /** Whether a global that the machine's tests read has changed, so that a new one has to be made. */
    public boolean isStale() {
        return learns && dfa.isStale();
    }

    /** Whether it may ever be stale. */
    public boolean learns() {
        return learns;
    }

    /** Its DFA, in the form that scanning takes. */
    public ProductDfa alone() {
        ProductDfa known = alone;
        if (known == null) {
            known = new ProductDfa(List.of(this));
            alone = known;
        }
        return known;
    }

    private void makeShifts() {
        shiftedEntries = dfa.entriesLearned();
        long[] shifts = Shifts.fit(dfa) ? new long[LATIN_1 + 1] : null;
        for (int c = 0; shifts != null && c < shifts.length; c++) {
            int column = c < LATIN_1 ? dfa.classes.of(c) : dfa.classes.count();
            shifts[c] = Shifts.of(dfa, state -> dfa.next[state + column]);
        }
        shiftRows = shifts;
    }

    /** To follow a chunk that went by the table. */
    private void catchUp() {
        if (shiftedEntries != dfa.entriesLearned()) {
            makeShifts();
        }
    }

    /** A word has a loop of its own, which the JIT shapes for few turns. */
    public boolean accepts(CharSequence text) {
        int length = text.length();
        if (length > WORD || learns) {
            return acceptsAny(text);
        }
        int[][] targets = targetsByChar;
        int row = firstRow;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= LATIN_1) {
                return acceptsAny(text);
            }
            row = targets[c & (targets.length - 1)][row];
        }
        return accepting[row];
    }

    private boolean acceptsAny(CharSequence text) {
        return dfa.acceptsAtEnd(run(dfa.start(), text, text.length()));
    }

    public boolean accepts(byte[] text) {
        return dfa.acceptsAtEnd(run(dfa.start(), text, text.length));
    }

    public boolean accepts(Reader reader) throws IOException {
        CharBuffer idle = spareChars.getAndSet(null);
        CharBuffer buffer = idle != null ? idle : CharBuffer.allocate(BUFFER);
        char[] chars = buffer.array();
        int state = dfa.start();
        int kept = 0;
        for (int count = 0; count >= 0 && !dfa.hasEnded(state); ) {
            count = reader.read(chars, kept, BUFFER - kept);
            int end = kept + Math.max(count, 0);
            kept = count >= 0 && end > 0 && Character.isHighSurrogate(chars[end - 1]) ? 1 : 0;
            state = run(state, buffer, end - kept);
            System.arraycopy(chars, end - kept, chars, 0, kept);
        }
        spareChars.lazySet(buffer);
        return dfa.acceptsAtEnd(state);
    }

    public boolean accepts(InputStream stream) throws IOException {
        byte[] idle = spareBytes.getAndSet(null);
        byte[] bytes = idle != null ? idle : new byte[BUFFER];
        int state = dfa.start();
        int kept = 0;
        for (int count = 0; count >= 0 && !dfa.hasEnded(state); ) {
            count = stream.read(bytes, kept, BUFFER - kept);
            int end = kept + Math.max(count, 0);
            kept = count < 0 ? 0 : Utf8.unfinished(bytes, end);
            state = run(state, bytes, end - kept);
            System.arraycopy(bytes, end - kept, bytes, 0, kept);
        }
        spareBytes.lazySet(bytes);
        return dfa.acceptsAtEnd(state);
    }

    /** Null where it would not pay. */
    private @Nullable Speculation speculationFor(int length) {
        if (length < Speculation.SHORTEST) {
            return null;
        }
        Speculation known = speculation;
        if (known == null) {
            known = new Speculation(dfa);
            speculation = known;
        }
        return known.hasPairs() || shiftRows == null ? known : null;
    }

    private int run(int first, CharSequence text, int end) {
        Speculation lanes = speculationFor(end);
        return lanes != null ? lanes.run(first, new Chars(text, end), end) : run(first, text, 0, end);
    }

    private int run(int first, CharSequence text, int from, int end) {
        int state = first;
        for (int at = from; at < end && !dfa.hasEnded(state); ) {
            int stop = Math.min(end - at, CHUNK) + at;
            long[] shifts = shiftRows;
            int reached = shifts == null ? unknown : shift(shifts, state, text, at, stop);
            if (reached == unknown) {
                stop = boundary(text, stop, end);
                reached = walk(state, text, at, stop);
                reached = reached != unknown ? reached : walkPoints(state, text, at, stop);
                catchUp();
            }
            state = reached;
            at = stop;
        }
        return state;
    }

    private int shift(long[] rows, int first, CharSequence text, int from, int to) {
        long field = Shifts.fieldOf(dfa, first);
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            field = (c < LATIN_1 ? rows[c] : rows[LATIN_1]) >> field;
        }
        return Shifts.stateAt(dfa, field);
    }

    /** The index, or the next if it is inside a surrogate pair. */
    private static int boundary(CharSequence text, int at, int end) {
        return at > 0 && at < end && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)) ? at + 1 : at;
    }

    /** It gives the unknown state if some step is not in the table. */
    private int walk(int first, CharSequence text, int from, int to) {
        int[] next = dfa.next;
        char[] classes = dfa.classes.table();
        int state = first;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c >= classes.length) {
                return dfa.unknown();
            }
            state = next[state + classes[c]];
        }
        return state;
    }

    private int walkPoints(int first, CharSequence text, int from, int to) {
        int state = first;
        for (int at = from; at < to; ) {
            int point = at + 1 < to ? Character.codePointAt(text, at) : text.charAt(at);
            state = dfa.step(state, point);
            at += Character.charCount(point);
        }
        return state;
    }

    private int run(int first, byte[] text, int end) {
        Speculation lanes = speculationFor(end);
        return lanes != null ? lanes.run(first, new Bytes(text, end), end) : run(first, text, 0, end);
    }

    private int run(int first, byte[] text, int from, int end) {
        int state = first;
        for (int at = from; at < end && !dfa.hasEnded(state); ) {
            int stop = Math.min(end - at, CHUNK) + at;
            long[] shifts = shiftRows;
            int reached = shifts == null ? unknown : shift(shifts, state, text, at, stop);
            if (reached != unknown) {
                state = reached;
                at = stop;
            }
            while (at < stop) {
                int units = text[at] >= 0 ? text[at] : Utf8.units(text, at, end);
                int length = Utf8.length(units);
                state = dfa.step(state, Utf8.decode(units, length));
                at += length;
            }
            catchUp();
        }
        return state;
    }

    private int shift(long[] rows, int first, byte[] text, int from, int to) {
        long field = Shifts.fieldOf(dfa, first);
        int signs = 0;
        for (int i = from; i < to; i++) {
            signs |= text[i];
            field = rows[text[i] & 0xff] >> field;
        }
        return signs < 0 ? unknown : Shifts.stateAt(dfa, field);
    }

    private final class Chars implements Speculation.Source {
        private final CharSequence text;
        private final int end;

        Chars(CharSequence text, int end) {
            this.text = text;
            this.end = end;
        }

        @Override
        public void copy(int from, int to, char[] buffer, int at) {
            CharInput.copy(text, from, to, buffer, at);
        }

        @Override
        public boolean pack(int from, PairBuffer buffer, int slice) {
            return buffer.pack(text, from, slice);
        }

        @Override
        public char[] packedTable(PairTable table) {
            return table.forLatin();
        }

        @Override
        public int run(int state, int from, int to) {
            return Recognizer.this.run(state, text, boundary(text, from, end), boundary(text, to, end));
        }
    }

    private final class Bytes implements Speculation.Source {
        private final byte[] text;
        private final int end;

        Bytes(byte[] text, int end) {
            this.text = text;
            this.end = end;
        }

        @Override
        public void copy(int from, int to, char[] buffer, int at) {
            for (int i = 0; i < to - from; i++) {
                buffer[at + i] = Utf8.asChar(text[from + i]);
            }
        }

        @Override
        public boolean pack(int from, PairBuffer buffer, int slice) {
            buffer.pack(text, from, slice);
            return true;
        }

        @Override
        public char[] packedTable(PairTable table) {
            return table.forUtf8();
        }

        @Override
        public int run(int state, int from, int to) {
            int start = Utf8.boundary(text, from, end);
            return Recognizer.this.run(state, text, start, Utf8.boundary(text, to, end));
        }
    }
}
