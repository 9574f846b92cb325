package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.theorylisp.compiler.machine.model.Point;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.source.MachineProblems;

/**
 * Writes a {@code tikzpicture} that a person can go on editing: states are named nodes in the styles of the library
 * {@code automata}, and arrows end on them. Coordinates are the picture's own.
 */
final class TikzWriter {
    /** At this many points to a pixel, the columns of a 9 point typewriter font are as wide as the layout's. */
    private static final double UNIT = 0.6;

    /** TeX reads a coordinate as a length in points, and has none above 16,383. */
    private static final double LARGEST = 16_000;

    private static final String HEADER = """
            % Needs \\usepackage{tikz} and \\usetikzlibrary{arrows.meta, automata, shapes.geometric} in the preamble.
            % To fit the line: \\resizebox{\\linewidth}{!}{\\input{this-file}}
            \\begin{tikzpicture}[x=0.6pt, y=-0.6pt, >={Stealth[length=5.5pt]}, semithick, inner sep=0pt, align=left,
                font=\\ttfamily\\fontsize{9}{9.6}\\selectfont, execute at begin node=\\strut, double distance=1.2pt,
                stopping/.style={fill=black!10}, machine/.style={rectangle}, note/.style={draw, fill=yellow!12, inner sep=2.4pt}]
            """;

    private final Picture picture;
    private final StringBuilder body = new StringBuilder();

    private TikzWriter(Picture picture) {
        this.picture = picture;
    }

    static String text(Picture picture) {
        if (Math.max(picture.width(), picture.height()) > LARGEST) {
            throw new Refusal(MachineProblems.PICTURE_TOO_LARGE.report(
                    (long) Math.ceil(picture.width()), (long) Math.ceil(picture.height()), "TeX"));
        }
        TikzWriter writer = new TikzWriter(picture);
        picture.outlines().forEach(writer::state);
        picture.remarks().forEach(remark -> writer.caption("", remark));
        Curve start = picture.start();
        if (start != null) {
            writer.body.append(
                    "  \\draw[->] " + at(start.start()) + " -- " + writer.rim(StateGraph.START, start.end()) + ";\n");
        }
        picture.edges().forEach(writer::edge);
        picture.notes().forEach(note -> writer.caption("[note]", note));
        return HEADER
                + writer.ifUsed(TexText.BLANK, TexText.BLANK_DEFINITION)
                + writer.ifUsed(TexText.OTHER, TexText.OTHER_DEFINITION)
                + writer.body
                + "\\end{tikzpicture}%\n";
    }

    private String ifUsed(String macro, String definition) {
        return body.indexOf(macro) < 0 ? "" : "  " + definition + "\n";
    }

    private void state(Picture.Outline outline) {
        StateGraph.Vertex vertex = outline.vertex();
        Box box = outline.box();
        List<String> options = new ArrayList<>(List.of("state"));
        if (vertex.role() != StateGraph.Role.PLAIN) {
            options.add(vertex.role() == StateGraph.Role.ACCEPTS ? "accepting" : "stopping");
        }
        if (!vertex.hasBase() && Decimals.of(box.width()).equals(Decimals.of(box.height()))) {
            options.add("minimum size=" + length(box.width()));
        } else {
            // TikZ would make an ellipse wide enough for the corners of its text's box.
            options.add(
                    vertex.hasBase()
                            ? "machine"
                            : "ellipse, inner xsep=" + length(-Picture.widthOf(vertex.name()) / 4));
            options.add("minimum width=" + length(box.width()) + ", minimum height=" + length(box.height()));
        }
        if (vertex.heading().size() > 1) {
            options.add("align=center");
        }
        body.append("  \\node[" + String.join(", ", options) + "] (s" + vertex.number() + ") at " + at(box.centre()))
                .append(" " + group(vertex.heading()) + ";\n");
    }

    private void edge(Picture.Edge edge) {
        List<Curve> curves = edge.curves();
        body.append("  \\draw[->] " + rim(edge.arrow().from(), curves.get(0).start()));
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            body.append(
                            isStraight(curve)
                                    ? " -- "
                                    : " .. controls " + at(curve.first()) + " and " + at(curve.second()) + " .. ")
                    .append(i == curves.size() - 1 ? rim(edge.arrow().to(), curve.end()) : at(curve.end()));
        }
        body.append(";\n");
        caption("", edge.label());
    }

    private static boolean isStraight(Curve curve) {
        double round = curve.start().distance(curve.first())
                + curve.first().distance(curve.second())
                + curve.second().distance(curve.end());
        return round - curve.start().distance(curve.end()) < 0.01;
    }

    private void caption(String options, Picture.Caption caption) {
        if (!caption.lines().isEmpty()) {
            body.append(
                    "  \\node" + options + " at " + at(caption.box().centre()) + " " + group(caption.lines()) + ";\n");
        }
    }

    /** The state's border anchor. Its angle is counterclockwise on the page, whichever way y points. */
    private String rim(int state, Point point) {
        Point centre = picture.outlines().get(state).box().centre();
        double angle = Math.toDegrees(StrictMath.atan2(centre.y() - point.y(), point.x() - centre.x()));
        return "(s" + state + "." + Math.floorMod(Math.round(angle), 360) + ")";
    }

    /** A line of the file for each, since TeX's input buffer is of a fixed size. */
    private static String group(List<String> lines) {
        return lines.stream().map(TexText::of).collect(Collectors.joining("\\\\\n    ", "{", "}"));
    }

    private static String at(Point point) {
        return "(" + Decimals.of(point.x()) + "," + Decimals.of(point.y()) + ")";
    }

    private static String length(double pixels) {
        return Decimals.of(pixels * UNIT) + "pt";
    }
}
