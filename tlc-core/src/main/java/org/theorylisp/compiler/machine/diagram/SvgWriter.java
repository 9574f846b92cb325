package org.theorylisp.compiler.machine.diagram;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.theorylisp.compiler.machine.model.Point;

/** Writes a picture as SVG, in black on white and with nothing that refers to another file. */
final class SvgWriter {
    private static final double HEAD_LENGTH = 10;
    private static final double HEAD_HALF_WIDTH = 3.6;
    private static final double INNER_RING = 4;
    private static final double SIDE_BAR = 6;
    private static final double BASELINE = 12.5;

    private final StringBuilder out = new StringBuilder();

    private SvgWriter() {}

    static String text(String title, Picture picture) {
        SvgWriter writer = new SvgWriter();
        double width = Math.ceil(picture.width());
        double height = Math.ceil(picture.height());
        writer.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        writer.line(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\" role=\"img\">",
                width, height, width, height);
        writer.line("<title>%s</title>", title);
        writer.line("<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>");
        writer.line("<g fill=\"none\" stroke=\"#000\" stroke-width=\"1.2\">");
        picture.arrows().forEach(writer::arrow);
        picture.outlines().forEach(writer::outline);
        writer.line("</g>");
        writer.line(
                "<g font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"%s\">",
                Picture.FONT_SIZE);
        picture.outlines().forEach(writer::heading);
        picture.captions().forEach(writer::caption);
        writer.line("</g>\n</svg>");
        return writer.out.toString();
    }

    /** The line stops inside the head, so that the tip is sharp. */
    private void arrow(List<Curve> curves) {
        Curve last = curves.get(curves.size() - 1);
        Point tip = last.end();
        double t = 1;
        while (t > 0 && last.at(t).distance(tip) < HEAD_LENGTH) {
            t -= 0.005;
        }
        Point neck = tip.toward(last.at(t), HEAD_LENGTH);
        StringBuilder path = new StringBuilder("M" + show(curves.get(0).start()));
        for (Curve curve : curves) {
            Point end = curve == last ? tip.between(neck, 0.3) : curve.end();
            path.append(" C" + show(curve.first()) + " " + show(curve.second()) + " " + show(end));
        }
        line("<path class=\"arrow\" d=\"%s\"/>", path);
        double dx = (neck.y() - tip.y()) * HEAD_HALF_WIDTH / HEAD_LENGTH;
        double dy = (tip.x() - neck.x()) * HEAD_HALF_WIDTH / HEAD_LENGTH;
        line(
                "<polygon points=\"%s %s %s\" fill=\"#000\" stroke=\"none\"/>",
                tip, neck.plus(dx, dy), neck.plus(-dx, -dy));
    }

    private void outline(Picture.Outline outline) {
        Box box = outline.box();
        if (outline.vertex().hasBase()) {
            line(
                    "<rect class=\"base\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"#fff\"/>",
                    box.left(), box.top(), box.width(), box.height());
            line(
                    "<path d=\"M%s v%s M%s v%s\"/>",
                    new Point(box.left() + SIDE_BAR, box.top()),
                    box.height(),
                    new Point(box.right() - SIDE_BAR, box.top()),
                    box.height());
            return;
        }
        StateGraph.Role role = outline.vertex().role();
        ellipse("state", box, role == StateGraph.Role.STOPS ? "#e6e6e6" : "#fff");
        if (role == StateGraph.Role.ACCEPTS) {
            ellipse("accepting", box.grown(-INNER_RING), "none");
        }
    }

    private void ellipse(String kind, Box box, String fill) {
        line(
                "<ellipse class=\"%s\" cx=\"%s\" cy=\"%s\" rx=\"%s\" ry=\"%s\" fill=\"%s\"/>",
                kind, box.centre().x(), box.centre().y(), box.width() / 2, box.height() / 2, fill);
    }

    private void heading(Picture.Outline outline) {
        List<String> lines = outline.vertex().heading();
        Point top = outline.box().centre().plus(0, -Picture.heightOf(lines) / 2);
        for (int i = 0; i < lines.size(); i++) {
            boolean isBase = i >= outline.vertex().name().size();
            text(lines.get(i), top.plus(0, i * Picture.LINE_HEIGHT), "middle", isBase ? "bold" : "normal");
        }
    }

    private void caption(Picture.Caption caption) {
        List<String> lines = caption.lines();
        boolean alone = lines.size() == 1;
        Point top = alone
                ? caption.top()
                : new Point(caption.box().left(), caption.box().top());
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), top.plus(0, i * Picture.LINE_HEIGHT), alone ? "middle" : "start", "normal");
        }
    }

    private void text(String text, Point top, String anchor, String weight) {
        line(
                "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" font-weight=\"%s\" xml:space=\"preserve\">%s</text>",
                top.x(), top.y() + BASELINE, anchor, weight, text);
    }

    /** Every value is escaped, so no text of a user's can become markup. */
    private void line(String template, Object... values) {
        out.append(template.formatted(Arrays.stream(values).map(SvgWriter::show).toArray()))
                .append('\n');
    }

    private static String show(Object value) {
        if (value instanceof Point point) {
            return show(point.x()) + "," + show(point.y());
        }
        if (value instanceof Double number) {
            return BigDecimal.valueOf(Math.round(number * 10), 1)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return value.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
