package org.theorylisp.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.TextLayout;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/**
 * An automaton of a {@link Script}.
 *
 * <p>Text is laid on the first tape a code point to a cell, as strings of one character. Digits are laid as integers
 * if the machine takes them for such; see {@link #withDigits}. Bytes are taken as UTF-8. Any other tapes start
 * empty. A machine that only compares symbols and moves right runs straight over the text, with no tape.
 *
 * <p>A machine of a generated class is serialized with its captures and the globals that it can reach. It is read back into an instance of
 * its own, in the {@linkplain Environment#standard standard environment}, from the same compiled classes.
 */
public final class Machine implements Predicate<CharSequence>, Serializable {
    private static final long serialVersionUID = 1;

    private final transient Bridge bridge;
    private final transient Automaton automaton;
    private final transient TextLayout layout;
    private final transient @Nullable Recognizer recognizer;

    /** The program's own {@code blank} when the recognizer was made. */
    private final transient @Nullable Object ownBlank;

    /** How a run ended. */
    public enum Decision {
        /** By {@code accept}. */
        ACCEPT,
        /** By {@code reject}. */
        REJECT,
        /** By {@code halt}, or past the last state. */
        HALT
    }

    /** What the digits of a text are laid on a tape as. */
    public enum Digits {
        /** {@code 0} to {@code 9}. */
        INTEGERS,
        /** {@code "0"} to {@code "9"}, like any other character. */
        STRINGS
    }

    /**
     * The end of a run.
     *
     * @param tapes in the order in which they were given
     */
    public record Result(Decision decision, List<Tape> tapes) {}

    Machine(Bridge bridge, Automaton automaton) {
        this(bridge, automaton, TextLayout.of(automaton, bridge.instance()));
    }

    Machine(Bridge bridge, Automaton automaton, TextLayout layout) {
        this.bridge = bridge;
        this.automaton = automaton;
        this.layout = layout;
        this.ownBlank = bridge.instance().global("blank");
        this.recognizer = layout.table().isEmpty() ? null : new Recognizer(layout, bridge.instance());
    }

    /** Null if the text needs a tape. */
    private @Nullable Recognizer direct() {
        return !layout.leadingBlank()
                        || Objects.equals(ownBlank, bridge.instance().global("blank"))
                ? recognizer
                : null;
    }

    Automaton automatonIn(Bridge user) {
        if (user != bridge) {
            throw TheoryException.misuse("a machine can be passed only to the script that it came from");
        }
        return automaton;
    }

    /** {@return how many tapes it takes} */
    public int tapeCount() {
        return automaton.prefixArity();
    }

    /**
     * {@return the same machine, for which text does or does not start after a blank} Otherwise it does if the start
     * state has a base machine.
     */
    public Machine withLeadingBlank(boolean blank) {
        return new Machine(bridge, automaton, layout.with(blank, layout.twoWay()));
    }

    /** {@return the same machine, which is or is not given text on {@linkplain Tape#twoWay two-way} tapes} */
    public Machine withTwoWayTapes(boolean twoWay) {
        return new Machine(bridge, automaton, layout.with(layout.leadingBlank(), twoWay));
    }

    /**
     * {@return the same machine, which is given all ten digits of a text as this type} Otherwise they have the type that
     * the machine, its helpers and its base machines compare symbols with or use them as. Only a machine that compares
     * them with digits of both types gets some of each.
     */
    public Machine withDigits(Digits digits) {
        return new Machine(
                bridge, automaton, layout.withIntegerDigits(Objects.requireNonNull(digits) == Digits.INTEGERS));
    }

    /** {@return whether the type of some digit may matter, and could not be told} {@link #withDigits} settles it. */
    public boolean guessesDigits() {
        return layout.doubtfulDigits() != 0;
    }

    /** {@return the tape on which this machine would be given the text} */
    public Tape tapeOf(CharSequence text) {
        return Tape.laidOut(
                (List<?>) Objects.requireNonNull(bridge.toJava(layout.symbols(text))),
                layout.leadingBlank(),
                layout.twoWay());
    }

    /** {@return the result of running it} It is an error if no transition fits. */
    public Result run(Tape... tapes) {
        Object[] given = new Object[tapes.length];
        for (int i = 0; i < given.length; i++) {
            given[i] = tapes[i].toValue(bridge);
        }
        Pair result = (Pair) bridge.enter(context -> automaton.invoke(context, given));
        List<Tape> left = new ArrayList<>();
        for (Object tape : Pair.items(result.cdr, "run")) {
            left.add(Tape.fromValue((Pair) tape, bridge));
        }
        long decision = (Long) result.car;
        return new Result(
                decision > 0 ? Decision.ACCEPT : decision < 0 ? Decision.REJECT : Decision.HALT, List.copyOf(left));
    }

    /** {@return whether the run on this text ends in {@code accept}} It is false if no transition fits. */
    public boolean accepts(CharSequence text) {
        Recognizer direct = direct();
        return direct != null ? direct.accepts(text) : acceptsOnTape(text);
    }

    /** {@return as {@link #accepts(CharSequence)}, for UTF-8} */
    public boolean accepts(byte[] text) {
        Recognizer direct = direct();
        return direct != null ? direct.accepts(text) : acceptsOnTape(new String(text, StandardCharsets.UTF_8));
    }

    /** {@return as {@link #accepts(CharSequence)}} It may stop reading once the answer is known, and does not close. */
    public boolean accepts(Reader text) throws IOException {
        Recognizer direct = direct();
        if (direct != null) {
            return direct.accepts(text);
        }
        StringWriter all = new StringWriter();
        text.transferTo(all);
        return acceptsOnTape(all.getBuffer());
    }

    /** {@return as {@link #accepts(Reader)}, for UTF-8} */
    public boolean accepts(InputStream text) throws IOException {
        Recognizer direct = direct();
        return direct != null ? direct.accepts(text) : accepts(text.readAllBytes());
    }

    /** {@return what {@link #accepts(CharSequence)} does} */
    @Override
    public boolean test(CharSequence text) {
        return accepts(text);
    }

    private boolean acceptsOnTape(CharSequence text) {
        if (tapeCount() == 0) {
            throw TheoryException.misuse("a machine with no tapes cannot be given a text");
        }
        Object[] tapes = new Object[tapeCount()];
        for (int i = 0; i < tapes.length; i++) {
            tapes[i] = TextLayout.tape(
                    i == 0 ? layout.symbols(text) : Atom.NULL,
                    layout.leadingBlank(),
                    layout.twoWay(),
                    bridge.instance());
        }
        return bridge.enter(context -> automaton.accepts(context, tapes));
    }

    @Override
    public String toString() {
        return Printer.quoted(automaton);
    }

    private Object writeReplace() throws ObjectStreamException {
        return Shipment.of(bridge, automaton, layout);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw new InvalidObjectException("a machine travels as a shipment");
    }
}
