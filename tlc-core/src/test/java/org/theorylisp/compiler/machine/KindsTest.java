package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.source.Finding;

/** Pushdown automata, grammars, expressions, nondeterministic machines, building blocks and Morphett's format. */
class KindsTest extends Commands {
    private static final String START = state(0, "<initial/>");
    private static final String END = state(1, "<final/>");
    private static final String BALANCED = jflap(
            "pda",
            START,
            END,
            stackRule(0, "(", "", "x", 0),
            stackRule(0, ")", "x", "", 0),
            stackRule(0, "", "Z", "", 1));
    private static final String THREE_RUNS = grammar("S>abc", "S>aSBc", "cB>Bc", "bB>bb");
    private static final String GUESSES = jflap(
            "turing",
            START,
            END,
            state(2, ""),
            rule(0, "a", "x", "R", 0),
            rule(0, "b", "b", "R", 0),
            rule(0, "a", "y", "R", 2),
            rule(2, "b", "b", "L", 1));

    private String jff(String text) {
        return file("m.jff", text);
    }

    private static String verdicts(String source, String... words) {
        return simulate(source, words).lines().map(line -> line.split("\t")[0]).collect(Collectors.joining(" "));
    }

    private static void warns(String source, String... messages) {
        String found =
                Importer.read(source).check().stream().map(Finding::message).collect(Collectors.joining("\n"));
        for (String message : messages) {
            assertTrue(found.contains(message), found);
        }
        assertEquals(messages.length, found.lines().count(), found);
    }

    @Test
    void aPushdownTraceShowsTheRestOfTheWordAndTheStack() {
        assertEquals(
                "0\tq0\t()\tZ\n1\tq0\t)\txZ\n2\tq0\tλ\tZ\n3\tq1\tλ\tλ\naccept\t3\t()\t\n",
                simulate(jff(BALANCED), "()", "--trace"));
        assertEquals("0\tq0\t(]\tZ\n1\tq0\t]\txZ\nreject\t1\t(]\t\n", simulate(jff(BALANCED), "(]", "--trace"));
        assertTrue(Outcome.of("", "diagram", jff(BALANCED), "--format", "dot")
                .output()
                .contains("), x → λ"));
        refused(
                2,
                "found by a search are not supported",
                jff(BALANCED),
                "--picture",
                folder.resolve("p.png").toString());
    }

    @Test
    void theUserSaysHowAPushdownAutomatonAccepts() {
        String source = jff(BALANCED.replace("<final/>", ""));
        Outcome unsaid = outcome(source, List.of("()"));
        assertTrue(
                unsaid.output().startsWith("reject") && unsaid.errors().contains("--accept-by empty-stack"),
                unsaid::toString);
        assertEquals("accept reject", verdicts(source, "()", "(", "--accept-by", "empty-stack"));
        String written = file(
                "m.tl",
                Outcome.of("", "import", source, "--accept-by", "empty-stack").output());
        assertEquals("accept reject", verdicts(written, "()", "("));
        refused(2, "is not final-state or empty-stack", source, "--accept-by", "both");
    }

    @Test
    void aLongWordTakesNoStackOfJavas() {
        String word = "(".repeat(20_000) + ")".repeat(20_000);
        assertTrue(simulate(jff(BALANCED), word).startsWith("accept\t40001\t"));
    }

    @Test
    void aShortestPathMayBeExponentiallyLong() {
        List<String> doubling = new ArrayList<>(List.of("Z>"));
        for (char variable = 'Y'; variable >= 'A'; variable--) {
            doubling.add(
                    0, variable + ">" + String.valueOf((char) (variable + 1)).repeat(4));
        }
        assertEquals(
                "accept\t" + ((1L << 52) - 1) / 3 + "\t\t\n", simulate(jff(grammar(doubling.toArray(String[]::new)))));
    }

    @Test
    void aGrammarsTraceIsALeftmostDerivation() {
        assertEquals("""
                0\t\tE
                1\tE → E+Z\tE+Z
                2\tE → Z\tZ+Z
                3\tZ → a\ta+Z
                4\tZ → λ\ta+
                accept\t4\ta+\t
                0\t\tE
                reject\t0\tZ\t
                """, simulate(jff(grammar("E>E+Z", "E>Z", "E>E", "Z>a", "Z>", ">")), "a+", "Z", "--trace"));
    }

    @Test
    void anUnrestrictedGrammarIsSearchedUnderALimit() {
        assertEquals(
                "accept accept reject reject", verdicts(jff(THREE_RUNS), "abc", "aaaabbbbcccc", "aaabbcccc", "aSBc"));
        String shrinking = jff(grammar("S>AX", "A>AB", "A>a", "BX>X", "aX>a"));
        assertEquals("accept\t3\ta\t\nreject\t0\t\t\n", simulate(shrinking, "a", ""));
        assertTrue(simulate(shrinking, "aa", "--max-steps", "40")
                .matches("limit\t0\taa\tsearched \\d+ sentential forms\n"));
    }

    @Test
    void expressions() {
        assertEquals("accept accept reject accept", verdicts(jff(expression("(a+λ)(b+∅c)**+!")), "", "abb", "ac", "b"));
        refused(4, "the `+` that is character 3 of this expression has nothing after it", jff(expression("(a+)b")));
        refused(4, "the `*` that is character 1 of this expression has nothing before it", jff(expression("*a")));
        refused(4, "the `(` that is character 2 of this expression is never closed", jff(expression("a(b")));
        refused(4, "the `)` that is character 2 of this expression closes no bracket", jff(expression("a)b")));
        refused(4, "1000 nested brackets", jff(expression("(".repeat(5000))));
        warns(jff(expression("a|b")), "reads `|` in an expression as an ordinary symbol");
    }

    @Test
    void aNondeterministicMachineShowsItsShortestAcceptingPath() {
        assertEquals(
                "0\tq0\t[a] a b\n1\tq0\tx [a] b\n2\tq2\tx y [b]\n3\tq1\tx [y] b\naccept\t3\taab\tyb\n",
                simulate(jff(GUESSES), "aab", "--trace"));
        assertEquals("reject\t2\tba\tby\n", simulate(jff(GUESSES), "ba", "--show", "tape"));
        String endless = jff(jflap("turing", START, END, rule(0, "", "a", "R", 0), rule(0, "", "b", "R", 0)));
        assertEquals("limit\t4\t\tsearched 31 configurations\n", simulate(endless, "--max-steps", "4"));
        String circling = jff(jflap("turing", START, END, rule(0, "a", "a", "S", 0), rule(0, "a", "a", "R", 0)));
        assertEquals("reject", verdicts(circling, "aa"));
    }

    @Test
    void shorthandsAreOrdinarySymbolsWhereJflapSearches() {
        String searched =
                jff(GUESSES.replace("<read>b</read><write>b</write><move>L", "<read>~</read><write>b</write><move>L"));
        assertEquals("reject accept", verdicts(searched, "ab", "a~"));
        warns(searched, "reads `~` as an ordinary symbol in a nondeterministic machine");
        assertEquals(
                "accept accept reject",
                verdicts(
                        jff(jflap(
                                "turing",
                                START,
                                END,
                                state(2, ""),
                                rule(0, "!a", "~", "S", 1),
                                rule(0, "!b", "~", "S", 2))),
                        "b",
                        "c",
                        "a"));
    }

    @Test
    void blocksNestShareMachinesAndTakeNoStepsOfTheirOwn() {
        String right = "<right.jff0>" + START + END + rule(0, "~", "~", "R", 1) + "</right.jff0>";
        String twice = "<twice>" + block(0, "right.jff0", "<initial/>") + block(1, "right.jff0", "<final/>")
                + rule(0, "a", "x", "S", 1) + "</twice>";
        String source = jff(jflap(
                "turing",
                block(0, "twice", "<initial/>"),
                block(1, "right.jff0", "<final/>"),
                rule(0, "~", "y", "S", 1),
                twice,
                right));
        assertEquals("""
                0\tb0/b0/q0\t[a] a b
                1\tb0/b0/q1\ta [a] b
                2\tb0/b1/q0\ta [x] b
                3\tb0/b1/q1\ta x [b]
                4\tb1\ta x [y]
                accept\t4\taab\ty
                accept\t2\tab\ty
                """, simulate(source, "aab", "--trace") + simulate(source, "ab"));
        warns(source);
        assertTrue(Outcome.of("", "diagram", source, "--format", "dot").output().contains("twice"));
        assertTrue(Outcome.of("", "diagram", source, "--format", "dot", "--machine", "right")
                .output()
                .contains("~ → ~, R"));
        refused(
                4,
                "this building block holds itself",
                jff(jflap("turing", block(0, "A", "<initial/>"), "<A>" + block(0, "A", "<initial/>") + "</A>")));
        refused(
                4,
                "this building block has no start state",
                jff(jflap("turing", block(0, "A", "<initial/>"), "<A>" + END + "</A>")));
    }

    @Test
    void morphettsRulesGoFromTheExactToTheGeneral() {
        String source = file("m.txt", """
                ; $INITIAL_TAPE: ab cd
                * * z r *      ; anything
                * c y R *
                * _ * * 1 !
                0 a 1 r 0\r
                1 * * r 2
                2 d _ l Halt-Accept
                2 a a * halt-reject
                2 b b * halted
                """);
        assertEquals("accept\t6\tab cd\t1z_y\n", simulate(source));
        assertEquals("reject\t3\tb*_a\tb_a\nhalt\t3\t_b\tb\n", simulate(source, "b*_a", "_b"));
        String written = file("m.tl", Outcome.of("", "import", source).output());
        assertEquals(simulate(source) + simulate(source, "b*_a"), simulate(written) + simulate(written, "b*_a"));
        assertEquals("halt\t0\tb\tb\n", simulate(file("m.txt", "0 a a r 0"), "b"));
        refused(4, "m.txt:2:1: error: a rule has five items, not 4", file("m.txt", "0 a a r 0\n0 b r 0"));
        refused(4, "m.txt:2:7: error: a direction is l, r or *, not `s`", file("m.txt", "0 a a r 0\n0 b b s 0"));
        refused(4, "m.txt:2:3: error: a symbol is one character, not `bb`", file("m.txt", "0 a a r 0\n0 bb b r 0"));
        warns(file("m.txt", "0 a a r 0\n0 a b r 0"), "this rule is never taken");
    }

    @Test
    void aMachineWithNoStartStateCanOnlyBeDrawn() {
        String source = jff(BALANCED.replace("<initial/>", ""));
        refused(4, "error: this machine has no start state", source);
        Outcome drawn = Outcome.of("", "diagram", source, "--format", "svg");
        assertTrue(drawn.errors().contains("warning: this machine has no start state"), drawn.errors());
        assertEquals(
                2,
                drawn.output().lines().filter(line -> line.contains("<polygon")).count());
    }

    @Test
    void checkFindsLikelySlips() {
        Outcome checked = Outcome.of("", "check", file("m.txt", "0 a a r 0\nlost a a r 0"));
        assertTrue(
                checked.errors().contains("m.txt:2:1: warning: no path from the start leads to the state `lost`"),
                checked.errors());
        warns(jff(BALANCED));
        warns(
                jff(jflap("fa", START, state(1, ""), edge(0, 0, read("a-z")), edge(1, 0, read("one-two")))),
                "reads `a-z` as 3 characters",
                "has no final state",
                "leads to the state `q1`");
        warns(jff(jflap("mealy", START)));
        warns(
                jff(grammar("S>a", "S>AB", "A>aA", "C>c", "S>λ", "S>a|b")),
                "no production has `B`",
                "`A` derives no word",
                "leads to `C`",
                "`λ` as an ordinary letter",
                "the | in `a|b`");
        warns(jff(grammar()), "has no productions");
    }

    @Test
    void anImportedTableOpensAsItsOriginalAndRunsByItself() {
        String odd = BALANCED.replace("name=\"q1\"", "name=\"&quot;@&#10;\"");
        for (List<String> one : List.of(
                List.of(odd, "(())", "(()"),
                List.of(THREE_RUNS, "aabbcc", "aabbc"),
                List.of(GUESSES, "bab", "ba"),
                List.of(grammar("S>SS", "S>aSb", "S>"), "abab", "aba"))) {
            String source = jff(one.get(0));
            String text = Outcome.of("", "import", source).output();
            assertEquals(
                    simulate(source, one.get(1), one.get(2), "--trace"),
                    simulate(file("m.tl", text), one.get(1), one.get(2), "--trace"));
            String calls = "(map (lambda (word) (get-decision (m (make-tape-noblank %(string->list word))))) (list \""
                    + one.get(1) + "\" \"" + one.get(2) + "\"))";
            assertEquals(
                    new Outcome("(cons 1 (cons -1 null))\n", "", 0), Outcome.of("", "run", file("m.tl", text + calls)));
        }
    }

    @Test
    void anEditedSearchIsRunAsItStands() {
        String text = Outcome.of("", "import", jff(BALANCED)).output();
        assertEquals("accept reject", verdicts(file("m.tl", text.replace("\")\"", "\"]\"")), "(]", "()"));
        assertEquals("reject", verdicts(file("m.tl", text.replace(". accept", ". reject")), "()"));
    }
}
