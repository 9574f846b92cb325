package org.theorylisp.runtime.dfa;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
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
 * eleventh state; the chunk in which that happens is then gone through again, by the table.
 */
public final class Recognizer {
    private static final int FIELD = 6;
    private static final int MOST_SHIFTED = 10;

    /** Its field is the top four bits; the two that it lacks are copies of the sign, which are ones as needed. */
    private static final int UNUSUAL = FIELD * MOST_SHIFTED;

    private static final int NUMBERS_IN_TRAITS = 3;
    private static final int CHUNK = 1024;
    private static final int BUFFER = 8192;
    private static final int REPLACEMENT = 0xfffd;

    private final Dfa dfa;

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
        this(new TableDfa(layout, instance));
    }

    private Recognizer(Dfa dfa) {
        this.dfa = dfa;
        makeShifts();
    }

    /** Null if the machine needs a tape. */
    public static @Nullable Recognizer of(Automaton automaton, TextLayout layout, Instance instance, Prober prober) {
        if (!layout.table().isEmpty()) {
            return new Recognizer(layout, instance);
        }
        Packed traits = new Packed(automaton.traits());
        for (int i = 0; i < NUMBERS_IN_TRAITS; i++) {
            traits.number();
        }
        traits.string();
        if (!traits.hasMore() || !Alphabet.arePlainData(automaton.captures())) {
            return null;
        }
        LearnedDfa learned = new LearnedDfa(traits, layout, instance, prober);
        return learned.readsPlainData() ? new Recognizer(learned) : null;
    }

    /** Whether a global that the machine's tests read has changed, so that a new one has to be made. */
    public boolean isStale() {
        return dfa.isStale();
    }

    private void makeShifts() {
        shiftedEntries = dfa.entriesLearned();
        int states = dfa.next.length / dfa.width - Dfa.RESERVED;
        long[] shifts = states > MOST_SHIFTED ? null : new long[Dfa.LATIN_1 + 1];
        for (int c = 0; shifts != null && c < shifts.length; c++) {
            shifts[c] = (long) UNUSUAL << UNUSUAL;
            for (int i = 0; i < states; i++) {
                int target = c < Dfa.LATIN_1 ? dfa.next[stateAt(FIELD * i) + dfa.latinClasses[c]] : Dfa.DEAD;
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
            kept = count < 0 ? 0 : unfinished(bytes, end);
            state = run(state, bytes, end - kept);
            System.arraycopy(bytes, end - kept, bytes, 0, kept);
        }
        spareBytes.lazySet(bytes);
        return dfa.acceptsAtEnd(state);
    }

    private int run(int first, CharSequence text, int end) {
        int state = first;
        for (int at = 0; at < end && !dfa.hasEnded(state); ) {
            int stop = Math.min(end - at, CHUNK) + at;
            long[] shifts = shiftRows;
            int field = shifts == null ? UNUSUAL : shift(shifts, fieldOf(state), text, at, stop);
            if (field != UNUSUAL) {
                state = stateAt(field);
                at = stop;
            } else {
                stop += stop < end && Character.isSurrogatePair(text.charAt(stop - 1), text.charAt(stop)) ? 1 : 0;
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
            field = (c < Dfa.LATIN_1 ? rows[c] : rows[Dfa.LATIN_1]) >> field;
        }
        return (int) field & (Long.SIZE - 1);
    }

    private int walk(int first, CharSequence text, int from, int to) {
        int[] next = dfa.next;
        int[] classes = dfa.latinClasses;
        int state = first;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c < Dfa.LATIN_1) {
                state = next[state + classes[c]];
            } else if (i + 1 < to && Character.isSurrogatePair(c, text.charAt(i + 1))) {
                return walkPoints(state, text, i, to);
            } else {
                state = dfa.step(state, c);
            }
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
        int state = first;
        for (int at = 0; at < end && !dfa.hasEnded(state); ) {
            int stop = Math.min(end - at, CHUNK) + at;
            long[] shifts = shiftRows;
            int field = shifts == null ? UNUSUAL : shift(shifts, fieldOf(state), text, at, stop);
            if (field != UNUSUAL) {
                state = stateAt(field);
                at = stop;
            }
            while (at < stop) {
                int length = text[at] >= 0 ? 1 : sequenceLength(text, at, end);
                state = dfa.step(state, text[at] >= 0 ? text[at] : decode(text, at, length));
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

    private static int wantedLength(byte lead) {
        int unit = lead & 0xff;
        return unit < 0xc2 || unit > 0xf4 ? 1 : unit < 0xe0 ? 2 : unit < 0xf0 ? 3 : 4;
    }

    /** How many bytes make up the character, or the malformed start of one, as the JDK's decoder counts them. */
    private static int sequenceLength(byte[] text, int at, int end) {
        int lead = text[at] & 0xff;
        int length = 1;
        for (; length < wantedLength(text[at]) && at + length < end; length++) {
            int unit = text[at + length] & 0xff;
            int lowest = length > 1 ? 0x80 : lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
            if (unit < lowest || unit > (length == 1 && lead == 0xf4 ? 0x8f : 0xbf)) {
                break;
            }
        }
        return length;
    }

    private static int decode(byte[] text, int at, int length) {
        int point = text[at] & (0x7f >> length);
        for (int i = 1; i < length; i++) {
            point = (point << FIELD) | (text[at + i] & 0x3f);
        }
        boolean surrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
        return length == 1 || length < wantedLength(text[at]) || surrogate ? REPLACEMENT : point;
    }

    /** How many bytes at the end may be the start of a character whose rest has not been read. */
    private static int unfinished(byte[] text, int end) {
        for (int count = 1; count < 4 && count <= end; count++) {
            if (wantedLength(text[end - count]) > count) {
                return count;
            }
        }
        return 0;
    }
}
