package org.theorylisp.runtime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Reader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.TextLayout;
import org.theorylisp.runtime.dfa.Input;
import org.theorylisp.runtime.dfa.Recognizer;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.tape.WrittenStates;
import org.theorylisp.runtime.value.Printer;

/**
 * An automaton of a {@link Script}.
 *
 * <p>Text is laid on the first tape a code point to a cell, as strings of one character. Digits are laid as integers
 * if the machine takes them for such; see {@link #withDigits}. Bytes are taken as UTF-8. Any other tapes start
 * empty. A machine that only compares symbols and moves right runs straight over the text, with no tape.
 *
 * <p>A machine is serialized, by Java or by Kryo, with its captures and the globals that it can reach. It is read back
 * into an instance of its own, in the {@linkplain Environment#standard standard environment}, from classes that were
 * compiled from the same source. One that was compiled at run time takes its source along.
 */
public final class Machine implements Predicate<CharSequence>, Serializable {
    private static final long serialVersionUID = 1;

    /** Up to this many bytes are decoded in one go. */
    private static final int SHORT_TEXT = 8192;

    /**
     * The one field that Kryo writes: the parcel, or for a small machine that never changes its serialized text, which
     * needs no other class to be registered.
     */
    @SuppressWarnings("serial") // Java serialization takes a shipment instead.
    private final @Nullable Object stored;

    /** Null from when Kryo has read the machine until it is used. */
    private transient volatile @Nullable MachineParcel parcel;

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
     * The end of a run. Results are equal if their decisions and tapes are.
     *
     * @param tapes in the order in which they were given
     */
    public record Result(Decision decision, List<Tape> tapes) implements Serializable {
        private static final long serialVersionUID = 1;

        /**
         * {@return the state that gave the decision} It is null in a result that the application made, and where the class
         * of an earlier release cannot tell.
         */
        public @Nullable String state() {
            return tapes instanceof Results.FinalTapes ended ? ended.state : null;
        }

        /** {@return how many transitions were taken, in base machines too; -1 if there is no {@link #state}} */
        public long steps() {
            return tapes instanceof Results.FinalTapes ended && ended.state != null ? ended.steps : -1;
        }
    }

    /** A constant of the enum that a generated class has for a machine's states. */
    public interface State {
        /** {@return the name as the source spells it} */
        String stateName();
    }

    /** Hears of each event that a {@link Run} has taken. */
    @FunctionalInterface
    public interface Listener {
        /** Is called once the run is in its new state. For {@link Run#end} the event is {@link Tape#BLANK}. */
        void transition(String from, @Nullable Object event, String to);
    }

    /**
     * A machine whose tape arrives a symbol at a time. It is for one thread at a time, but any number can share a machine.
     * It is serialized with its machine, and without its listeners.
     */
    public sealed interface Run extends Serializable permits MachineRun {
        /**
         * Takes transitions on the event until one moves right or decides. If none fits, or a test or an output throws, the
         * run stays as it was.
         *
         * @return false if the event is refused, as all are once there is a decision
         */
        boolean feed(@Nullable Object event);

        /** {@return whether {@link #feed} would take the event} It runs tests, but no outputs. */
        boolean canFeed(@Nullable Object event);

        /** {@return the constants that it can be fed} */
        <E extends Enum<E>> Set<E> possibleEvents(Class<E> type);

        /** {@return those that it can be fed, of the symbols that the machine's tests name} */
        Set<Object> possibleEvents();

        /**
         * Says that no more events come, so that the machine reads blanks.
         *
         * @return the decision; or null if the blanks are refused, and then the run is as it was
         */
        @Nullable
        Decision end();

        /** {@return the state's name as the source spells it} Inside a base machine it is {@code outer/inner}. */
        String state();

        /** {@return the constant that {@linkplain Machine#startAt(Enum) names} the state, or the one whose base machine it is in} */
        <E extends Enum<E>> E state(Class<E> type);

        /** {@return the decision, or null until there is one} */
        @Nullable
        Decision decision();

        /** {@return how many transitions it has taken} */
        long steps();

        /** {@return this run, which now tells the listener, after any earlier ones} */
        Run onTransition(Listener listener);
    }

    @SuppressWarnings("unused") // For Kryo, which then sets the fields.
    private Machine() {
        stored = null;
    }

    Machine(Bridge bridge, Automaton automaton) {
        this(new BoundMachine(bridge, automaton, TextLayout.of(automaton, bridge.instance())));
    }

    Machine(BoundMachine live) {
        MachineParcel made = new MachineParcel(live);
        parcel = made;

        stored = Objects.requireNonNullElse(Shipment.snapshot(live), made);
    }

    /** It is kept in the parcel, since Kryo would copy a field of this class even if it is transient. */
    private @Nullable Recognizer lasting() {
        MachineParcel known = parcel;
        return known == null ? null : known.lasting;
    }

    BoundMachine live() {
        MachineParcel known = parcel;
        return (known != null ? known : unpack()).machine();
    }

    private synchronized MachineParcel unpack() {
        MachineParcel known = parcel;
        if (known == null) {
            known = stored instanceof String text
                    ? new MachineParcel(MachineParcel.open(text))
                    : (MachineParcel) stored;
            if (known == null) {
                throw TheoryException.misuse(RuntimeErrors.MACHINE_NOT_IN_STREAM);
            }
            parcel = known;
        }
        return known;
    }

    private Machine with(TextLayout layout) {
        BoundMachine live = live();
        return TheoryException.withinMemory(() -> new Machine(new BoundMachine(live.bridge, live.automaton, layout)));
    }

    Automaton automatonIn(Bridge user) {
        if (user != live().bridge) {
            throw TheoryException.misuse(RuntimeErrors.FOREIGN_MACHINE);
        }
        return live().automaton;
    }

    /** {@return how many tapes it takes} */
    public int tapeCount() {
        return live().automaton.prefixArity();
    }

    /**
     * {@return the same machine, for which text does or does not start after a blank} Otherwise it does if the start
     * state has a base machine.
     */
    public Machine withLeadingBlank(boolean blank) {
        return with(live().layout.with(blank, live().layout.twoWay()));
    }

    /** {@return the same machine, which is or is not given text on {@linkplain Tape#twoWay two-way} tapes} */
    public Machine withTwoWayTapes(boolean twoWay) {
        return with(live().layout.with(live().layout.leadingBlank(), twoWay));
    }

    /**
     * {@return the same machine, which is given all ten digits of a text as this type} Otherwise they have the type that
     * the machine, its helpers and its base machines compare symbols with or use them as. Only a machine that compares
     * them with digits of both types gets some of each.
     */
    public Machine withDigits(Digits digits) {
        return with(live().layout.withIntegerDigits(Objects.requireNonNull(digits) == Digits.INTEGERS));
    }

    /** {@return whether the type of some digit may matter, and could not be told} {@link #withDigits} settles it. */
    public boolean guessesDigits() {
        return live().layout.doubtfulDigits() != 0;
    }

    /** {@return the tape on which this machine would be given the text} */
    public Tape tapeOf(CharSequence text) {
        TextLayout layout = live().layout;
        return TheoryException.withinMemory(() -> Tape.laidOut(
                (List<?>) Objects.requireNonNull(live().bridge.toJava(layout.symbols(text))),
                layout.leadingBlank(),
                layout.twoWay()));
    }

    /** {@return the result of running it} It is an error if no transition fits. */
    public Result run(Tape... tapes) {
        return TheoryException.withinMemory(() -> Results.of(this, tapes));
    }

    /** {@return the names of its states, in the order of the source} */
    public List<String> states() {
        return WrittenStates.names(live().automaton.source());
    }

    /** {@return a run in the first state} The machine must have one tape, and neither write nor move left. */
    public Run start() {
        EventGraph.Arrival first = events().arrival(EventRules.FIRST);
        return new MachineRun(this, first.node(), first.steps());
    }

    /** {@return a run in the state of this name, as {@link Run#state()} gives it} */
    public Run startAt(String state) {
        EventGraph graph = events();
        return new MachineRun(this, graph.arrival(graph.numberOf(state)).node(), 0);
    }

    /** {@return a run in the state that the constant names: by {@link State#stateName}, or else by its own name} */
    public Run startAt(Enum<?> state) {
        return startAt(MachineRun.stateName(state));
    }

    /** {@return a run of this machine with the other's state, decision and steps} It has no listeners. */
    public Run resume(Run other) {
        return ((MachineRun) other).continuedBy(this);
    }

    EventGraph events() {
        return live().events();
    }

    /**
     * {@return a copy that runs in this environment} It has an instance of its own, with what serializing the machine
     * would take along.
     */
    public Machine withEnvironment(Environment environment) {
        try {
            return new Machine(Shipment.copy(live(), Objects.requireNonNull(environment)));
        } catch (ObjectStreamException refused) {
            throw TheoryException.misuse(RuntimeErrors.NOT_SERIALIZABLE, String.valueOf(refused.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            throw TheoryException.outOfMemory();
        }
    }

    /** {@return whether the run on this text ends in {@code accept}} It is false if no transition fits. */
    public boolean accepts(CharSequence text) {
        Recognizer lasting = lasting();
        if (lasting != null) {
            return lasting.accepts(text);
        }
        BoundMachine live = live();
        Recognizer direct = live.direct();
        return direct != null ? direct.accepts(text) : live.acceptsOnTape(text);
    }

    /** {@return as {@link #accepts(CharSequence)}, for UTF-8} */
    public boolean accepts(byte[] text) {
        BoundMachine live = live();
        Recognizer direct = live.direct();
        if (direct != null) {
            return direct.accepts(text);
        }
        try {
            return text.length <= SHORT_TEXT
                    ? live.acceptsOnTape(new String(text, StandardCharsets.UTF_8))
                    : accepts(new ByteArrayInputStream(text));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** {@return as {@link #accepts(CharSequence)}} It may stop reading once the answer is known, and does not close. */
    public boolean accepts(Reader text) throws IOException {
        BoundMachine live = live();
        Recognizer direct = live.direct();
        return direct != null ? direct.accepts(text) : live.acceptsOnTape(text, 0);
    }

    /** {@return as {@link #accepts(Reader)}, for UTF-8} */
    public boolean accepts(InputStream text) throws IOException {
        BoundMachine live = live();
        Recognizer direct = live.direct();
        return direct != null
                ? direct.accepts(text)
                : live.acceptsOnTape(new InputStreamReader(text, StandardCharsets.UTF_8), expectedLength(text));
    }

    /** {@return what {@link #accepts(CharSequence)} does} */
    @Override
    public boolean test(CharSequence text) {
        return accepts(text);
    }

    /** {@return the end of the longest text from this index on that it accepts, or -1} That text may be empty. */
    public int longestMatch(CharSequence text, int from) {
        Recognizer lasting = lasting();
        return lasting != null ? lasting.alone().longestMatch(text, from) : Scanning.longestMatch(live(), text, from);
    }

    /** {@return as {@link #longestMatch(CharSequence, int)}, for UTF-8} The buffer's position is not used or changed. */
    public int longestMatch(ByteBuffer text, int from) {
        return Scanning.longestMatch(live(), text, from);
    }

    /** {@return the first match from this index on, and the longest that starts there} A match is never empty. */
    public Optional<Match> find(CharSequence text, int from) {
        return Scanning.find(live(), text, from);
    }

    /** {@return as {@link #find(CharSequence, int)}, for UTF-8} The buffer's position is not used or changed. */
    public Optional<Match> find(ByteBuffer text, int from) {
        return Scanning.find(live(), Input.of(text, from));
    }

    /** {@return what {@code find} gives, and then gives from the end of each match} They are found as they are taken. */
    public Stream<Match> findAll(CharSequence text) {
        return Scanning.findAll(live(), text);
    }

    /** {@return as {@link #findAll(CharSequence)}, for UTF-8 from the buffer's position, which stays} */
    public Stream<Match> findAll(ByteBuffer text) {
        return Scanning.findAll(live(), Input.of(text, text.position()));
    }

    /** {@return as {@link #findAll(CharSequence)}} It may throw {@link UncheckedIOException}, and does not close. */
    public Stream<Match> findAll(Reader text) {
        return Scanning.findAll(live(), Input.of(text));
    }

    /** {@return as {@link #findAll(Reader)}, for UTF-8} */
    public Stream<Match> findAll(InputStream text) {
        return Scanning.findAll(live(), Input.of(text));
    }

    /** {@return whether it runs straight over text, so that a search takes linear time} Otherwise it needs a tape. */
    public boolean scansInLinearTime() {
        return live().direct() != null;
    }

    private static int expectedLength(InputStream text) {
        try {
            return Math.max(0, text.available());
        } catch (IOException unknown) { // A pipe that was opened as a file can be read, but not measured.
            return 0;
        }
    }

    @Override
    public String toString() {
        return TheoryException.withinMemory(() -> Printer.quoted(live().automaton));
    }

    private Object writeReplace() throws ObjectStreamException {
        try {
            return Shipment.of(live());
        } catch (OutOfMemoryError exhausted) {
            throw TheoryException.outOfMemory();
        }
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw new InvalidObjectException("a machine travels as a shipment");
    }
}
