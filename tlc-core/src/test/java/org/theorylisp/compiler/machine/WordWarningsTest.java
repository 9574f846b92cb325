package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Outcome;

/** Words that were probably meant as something else are run, with a warning. */
class WordWarningsTest extends Commands {
    private String anyWord() {
        return file(
                "m.jff", jflap("fa", state(0, "<initial/><final/>"), edge(0, 0, read("[ -~]")), edge(0, 0, read("a"))));
    }

    private String warnings(String list) {
        Outcome outcome = Outcome.of(list, "simulate", anyWord(), "--words", "-");
        assertEquals(0, outcome.status());
        assertEquals(list.lines().count(), outcome.output().lines().count());
        return outcome.errors();
    }

    @Test
    void filesAndMachinesAmongTheWords() {
        for (String word : List.of(file("tests", "a"), "missing.JFF", "b.yaml", "1RB1LB_1LA1RZ", "ab,accept")) {
            Outcome outcome = outcome(anyWord(), List.of(word));
            assertEquals("accept\t" + word.length() + "\t" + word + "\t\n", outcome.output());
            assertTrue(outcome.errors().startsWith("tlc: warning: `" + word + "` is run as a word"), outcome.errors());
        }
        assertEquals(
                "",
                outcome(anyWord(), List.of("", ".", "1.5", "a.b", "tl", "1RB", "a/b", "accept"))
                        .errors());
    }

    @Test
    void tablesOfWordsAndVerdicts() {
        for (String list : List.of(
                "aa,accept\nab,reject",
                "aa;Accepted",
                "aa\tREJECT",
                "\"aa\", \"accept\"",
                ",accept",
                "aa accept\n\nab   reject ",
                "aa -> accept",
                "accept\t3\taa\taa",
                "aa,TRUE\nab,FALSE",
                "aa|yes\nab|no",
                "aa,1\nab,0",
                "Input string,Expected\n01,1\n10,0")) {
            assertTrue(
                    warnings(list).contains("-:1:1: warning: these lines look like words with their verdicts"), list);
        }
        assertTrue(warnings("Tests\n01;pass\n10;fail").startsWith("-:2:1: warning: these lines"));
    }

    @Test
    void whatEditorsAndSpreadsheetsAdd() {
        Map.of(
                        "sep=;\nab",
                        "-:1:1: warning: this line looks like a heading",
                        "a\ufffd",
                        "-:1:2: warning: the standard input is not UTF-8",
                        "",
                        "-:1:1: warning: there are no words here",
                        "ab\n\n\n",
                        "-:3:1: warning: each empty line is run as the empty word",
                        "ab\n  ba",
                        "-:2:1: warning: this word starts with a space",
                        "ab\n\ufeffba",
                        "-:2:1: warning: this word holds the invisible U+FEFF",
                        "ab\u001a",
                        "-:1:3: warning: this word holds the invisible U+001A",
                        "\"ab\"\n\"\"",
                        "-:1:1: warning: these lines look like a spreadsheet's cells",
                        "ab;\nba;",
                        "-:1:1: warning: these lines look like a spreadsheet's cells")
                .forEach((list, warning) -> assertTrue(warnings(list).startsWith(warning), warning));
        List<String> table = List.of("--words", file("w.CSV", "ab,a remark"));
        assertTrue(outcome(anyWord(), table).errors().contains("look like a spreadsheet's cells"));
    }

    @Test
    void ordinaryWords() {
        for (String list : List.of(
                "accept\nreject\nyes\nword",
                "a,b\nb;a\na\tb",
                "1,0\n10,1\n0,0",
                "a\t1\nb\t0",
                "true,false\nfalse,true",
                "we accept\nthe cat sat",
                "x=1\ny=0",
                "ab\n\n",
                "a,no\nb,c",
                "a,acceptable")) {
            assertEquals("", warnings(list), list);
        }
    }
}
