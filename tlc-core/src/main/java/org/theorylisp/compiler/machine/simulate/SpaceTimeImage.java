package org.theorylisp.compiler.machine.simulate;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.theorylisp.compiler.output.Png;

/** Paints a space-time diagram: time runs down, and the tapes lie side by side. It needs no display and no fonts. */
final class SpaceTimeImage {
    /** The size that a diagram is shrunk or magnified to fit. */
    private static final int SIDE = 1024;

    private static final int LARGEST_CELL = 24;

    /** Cells of this size have lines between them, and a dot for the head. */
    private static final int ROOMY_CELL = 6;

    private static final int GAP = 12;
    private static final int GRID = 0xd9dce1;
    private static final int BACKGROUND = 0xeceef1;

    private final List<List<Strip>> rows;
    private final boolean everyStep;
    private final int[] firstColumns;
    private final int[] widths;
    private final int cellWidth;
    private final int cellHeight;

    /** The logarithm of the number of cells in a column. */
    private int scale;

    /** Heads are marked only if there is a row for every step; otherwise they would be specks all over. */
    SpaceTimeImage(List<List<Strip>> rows, boolean everyStep) {
        this.rows = rows;
        this.everyStep = everyStep;
        int tapes = rows.get(0).size();
        long[] first = new long[tapes];
        long[] last = new long[tapes];
        for (List<Strip> row : rows) {
            for (int tape = 0; tape < tapes; tape++) {
                first[tape] = Math.min(first[tape], row.get(tape).firstCell());
                last[tape] = Math.max(last[tape], row.get(tape).lastCell());
                scale = Math.max(scale, row.get(tape).scale);
            }
        }
        for (int tape = 0; tape < tapes; tape++) {
            while ((last[tape] - first[tape]) >> scale >= SIDE) {
                scale++;
            }
        }
        firstColumns = new int[tapes];
        widths = new int[tapes];
        int columns = 0;
        for (int tape = 0; tape < tapes; tape++) {
            firstColumns[tape] = (int) (first[tape] >> scale);
            widths[tape] = (int) (last[tape] >> scale) - firstColumns[tape] + 1;
            columns += widths[tape];
        }
        int across = magnification(columns);
        int down = magnification(rows.size());
        boolean square = everyStep && scale == 0 && Math.min(across, down) >= ROOMY_CELL;
        cellWidth = square ? Math.min(across, down) : across;
        cellHeight = square ? cellWidth : down;
    }

    private static int magnification(int count) {
        return Math.max(1, Math.min(LARGEST_CELL, SIDE / count));
    }

    byte[] png() {
        int width = GAP;
        for (int columns : widths) {
            width += columns * cellWidth + GAP;
        }
        int height = rows.size() * cellHeight + 2 * GAP;
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, BACKGROUND);
        for (int row = 0; row < rows.size(); row++) {
            int at = (GAP + row * cellHeight) * width + GAP;
            for (int tape = 0; tape < widths.length; tape++) {
                Strip strip = rows.get(row).get(tape);
                for (int column = firstColumns[tape]; column < firstColumns[tape] + widths[tape]; column++) {
                    paintCell(
                            pixels, at, width, strip.colour(column, scale), everyStep && column == strip.head >> scale);
                    at += cellWidth;
                }
                at += GAP;
            }
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        return Png.encode(image);
    }

    private void paintCell(int[] pixels, int corner, int width, int colour, boolean head) {
        boolean roomy = Math.min(cellWidth, cellHeight) >= ROOMY_CELL;
        double radius = Math.min(cellWidth, cellHeight) / 4.0;
        for (int y = 0; y < cellHeight; y++) {
            for (int x = 0; x < cellWidth; x++) {
                boolean onLine = roomy && (x == cellWidth - 1 || y == cellHeight - 1);
                boolean onHead = head
                        && (roomy
                                ? Math.hypot(x + 1 - cellWidth / 2.0, y + 1 - cellHeight / 2.0) <= radius
                                : Math.abs(2 * x + 1 - cellWidth) <= Math.max(2, cellWidth / 3));
                pixels[corner + y * width + x] = onHead ? Palette.HEAD : onLine ? GRID : colour;
            }
        }
    }
}
