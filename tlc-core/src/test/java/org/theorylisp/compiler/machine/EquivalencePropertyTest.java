package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.StatePair;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.machine.algorithms.Determinization;
import org.theorylisp.compiler.machine.algorithms.Equivalence;
import org.theorylisp.compiler.machine.algorithms.Minimization;
import org.theorylisp.compiler.machine.algorithms.StateElimination;
import org.theorylisp.compiler.machine.algorithms.WorkLimit;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.machine.simulate.Recognizer;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/** Holds comparison and minimisation to dk.brics.automaton, transducers to their own runs, and conversions to comparison. */
class EquivalencePropertyTest extends Commands {
    private static final String[] LABELS = {"a", "b", "a", "b", "c", "", "ab"};
    private static final String[] OUTPUTS = {"", "", "x", "x", "xx", "y"};
    private static final Span NOWHERE = new Span(new SourceFile("random", ""), 0, "");

    private final Random random = new Random(17);

    private record Arc(int from, String read, String output, int to) {}

    private record Drawn(Kind kind, List<Boolean> accepting, List<String> outputs, List<Arc> arcs) {
        StateMachine model() {
            List<State> states = new ArrayList<>();
            for (int i = 0; i < accepting.size(); i++) {
                int from = i;
                List<Transition> transitions = arcs.stream()
                        .filter(arc -> arc.from == from)
                        .map(arc -> new Transition(
                                List.of(new Action(new Read.Exactly(arc.read), null, Move.RIGHT)),
                                arc.output,
                                arc.to,
                                List.of(),
                                NOWHERE))
                        .toList();
                states.add(new State(
                        "s" + i,
                        accepting.get(i) ? Verdict.ACCEPT : null,
                        outputs.get(i),
                        transitions,
                        "",
                        "",
                        NOWHERE,
                        null));
            }
            Dialect dialect = kind == Kind.FINITE ? Dialect.JFLAP_AUTOMATON : Dialect.JFLAP_TRANSDUCER;
            return new StateMachine("m", kind, 1, states, new Convention(dialect, "", ""), NOWHERE);
        }

        String text() {
            Stream<String> states = IntStream.range(0, accepting.size())
                    .mapToObj(i -> state(
                            i,
                            (i == 0 ? "<initial/>" : "") + (accepting.get(i) ? "<final/>" : "") + "<output>"
                                    + outputs.get(i) + "</output>"));
            Stream<String> edges = arcs.stream()
                    .map(arc -> edge(arc.from, arc.to, read(arc.read) + "<transout>" + arc.output + "</transout>"));
            return jflap(
                    kind == Kind.FINITE ? "fa" : kind.name().toLowerCase(Locale.ROOT),
                    Stream.concat(states, edges).toArray(String[]::new));
        }

        Automaton brics() {
            List<dk.brics.automaton.State> states = new ArrayList<>();
            for (boolean accepts : accepting) {
                states.add(new dk.brics.automaton.State());
                states.get(states.size() - 1).setAccept(accepts);
            }
            List<StatePair> lambdas = new ArrayList<>();
            for (Arc arc : arcs) {
                dk.brics.automaton.State at = states.get(arc.from);
                for (char symbol : arc.read.toCharArray()) {
                    dk.brics.automaton.State next = new dk.brics.automaton.State();
                    at.addTransition(new dk.brics.automaton.Transition(symbol, next));
                    at = next;
                }
                lambdas.add(new StatePair(at, states.get(arc.to)));
            }
            Automaton automaton = new Automaton();
            automaton.setInitialState(states.get(0));
            automaton.setDeterministic(false);
            automaton.addEpsilons(lambdas);
            return automaton;
        }
    }

    private Drawn drawn(Kind kind, boolean deterministic) {
        int size = 1 + random.nextInt(kind == Kind.FINITE ? 7 : 4);
        List<Arc> arcs = new ArrayList<>();
        for (int i = 0; i < (deterministic ? 2 : 3) * size; i++) {
            Arc arc = arc(kind, size);
            arcs.add(deterministic ? new Arc(i / 2, LABELS[i % 2], arc.output, arc.to) : arc);
        }
        return new Drawn(
                kind,
                Stream.generate(() -> kind != Kind.FINITE || random.nextInt(3) == 0)
                        .limit(size)
                        .toList(),
                Stream.generate(() -> kind == Kind.MOORE ? pick(OUTPUTS) : "")
                        .limit(size)
                        .toList(),
                arcs);
    }

    private Arc arc(Kind kind, int size) {
        return new Arc(
                random.nextInt(size), pick(LABELS), kind == Kind.MEALY ? pick(OUTPUTS) : "", random.nextInt(size));
    }

    private String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Two machines that have nothing to do with each other differ on a very short word. */
    private Drawn nearly(Drawn machine) {
        List<Arc> arcs = new ArrayList<>(machine.arcs);
        int changed = random.nextInt(arcs.size());
        Arc old = arcs.get(changed);
        Arc other = arc(machine.kind, machine.accepting.size());
        arcs.set(changed, random.nextBoolean() ? other : new Arc(old.from, old.read, old.output, other.to));
        return new Drawn(machine.kind, machine.accepting, machine.outputs, arcs);
    }

    private static String difference(StateMachine one, StateMachine other) {
        Equivalence.Witness found =
                Equivalence.shortestDifference(one, other, one.kind().isTransducer(), null, new WorkLimit("the test"));
        if (found == null) {
            return null;
        }
        assertEquals(output(one, found.word()), found.first());
        assertEquals(output(other, found.word()), found.second());
        return found.word();
    }

    private static String output(StateMachine machine, String word) {
        var outcome = Recognizer.of(machine, StopCondition.NO_LIMIT).run(word);
        return outcome.verdict() == Verdict.ACCEPT ? outcome.output() : null;
    }

    @Test
    void theDifferingWordIsTheOneThatBricsFinds() {
        Set<Integer> lengths = new HashSet<>();
        for (int i = 0; i < Effort.times(500); i++) {
            Drawn one = drawn(Kind.FINITE, i % 2 == 0);
            Drawn other = nearly(one);
            Automaton either =
                    one.brics().minus(other.brics()).union(other.brics().minus(one.brics()));
            either.determinize();
            String word = either.getShortestExample(true);
            assertEquals(word, difference(one.model(), other.model()), one + " " + other);
            lengths.add(word == null ? -1 : word.length());
        }
        assertTrue(lengths.containsAll(Set.of(-1, 0, 1, 5)), lengths.toString());
    }

    @Test
    void theMinimalDfaHasAsManyStatesAsThatOfBrics() {
        for (int i = 0; i < Effort.times(300); i++) {
            Drawn machine = drawn(Kind.FINITE, i % 2 == 0);
            StateMachine minimal = Minimization.of(Determinization.of(machine.model(), new WorkLimit("the test")));
            assertEquals(
                    Automaton.minimize(machine.brics()).getNumberOfStates(),
                    minimal.states().size(),
                    machine.toString());
            assertNull(difference(machine.model(), minimal), machine.toString());
        }
    }

    @Test
    void transducersDifferOnTheFirstWordOnWhichTheirRunsDo() {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; words.get(i).length() < 4; i++) {
            words.addAll(List.of(words.get(i) + "a", words.get(i) + "b", words.get(i) + "c"));
        }
        int equal = 0;
        for (int i = 0; i < Effort.times(300); i++) {
            Drawn one = drawn(i % 2 == 0 ? Kind.MEALY : Kind.MOORE, i % 3 == 0);
            Drawn other = nearly(one);
            Recognizer first = Recognizer.of(one.model(), StopCondition.NO_LIMIT);
            Recognizer second = Recognizer.of(other.model(), StopCondition.NO_LIMIT);
            String found = difference(one.model(), other.model());
            String expected = Stream.concat(words.stream(), Stream.ofNullable(found))
                    .filter(word -> first.run(word).verdict()
                                    != second.run(word).verdict()
                            || !first.run(word).output().equals(second.run(word).output()))
                    .findFirst()
                    .orElse(null);
            assertEquals(expected, found, one + " " + other);
            equal += found == null ? 1 : 0;
        }
        assertTrue(equal > 10, "only " + equal + " pairs were equal");
    }

    @Test
    void anExpressionHasTheLanguageThatBricsGivesTheMachine() {
        for (int i = 0; i < Effort.times(150); i++) {
            Drawn machine = drawn(Kind.FINITE, i % 2 == 0);
            String expression = StateElimination.expression(machine.model(), new WorkLimit("the test"));
            String forBrics = expression.replace('+', '|').replace("!", "()").replace(StateElimination.NOTHING, "#");
            assertEquals(machine.brics(), new dk.brics.automaton.RegExp(forBrics).toAutomaton(), expression);
        }
    }

    @Test
    void whatConvertWritesEqualsItsSource() {
        for (int i = 0; i < Effort.times(6); i++) {
            Kind kind = i % 3 > 0 ? Kind.FINITE : i % 2 == 0 ? Kind.MEALY : Kind.MOORE;
            String source = file("source.jff", drawn(kind, kind != Kind.FINITE).text());
            for (String form : kind == Kind.FINITE ? List.of("dfa", "minimal", "regex") : List.of("minimal")) {
                for (String name : List.of("result.jff", "result.tl")) {
                    String result = folder.resolve(name).toString();
                    assertEquals(new Outcome("", "", 0), Outcome.of("", "convert", source, "--to", form, "-o", result));
                    Outcome compared = Outcome.of("", "compare", source, result);
                    String warning = "(?m)^.*\\[no-final-state]\n  hint: .*\n";
                    assertEquals(
                            new Outcome("equal\n", "", 0),
                            new Outcome(
                                    compared.output(), compared.errors().replaceAll(warning, ""), compared.status()),
                            i + form + name);
                }
            }
        }
    }
}
