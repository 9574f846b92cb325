package org.theorylisp.runtime.dfa;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * A text that is being scanned, with the run of a {@link ProductDfa} on it. Positions count units, which are chars or
 * bytes, from the start of the text. Of a stream only a window is held, and an index counts from the start of that.
 *
 * <p>The inner loops see neither: they run on a chunk of it, copied as chars. So they are the same code for every kind
 * of text, and stay as fast in an application that has several kinds.
 */
public abstract class Input {
    static final int FIRST_WINDOW = 1 << 14;

    /** A run that fails within this many units is not worth remembering. */
    static final int SHORT_FAILURE = 32;

    private static final int FIRST_CHUNK = 64;
    private static final int LARGEST_CHUNK = 2048;
    private static final char[] NO_CHUNK = {};

    /** The position of the window's first unit. */
    long offset;

    /** The index up to which the window holds whole characters. */
    int end;

    /** The first position that may still be asked for. */
    long kept;

    // The run: where it is, and where it last accepted, each with its state.
    long at;
    int state;
    long matchEnd;
    int matchState;

    private char[] chunk = NO_CHUNK;
    private long chunkStart;
    private int chunkLength;

    private boolean exhausted;
    private boolean countsLines;
    private long located;
    private long line = 1;
    private long column = 1;

    Input(int from, int end, boolean whole) {
        this.end = end;
        kept = Objects.checkIndex(from, end + 1L);
        located = from;
        exhausted = whole;
    }

    public static Input of(CharSequence text, int from) {
        return new CharInput(text, from);
    }

    public static Input of(Reader text) {
        return new CharInput(text);
    }

    public static Input of(ByteBuffer text, int from) {
        return new ByteInput(text, from);
    }

    public static Input of(InputStream text) {
        return new ByteInput(text);
    }

    /** How many units the character at this index has. */
    abstract int length(int index);

    abstract int point(int index);

    abstract String slice(int from, int to);

    /** Parts of a character become surrogates. */
    abstract void copy(int from, int to, char[] chars);

    /** An index from this one on, before which the prefix does not occur. */
    int seek(String prefix, int from) {
        return from;
    }

    /** How many more units fit in the window. */
    abstract int room();

    /** Drops this many units from the window's start, and makes it larger if that leaves it over half full. */
    abstract void drop(int count);

    /** Reads more into the window, and moves {@link #end}. It is false at the end of the stream. */
    abstract boolean read() throws IOException;

    final int index(long position) {
        return (int) (position - offset);
    }

    /** Whether the window has a character here, with no need to wait for it. */
    final boolean holds(long position) {
        return position - offset < end;
    }

    /** Whether the text has a character here. */
    final boolean has(long position) {
        while (!holds(position) && !exhausted) {
            fill();
        }
        return holds(position);
    }

    private void fill() {
        if (room() == 0) {
            if (countsLines) {
                locate(kept);
            }
            drop(index(kept));
            end -= index(kept);
            offset = kept;
        }
        try {
            exhausted = !read();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The size for a window that has to keep this many units. */
    static int capacity(int present, int needed) {
        if (needed > Integer.MAX_VALUE / 2) {
            throw new OutOfMemoryError();
        }
        return needed > present / 2 ? 2 * needed : present;
    }

    /** Takes the run on until it dies, the text ends, or it is at this position or past it. */
    final void run(ProductDfa dfa, long limit) {
        while (state != ProductDfa.DEAD && at < limit) {
            if (!holds(at) && (exhausted || (at > kept && dfa.isLast(state)) || !has(at))) {
                state = ProductDfa.DEAD;
                return;
            }
            runKnown(dfa, limit);
            if (state != ProductDfa.DEAD && at < limit && holds(at)) {
                state = dfa.step(state, point(index(at)));
                at += length(index(at));
                if (state != ProductDfa.DEAD && ProductDfa.accepts(state)) {
                    matchEnd = at;
                    matchState = state;
                }
            }
        }
    }

    /** The index in the chunk of a position that the window holds. A long text gets larger and larger chunks. */
    private int inChunk(long position) {
        if (position < chunkStart || position - chunkStart >= chunkLength) {
            if (chunk.length < LARGEST_CHUNK) {
                chunk = new char[Math.max(FIRST_CHUNK, 2 * chunk.length)];
            }
            chunkStart = position;
            chunkLength = Math.min(chunk.length, end - index(position));
            copy(index(position), index(position) + chunkLength, chunk);
        }
        return (int) (position - chunkStart);
    }

    /** Takes the run on within one chunk, while its steps are in the table and it does not die. */
    private void runKnown(ProductDfa dfa, long limit) {
        int from = inChunk(at);
        int stop = (int) Math.min(chunkLength, limit - chunkStart);
        char[] chars = chunk;
        int[] next = dfa.next;
        int now = state;
        int target = now;
        int i = from;
        for (; i < stop; i++) {
            target = dfa.knownStep(next, now, chars[i]);
            if (target != now) { // So that in a state that loops, no step waits for the one before.
                if (target <= ProductDfa.UNKNOWN) {
                    break;
                }
                noteIfAccepting(now, i);
                now = target;
            }
        }
        noteIfAccepting(now, i);
        at = chunkStart + i;
        state = target == ProductDfa.DEAD ? target : now;
    }

    private void noteIfAccepting(int reached, int indexInChunk) {
        if (ProductDfa.accepts(reached)) {
            matchEnd = chunkStart + indexInChunk;
            matchState = reached;
        }
    }

    /**
     * Passes over the places at which it is quick to see that no match starts, within one chunk, and gives the next. The
     * run is then one from there, which may have come some way.
     */
    final long skip(ProductDfa dfa, StartFilter filter, long position) {
        long first = filter.prefix.isEmpty() ? position : offset + seek(filter.prefix, index(position));
        if (!holds(first)) {
            begin(dfa, first);
            return first;
        }
        int from = inChunk(first);
        int limit = chunkLength;
        char[] chars = chunk;
        int[] next = dfa.next;
        int start = dfa.start;
        boolean filters = filter.length > 1;
        while (from < limit) {
            from = filters ? filter.skip(chars, from, limit) : from;
            int now = from < limit ? dfa.knownStep(next, start, chars[from]) : ProductDfa.UNKNOWN;
            if (now == ProductDfa.DEAD) {
                from++;
                continue;
            }
            if (now == ProductDfa.UNKNOWN) {
                break;
            }
            // While the first state loops, a run from a later place would be in it too, and would fare the same.
            int resume = from + 1;
            int target = ProductDfa.UNKNOWN;
            while (resume < limit
                    && (target = dfa.knownStep(next, now, chars[resume])) == now
                    && (ProductDfa.accepts(now) || dfa.knownStep(next, start, chars[resume]) == now)) {
                resume++;
            }
            begin(dfa, chunkStart + from);
            at = chunkStart + resume;
            state = target == ProductDfa.DEAD ? target : now;
            noteIfAccepting(now, resume);
            if (state != ProductDfa.DEAD && resume < limit) {
                runKnown(dfa, Long.MAX_VALUE);
            }
            if (state != ProductDfa.DEAD || matchEnd > chunkStart + from || at > chunkStart + resume + SHORT_FAILURE) {
                return chunkStart + from;
            }
            from = resume;
        }
        begin(dfa, chunkStart + from);
        return at;
    }

    /** Starts the run afresh. */
    final void begin(ProductDfa dfa, long position) {
        at = position;
        state = dfa.start;
        matchEnd = position;
        matchState = dfa.start;
    }

    /** Has to be called before any reading, for {@link #line} and {@link #column} to be asked for. */
    public final Input countingLines() {
        countsLines = true;
        return this;
    }

    /** Positions are asked for in rising order, so all the counting takes one pass. */
    private void locate(long position) {
        while (located < position) {
            int point = point(index(located));
            located += point < Byte.MAX_VALUE ? 1 : length(index(located));
            boolean breaks = point == '\n';
            line += breaks ? 1 : 0;
            column = breaks ? 1 : column + 1;
        }
    }

    public final long line(long position) {
        locate(position);
        return line;
    }

    public final long column(long position) {
        locate(position);
        return column;
    }

    public final String text(long from, long to) {
        return slice(index(from), index(to));
    }
}
