package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.machine.marking.Difference;
import org.theorylisp.compiler.machine.marking.Mark;
import org.theorylisp.compiler.machine.marking.MarkFormat;

/** What a user of {@code compare}, {@code mark} and {@code convert} sees. */
class CourseworkTest extends Commands {
    private static final String EVEN_AS = "b*(ab*ab*)*";
    private static final String EVEN_AS_IN_LISP = """
            (define m (automaton\\1
              (e ({= "a"} -> o) ({= blank} . accept) ({#t} -> e))
              (o ({= "a"} -> e) ({= "b"} -> o))))
            """;

    private String expression(String name, String text) {
        return file(name, "<structure><type>re</type><expression>" + text + "</expression></structure>");
    }

    /** An arc is {@code FROM TO LABEL...}, with {@code _} for an empty label. State 0 is the start. */
    private String machine(String name, String type, String finals, String... arcs) {
        List<String> fields = List.of(
                (type.equals("pda") ? "read pop push" : type.equals("turing") ? "read write move" : "read transout")
                        .split(" "));
        Set<Integer> states = new TreeSet<>(Set.of(0));
        List<String> parts = new ArrayList<>();
        for (String arc : arcs) {
            String[] items = arc.replace("_", "").split(" ", -1);
            states.addAll(List.of(Integer.valueOf(items[0]), Integer.valueOf(items[1])));
            String labels = IntStream.range(2, items.length)
                    .mapToObj(i -> "<" + fields.get(i - 2) + ">" + items[i] + "</" + fields.get(i - 2) + ">")
                    .collect(Collectors.joining());
            parts.add(edge(Integer.parseInt(items[0]), Integer.parseInt(items[1]), labels));
        }
        states.forEach(id ->
                parts.add(state(id, (id == 0 ? "<initial/>" : "") + (finals.contains("" + id) ? "<final/>" : ""))));
        return file(name, jflap(type, parts.toArray(String[]::new)));
    }

    private String evenAs(String name) {
        return machine(name, "fa", "0", "0 1 a", "1 0 a", "0 0 b", "1 1 b");
    }

    /** The status and then the output, with the folder left out and spaces for tabs. */
    private String tlc(String... arguments) {
        Outcome outcome = Outcome.of("", arguments);
        String text = outcome.status() > 1 ? outcome.errors() : outcome.output();
        return outcome.status() + " "
                + text.replace(folder + File.separator, "").replace('\t', ' ').strip();
    }

    @Test
    void finiteMachinesAreComparedExactly() {
        String dfa = evenAs("dfa.jff");
        assertEquals("0 equal", tlc("compare", dfa, expression("re.jff", EVEN_AS)));
        assertEquals("0 equal", tlc("compare", file("m.tl", EVEN_AS_IN_LISP), dfa));
        assertEquals("1 differ aaaa accept reject", tlc("compare", dfa, expression("two.jff", "b*+b*ab*ab*")));
        assertEquals("1 differ c reject accept", tlc("compare", dfa, expression("c.jff", EVEN_AS + "+c")));
        assertEquals("0 equal", tlc("compare", dfa, expression("c.jff", EVEN_AS + "+c"), "--alphabet", "a,b"));
    }

    @Test
    void machinesThatNameNoSymbolStillDiffer() {
        String all = file("all.tl", "(define m (automaton\\1 (s ({= blank} . accept) ({#t} -> s))))");
        String even =
                file("even.tl", "(define m (automaton\\1 (s ({= blank} . accept) ({#t} -> t)) (t ({!= blank} -> s))))");
        assertEquals("1 differ a accept reject", tlc("compare", all, even));
    }

    @Test
    void transducersMayPrintAtDifferentTimes() {
        String mealy = machine("mealy.jff", "mealy", "", "0 0 a xy");
        String late = file("late.tl", """
                (define m (automaton\\1
                  (s ({= "a"} -> t) {display "x"} ({= blank} . halt))
                  (t ({= "a"} -> t) {display "yx"} ({= blank} . halt) {display "y"})))
                """);
        assertEquals("0 equal", tlc("compare", mealy, late));
        assertEquals(
                "1 differ aa xyxy xyx", tlc("compare", mealy, machine("b.jff", "mealy", "", "0 1 a xy", "1 0 a x")));
    }

    @Test
    void otherKindsAreTriedUpToALength() {
        String pda = machine("pda.jff", "pda", "2", "0 0 a _ x", "0 1 _ _ _", "1 1 b x _", "1 2 _ Z _");
        String few = expression("few.jff", "!+ab+aabb");
        assertEquals("0 agree 5", tlc("compare", pda, few, "--up-to", "5"));
        assertEquals("1 differ aaabbb accept reject", tlc("compare", pda, few));
    }

    @Test
    void contextFreeMachinesWithManySymbolsAreTriedFurther() {
        String sums = file("sums.jff", grammar("S>aSc", "S>B", "B>bBc", "B>"));
        String few = file("few.jff", grammar("S>aSc", "S>B", "B>bbbccc", "B>bbcc", "B>bc", "B>"));
        assertEquals("1 differ bbbbcccc accept reject", tlc("compare", sums, few));
        assertEquals("1 fail few.jff bbbbcccc accept reject", tlc("mark", few, "--against", sums));
        assertEquals("0 agree 7", tlc("compare", sums, few, "--up-to", "7"));
        assertEquals(
                "0 agree 10", tlc("compare", sums, file("same.jff", grammar("S>aSc", "S>B", "S>", "B>bBc", "B>bc"))));
    }

    @Test
    void aRegexOfTheoryLispIsFinite() {
        String key = file("key.tl", "(define m (regex \"[ab]*abb\"))");
        assertEquals("0 equal", tlc("compare", key, expression("re.jff", "(a+b)*abb")));
        String bounded = expression("bounded.jff", "(a+b+!)".repeat(9) + "abb");
        assertEquals("1 fail bounded.jff aaaaaaaaaaabb accept reject", tlc("mark", bounded, "--against", key));
        assertEquals("0 (0+1)2*", tlc("convert", file("digits.tl", "(define m (regex \"[01]2*\"))"), "--to", "regex"));
        assertEquals("0 pass key.tl", tlc("mark", key, "--require", "regex"));
        assertEquals("1 fail key.tl this is a regular expression, not a DFA", tlc("mark", key, "--require", "dfa"));
        String any = file("any.tl", "(define m (regex \"a.\"))");
        assertEquals("1 differ aa accept reject", tlc("compare", any, expression("ab.jff", "ab")));
        assertTrue(tlc("compare", any, any).contains("[no-alphabet]"));
        assertTrue(tlc("diagram", key, "--format", "dot").contains("s0 -> s1 [label=\"[a] / ->\"]"));
    }

    @Test
    void aKeyWithNoFinalStateGetsAWarning() {
        String key = machine("key.jff", "pda", "", "0 0 a Z _");
        String answer = machine("answer.jff", "pda", "", "0 0 b Z _");
        for (String[] command : new String[][] {{"compare", key, answer}, {"mark", answer, "--against", key}}) {
            String errors = Outcome.of("", command).errors();
            assertTrue(errors.contains("key.jff:3:") && errors.contains("[no-final-state]"), errors);
        }
        Outcome byStack = Outcome.of("", "compare", key, answer, "--accept-by", "empty-stack");
        assertEquals("differ\ta\taccept\treject\n", byStack.output() + byStack.errors());
    }

    @Test
    void aProductionMayAppendToATerminal() {
        String appends = file("appends.jff", grammar("S>ac", "a>ab"));
        assertEquals("0 agree 5", tlc("compare", appends, expression("re.jff", "ab*c"), "--up-to", "5"));
        String prepends = file("prepends.jff", grammar("S>ac", "c>bc"));
        assertEquals("0 agree 5", tlc("compare", prepends, expression("re.jff", "ab*c"), "--up-to", "5"));
    }

    @Test
    void aTuringMachinesMarksAreNoInput() {
        String marksX = machine("x.jff", "turing", "2", "0 1 a X L", "1 0 _ _ R", "0 2 X X S");
        String marksY = machine("y.jff", "turing", "2", "0 1 a Y L", "1 0 _ _ R", "0 2 Y Y S");
        Outcome outcome = Outcome.of("", "compare", marksX, marksY, "--up-to", "3");
        assertEquals("agree\t3\n", outcome.output());
        assertTrue(outcome.errors().contains("only words of `a` are tried, since `XY` seem"), outcome.errors());
        assertTrue(outcome.errors().contains("[ignored-outputs]"), outcome.errors());
        assertEquals("1 differ a X Y", tlc("compare", marksX, marksY, "--outputs"));
        assertEquals("1 differ X accept reject", tlc("compare", marksX, marksY, "--alphabet", "aX"));
    }

    @Test
    void aWrittenSymbolIsInputIfItIsReadFirstOrListed() {
        String adds = machine("adds.jff", "turing", "1", "0 0 I I R", "0 1 # I R");
        assertEquals("1 differ I# accept reject", tlc("compare", adds, machine("b.jff", "turing", "1", "0 1 # I R")));
        String key = machine("key.jff", "turing", "2", "0 1 a X L", "1 0 _ _ R", "0 2 X X S");
        String answer = machine("c.jff", "turing", "1", "0 1 a a S");
        assertEquals("0 pass c.jff", tlc("mark", answer, "--against", key));
        assertEquals("1 fail c.jff X accept reject", tlc("mark", answer, "--against", key, "--words", file("w", "aX")));
    }

    @Test
    void aMachineWithCodeIsRun() {
        String tested = file("code.tl", "(defun (a? s) (= s \"a\"))\n" + EVEN_AS_IN_LISP.replace("{= \"a\"}", "a?"));
        assertEquals("0 agree 4", tlc("compare", tested, evenAs("dfa.jff"), "--up-to", "4"));
        String failing = file("fails.tl", EVEN_AS_IN_LISP.replace("{= \"b\"}", "{car}"));
        assertTrue(tlc("compare", failing, evenAs("dfa.jff")).startsWith("2 tlc: error: on the word `a`: "));
    }

    @Test
    void aFolderGetsARowForEachFile() throws IOException {
        Files.createDirectories(folder.resolve("class/late"));
        String key = evenAs("class/key.jff");
        expression("class/late/a.jff", EVEN_AS);
        expression("class/b.jff", "b*");
        file("class/c.jff", "<structure>");
        file("class/.DS_Store", "x");
        file("class/notes.md", "I was ill.");
        machine("class/spins.jff", "turing", "1", "0 1 _ _ S", "0 0 a a S");
        Files.createSymbolicLink(folder.resolve("class/copy.jff"), Path.of(key));
        assertEquals("""
                1 fail class/b.jff aa accept reject
                error class/c.jff class/c.jff:1:12: this is not well-formed XML: XML document structures must start and end within the same entity. [malformed-xml]
                error class/copy.jff this is a link or a special file, which is not opened [not-an-answer]
                pass class/late/a.jff
                error class/notes.md this is not a machine in any format that tlc reads [not-an-answer]
                fail class/spins.jff a reject loops""", tlc("mark", "--against", key, folder.resolve("class").toString()));
    }

    @Test
    void listedWordsHaveVerdictsOrOutputs() {
        String bits = file("bits.csv", "a,0\naa,1\n");
        assertEquals("0 pass dfa.jff", tlc("mark", evenAs("dfa.jff"), "--words", bits));
        assertEquals(
                "1 fail m.jff aa 1 01",
                tlc("mark", machine("m.jff", "mealy", "", "0 1 a 0", "1 0 a 1"), "--words", bits));
        String pda = machine("pda.jff", "pda", "", "0 0 a Z _");
        String one = file("one.tsv", "a\taccept\n");
        assertEquals("1 fail pda.jff a accept reject", tlc("mark", pda, "--words", one));
        assertEquals("0 pass pda.jff", tlc("mark", pda, "--words", one, "--accept-by", "empty-stack"));
        String longWord = file("long.txt", "aaaa\n");
        assertEquals(
                "1 fail pda.jff aaaa accept reject",
                tlc("mark", pda, "--words", longWord, "--against", evenAs("dfa.jff")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dfa|fa|0 1 a,1 0 a|",
                "dfa|fa|0 1 a,0 0 a|this is not a DFA: the state `q0` has two transitions on `a`",
                "dfa|fa|0 1 _|this is not a DFA: the state `q0` has a transition that reads nothing",
                "dfa|fa|0 0 aa|this is not a DFA: the state `q0` reads `aa` in one step",
                "dfa|pda|0 0 a _ _|this is a pushdown automaton, not a DFA",
                "nfa|fa|0 1 a,0 0 a|",
                "complete-dfa|fa|0 1 a,0 0 b,1 0 a|this is not a complete DFA: the state `q1` has no transition on `b`",
                "minimal-dfa|fa|0 0 a,0 1 b,1 1 a,1 1 b|",
                "minimal-dfa|fa|0 1 a,0 2 b,1 0 a,2 0 a|this is not a minimal DFA: it has 3 states, where 2 would do",
                "regex|fa|0 0 a|this is a finite automaton, not a regular expression",
                "dpda|pda|0 0 a Z aZ,0 0 a a aa|",
                "dpda|pda|0 0 a Z aZ,0 1 _ Z _|this is not a deterministic pushdown automaton: the state `q0` has two transitions that fit the same input and stack",
                "dtm|turing|1 1 a a R,1 0 a b R|this is a nondeterministic Turing machine, not a deterministic Turing machine"
            })
    void aKindMayBeRequired(String kind, String type, String arcs, String cause) {
        assertEquals(
                cause == null ? "0 pass a.jff" : "1 fail a.jff " + cause,
                tlc("mark", machine("a.jff", type, "0", arcs.split(",")), "--require", kind));
    }

    @Test
    void noCellIsAFormula() {
        Mark mark = new Mark(Mark.Result.FAIL, "=cmd.jff", new Difference("-1;@a\"", "", " +1"), null, List.of());
        assertEquals("fail,\"'=cmd.jff\",\"'-1;'@a\"\"\",\"\",\"' +1\",\n", MarkFormat.CSV.row(mark));
        assertEquals(
                """
                1 [
                  {"result": "pass", "file": "a.jff", "word": null, "expected": null, "actual": null, "cause": null},
                  {"result": "fail", "file": "b.jff", "word": "\\"", "expected": "reject", "actual": "accept", "cause": null}
                ]""",
                tlc(
                        "mark",
                        "--format",
                        "json",
                        "--against",
                        evenAs("k.jff"),
                        evenAs("a.jff"),
                        expression("b.jff", EVEN_AS + "+\"")));
    }

    @Test
    void programsAreMarkedInTheSandbox() {
        String key = file("key.tl", EVEN_AS_IN_LISP);
        Path trace = folder.resolve("trace");
        String shell = file("a.tl", "(constexpr (system \"touch " + trace + "\"))\n" + EVEN_AS_IN_LISP);
        String[] rows = tlc(
                        "mark",
                        "--against",
                        key,
                        shell,
                        file("b.tl", "(include \"key.tl\")"),
                        file("c.tl", EVEN_AS_IN_LISP))
                .split("\n");
        assertTrue(rows[0].startsWith("1 error a.tl a.tl:1:") && rows[0].contains("system"), rows[0]);
        assertTrue(rows[1].startsWith("error b.tl ") && rows[1].endsWith("[files-forbidden]"), rows[1]);
        assertEquals("pass c.tl", rows[2]);
        assertFalse(Files.exists(trace));
    }

    @Test
    @Tag("slow")
    void aRunawayProgramCostsItsOwnRow() {
        String code = EVEN_AS_IN_LISP.replace("{= \"a\"}", "a?");
        String[] rows = tlc(
                        "mark",
                        "--against",
                        evenAs("key.jff"),
                        "--timeout",
                        "4",
                        file("a.tl", "(defun (square n) (square (* n n))) (defun (a? s) (square 7))\n" + code),
                        file("b.tl", "(defun (grow s) (grow (strcat s s))) (defun (a? s) (grow \"ab\"))\n" + code),
                        file("c.tl", "(defun (a? s) (exit 0))\n" + code),
                        file("d.tl", "(defun (a? s) (= s \"a\"))\n" + code))
                .split("\n");
        assertEquals("1 error a.tl it takes more than 4 s [answer-too-slow]", rows[0]);
        assertTrue(rows[1].startsWith("error b.tl ") && rows[1].contains("memory"), rows[1]);
        assertTrue(rows[2].startsWith("error c.tl ") && rows[2].contains("it calls `exit`"), rows[2]);
        assertEquals("pass d.tl", rows[3]);
    }

    @Test
    void conversions() {
        String nfa = machine("nfa.jff", "fa", "2", "0 0 a", "0 0 b", "0 1 a", "1 2 b");
        assertEquals("0 (a+b)*ab", tlc("convert", nfa, "--to", "regex"));
        String result = folder.resolve("result.jff").toString();
        assertEquals(
                "0 ",
                tlc("convert", expression("re.jff", "[&lt;(ab+ab)"), "--to", "minimal", "--complete", "-o", result));
        assertEquals("0 pass result.jff", tlc("mark", result, "--require", "complete-dfa"));
        assertEquals(
                "0 pass result.jff",
                tlc("mark", result, "--require", "minimal-dfa", "--words", file("w", "[<ab,accept")));
    }

    @Test
    void whatCannotBeConvertedIsRefused() {
        String dfa = evenAs("dfa.jff");
        assertTrue(tlc("convert", machine("p.jff", "pda", "0", "0 0 a _ _"), "--to", "dfa")
                .contains("[not-convertible]"));
        assertTrue(tlc("convert", machine("s.jff", "fa", "0", "0 0 +"), "--to", "regex")
                .contains("write the symbol `+`"));
        assertTrue(tlc("convert", dfa, "--to", "dfa", "-o", evenAs("other.jff")).contains("that tlc did not write"));
    }
}
