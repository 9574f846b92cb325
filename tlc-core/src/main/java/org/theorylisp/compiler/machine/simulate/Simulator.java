package org.theorylisp.compiler.machine.simulate;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.RuleExpansion;
import org.theorylisp.compiler.machine.algorithms.TransitionIndex;
import org.theorylisp.compiler.machine.decide.LongRun;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Snapshot.Row;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.compiler.machine.table.TuringTable;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Tape;
import org.theorylisp.runtime.abi.TextLayout;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Output;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** Runs one machine, which counts its steps, on word after word. */
public final class Simulator implements Recognizer {
    private final Context context;
    private final Automaton machine;
    private final Convention convention;
    private final UnaryOperator<String> stateNames;
    private final TapeText text;
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final TableSource tables;
    private final Race.Account races = new Race.Account();
    private TextLayout layout;
    private StopCondition stop = StopCondition.NO_LIMIT;
    private @Nullable Show show;

    /** From here on, what is printed in the context is the output of a run. */
    Simulator(
            Context context,
            Automaton machine,
            Convention convention,
            UnaryOperator<String> stateNames,
            TableSource tables) {
        this.tables = tables;
        this.context = context;
        this.machine = machine;
        this.convention = convention;
        this.stateNames = stateNames;
        this.text = new TapeText(
                Objects.requireNonNullElse(context.instance().global("blank"), Atom.NULL), convention.blankSign());
        TextLayout usual = machine instanceof LazyDfa || machine instanceof TuringInterpreter
                ? new TextLayout(false, false, 0, "").withIntegerDigits(convention.integerDigits())
                : TextLayout.of(machine, context.instance());
        this.layout =
                convention.isImported() ? usual.with(false, convention.dialect().hasTwoWayTapes()) : usual;
        context.setHost(Host.of(InputStream.nullInputStream(), printed, OutputStream.nullOutputStream())
                .withPolicy(context.host().policy()));
    }

    /** For a finite machine, or a deterministic Turing machine. Nothing is compiled. */
    static Simulator interpreting(StateMachine machine) {
        Context context = new Context(
                new Instance(),
                Host.of(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        OutputStream.nullOutputStream()));
        if (machine.kind().isFinite()) {
            LazyDfa dfa = new LazyDfa(new TransitionIndex(machine));
            return new Simulator(
                    context, dfa, machine.convention(), reported -> dfa.stateName(), new TableSource(null));
        }
        if (machine.kind() != Kind.TURING) {
            throw new IllegalArgumentException(machine.name() + " is of the kind " + machine.kind());
        }
        Automaton interpreter = new TuringInterpreter(RuleExpansion.expand(machine, new ArrayList<>()));
        return new Simulator(
                context, interpreter, machine.convention(), UnaryOperator.identity(), new TableSource(machine));
    }

    public int tapeCount() {
        return machine.prefixArity();
    }

    /** The word to take if none is given. */
    public String ownWord() {
        return convention.input();
    }

    /** Where an option is null, the machine and its convention decide. */
    public void configure(
            StopCondition condition,
            @Nullable Show wanted,
            boolean twoWay,
            @Nullable Boolean leadingBlank,
            Machine.@Nullable Digits digits) {
        stop = condition;
        show = wanted;
        layout = layout.with(leadingBlank != null ? leadingBlank : layout.leadingBlank(), twoWay || layout.twoWay());
        layout = digits == null ? layout : layout.withIntegerDigits(digits == Machine.Digits.INTEGERS);
    }

    /** Empty, unless some word has a digit whose type may matter and cannot be told. */
    public String digitsWarning(List<String> words) {
        for (String word : words) {
            for (int at = 0; at < word.length(); at++) {
                if (layout.guessesDigitsOf(word.subSequence(at, at + 1))) {
                    String type = layout.symbol(word.charAt(at)) instanceof Long ? "an integer" : "a string";
                    return "tlc: warning: " + MachineProblems.DOUBTFUL_DIGIT.report(word.charAt(at), type) + "\n";
                }
            }
        }
        return "";
    }

    /** A watcher that prints every step. */
    public Watcher tracer(Output output) {
        return new Tracer(text, output);
    }

    public SpaceTime spaceTime() {
        return new SpaceTime(text);
    }

    /** Whether a run might go on for ever, and no proof could show it. */
    public boolean cannotBeDecided() {
        Dialect dialect = convention.dialect();
        return dialect != Dialect.JFLAP_AUTOMATON && dialect != Dialect.JFLAP_TRANSDUCER && tables.model() == null;
    }

    @Override
    public Outcome run(String word) {
        return run(word, List.of(), true);
    }

    /**
     * With several tapes, tabs divide the word among them.
     *
     * @param skips whether steps may be skipped, unseen by the watchers
     */
    public Outcome run(String word, List<Watcher> watchers, boolean skips) {
        Object[] tapes = new Object[tapeCount()];
        boolean marksHead = convention.dialect() == Dialect.MORPHETT;
        String cells = marksHead ? word.replace("*", "").replace(" ", convention.blank()) : word;
        long head = marksHead ? word.codePointCount(0, Math.max(0, word.indexOf('*'))) : 0;
        String[] parts = cells.split("\t", tapes.length);
        for (int i = 0; i < tapes.length; i++) {
            Object symbols = symbols(i < parts.length ? parts[i] : "");
            tapes[i] = head > 0
                    ? new Pair(new Pair(head, Atom.NULL), symbols)
                    : TextLayout.tape(symbols, layout.leadingBlank(), layout.twoWay(), context.instance());
        }
        printed.reset();
        LastLook last = new LastLook();
        List<Watcher> all = new ArrayList<>(watchers);
        all.add(last);
        Entrant entrant = new Entrant(head > 0 ? null : cells);
        Race race = skips && tapes.length == 1 ? new Race(entrant, races, word.length()) : null;
        Run run = new Run(context, stop.plainLimit(), convention.isImported(), stateNames, all, race);
        Verdict verdict = run.toEnd(machine, tapes);
        Ending ending = verdict == Verdict.LIMIT && race != null ? race.ending() : null;
        if (ending == null && verdict == Verdict.LIMIT && stop.decides()) {
            LongRun proofs = entrant.get();
            ending = proofs == null ? null : proofs.decide();
        }
        return ending != null
                ? Outcome.of(ending, word, show, convention)
                : new Outcome(verdict, BigInteger.valueOf(run.taken()), word, last.output(verdict));
    }

    /** Starts the long run of a word. A table's head starts on the first cell, so no other word is given. */
    private final class Entrant implements Supplier<@Nullable LongRun> {
        private final @Nullable String word;

        Entrant(@Nullable String word) {
            this.word = word;
        }

        @Override
        public @Nullable LongRun get() {
            TuringTable table = word == null ? null : tables.table(word, layout);
            return table == null ? null : new LongRun(table, stop);
        }
    }

    private Object symbols(String word) {
        Object symbols = Atom.NULL;
        for (int end = word.length(); end > 0; ) {
            int point = word.codePointBefore(end);
            boolean blank = convention.blank().equals(Character.toString(point));
            symbols = new Pair(blank ? Atom.NULL : layout.symbol(point), symbols);
            end -= Character.charCount(point);
        }
        return symbols;
    }

    /** Makes the output. That of a run cut short is made at the limit, which an imported machine then goes past. */
    private final class LastLook implements Watcher {
        private List<Tape> tapes = List.of();
        private String atLimit = "";

        @Override
        public long see(long step, String state, List<Tape> seen) {
            tapes = seen;
            atLimit = step == stop.plainLimit() ? shown(chosen(Verdict.LIMIT), tapes) : "";
            return Long.MAX_VALUE;
        }

        String output(Verdict verdict) {
            return verdict == Verdict.LIMIT ? atLimit : shown(chosen(verdict), tapes);
        }
    }

    private Show chosen(Verdict verdict) {
        return show != null
                ? show
                : Show.usual(convention.dialect(), verdict, !printed().isEmpty());
    }

    List<Row> rows(List<Tape> tapes) {
        return text.rows(tapes);
    }

    /** By the present run. */
    String printed() {
        context.host().output().flush();
        return printed.toString(StandardCharsets.UTF_8);
    }

    private String shown(Show what, List<Tape> tapes) {
        String all = printed();
        if (what == Show.NOTHING || what == Show.PRINTED) {
            return what == Show.NOTHING ? "" : Outcome.withoutLastNewline(all);
        }
        List<String> parts = new ArrayList<>();
        for (Tape tape : tapes) {
            parts.add(
                    what == Show.TAPE
                            ? text.trimmed(tape)
                            : what == Show.HEAD ? text.fromHead(tape) : text.count(tape));
        }
        return String.join(" | ", parts);
    }
}
