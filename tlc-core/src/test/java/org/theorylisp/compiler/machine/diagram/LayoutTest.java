package org.theorylisp.compiler.machine.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What must hold of any picture, tried on random graphs. */
class LayoutTest {
    @Test
    void nothingIsDrawnOverAStateOrALabel() {
        for (int seed = 0; seed < 40; seed++) {
            StateGraph graph = randomGraph(new Random(seed));
            Picture picture = Layout.of(graph);
            assertEquals(graph.arrows().size() + 1, picture.arrows().size());
            List<Box> boxes = new ArrayList<>();
            picture.captions().forEach(caption -> boxes.add(caption.box().grown(-2)));
            picture.outlines()
                    .forEach(outline ->
                            boxes.add(outline.box().grown(-outline.box().height() / 3)));
            Box page = new Box(0, 0, picture.width(), picture.height());
            for (Box box : boxes) {
                assertTrue(
                        page.holds(new Point(box.left(), box.top()))
                                && page.holds(new Point(box.right(), box.bottom())),
                        "seed " + seed);
                assertEquals(
                        1, boxes.stream().filter(other -> overlap(box, other)).count(), "seed " + seed);
            }
            for (Curve curve : picture.arrows().stream().flatMap(List::stream).toList()) {
                for (double t = 0; t <= 1; t += 0.02) {
                    Point point = curve.at(t);
                    assertTrue(page.holds(point), "seed " + seed);
                    assertFalse(boxes.stream().anyMatch(box -> box.holds(point)), "seed " + seed);
                }
            }
        }
    }

    private static boolean overlap(Box a, Box b) {
        return a.left() < b.right() && b.left() < a.right() && a.top() < b.bottom() && b.top() < a.bottom();
    }

    private static StateGraph randomGraph(Random random) {
        StateGraph graph = new StateGraph("random");
        int states = 1 + random.nextInt(7);
        for (int i = 0; i < states; i++) {
            graph.addState("q" + sometimes(random), StateGraph.Role.PLAIN, sometimes(random), sometimes(random));
        }
        for (int i = random.nextInt(3 * states); i > 0; i--) {
            graph.addTransition(random.nextInt(states), random.nextInt(states), "a" + sometimes(random));
        }
        return graph;
    }

    private static String sometimes(Random random) {
        return random.nextInt(4) == 0 ? "word ".repeat(random.nextInt(10)) : "";
    }
}
