package org.theorylisp.runtime.actinide;

/** A text, and how far it has been read. */
public final class Port {
    final String text;
    int position;

    public Port(String text, int position) {
        this.text = text;
        this.position = position;
    }

    /** The next characters, or as many as are left. */
    public String peek(long count) {
        int end = position;
        for (long left = count; left > 0 && end < text.length(); left--) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(position, end);
    }

    public String take(long count) {
        String taken = peek(count);
        position += taken.length();
        return taken;
    }
}
