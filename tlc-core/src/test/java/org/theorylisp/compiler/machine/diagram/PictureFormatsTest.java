package org.theorylisp.compiler.machine.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.Outcome;
import org.xml.sax.InputSource;

/** What {@code tlc diagram} keeps of an author's drawing, in SVG, PNG and TikZ. */
class PictureFormatsTest {
    /** The start state is second in the file, and to the right of and below the other. */
    private static final String DRAWN = """
            <structure><type>fa</type><automaton>
            <state id="7" name="end"><x>100</x><y>100</y><final/><label>seen one</label></state>
            <state id="3" name="go"><x>400</x><y>150</y><initial/></state>
            <transition><from>3</from><to>7</to><controlx>250</controlx><controly>400</controly><read>%s</read></transition>
            <note><text>Exercise 2 &#13;&#10;[draft]</text><x>100</x><y>0</y></note>
            </automaton></structure>""";

    @TempDir
    Path folder;

    @Test
    void keepsPositionsBendsLabelsAndNotes() throws Exception {
        String svg = draw(drawn("a"), "svg");
        assertEquals(300, centre(svg, 0, "cx") - centre(svg, 1, "cx"), 0.2);
        assertEquals(50, centre(svg, 0, "cy") - centre(svg, 1, "cy"), 0.2);
        assertEquals("seen one", find(svg, "//*[@data-state=1]/*[last()]"));
        assertEquals("a", find(svg, "//*[@data-from=0 and @data-to=1]/*[last()]"));
        assertTrue(number(svg, "//*[@data-from]/*[last()]/@y") > centre(svg, 0, "cy") + 100);
        assertTrue(number(svg, "//*[.='[draft]']/@y") < centre(svg, 1, "cy"));
    }

    @Test
    void aFreshLayoutKeepsTheWords() throws Exception {
        for (String layout : List.of("auto", "layers", "grid")) {
            String svg = draw(drawn("a"), "svg", "--layout", layout);
            assertTrue(centre(svg, 0, "cx") <= centre(svg, 1, "cx"), layout);
            assertEquals("seen one", find(svg, "//*[@data-state=1]/*[last()]"));
            assertTrue(number(svg, "//*[.='Exercise 2']/@y") > centre(svg, 1, "cy"), layout);
        }
        assertEquals(
                2,
                Outcome.of("", "diagram", drawn("a"), "--format", "svg", "--layout", "neat")
                        .status());
    }

    @Test
    void graphvizAndMermaidGetWhatTheyCanUse() throws IOException {
        String dot = draw(drawn("a"), "dot");
        assertTrue(dot.contains("s1 [label=\"end\\nseen one\", shape=doublecircle, pos=\"1.67,-1.67!\"];"), dot);
        assertTrue(dot.contains("note0 [label=\"Exercise 2\\n[draft]\", shape=note];"), dot);
        assertFalse(draw(drawn("a"), "dot", "--layout", "auto").contains("pos="));
        assertTrue(draw(drawn("a"), "mermaid").contains("note0[\"Exercise 2<br>#91;draft#93;\"]"));
    }

    @Test
    void tikzHasNamedNodesAndOnlyTheMacrosThatItUses() throws IOException {
        String tikz = draw(drawn(""), "tikz");
        assertTrue(tikz.contains("\\node[state, accepting, minimum size=30.3pt] (s1) at ("), tikz);
        assertTrue(
                tikz.lines()
                        .anyMatch(line -> line.matches(".*draw\\[->] \\(s0\\.\\d+\\) .*controls.* \\(s1\\.\\d+\\);")),
                tikz);
        assertTrue(tikz.contains("{$\\lambda$};") && tikz.contains("{Exercise 2\\\\\n    {[}draft]};"), tikz);
        assertFalse(tikz.contains("\\def"));
        assertTrue(draw(drawn("□é"), "tikz").matches("(?s).*def.tlcBlank.*def.tlcChar.*"));
    }

    @Test
    void aLabelIsNeverTex() {
        assertEquals("\\symbol{92}input\\symbol{123}x\\symbol{125}", TexText.of("\\input{x}"));
        assertEquals(
                "\\symbol{36}\\symbol{38}\\symbol{35}\\symbol{94}\\symbol{95}\\symbol{126}\\symbol{37}\\symbol{34}",
                TexText.of("$&#^_~%\""));
        assertEquals("{*}a-\\/-b\\ \\ c d", TexText.of("*a--b  c d"));
        assertEquals("\\tlcBlank{}\\,$\\to$\\,$\\Omega$, R", TexText.of("□ → Ω, R"));
        assertEquals("$\\varepsilon$$\\omega$$\\epsilon$\\tlcChar{1F600}{😀}", TexText.of("εωϵ😀"));
    }

    @Test
    void aPngIsTheSvgAtTwiceTheSize() throws Exception {
        Path png = folder.resolve("m.png");
        Outcome outcome = Outcome.of("", "diagram", drawn("a"), "-o", png.toString());
        assumeFalse(outcome.errors().contains("Java finds no font"));
        assertEquals(new Outcome("", "", 0), outcome);
        String svg = draw(drawn("a"), "svg");
        BufferedImage image = ImageIO.read(png.toFile());
        assertEquals(2 * number(svg, "/*/@width"), image.getWidth());
        int x = (int) (2 * centre(svg, 0, "cx"));
        int y = (int) (2 * centre(svg, 0, "cy"));
        assertEquals(0xff000000, image.getRGB(x, y - 46), "the rim");
        assertEquals(0xffffffff, image.getRGB(x, y - 35), "inside the rim");
        assertNotEquals(
                0,
                Arrays.stream(image.getRGB(x - 16, y - 10, 32, 20, null, 0, 32))
                        .filter(rgb -> rgb == 0xff000000)
                        .count(),
                "the name");
        assertTrue(Outcome.of("", "diagram", drawn("&#x10FFFD;"), "-o", png.toString())
                .errors()
                .contains("(U+10FFFD), so the PNG shows boxes"));
    }

    @Test
    void whatCannotBeWrittenIsRefused() throws IOException {
        Outcome printed = Outcome.of("", "diagram", drawn("a"), "--format", "png");
        assertEquals(2, printed.status());
        assertTrue(printed.errors().contains("give -o a file that ends in .png"), printed.errors());
        String huge = write(DRAWN.formatted("a").replace("<x>400</x><y>150</y>", "<x>20000</x><y>9000</y>"));
        for (String name : List.of("m.png", "m.tex")) {
            Outcome outcome =
                    Outcome.of("", "diagram", huge, "-o", folder.resolve(name).toString());
            assertTrue(outcome.errors().contains("which is too large for"), outcome.errors());
            assertFalse(Files.exists(folder.resolve(name)));
        }
    }

    @Test
    @Tag("slow")
    void theManualsTwentyStatesAreCurrent() throws IOException {
        StringBuilder dfa = new StringBuilder("<structure><type>fa</type>");
        for (int rest = 0; rest < 20; rest++) {
            dfa.append("<state id='%s'>%s</state>".formatted(rest, rest == 0 ? "<initial/><final/>" : ""));
            for (int bit = 0; bit < 2; bit++) {
                dfa.append("<transition><from>%s</from><to>%s</to><read>%s</read></transition>"
                        .formatted(rest, (2 * rest + bit) % 20, bit));
            }
        }
        Path file = Files.writeString(folder.resolve("twenty.jff"), dfa + "</structure>");
        assertEquals(
                Files.readAllLines(Path.of("../docs/images/twenty.svg")),
                draw(file.toString(), "svg").lines().toList());
    }

    private String drawn(String label) throws IOException {
        return write(DRAWN.formatted(label));
    }

    private String write(String text) throws IOException {
        return Files.writeString(folder.resolve("m.jff"), text).toString();
    }

    private static String draw(String file, String format, String... more) {
        Outcome outcome = Outcome.of(
                "",
                Stream.concat(Stream.of("diagram", file, "--format", format), Stream.of(more))
                        .toArray(String[]::new));
        assertEquals(0, outcome.status(), outcome.errors());
        return outcome.output();
    }

    private static double centre(String svg, int state, String axis) throws XPathExpressionException {
        return number(svg, "//*[@data-state=" + state + "]/*/@" + axis);
    }

    private static double number(String svg, String path) throws XPathExpressionException {
        return Double.parseDouble(find(svg, path));
    }

    private static String find(String svg, String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(new StringReader(svg)));
    }
}
