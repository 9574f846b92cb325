package org.theorylisp.runtime.actinide;

import java.util.List;

/** Actinide's vector. */
public final class Growable {
    public final List<Object> items;

    /** Takes the list over. */
    public Growable(List<Object> items) {
        this.items = items;
    }
}
