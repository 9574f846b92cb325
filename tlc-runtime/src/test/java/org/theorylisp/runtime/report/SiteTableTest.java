package org.theorylisp.runtime.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Packed data, the table that maps code to source, and the report that comes of it. */
class SiteTableTest {
    /** `f` at 2:3 is inlined into the top level at 7:1, and `g` has a site at 2:9. */
    private static final String SITES = "6,0,1,f1,g4,a.tl11,\t(car x, y)4,body"
            + "3," + "0,3,7,1,4,0,0,-1," + "1,3,2,3,4,2,0,0," + "2,3,2,9,4,8,0,-1,"
            + "5,4,2," + "5,10,1," + "5,20,-1,";

    private static String shown(Consumer<List<CallFrame>> lookUp) {
        List<CallFrame> frames = new ArrayList<>();
        lookUp.accept(frames);
        return frames.stream()
                .map(frame -> frame.procedure() + "@" + frame.position())
                .collect(Collectors.joining(" "));
    }

    @Test
    void packedStringsMayHoldAnything() {
        Packed packed = new Packed("x-9223372036854775808,4,1,😀0,7,");
        assertEquals(
                List.of('x', Long.MIN_VALUE, "1,😀", "", true, 7, false),
                List.of(
                        packed.tag(),
                        packed.wideNumber(),
                        packed.string(),
                        packed.string(),
                        packed.hasMore(),
                        packed.number(),
                        packed.hasMore()));
    }

    @ParameterizedTest
    @CsvSource({
        "body, 3, ''",
        "body, 4, g@a.tl:2:9",
        "body, 9, g@a.tl:2:9",
        "body, 10, f@a.tl:2:3 @a.tl:7:1",
        "body, 25, ''",
        "other, 10, ''"
    })
    void anOffsetBelongsToTheLastEntryBeforeIt(String method, int offset, String expected) {
        assertEquals(
                expected, shown(frames -> new SiteTable(new Packed(SITES)).addStepsAtOffset(method, offset, frames)));
    }

    @Test
    void aLineStandsForItsLeftmostSite() {
        assertEquals(
                "f@a.tl:2:3 @a.tl:7:1",
                shown(frames -> new SiteTable(new Packed(SITES)).addStepsAtLine("body", 2, frames)));
        assertNull(SiteTable.of(String.class));
    }

    @Test
    void aReportPointsAtItsPlace() {
        assertEquals(
                """
                a.tl:2:4: error: wrong [some-code]
                  \t😀 x
                  \t  ^
                  in the output of this call of the macro `m`
                  hint: mend it
                """, Trace.at(new Position("a.tl", 2, 4, "\t😀 x", 3, "m")).report("some-code", "wrong", "mend it"));
    }
}
