package org.theorylisp.compiler.machine.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.theorylisp.compiler.machine.model.Point;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.output.Png;
import org.theorylisp.compiler.source.MachineProblems;

/** Paints a picture with Java 2D. It needs no display, but it does need a font. */
final class PngWriter extends Painter {
    /** Twice the SVG's size is sharp on a dense screen and on paper. A large picture gets less. */
    private static final double SCALE = 2;

    private static final double MOST_PIXELS = 32e6;
    private static final int MOST_LISTED = 8;
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    private final Graphics2D graphics;
    private final Font plain;
    private final Set<Integer> missing = new TreeSet<>();

    private PngWriter(Graphics2D graphics, Font plain) {
        this.graphics = graphics;
        this.plain = plain;
    }

    static byte[] bytes(Picture picture, Consumer<String> warnings) {
        double width = Math.ceil(picture.width());
        double height = Math.ceil(picture.height());
        double scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (width * height)));
        if (scale < 1) {
            throw new Refusal(MachineProblems.PICTURE_TOO_LARGE.report((long) width, (long) height, "PNG"));
        }
        Font font = font();
        BufferedImage image =
                new BufferedImage((int) (width * scale), (int) (height * scale), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setColor(Color.BLACK);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setStroke(new BasicStroke((float) LINE_WIDTH));
        graphics.scale(scale, scale);
        PngWriter writer = new PngWriter(graphics, font);
        writer.paint(picture);
        graphics.dispose();
        if (!writer.missing.isEmpty()) {
            warnings.accept(MachineProblems.MISSING_GLYPHS.report(writer.missingCharacters()));
        }
        return Png.encode(image);
    }

    /** Java looks for fonts at their first use, and how it fails depends on which library or file is not there. */
    private static Font font() {
        try {
            Font font = new Font(Font.MONOSPACED, Font.PLAIN, (int) Picture.FONT_SIZE);
            if (!font.createGlyphVector(SMOOTH, "q").getOutline().getBounds2D().isEmpty()) {
                return font;
            }
        } catch (RuntimeException | LinkageError | InternalError failure) {
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new Refusal(
                    MachineProblems.NO_FONTS.report(Objects.toString(cause.getMessage(), "none is installed")));
        }
        throw new Refusal(MachineProblems.NO_FONTS.report("none has Latin letters"));
    }

    private String missingCharacters() {
        return missing.stream()
                        .limit(MOST_LISTED)
                        .map(c -> String.format(Locale.ROOT, "%c (U+%04X)", c, c))
                        .collect(Collectors.joining(", "))
                + (missing.size() > MOST_LISTED ? ", ..." : "");
    }

    @Override
    void shape(Shape shape, Box box) {
        RectangularShape outline = shape.isEllipse ? new Ellipse2D.Double() : new Rectangle2D.Double();
        outline.setFrame(box.left(), box.top(), box.width(), box.height());
        if (shape != Shape.ACCEPTING) {
            graphics.setColor(Color.decode(shape.fill));
            graphics.fill(outline);
            graphics.setColor(Color.BLACK);
        }
        graphics.draw(outline);
    }

    @Override
    void segment(Point start, Point end) {
        graphics.draw(new Line2D.Double(start.x(), start.y(), end.x(), end.y()));
    }

    @Override
    void arrow(List<Curve> shaft, List<Point> head) {
        Path2D path = new Path2D.Double();
        path.moveTo(shaft.get(0).start().x(), shaft.get(0).start().y());
        for (Curve curve : shaft) {
            Point first = curve.first();
            Point second = curve.second();
            path.curveTo(
                    first.x(),
                    first.y(),
                    second.x(),
                    second.y(),
                    curve.end().x(),
                    curve.end().y());
        }
        graphics.draw(path);
        path.reset();
        path.moveTo(head.get(0).x(), head.get(0).y());
        head.forEach(corner -> path.lineTo(corner.x(), corner.y()));
        graphics.fill(path);
    }

    /** A text that is wider in this font than the layout allowed for is squeezed. */
    @Override
    void text(String text, Point point, boolean centred, boolean bold) {
        Font font = bold ? plain.deriveFont(Font.BOLD) : plain;
        text.codePoints().filter(c -> !font.canDisplay(c)).forEach(missing::add);
        TextLayout layout = new TextLayout(text, font, SMOOTH);
        double squeeze = Math.min(1, Picture.widthOf(List.of(text)) / Math.max(1, layout.getAdvance()));
        double left = point.x() - (centred ? squeeze * layout.getAdvance() / 2 : 0);
        graphics.fill(layout.getOutline(new AffineTransform(squeeze, 0, 0, 1, left, point.y())));
    }
}
