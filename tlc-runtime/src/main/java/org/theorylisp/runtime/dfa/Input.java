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
 */
public abstract class Input {
    static final int FIRST_WINDOW = 1 << 14;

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

    /** Takes the run on, up to this index, while its steps are in the table and it does not die. */
    abstract void runKnown(ProductDfa dfa, int limit);

    /**
     * The first index from this one on at which a match may start, or {@link #end}.
     *
     * @param failed the state here of a run that is known to find nothing, so that one that joins it will not either
     */
    abstract int skip(ProductDfa dfa, int from, int failed);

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
            runKnown(dfa, (int) Math.min(end, limit - offset));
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

    /** Where {@link #runKnown} leaves the run. If it accepted nothing more, the accepting state is dead. */
    final void noteRun(int index, int reached, int acceptedAt, int acceptedIn) {
        at = offset + index;
        state = reached;
        if (acceptedIn != ProductDfa.DEAD) {
            matchEnd = offset + acceptedAt;
            matchState = acceptedIn;
        }
    }

    /** Has to be called before any reading, for {@link #line} and {@link #column} to be asked for. */
    public final Input countingLines() {
        countsLines = true;
        return this;
    }

    /** Positions are asked for in rising order, so all the counting takes one pass. */
    private void locate(long position) {
        for (; located < position; located += length(index(located))) {
            boolean breaks = point(index(located)) == '\n';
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
