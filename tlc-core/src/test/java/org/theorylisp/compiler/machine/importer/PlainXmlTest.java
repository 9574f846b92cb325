package org.theorylisp.compiler.machine.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.source.SourceFile;

/** The quick reader of XML gives up, or else gives just what the JDK's parser does. */
class PlainXmlTest {
    private static final String USUAL = """
            <?xml version="1.0" encoding="UTF-8" standalone="no"?><!--Made by hand.--><structure>&#13;
            \t<!--The states.--><state id="0" name="a &lt; \u03bb"><initial/><final /></state>
            \t<read>[a-z]&amp; &#955;</read><pop></pop>
            </structure>
            """;

    private static final List<String> PIECES = List.of(
            "<",
            ">",
            "/",
            "\"",
            "'",
            "&",
            ";",
            "-",
            "--",
            "]]>",
            " ",
            "\t",
            "\n",
            "\u0001",
            "\uffff",
            "\ud83d\ude00",
            "a",
            "0",
            "=",
            "&#0;",
            "&#x41;",
            "&#;",
            "&nbsp;",
            "<a/>",
            "</read>",
            " id=\"1\"",
            "<![CDATA[x]]>",
            "<?pi?>",
            "<!DOCTYPE a>",
            "");

    private static String outline(Element element) {
        return element.name() + "@" + element.span().offset() + new TreeMap<>(element.attributes()) + element.text()
                + element.children().stream().map(PlainXmlTest::outline).toList();
    }

    @Test
    void damagedFilesAreReadAlikeOrNotAtAll() {
        assertNotNull(PlainXml.read(new SourceFile("usual", USUAL)));
        Random random = new Random(3);
        int read = 0;
        for (int i = 0; i < Effort.times(1000); i++) {
            int start = random.nextInt(USUAL.length());
            int end = i % 10 == 0 ? USUAL.length() : Math.min(USUAL.length(), start + random.nextInt(3));
            SourceFile file = new SourceFile(
                    "damaged",
                    USUAL.substring(0, start) + PIECES.get(random.nextInt(PIECES.size())) + USUAL.substring(end));
            Element quick = PlainXml.read(file);
            if (quick != null) {
                assertEquals(outline(XmlReader.parse(file)), outline(quick), file.text());
                read++;
            }
        }
        assertTrue(read > 50, "only " + read + " were read");
    }
}
