package org.theorylisp.compiler.machine.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.machine.model.Drawing;
import org.theorylisp.compiler.machine.model.Point;

/** What must hold of any picture, tried on random graphs. */
class LayoutTest {
    @Test
    void nothingIsDrawnOverAStateOrALabel() {
        for (int seed = 0; seed < 40; seed++) {
            StateGraph graph = randomGraph(new Random(seed));
            assertClear(graph, Layout.of(graph, Arrangement.LAYERS), "layers, seed " + seed);
            assertClear(graph, MatrixLayout.of(graph), "matrix, seed " + seed);
        }
    }

    @Test
    void onlyATangledGraphBecomesAMatrix() {
        StateGraph complete = graph(31, (from, to) -> true);
        assertEquals(MatrixLayout.of(complete), Layout.of(complete, Arrangement.AUTO));
        StateGraph resetting = graph(500, (from, to) -> to == from + 1 || to == 0);
        assertEquals(MatrixLayout.of(resetting), Layout.of(resetting, Arrangement.AUTO));
        assertFalse(LayeredLayout.isTangled(graph(8, (from, to) -> true)));
        assertFalse(LayeredLayout.isTangled(graph(500, (from, to) -> Math.abs(from - to) == 1)));
        assertFalse(LayeredLayout.isTangled(graph(500, (from, to) -> (from == 0) != (to == 0))));
    }

    @Test
    void anArrowOfAMatrixJoinsItsOwnStates() {
        StateGraph graph = graph(12, (from, to) -> (5 * from + to) % 3 == 1);
        Picture picture = MatrixLayout.of(graph);
        for (int i = 0; i < graph.arrows().size(); i++) {
            StateGraph.Arrow arrow = graph.arrows().get(i);
            List<Curve> curves = picture.edges().get(i).curves();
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

    @Test
    void aGridIsClearToo() {
        for (int seed = 0; seed < 10; seed++) {
            StateGraph graph = randomGraph(new Random(seed));
            assertClear(graph, Layout.of(graph, Arrangement.GRID), "grid, seed " + seed);
        }
    }

    @Test
    @Tag("slow")
    void aRandomDfaOfTwentyStatesFitsAPage() {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            StateGraph graph = graph(20, (from, to) -> false);
            for (int i = 0; i < 40; i++) {
                graph.addTransition(i / 2, random.nextInt(20), String.valueOf(i % 2));
            }
            Picture picture = Layout.of(graph, Arrangement.AUTO);
            assertClear(graph, picture, "seed " + seed);
            assertTrue(Math.max(picture.width(), picture.height()) < 1100, "seed " + seed);
        }
    }

    @Test
    void anAuthorsDrawingIsOnlyMovedAndStretched() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            StateGraph graph = randomGraph(random);
            List<Point> drawn = new ArrayList<>();
            for (int i = 0; i < graph.vertices().size(); i++) {
                drawn.add(new Point(i % 3 * 200 + random.nextInt(60) - 300, random.nextInt(60) + i / 3 * 150));
            }
            graph.setDrawing(drawn, new Drawing(List.of(), List.of(new Drawing.Note("a note", drawn.get(0)))));
            Picture picture = Layout.of(graph, Arrangement.AUTHOR);
            assertClear(graph, picture, "seed " + seed);
            Point origin = picture.outlines().get(0).box().centre();
            for (int i = 1; i < drawn.size(); i++) {
                double scale = picture.outlines().get(1).box().centre().distance(origin)
                        / drawn.get(1).distance(drawn.get(0));
                Point centre = picture.outlines().get(i).box().centre();
                assertEquals(scale * (drawn.get(i).x() - drawn.get(0).x()), centre.x() - origin.x(), 1e-6);
                assertEquals(scale * (drawn.get(i).y() - drawn.get(0).y()), centre.y() - origin.y(), 1e-6);
            }
        }
    }

    @Test
    void anArrowBendsRoundAStateInItsWay() {
        StateGraph graph = graph(3, (from, to) -> from != to);
        graph.setDrawing(List.of(new Point(0, 0), new Point(120, 0), new Point(240, 0)), Drawing.NONE);
        assertClear(graph, Layout.of(graph, Arrangement.AUTHOR), "three in a row");
    }

    @Test
    void positionsThatNoPictureCouldKeepArePassedOver() {
        StateGraph graph = graph(3, (from, to) -> to == from + 1);
        Picture fresh = Layout.of(graph, Arrangement.AUTO);
        for (List<Point> drawn : List.of(
                List.of(new Point(0, 0), new Point(0, 0), new Point(0, 0)),
                List.of(new Point(0, 0), new Point(1, 0), new Point(400, 0)),
                List.of(new Point(0, 0), new Point(100, 0), new Point(1e300, 0)),
                List.of(new Point(1e300, 0), new Point(1e300, 100), new Point(1e300, 200)),
                List.of(new Point(0, 0), new Point(0, 100)))) {
            graph.setDrawing(drawn, Drawing.NONE);
            assertEquals(fresh, Layout.of(graph, Arrangement.AUTHOR), drawn.toString());
        }
    }

    private static void assertClear(StateGraph graph, Picture picture, String which) {
        assertEquals(graph.arrows().size(), picture.edges().size());
        List<Box> boxes = new ArrayList<>();
        Stream.of(
                        picture.remarks(),
                        picture.notes(),
                        picture.edges().stream().map(Picture.Edge::label).toList())
                .flatMap(List::stream)
                .filter(caption -> !caption.lines().isEmpty())
                .forEach(caption -> boxes.add(caption.box().grown(-2)));
        picture.outlines()
                .forEach(outline -> boxes.add(outline.box().grown(-outline.box().height() / 3)));
        Box page = new Box(0, 0, picture.width(), picture.height());
        for (Box box : boxes) {
            assertTrue(
                    page.holds(new Point(box.left(), box.top())) && page.holds(new Point(box.right(), box.bottom())),
                    which);
            assertEquals(1, boxes.stream().filter(box::overlaps).count(), which);
        }
        List<Curve> curves = new ArrayList<>(List.of(picture.start()));
        picture.edges().forEach(edge -> curves.addAll(edge.curves()));
        for (Curve curve : curves) {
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
            graph.addState("q" + from, StateGraph.Role.PLAIN, "", "", "");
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
            graph.addState("q" + sometimes(random), StateGraph.Role.PLAIN, sometimes(random), sometimes(random), "");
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
