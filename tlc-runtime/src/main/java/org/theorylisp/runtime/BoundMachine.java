package org.theorylisp.runtime;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.TextLayout;
import org.theorylisp.runtime.abi.TextTapes;
import org.theorylisp.runtime.dfa.Recognizer;
import org.theorylisp.runtime.report.RuntimeErrors;

/** What a {@link Machine} stands for: an automaton in its instance, and how it is given text. */
final class BoundMachine {
    private static final int BUFFER = 8192;

    final Bridge bridge;
    final Automaton automaton;
    final TextLayout layout;
    private volatile @Nullable Recognizer recognizer;
    private volatile @Nullable EventGraph events;

    /** The program's own {@code blank} when the recognizer was made. */
    private final @Nullable Object ownBlank;

    BoundMachine(Bridge bridge, Automaton automaton, TextLayout layout) {
        this.bridge = bridge;
        this.automaton = automaton;
        this.layout = layout;
        this.ownBlank = bridge.instance().global("blank");
        this.recognizer = newRecognizer();
    }

    private @Nullable Recognizer newRecognizer() {
        return Recognizer.of(
                automaton,
                layout,
                bridge.instance(),
                (state, symbol) -> bridge.enter(context -> automaton.probe(context, state, symbol)));
    }

    /** Null if the text needs a tape. */
    @Nullable
    Recognizer direct() {
        Recognizer known = recognizer;
        if (known != null && known.isStale()) {
            known = newRecognizer();
            recognizer = known;
        }
        return !layout.leadingBlank()
                        || Objects.equals(ownBlank, bridge.instance().global("blank"))
                ? known
                : null;
    }

    EventGraph events() {
        EventGraph known = events;
        if (known == null) {
            known = TheoryException.withinMemory(() -> new EventGraph(this, EventRules.of(this)));
            events = known;
        }
        return known;
    }

    boolean hasTableRules() {
        EventGraph known = events;
        return known != null ? known.rules instanceof TableRules : TableRules.ifAny(this) != null;
    }

    boolean acceptsOnTape(CharSequence text) {
        return acceptsOnTape(text.length(), tapes -> tapes.append(text));
    }

    /** The expected length only saves copying. */
    boolean acceptsOnTape(Reader text, int expectedLength) throws IOException {
        try {
            return acceptsOnTape(expectedLength, tapes -> transfer(text, tapes));
        } catch (UncheckedIOException unreadable) {
            throw unreadable.getCause();
        }
    }

    private static void transfer(Reader text, TextTapes tapes) {
        char[] chars = new char[BUFFER];
        int kept = 0;
        try {
            for (int count = 0; count >= 0; ) {
                count = text.read(chars, kept, BUFFER - kept);
                int end = kept + Math.max(count, 0);
                kept = count >= 0 && end > 0 && Character.isHighSurrogate(chars[end - 1]) ? 1 : 0;
                tapes.append(new String(chars, 0, end - kept));
                System.arraycopy(chars, end - kept, chars, 0, kept);
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private boolean acceptsOnTape(int expectedLength, Consumer<TextTapes> filler) {
        if (automaton.prefixArity() == 0) {
            throw TheoryException.misuse(RuntimeErrors.NO_TAPES);
        }
        return bridge.enter(context -> {
            TextTapes tapes = new TextTapes(context, automaton, layout, expectedLength);
            filler.accept(tapes);
            context.beginCall(); // Waiting for the text is no part of the time limit.
            return tapes.accepted();
        });
    }
}
