package org.theorylisp.runtime.report;

/** Reads the data that compiled classes hold in string constants: numbers end in a comma, strings follow a length. */
public final class Packed {
    private final String data;
    private int next;

    public Packed(String data) {
        this.data = data;
    }

    public boolean hasMore() {
        return next < data.length();
    }

    public char tag() {
        return data.charAt(next++);
    }

    public long wideNumber() {
        int comma = data.indexOf(',', next);
        long number = Long.parseLong(data, next, comma, 10);
        next = comma + 1;
        return number;
    }

    public int number() {
        return (int) wideNumber();
    }

    /** All that has not been read. */
    public String rest() {
        return data.substring(next);
    }

    public String string() {
        int length = number();
        next += length;
        return data.substring(next - length, next);
    }
}
