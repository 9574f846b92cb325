package org.theorylisp.compiler.ir;

import org.theorylisp.runtime.report.Packed;

/** Writes what the runtime's {@link Packed} reads. */
public final class Packer {
    private final StringBuilder data = new StringBuilder();

    public Packer tag(char tag) {
        data.append(tag);
        return this;
    }

    public Packer number(long number) {
        data.append(number).append(',');
        return this;
    }

    public Packer string(String string) {
        data.append(string.length()).append(',').append(string);
        return this;
    }

    @Override
    public String toString() {
        return data.toString();
    }
}
