package org.theorylisp.compiler.machine.simulate;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.search.Search;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Snapshot;
import org.theorylisp.compiler.machine.model.Snapshot.Row;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.runtime.host.Output;
import org.theorylisp.runtime.value.Atom;

/** Runs a machine that a {@link Search} {@linkplain Search#suits suits} on word after word. */
public final class Searcher implements Recognizer {
    private final Search search;
    private final Convention convention;
    private final @Nullable Show show;

    public Searcher(StateMachine machine, StopCondition stop, @Nullable Show show) {
        this.search = Search.of(machine, stop.plainLimit());
        this.convention = machine.convention();
        this.show = show;
    }

    @Override
    public Outcome run(String word) {
        return run(word, List.of());
    }

    @Override
    public boolean mayReadOn(String prefix) {
        return search.mayReadOn(prefix);
    }

    /** Each viewer is shown the path, for as long as it asks for more. */
    public Outcome run(String word, List<Snapshot.Viewer> viewers) {
        Search.Result result = search.decide(word);
        viewers.forEach(result.path()::showTo);
        Show what = show != null ? show : Show.usual(convention.dialect(), result.verdict(), false);
        StringJoiner output = new StringJoiner(" | ");
        for (Row tape : what == Show.NOTHING || what == Show.PRINTED ? List.<Row>of() : result.tapes()) {
            output.add(shown(what, tape));
        }
        return new Outcome(
                result.verdict(),
                BigInteger.valueOf(result.steps()),
                word,
                result.verdict() == Verdict.LIMIT ? result.remark() : output.toString());
    }

    private String shown(Show what, Row tape) {
        List<String> cells = tape.cells();
        String blank = convention.blankSign();
        if (what == Show.HEAD) {
            return cells.stream()
                    .skip(tape.head())
                    .takeWhile(cell -> !cell.equals(blank))
                    .collect(Collectors.joining());
        }
        int[] filled = IntStream.range(0, cells.size())
                .filter(at -> !cells.get(at).equals(blank))
                .toArray();
        if (what == Show.COUNT) {
            return filled.length + TapeText.NON_BLANK;
        }
        return filled.length == 0 ? "" : String.join("", cells.subList(filled[0], filled[filled.length - 1] + 1));
    }

    /** A viewer that prints every step. */
    public Snapshot.Viewer tracer(Output output) {
        return new Tracer(new TapeText(Atom.NULL, convention.blankSign()), output);
    }
}
