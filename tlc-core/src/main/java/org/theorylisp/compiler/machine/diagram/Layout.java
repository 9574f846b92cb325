package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.machine.model.Drawing;
import org.theorylisp.compiler.machine.model.Point;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.source.MachineProblems;

/** Chooses how a graph is laid out, and how large its states are. */
final class Layout {
    static final int MOST_STATES = 500;
    static final int MOST_ARROWS = 1000;

    /** A picture of this width can still be read when it is shrunk to fit a page. */
    private static final double PAGE_WIDTH = 1000;

    private static final double PAGE_ASPECT = 1.25;

    /** Layers show which way a machine runs, so a grid has to be this much smaller to be preferred. */
    private static final double WORTHWHILE = 0.8;

    private static final double SMALLEST_STATE = 46;
    private static final double LARGEST_CIRCLE = 76;

    private Layout() {}

    static Picture of(StateGraph graph, Arrangement arrangement) {
        if (graph.vertices().size() > MOST_STATES || graph.arrows().size() > MOST_ARROWS) {
            throw new Refusal(MachineProblems.TOO_LARGE_FOR_SVG.report(
                    graph.vertices().size(), graph.arrows().size(), MOST_STATES, MOST_ARROWS));
        }
        Picture picture = switch (arrangement) {
            case AUTHOR -> ArcLayout.asDrawn(graph).orElseGet(() -> withNotes(best(graph), graph));
            case AUTO -> withNotes(best(graph), graph);
            case LAYERS -> withNotes(layers(graph), graph);
            case GRID -> withNotes(grid(graph).picture(), graph);
        };
        return graph.drawing().marksStart() ? picture : picture.withoutStart();
    }

    private static Picture best(StateGraph graph) {
        Picture layers = layers(graph);
        if (size(layers) <= PAGE_WIDTH || !GridPlacement.suits(graph)) {
            return layers;
        }
        ArcLayout grid = grid(graph);
        Picture compact = grid.picture();
        return grid.isClear() && size(compact) < WORTHWHILE * size(layers) ? compact : layers;
    }

    private static Picture layers(StateGraph graph) {
        return LayeredLayout.isTangled(graph) ? MatrixLayout.of(graph) : LayeredLayout.of(graph);
    }

    private static ArcLayout grid(StateGraph graph) {
        return ArcLayout.stretched(graph, GridPlacement.centres(graph), Drawing.NONE, 1);
    }

    /** The width of the smallest page that holds it. */
    private static double size(Picture picture) {
        return Math.max(picture.width(), PAGE_ASPECT * picture.height());
    }

    /** Once the states have moved, a note's own place means nothing, so the notes go under the picture. */
    private static Picture withNotes(Picture picture, StateGraph graph) {
        List<Picture.Caption> notes = new ArrayList<>();
        double width = picture.width();
        double height = picture.height();
        for (List<String> lines : graph.notes()) {
            notes.add(new Picture.Caption(lines, new Point(Picture.MARGIN + Picture.widthOf(lines) / 2, height)));
            width = Math.max(width, Picture.widthOf(lines) + 2 * Picture.MARGIN);
            height += Picture.heightOf(lines) + Picture.MARGIN;
        }
        return new Picture(
                width, height, picture.outlines(), picture.remarks(), picture.start(), picture.edges(), notes);
    }

    /** Centred on the origin, and large enough for the state's text and for so many ends of arrows. */
    static Box shape(StateGraph.Vertex vertex, long ends) {
        double width = Picture.widthOf(vertex.heading());
        double height = Picture.heightOf(vertex.heading());
        double rim = vertex.role() == StateGraph.Role.ACCEPTS ? 22 : 14;
        double roomForEnds = Math.min(LARGEST_CIRCLE, ends * (vertex.hasBase() ? 14.0 : 9.0));
        double diameter = Math.max(Math.max(SMALLEST_STATE, roomForEnds), Math.hypot(width, height) + rim);
        if (vertex.hasBase()) {
            return Box.centred(Math.max(width + 28, LARGEST_CIRCLE), Math.max(height + 20, roomForEnds));
        }
        if (diameter <= LARGEST_CIRCLE) {
            return Box.centred(diameter, diameter);
        }
        double stretch = vertex.name().size() == 1 ? 1.1 : Math.sqrt(2);
        return Box.centred(width * stretch + rim, Math.max(SMALLEST_STATE + 6, height * Math.sqrt(2) + rim));
    }
}
