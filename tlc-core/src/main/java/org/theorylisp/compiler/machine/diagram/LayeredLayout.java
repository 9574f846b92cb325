package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.theorylisp.compiler.machine.model.Point;

/**
 * Has ELK's layered algorithm place a graph from left to right. ELK knows only rectangles, so it is told of a loop as
 * room above its state, and of an arrow's label as a node that the arrow runs under. {@link Router} makes the curves.
 */
final class LayeredLayout {
    /** Up to here the slow methods, which give the straightest arrows, take under a second. */
    private static final int FEW_ARROWS = 60;

    /** Up to here ELK takes a second or two. See {@link #passages}. */
    private static final int MOST_PASSAGES = 20_000;

    /** With more arrows than this for each state, layers make a picture several times as wide as a matrix does. */
    private static final int MOST_DENSITY = 10;

    private static final double GAP = 4;

    private final StateGraph graph;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final List<ElkNode> states = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    /** An arrow as ELK has it: two edges from left to right, with the label between them. */
    private record Link(StateGraph.Arrow arrow, boolean backward, ElkEdge before, ElkNode label, ElkEdge after) {}

    private LayeredLayout(StateGraph graph) {
        this.graph = graph;
    }

    static boolean isTangled(StateGraph graph) {
        return graph.arrows().size() > MOST_DENSITY * graph.vertices().size() || passages(graph) > MOST_PASSAGES;
    }

    /**
     * How often arrows pass through a layer, if each state is in the first that it can be in. ELK makes a node of each
     * passage, and finds layers that need no more than these.
     */
    static long passages(StateGraph graph) {
        int[] ranks = ranks(graph);
        int[] layers = new int[ranks.length];
        List<int[]> spans = graph.arrows().stream()
                .filter(arrow -> !arrow.isLoop())
                .map(arrow -> ranks[arrow.from()] < ranks[arrow.to()]
                        ? new int[] {arrow.from(), arrow.to()}
                        : new int[] {arrow.to(), arrow.from()})
                .sorted(Comparator.comparingInt(ends -> ranks[ends[0]]))
                .toList();
        // A label takes a layer of its own.
        spans.forEach(ends -> layers[ends[1]] = Math.max(layers[ends[1]], layers[ends[0]] + 2));
        return spans.stream()
                .mapToLong(ends -> layers[ends[1]] - layers[ends[0]] - 1)
                .sum();
    }

    private static int[] ranks(StateGraph graph) {
        return isSmall(graph) ? Ranking.alongPaths(graph) : Ranking.byDistance(graph);
    }

    static Picture of(StateGraph graph) {
        // Its first use registers the algorithm's options and their defaults.
        LayoutMetaDataService.getInstance();
        LayeredLayout layout = new LayeredLayout(graph);
        layout.configure();
        layout.describe();
        new LayeredLayoutProvider().layout(layout.root, new BasicProgressMonitor());
        return layout.picture();
    }

    private static boolean isSmall(StateGraph graph) {
        return graph.arrows().size() <= FEW_ARROWS;
    }

    private void configure() {
        boolean small = isSmall(graph);
        root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT)
                .setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE)
                .setProperty(
                        LayeredOptions.NODE_PLACEMENT_STRATEGY,
                        small ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF)
                .setProperty(LayeredOptions.THOROUGHNESS, small ? 30 : 1)
                .setProperty(LayeredOptions.PADDING, new ElkPadding(16, 16, 16, 16 + Router.START_LENGTH))
                .setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0)
                .setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0)
                .setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0)
                .setProperty(LayeredOptions.SPACING_LABEL_NODE, 0.0)
                .setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 28.0)
                .setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    }

    private void describe() {
        graph.vertices().forEach(vertex -> states.add(state(vertex)));
        states.get(StateGraph.START).setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.FIRST);
        int[] ranks = ranks(graph);
        for (StateGraph.Arrow arrow : graph.arrows()) {
            if (arrow.isLoop()) {
                reserve(states.get(arrow.from()), arrow.lines(), Router.LOOP_HEIGHT + GAP, NodeLabelPlacement.V_TOP);
            } else {
                links.add(link(arrow, ranks[arrow.from()] > ranks[arrow.to()]));
            }
        }
    }

    private ElkNode state(StateGraph.Vertex vertex) {
        ElkNode node = ElkGraphUtil.createNode(root);
        Box shape = Layout.shape(vertex, graph.endsAt(vertex));
        node.setDimensions(shape.width(), shape.height());
        node.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
        if (!vertex.remark().isEmpty()) {
            reserve(node, vertex.remark(), GAP, NodeLabelPlacement.V_BOTTOM);
        }
        return node;
    }

    private static void reserve(ElkNode state, List<String> lines, double moreHeight, NodeLabelPlacement side) {
        ElkLabel room = ElkGraphUtil.createLabel("room", state);
        room.setDimensions(Picture.widthOf(lines), Picture.heightOf(lines) + moreHeight);
        room.setProperty(
                LayeredOptions.NODE_LABELS_PLACEMENT,
                EnumSet.of(NodeLabelPlacement.OUTSIDE, NodeLabelPlacement.H_CENTER, side));
    }

    private Link link(StateGraph.Arrow arrow, boolean backward) {
        ElkNode label = ElkGraphUtil.createNode(root);
        label.setDimensions(Picture.widthOf(arrow.lines()) + GAP, Picture.heightOf(arrow.lines()) + GAP);
        label.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS)
                .setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
        ElkNode left = states.get(backward ? arrow.to() : arrow.from());
        ElkNode right = states.get(backward ? arrow.from() : arrow.to());
        return new Link(
                arrow,
                backward,
                ElkGraphUtil.createSimpleEdge(left, foot(label, PortSide.WEST)),
                label,
                ElkGraphUtil.createSimpleEdge(foot(label, PortSide.EAST), right));
    }

    private static ElkPort foot(ElkNode label, PortSide side) {
        ElkPort port = ElkGraphUtil.createPort(label);
        port.setLocation(side == PortSide.WEST ? 0 : label.getWidth(), label.getHeight());
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        return port;
    }

    private Picture picture() {
        List<Picture.Outline> outlines = new ArrayList<>();
        List<Picture.Caption> remarks = new ArrayList<>();
        for (StateGraph.Vertex vertex : graph.vertices()) {
            ElkNode node = states.get(vertex.number());
            Box box = boxOf(node);
            double breadth =
                    node.getLabels().stream().mapToDouble(ElkLabel::getWidth).reduce(box.width(), Math::max);
            outlines.add(new Picture.Outline(vertex, box, breadth));
            remarks.add(
                    new Picture.Caption(vertex.remark(), new Point(box.centre().x(), box.bottom() + GAP)));
        }
        Curve start = Router.start(outlines.get(StateGraph.START));
        List<Curve> loops = new ArrayList<>(List.of(start));
        List<Picture.Caption> captions = new ArrayList<>(remarks);
        List<Picture.Edge> edges = new ArrayList<>();
        for (StateGraph.Arrow loop :
                graph.arrows().stream().filter(StateGraph.Arrow::isLoop).toList()) {
            Picture.Outline state = outlines.get(loop.from());
            double rise = Router.LOOP_HEIGHT + GAP + Picture.heightOf(loop.lines());
            Picture.Caption label =
                    new Picture.Caption(loop.lines(), state.topAt(0).plus(0, -rise));
            Curve curve = Router.loop(state);
            loops.add(curve);
            captions.add(label);
            edges.add(new Picture.Edge(loop, List.of(curve), label));
        }
        links.forEach(link -> captions.add(label(link)));
        captions.removeIf(caption -> caption.lines().isEmpty());
        List<List<Curve>> routes = new Router(outlines, captions, loops)
                .route(links.stream().map(link -> way(link, outlines)).toList());
        for (int i = 0; i < links.size(); i++) {
            edges.add(new Picture.Edge(links.get(i).arrow(), routes.get(i), label(links.get(i))));
        }
        return new Picture(root.getWidth(), root.getHeight(), outlines, remarks, start, edges, List.of());
    }

    private static Picture.Caption label(Link link) {
        return Picture.Caption.in(boxOf(link.label()), link.arrow().lines());
    }

    private static Router.Way way(Link link, List<Picture.Outline> outlines) {
        List<Point> corners = points(link.before());
        int label = corners.size() - 1;
        corners.addAll(points(link.after()));
        if (link.backward()) {
            Collections.reverse(corners);
            label = corners.size() - 2 - label;
        }
        return new Router.Way(
                outlines.get(link.arrow().from()),
                corners,
                label,
                outlines.get(link.arrow().to()));
    }

    private static Box boxOf(ElkNode node) {
        return new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight());
    }

    private static List<Point> points(ElkEdge edge) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Point> points = new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        return points;
    }
}
