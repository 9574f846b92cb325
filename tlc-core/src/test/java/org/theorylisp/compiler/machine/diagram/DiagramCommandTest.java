package org.theorylisp.compiler.machine.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.Outcome;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** {@code tlc diagram}, mostly seen through the DOT that it writes. */
class DiagramCommandTest {
    private static final String NFA = """
            <structure><type>fa</type><automaton>
            <state id="0" name="q0"><initial/></state><state id="1" name="%s"><final/></state>
            <transition><from>0</from><to>0</to><read>b</read></transition>
            <transition><from>0</from><to>0</to><read>[1-7]</read></transition>
            <transition><from>0</from><to>1</to><read>%s</read></transition>
            </automaton></structure>""";

    @TempDir
    Path folder;

    @Test
    void marksStatesAndMergesParallelTransitions() throws IOException {
        String file = write("m.tl", """
                (define m (automaton\\1
                  (go:R {display $1})
                  (look ({= 0.50} ; as typed
                          -> self) ({= "b"} 0x1F self) {(inc! n)} ({null? $1} . accept) ({#t} . next))))""");
        assertEquals("""
                s0 [label="go\\nR\\n{display $1}", shape=box];
                s1 [label="look"];
                s2 [label="accept", shape=doublecircle];
                s3 [label="halt", style=filled, fillcolor=gray90];
                start -> s0;
                s0 -> s1;
                s1 -> s1 [label="{= 0.50} / ->\\n{= \\"b\\"} / 0x1F {(inc! n)}"];
                s1 -> s2 [label="{null? $1} / ."];
                s1 -> s3 [label="{#t} / ."];
                """, dot(file));
    }

    @Test
    void showsWhatAMacroMade() throws IOException {
        String file = write("m.tl", """
                (define-syntax-rule (skipper symbol) (automaton\\1 (s ({= symbol} -> self))))
                (define m (skipper "x"))""");
        assertTrue(dot(file).contains("s0 -> s0 [label=\"{= \\\"x\\\"} / ->\"]"));
    }

    @Test
    void choosesAmongMachinesAndRunsNothing() throws IOException {
        String file = write("m.tl", """
                (error "never run")
                (defun (maker) (automaton\\0 (made)))
                (define first (automaton\\0 (one)))
                (define second (automaton\\0 (two)))
                (define third (maker))""");
        assertEquals(
                new Outcome(
                        "",
                        "tlc: error: " + file
                                + " has several automata [several-machines]\n  hint: --machine takes one of: first, second, maker\n",
                        2),
                Outcome.of("", "diagram", file, "--format", "dot"));
        assertTrue(dot(file, "--machine", "second").contains("two"));
        assertTrue(dot(file, "--machine", "third").contains("made"));
        assertTrue(dot(file, "--machine", "blankOnR").contains("blank? / ."));
        assertTrue(Outcome.of("", "diagram", file, "--format", "dot", "--machine", "secnod")
                .errors()
                .contains("did you mean `second`?"));
    }

    @Test
    void foldsTheImportersHelpersAway() {
        assertEquals("""
                s0 [label="A"];
                s1 [label="B"];
                s2 [label="Z", style=filled, fillcolor=gray90];
                start -> s0;
                s0 -> s1 [label="0 → 1, R\\n1 → 1, L"];
                s1 -> s0 [label="0 → 1, L"];
                s1 -> s2 [label="1 → 1, R"];
                """, dot("1RB1LB_1LA1RZ"));
    }

    @Test
    void drawsAnNfaAsItsAuthorDid() throws IOException {
        assertTrue(dot(write("n.jff", NFA.formatted("q1", "")))
                .endsWith("s0 -> s0 [label=\"[1-7], b\"];\ns0 -> s1 [label=\"λ\"];\n"));
    }

    @Test
    void anImportedFileLooksLikeItsOriginalUntilItIsEdited() throws IOException {
        String original = write("d.jff", NFA.formatted("q1", "cd"));
        String text = Outcome.of("", "import", original).output();
        assertEquals(dot(original), dot(write("d.tl", text)));
        assertTrue(dot(write("e.tl", text.replace("{= \"b\"}", "string?"))).contains("string? / ->"));
    }

    @Test
    void aFilesTextStaysText() throws Exception {
        String file = write("n.jff", NFA.formatted("&lt;b&gt;&quot;]&amp;amp;\\N", "`x`|#1;&#10;"));
        assertTrue(dot(file).contains("s1 [label=\"<b>\\\"]&amp;amp;\\\\N\", shape"));
        String mermaid = Outcome.of("", "diagram", file, "--format", "mermaid").output();
        assertTrue(mermaid.contains("s1(((\"#60;b#62;#34;#93;#38;amp#59;#92;N\")))"), mermaid);
        assertTrue(mermaid.contains("s0 -->|\"#96;x#96;#124;#35;1#59;␊\"| s1"), mermaid);
        Path svg = folder.resolve("new folder/n.SVG");
        assertEquals(0, Outcome.of("", "diagram", file, "-o", svg.toString()).status());
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Files.readString(svg))))
                .getElementsByTagName("text");
        assertEquals(
                List.of("q0", "<b>\"]&amp;\\N", "[1-7], b", "`x`|#1;␊"),
                IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent())
                        .toList());
    }

    @Test
    void neverOverwritesASourceOrSpoilsAnOldPicture() throws IOException {
        String part = write("part.dot", "(define m (automaton\\0 (s)))");
        String file = write("m.tl", "(include \"part.dot\")");
        assertEquals(2, Outcome.of("", "diagram", file, "-o", part).status());
        assertEquals(
                2,
                Outcome.of("", "diagram", file, "--format", "dot", "-o", file).status());
        assertEquals(
                4,
                Outcome.of("", "diagram", write("bad.tl", "(define"), "-o", part)
                        .status());
        assertFalse(Files.readString(Path.of(part)).contains("digraph"));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(3, files.count());
        }
    }

    @Test
    void onlyFinishedPicturesHaveALimit() throws IOException {
        String file = write("m.tl", "(automaton\\0 " + "(s)".repeat(Layout.MOST_STATES) + ")");
        assertTrue(Outcome.of("", "diagram", file, "--format", "svg")
                .errors()
                .contains("the limit for SVG, PNG and TikZ is 500"));
        assertTrue(dot(file).contains("s499 -> s500;"));
    }

    @Test
    void theManualsPicturesAreCurrent() throws IOException {
        for (String sample : List.of("multiple-of-three", "palindromes", "gamblers-ruin")) {
            assertEquals(
                    Files.readAllLines(Path.of("../docs/images", sample + ".svg")),
                    Outcome.of("", "diagram", "../samples/" + sample + ".tl", "--format", "svg")
                            .output()
                            .lines()
                            .toList());
        }
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** The statements about states and arrows. */
    private static String dot(String... arguments) {
        Outcome outcome = Outcome.of(
                "",
                Stream.concat(Stream.of("diagram", "--format", "dot"), Stream.of(arguments))
                        .toArray(String[]::new));
        assertEquals(0, outcome.status(), outcome.errors());
        return outcome.output()
                .substring(outcome.output().indexOf("  s0 "), outcome.output().lastIndexOf('}'))
                .replaceAll("(?m)^  ", "");
    }
}
