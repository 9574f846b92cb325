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
 * Runs a {@link Dfa} over text. With up to ten states, all that a character can do fits in one {@code long}, six bits
 * to a state, and a step is one shift. Whatever is unusual, the end of the run, a step not yet learned or a character past Latin-1, leads to an
 * eleventh state; the chunk in which that happens is then gone through again, by the table. With more states, a
 * long text goes through {@link Speculation}.
 */
public final class Recognizer {
    private static final int FIELD = 6;
    private static final int MOST_SHIFTED = 10;

    /** Its field is the top four bits; the two that it lacks are copies of the sign, which are ones as needed. */
    private static final int UNUSUAL = FIELD * MOST_SHIFTED;

    private static final int NUMBERS_IN_TRAITS = 3;
    private static final int CHUNK = 1024;
    private static final int BUFFER = 1 << 15;
    private static final int LATIN_1 = CharClasses.LATIN_1;

    /** Up to this length, a text goes straight through the table. */
    private static final int WORD = 32;

    final Dfa dfa;
    private final boolean learns;

    // What a short word needs, one load away. A DFA that learns has to be asked for its start.
    private final int[] steps;
    private final char[] latinClasses;
    private final int endColumn;
    private final int unknown;
    private final int start;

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
        steps = dfa.next;
        latinClasses = dfa.classes.table();
        endColumn = dfa.width - 1;
        unknown = dfa.unknown();
        start = learns ? unknown : dfa.start();
        makeShifts();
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
        int states = dfa.next.length / dfa.width - Dfa.RESERVED;
        long[] shifts = states > MOST_SHIFTED ? null : new long[LATIN_1 + 1];
        for (int c = 0; shifts != null && c < shifts.length; c++) {
            shifts[c] = (long) UNUSUAL << UNUSUAL;
            for (int i = 0; i < states; i++) {
                int target = c < LATIN_1 ? dfa.next[stateAt(FIELD * i) + dfa.classes.of(c)] : Dfa.DEAD;
                shifts[c] |= (long) (target <= dfa.unknown() ? UNUSUAL : fieldOf(target)) << (FIELD * i);
            }
        }
        shiftRows = shifts;
    }

    /** To follow a chunk that went by the table. */
    private void catchUp() {
        if (shiftedEntries != dfa.entriesLearned()) {
            makeShifts();
        }
    }

    private int fieldOf(int state) {
        return FIELD * (state / dfa.width - Dfa.RESERVED);
    }

    private int stateAt(int field) {
        return (field / FIELD + Dfa.RESERVED) * dfa.width;
    }

    public boolean accepts(CharSequence text) {
        int verdict = text.length() <= WORD ? verdictOnWord(text) : unknown;
        return verdict != unknown ? verdict != Dfa.DEAD : dfa.acceptsAtEnd(run(dfa.start(), text, text.length()));
    }

    /** A loop of its own, so that the JIT shapes it for few turns. */
    private int verdictOnWord(CharSequence word) {
        char[] classes = latinClasses;
        int[] next = steps;
        int state = learns ? dfa.start() : start;
        for (int i = 0, length = word.length(); i < length; i++) {
            char c = word.charAt(i);
            if (c >= LATIN_1) {
                return unknown;
            }
            state = next[state + classes[c]];
        }
        return next[state + endColumn];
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
        if (length < Speculation.SHORTEST || shiftRows != null) {
            return null;
        }
        Speculation known = speculation;
        if (known == null) {
            known = new Speculation(dfa);
            speculation = known;
        }
        return known;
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
            int field = shifts == null ? UNUSUAL : shift(shifts, fieldOf(state), text, at, stop);
            if (field != UNUSUAL) {
                state = stateAt(field);
                at = stop;
            } else {
                stop = boundary(text, stop, end);
                int reached = walk(state, text, at, stop);
                state = reached != dfa.unknown() ? reached : walkPoints(state, text, at, stop);
                catchUp();
                at = stop;
            }
        }
        return state;
    }

    private static int shift(long[] rows, int first, CharSequence text, int from, int to) {
        long field = first;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            field = (c < LATIN_1 ? rows[c] : rows[LATIN_1]) >> field;
        }
        return (int) field & (Long.SIZE - 1);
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
            int field = shifts == null ? UNUSUAL : shift(shifts, fieldOf(state), text, at, stop);
            if (field != UNUSUAL) {
                state = stateAt(field);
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

    private static int shift(long[] rows, int first, byte[] text, int from, int to) {
        long field = first;
        int signs = 0;
        for (int i = from; i < to; i++) {
            signs |= text[i];
            field = rows[text[i] & 0xff] >> field;
        }
        return signs < 0 ? UNUSUAL : (int) field & (Long.SIZE - 1);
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
        public int run(int state, int from, int to) {
            int start = Utf8.boundary(text, from, end);
            return Recognizer.this.run(state, text, start, Utf8.boundary(text, to, end));
        }
    }
}
