package org.theorylisp.runtime.actinide;

import java.util.List;

/** Actinide's vector. */
public final class MutableVector {
    public final List<Object> items;

    /** Takes the list over. */
    public MutableVector(List<Object> items) {
        this.items = items;
    }
}
