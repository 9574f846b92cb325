package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.compiler.AnyText;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.model.Point;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.printer.LispPrinter;

/** What each reader puts into the model. */
class ModelTest extends Commands {
    private static StateMachine model(String source) {
        return Importer.read(source)
                .choose(null, List.of(), AnyText.sandbox(), new Pipeline(Target.PROGRAM))
                .machine();
    }

    @Test
    void aJflapMachineKeepsItsLabelsAndPlaces() {
        StateMachine machine = model(file(
                "m.jff",
                jflap(
                        "turing",
                        state(3, "<x>oops</x><y>1</y><final/>"),
                        state(5, "<x>120.5</x><y>-7</y><label>seek</label><initial/>"),
                        edge(5, 3, read("a, !b}w") + "<write>w</write><move>l</move>"))));
        State start = machine.states().get(0);
        assertEquals(
                List.of("q5", "seek", 5),
                List.of(start.name(), start.label(), start.span().line()));
        assertEquals(new Point(120.5, -7), start.position());
        assertNull(machine.states().get(1).position());
        Transition step = start.transitions().get(0);
        Read binding = new Read.Binding(List.of(new Read.Exactly("a"), new Read.Except("b")), "w");
        assertEquals(
                new Transition(
                        List.of(new Action(binding, "w", Move.LEFT)), "", 1, List.of("a, !b}w", "w", "l"), step.span()),
                step);
        assertEquals(6, step.span().line());
    }

    @Test
    void jflap8AndTheSitesWrapperHaveDrawingsToo() {
        String jflap8 = """
                <structure type="transition_graph"><structure type="fsa">
                <structure type="state_set"><state><name>s</name><id>4</id></state></structure>
                <structure type="start_state"><state><id>4</id></state></structure></structure>
                <state_point_map><state_point><state>4</state><point><x>3</x><y>4</y></point></state_point>
                </state_point_map></structure>""";
        assertEquals(
                new Point(3, 4), model(file("m.jflap", jflap8)).states().get(0).position());
        List<State> states = model(file("m.yaml", """
                source code: |
                  blank: _
                  start state: go
                  table:
                    end:
                    go: {a: {R: end}}
                positions: {go: {x: 3, y: 4}, end: [1, 2], gone: 5}
                """)).states();
        assertEquals(
                List.of(new Point(3, 4), 6),
                List.of(states.get(0).position(), states.get(0).span().line()));
        assertNull(states.get(1).position());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1 (s ({= "a"} "b" self) ({!= $1 blank} -> self) ({= blank} . accept))
            1 (s ({= 1} 0 next) {display "x"} ({= 0} -> self) ({#t} . reject)) (t {display "y"}) (u ({#t} -> s))
            1 (s ({| | = $1 "a" = $1 0 = $1 1} -> self) (null? 12 t)) (t ({= left-end} . accept) ({#t} <- t))
            2 (s ({& = $2 blank = $1 "a"} -> "a" t) ({#t} . . halt)) (t ({#t} . -> s))
            """)
    void aMachineWithConstantTestsLiftsWithItsMeaning(String automaton) {
        String written = file("m.tl", "(define m (automaton\\" + automaton + "))");
        StateMachine machine = model(written);
        assertEquals(Kind.TURING, machine.kind());
        String printed = file("printed.tl", LispPrinter.print(machine).text());
        String[] words = {"", "a", "aab", "0", "101"};
        // A printed verdict is a state of its own, and so takes one more step.
        assertEquals(
                simulate(written, words).replaceAll("(?m)^(\\w+)\t\\d+", "$1"),
                simulate(printed, words).replaceAll("(?m)^(\\w+)\t\\d+", "$1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                     | (s (number? -> self))
                                     | (s:R ({#t} . halt))
                                     | (s ({= 1} "1" self))
                                     | (s ({= ""} -> self))
                                     | (s ({#t} -> self) {display $1})
            (define blank "_")       | (s ({= blank} -> self))
            (defun (f =) (m (list))) | (s ({= 1} -> self))
            """)
    void anyOtherHasOnlyItsLabels(String before, String states) {
        StateMachine machine =
                model(file("m.tl", Objects.toString(before, "") + "(define m (automaton\\1 " + states + "))"));
        assertEquals(Kind.PROGRAM, machine.kind());
        assertEquals(List.of(), machine.states().get(0).transitions().get(0).actions());
    }

    @Test
    void anImportedFileOpensAsItsOriginal() {
        String yaml = file(
                "display.yaml",
                "blank: _\nstart state: 1st\ntable: {1st: {'\"': {write: _, L: accept}, _: R}, accept: }");
        for (String source : List.of(yaml, "1RB2LB---_2LA0RB1LZ")) {
            StateMachine original = model(source);
            StateMachine reopened =
                    model(file("m.tl", LispPrinter.print(original).text()));
            assertEquals(original.convention(), reopened.convention());
            assertEquals(meaning(original), meaning(reopened));
        }
    }

    private static List<String> meaning(StateMachine machine) {
        return machine.states().stream()
                .map(state -> state.name()
                        + state.verdict()
                        + state.transitions().stream()
                                .map(step -> List.of(step.actions(), step.target()))
                                .toList())
                .toList();
    }
}
