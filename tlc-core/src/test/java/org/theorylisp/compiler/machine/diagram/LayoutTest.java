package org.theorylisp.compiler.machine.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.machine.model.Point;

/** What must hold of any picture, tried on random graphs. */
class LayoutTest {
    @Test
    void nothingIsDrawnOverAStateOrALabel() {
        for (int seed = 0; seed < 40; seed++) {
            StateGraph graph = randomGraph(new Random(seed));
            assertClear(graph, Layout.of(graph), "layers, seed " + seed);
            assertClear(graph, Layout.matrix(graph), "matrix, seed " + seed);
        }
    }

    @Test
    void onlyATangledGraphBecomesAMatrix() {
        StateGraph complete = graph(31, (from, to) -> true);
        assertEquals(Layout.matrix(complete), Layout.of(complete));
        StateGraph resetting = graph(500, (from, to) -> to == from + 1 || to == 0);
        assertEquals(Layout.matrix(resetting), Layout.of(resetting));
        assertFalse(Layout.isTangled(graph(8, (from, to) -> true)));
        assertFalse(Layout.isTangled(graph(500, (from, to) -> Math.abs(from - to) == 1)));
        assertFalse(Layout.isTangled(graph(500, (from, to) -> (from == 0) != (to == 0))));
    }

    @Test
    void anArrowOfAMatrixJoinsItsOwnStates() {
        StateGraph graph = graph(12, (from, to) -> (5 * from + to) % 3 == 1);
        Picture picture = Layout.matrix(graph);
        for (int i = 0; i < graph.arrows().size(); i++) {
            StateGraph.Arrow arrow = graph.arrows().get(i);
            List<Curve> curves = picture.arrows().get(i + 1);
            assertTrue(picture.outlines()
                    .get(arrow.from())
                    .box()
                    .grown(1)
                    .holds(curves.get(0).start()));
            assertTrue(picture.outlines()
                    .get(arrow.to())
                    .box()
                    .grown(1)
                    .holds(curves.get(curves.size() - 1).end()));
        }
    }

    private static void assertClear(StateGraph graph, Picture picture, String which) {
        assertEquals(graph.arrows().size() + 1, picture.arrows().size());
        List<Box> boxes = new ArrayList<>();
        picture.captions().forEach(caption -> boxes.add(caption.box().grown(-2)));
        picture.outlines()
                .forEach(outline -> boxes.add(outline.box().grown(-outline.box().height() / 3)));
        Box page = new Box(0, 0, picture.width(), picture.height());
        for (Box box : boxes) {
            assertTrue(
                    page.holds(new Point(box.left(), box.top())) && page.holds(new Point(box.right(), box.bottom())),
                    which);
            assertEquals(1, boxes.stream().filter(box::overlaps).count(), which);
        }
        for (Curve curve : picture.arrows().stream().flatMap(List::stream).toList()) {
            for (double t = 0; t <= 1; t += 0.02) {
                Point point = curve.at(t);
                assertTrue(page.holds(point), which);
                assertFalse(boxes.stream().anyMatch(box -> box.holds(point)), which);
            }
        }
    }

    private static StateGraph graph(int states, BiPredicate<Integer, Integer> joins) {
        StateGraph graph = new StateGraph("regular");
        for (int from = 0; from < states; from++) {
            graph.addState("q" + from, StateGraph.Role.PLAIN, "", "");
            for (int to = 0; to < states; to++) {
                if (joins.test(from, to)) {
                    graph.addTransition(from, to, "a");
                }
            }
        }
        return graph;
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
