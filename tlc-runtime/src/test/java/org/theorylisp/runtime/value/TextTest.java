package org.theorylisp.runtime.value;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Texts share buffers, and none of them may see that. */
class TextTest {
    @Test
    void appendingAndSlicingChangeNoEarlierText() {
        appendAndSlice(List.of("", "a", "é", "😀", "x😀yz".repeat(9)));
        appendAndSlice(List.of("", "a", "é", "ÿ\0", "xéyz".repeat(9)));
    }

    @Test
    void threadsThatExtendOneTextEachSeeTheirOwn() {
        Text common = Text.of("x".repeat(40)).append(Text.of('y'));
        for (int round = 0; round < 200; round++) {
            Text base = common;
            List<Text> results = IntStream.range(0, 4)
                    .parallel()
                    .mapToObj(digit -> base.append(Text.of('0' + digit), Text.of('.')))
                    .toList();
            for (int digit = 0; digit < 4; digit++) {
                assertEquals(base.toString() + digit + ".", results.get(digit).toString());
            }
            common = results.get(round % 4);
        }
    }

    private static void appendAndSlice(List<String> seeds) {
        Random random = new Random(6);
        List<String> strings = new ArrayList<>(seeds);
        List<Text> texts = new ArrayList<>(strings.stream().map(Text::of).toList());
        for (int i = 0; i < 5000; i++) {
            int chosen = texts.size() - 1 - random.nextInt(5);
            int[] points = strings.get(chosen).codePoints().toArray();
            if (random.nextInt(6) == 0) {
                int from = random.nextInt(points.length / 2 + 1);
                int to = random.nextBoolean() ? points.length : from + random.nextInt(points.length - from + 1);
                texts.add(texts.get(chosen).slice(from, to));
                strings.add(new String(points, from, to - from));
            } else {
                int added = points.length < 100 && random.nextInt(9) == 0 ? chosen : random.nextInt(5);
                texts.add(texts.get(chosen).append(texts.get(added)));
                strings.add(strings.get(chosen) + strings.get(added));
            }
        }
        for (int i = 1; i < texts.size(); i++) {
            Text text = texts.get(i);
            assertEquals(strings.get(i), text.toString());
            assertArrayEquals(
                    strings.get(i).codePoints().toArray(),
                    IntStream.range(0, text.length()).map(text::pointAt).toArray());
            assertEquals(Text.of(strings.get(i)), text);
            assertEquals(Text.of(strings.get(i)).hashCode(), text.hashCode());
            assertEquals(strings.get(i).equals(strings.get(i - 1)), text.equals(texts.get(i - 1)));
        }
    }
}
