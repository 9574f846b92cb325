package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Outcome;

class JflapTest extends Commands {
    private static final String START = state(0, "<initial/>");
    private static final String END = state(1, "<final/>");
    private static final String ONE_E = jflap("fa", START, END, edge(0, 1, read("é")));

    private static String on(int tape, String read, String write, String move) {
        return "<read tape='N'>%s</read><write tape='N'>%s</write><move tape='N'>%s</move>"
                .replace("N", String.valueOf(tape))
                .formatted(read, write, move);
    }

    private String turing(String... parts) {
        return file("m.jff", jflap("turing", parts));
    }

    @Test
    void aDfaIsWrittenAsOneWouldByHand() {
        String source = file("ends in b.jff", jflap("fa", END, START, edge(0, 0, read("a")), edge(0, 1, read("b"))));
        assertEquals(new Outcome("""
                ; A finite automaton, imported from ends in b.jff.
                ; Call it as (ends-in-b (make-tape-noblank %(string->list word))).

                ; rules: JFLAP finite automaton
                (define ends-in-b
                  (automaton\\1
                    (q0 ({= "a"} -> q0)
                        ({= "b"} -> q1)
                        ({#t} . reject))
                    (q1 ({= blank} . accept)
                        ({#t} . reject))))
                """, "", 0), Outcome.of("", "import", source));
        assertEquals("accept\t3\taab\t\nreject\t1\tbb\t\nreject\t0\t\t\n", simulate(source, "aab", "bb", ""));
    }

    @Test
    void noBreakSpacesAreSpaces() {
        assertEquals("accept\t1\té\t\n", simulate(file("m.jff", ONE_E.replace(' ', '\u00a0')), "é"));
    }

    @Test
    void aLongLabelIsOneStepAndARangeOneCharacter() {
        String source = file("m.jff", jflap("fa", START, END, edge(0, 0, read("if")), edge(0, 1, read("[0-9]"))));
        assertEquals("accept\t3\tifif7\t\nreject\t1\tifi\t\nreject\t0\t-\t\n", simulate(source, "ifif7", "ifi", "-"));
    }

    @Test
    void labelsThatAreTakenLiterallyGetWarnings() {
        String source = file("m.jff", jflap("fa", START, END, edge(0, 1, read("a,b")), edge(0, 1, read("λ"))));
        Outcome outcome = outcome(source, List.of("a", "a,b", "λ"));
        assertEquals("reject\t0\ta\t\naccept\t1\ta,b\t\naccept\t1\tλ\t\n", outcome.output());
        assertTrue(
                outcome.errors().contains("m.jff:6:1: warning: JFLAP reads `a,b` as 3 characters"), outcome.errors());
        assertTrue(outcome.errors().contains("m.jff:7:1: warning: JFLAP reads `λ` as an ordinary"), outcome.errors());
    }

    @Test
    void version4HasNoWrapperAndNoNames() {
        String source = file(
                "m.jff",
                "<structure><type>fa</type><state id='3'><initial/><final/></state>" + edge(3, 3, read("a"))
                        + "</structure>");
        assertEquals("0\tq3\t> [a]\n1\tq3\t> a [_]\naccept\t1\ta\t\n", simulate(source, "a", "--trace"));
    }

    @Test
    void version6WritesPlainStatesAsBlocks() {
        String blocks = "<block id='0' name='a'><tag>Machine0</tag><initial/></block>&#13;"
                + "<block id='1' name='b'><tag>Machine1</tag><final/></block>" + rule(0, "", "x", "S", 1);
        assertEquals("accept\t1\t\tx\n", simulate(turing(blocks, "<Machine0/><Machine1/>")));
    }

    @Test
    void aFileOfEmptyBlocksIsAPlainMachine() {
        String blocks = "<block id='0'><tag>A</tag><initial/></block><block id='1'><final/></block>"
                + "<transition block='true'><from>0</from><to>1</to><read>x</read></transition>";
        assertEquals(
                "accept\t1\tx\tx\n", simulate(file("m.jff", jflap("turingbb", blocks, "<A><automaton/></A>")), "x"));
        String inner = START + rule(0, "a", "b", "R", 0);
        String filled = jflap("turingbb", blocks, "<A><structure><automaton>" + inner + "</automaton></structure></A>");
        assertEquals("accept\t2\tax\tx\n", simulate(file("m.jff", filled), "ax"));
    }

    @Test
    void aMissingMoveIsRightAndAMissingSymbolBlank() {
        String text = jflap(
                "turing",
                START,
                END,
                state(2, ""),
                edge(0, 0, read("a") + "<write>b</write>"),
                edge(0, 0, read("c") + "<move/>"),
                edge(0, 2, ""),
                rule(2, "d", "e", "S", 1));
        assertEquals("accept\t4\tac□d\tb□□e\n", simulate(file("m.jff", text), "ac□d", "--show=tape"));
        assertEquals("reject\t1\t\t\n", simulate(file("m.jff", text.replace("<automaton>", "<tapes/><automaton>"))));
        String bare = "<structure type='transition_set'><transition>ENDS<read0>a</read0></transition></structure>";
        assertEquals("accept\t1\tab\tb\n", simulate(version8("turing", bare), "ab"));
    }

    @Test
    void aVariableTakesWhateverAWildcardReads() {
        String carry = turing(
                START,
                END,
                state(2, ""),
                rule(0, "~}w", "é", "R", 2),
                rule(0, "n", "~", "S", 1),
                rule(2, "~", "w", "L", 1));
        assertEquals(
                "accept\t2\tQx\téQ\naccept\t2\té\téé\naccept\t2\t\té\naccept\t1\tn\tn\nstuck\t1\tж\t\n",
                simulate(carry, "Qx", "é", "", "n", "ж"));
        String unused = turing(START, END, rule(0, "!a}w", "w", "S", 1));
        assertEquals("accept\t1\tж\tж\nreject\t0\ta\t\n", simulate(unused, "ж", "a"));
    }

    @Test
    void severalOpenVariablesShareASmallerAlphabet() {
        String reverse = turing(
                START,
                END,
                state(2, "") + state(3, "") + state(4, "") + state(5, "") + state(6, ""),
                rule(0, "~}u", "~", "R", 2),
                rule(2, "~}v", "~", "R", 3),
                rule(3, "~}w", "u", "L", 4),
                rule(4, "~", "v", "L", 5),
                rule(5, "~", "w", "S", 1));
        Outcome outcome = Outcome.of("", "import", reverse);
        assertEquals(0, outcome.status(), outcome.errors());
        assertTrue(
                outcome.errors().contains("can hold only the symbols that it names and those of `01abc"),
                outcome.errors());
    }

    private String version8(String type, String parts) {
        return file("m.jflap", """
                <structure type="editor_panel"><structure type="transition_graph">
                <structure mode="Default mode" type="%s">
                  <structure type="start_state"><state><name>p</name><id>0</id></state></structure>
                  %s
                  <structure type="final_states"><state><name>r</name><id>1</id></state></structure>
                  <structure type="state_set">
                    <state><name>r</name><id>1</id></state><state><name>p</name><id>0</id></state>
                  </structure>
                </structure></structure></structure>
                """.formatted(
                type, parts.replace("ENDS", "<from><name>p</name><id>0</id></from><to><name>r</name><id>1</id></to>")));
    }

    @Test
    void version8() {
        String arc = "<structure type='transition_set'><fsa_trans>ENDS<input>a</input></fsa_trans></structure>";
        assertEquals("accept\t1\ta\t\nreject\t0\tb\t\n", simulate(version8("fsa", arc), "a", "b"));
        String output =
                "<structure type='output_set'><f><state><id>0</id></state><input>a</input><output>x</output></f></structure>";
        assertEquals("accept\t1\ta\tx\n", simulate(version8("mealy_machine", arc + output), "a"));
        String rule = "<structure type='blank_symbol'><symbol>B</symbol></structure><structure type='transition_set'>"
                + "<transition>ENDS<tapes>1</tapes><read0>B</read0><write0>x</write0><move0>S</move0></transition></structure>";
        assertEquals("accept\t1\t\tx\n", simulate(version8("turing", rule)));
        String move =
                "<structure type='transition_set'><transition>ENDS<input>a</input><pop>Z</pop><push/></transition></structure>";
        assertEquals("accept\t1\ta\t\nreject\t0\tb\t\n", simulate(version8("pda", move), "a", "b"));
    }

    @Test
    void aTuringMachineAcceptsOnEnteringAFinalStateAndShowsWhatIsAhead() {
        String source =
                turing(START, END, rule(0, "a", "b", "L", 0), rule(0, "", "c", "S", 1), rule(1, "c", "", "R", 0));
        assertEquals("accept\t2\taa□a\tcba\nreject\t0\tb\t\n", simulate(source, "aa□a", "b"));
    }

    @Test
    void wildcardsAndVariables() {
        String skip = turing(
                START,
                END,
                state(2, ""),
                rule(0, "!", "~", "R", 0),
                rule(0, "", "~", "L", 2),
                rule(2, "~", "!", "S", 1));
        assertEquals("accept\t4\tab\t!\n", simulate(skip, "ab"));
        String narrowFirst = turing(START, END, rule(0, "!a", "x", "S", 1), rule(0, "b", "y", "S", 1));
        assertEquals("accept\t1\tb\ty\naccept\t1\tc\tx\nreject\t0\ta\t\n", simulate(narrowFirst, "b", "c", "a"));
        String carry = turing(
                START,
                END,
                state(2, ""),
                rule(0, "a,b}w", "", "R", 2),
                rule(2, "!", "~", "R", 2),
                rule(2, "", "w", "L", 1));
        assertEquals("accept\t3\tax\txa\naccept\t3\tbx\txb\n", simulate(carry, "ax", "bx"));
    }

    @Test
    void severalTapes() {
        String text = jflap(
                        "turing",
                        START,
                        END,
                        edge(0, 0, on(1, "a", "a", "R") + on(2, "", "b", "L") + on(3, "~", "c", "S")),
                        edge(0, 1, on(1, "", "", "L") + on(2, "~", "~", "R") + on(3, "c", "~", "S")))
                .replace("<automaton>", "<tapes>3</tapes><automaton>");
        assertEquals("accept\t3\taa\ta | bb | c\nreject\t0\ta\\tx\t\n", simulate(file("m.jff", text), "aa", "a\tx"));
        refused(4, "1 to 5 tapes, not `6`", file("m.jff", text.replace("<tapes>3", "<tapes>6")));
    }

    @Test
    void namesAndLabelsStayText() {
        List<String> names =
                List.of("a) (exit 3", "accept", "1", "-&gt;", "~x", "x&#10;(exit 3)", "if", "a b", "a-b", "&quot;;");
        List<String> labels = List.of("\"", ";", ")", "\\", "\r", "}", "%", "😀", " ");
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            parts.add("<state id='" + i + "' name='" + names.get(i) + "'>" + (i == 0 ? "<initial/>" : "") + "</state>");
        }
        for (int i = 0; i < labels.size(); i++) {
            String label = "&#" + labels.get(i).codePointAt(0) + ";";
            parts.add(edge(i, i + 1, read(label) + "<transout>" + label + "\" (exit 3)</transout>"));
        }
        String word = String.join("", labels);
        assertEquals(
                ("accept\t9\t" + word + "\t" + String.join("\" (exit 3)", labels) + "\" (exit 3)\n")
                        .replace("\r", "\\u000d"),
                simulate(file("display.jff", jflap("mealy", parts.toArray(String[]::new))), word));
    }

    @Test
    void filesAsPeopleSaveThem() throws IOException {
        String text = ONE_E.replace("\n", "\r\n");
        List<byte[]> saved = List.of(
                ("\ufeff" + text).getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                ("\n" + text).getBytes(StandardCharsets.ISO_8859_1));
        for (byte[] bytes : saved) {
            for (String name : List.of("my machine.JFF", "machine.jff.txt")) {
                assertEquals(
                        "accept\t1\té\t\n",
                        simulate(Files.write(folder.resolve(name), bytes).toString(), "é"));
            }
        }
        refused(2, "it is a folder", folder.toString());
        refused(
                2,
                "it is a binary file",
                Files.write(folder.resolve("m.jff"), new byte[] {0, 2, 0, 3}).toString());
    }

    @Test
    void faultsAreNamedWithTheirPlaces() {
        refused(
                4,
                "m.jff:6:27: error: there is no state with the id `7`",
                file("m.jff", jflap("fa", START, END, edge(0, 7, ""))));
        refused(4, "this machine has no start state", file("m.jff", jflap("fa", END)));
        refused(4, "two states have the id `0`", file("m.jff", jflap("fa", START, START)));
        refused(4, "holds an L-system, not a machine", file("m.jff", jflap("lsystem")));
        refused(4, "this is not a JFLAP file", file("m.jff", "<html/>"));
        refused(4, "this is not a JFLAP file: it is empty", file("m.jff", ""));
        refused(4, "not well-formed XML", file("m.jff", ONE_E.substring(0, 100)));
        refused(
                4,
                "a DOCTYPE is not allowed",
                file("m.jff", "<!DOCTYPE structure [<!ENTITY e 'x'>]><structure>&e;</structure>"));
        refused(4, "a move is L, R or S, not `X`", turing(START, rule(0, "a", "a", "X", 0)));
    }
}
