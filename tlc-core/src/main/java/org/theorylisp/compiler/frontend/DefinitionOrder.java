package org.theorylisp.compiler.frontend;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Tells which globals of a lexically scoped program never change, and where they are sure to be bound, so that their
 * procedures can be called directly. Top-level forms are known by their numbers, and are noted in that order.
 */
public final class DefinitionOrder {
    private static final int NONE = Integer.MAX_VALUE;

    /** The form that is a name's only definition. */
    private final Map<String, Integer> places = new HashMap<>();

    private final BitSet running = new BitSet();

    /** The form does nothing but bind the name, or several such names. */
    public void defines(int form, String name) {
        places.put(name, places.containsKey(name) ? NONE : form);
    }

    /** Something other than a plain definition may bind the name. */
    public void mayChange(String name) {
        places.put(name, NONE);
    }

    /** The form may call a procedure or read a variable, as making a procedure or a constant does not. */
    public void runsCode(int form) {
        running.set(form);
    }

    public boolean isDefined(String name) {
        return places.containsKey(name);
    }

    public boolean isDefinedOnce(String name) {
        return places.getOrDefault(name, NONE) != NONE;
    }

    /** Whether the name's only definition stands before the form. */
    public boolean precedes(String name, int form) {
        return places.getOrDefault(name, NONE) < form;
    }

    /** Whether the name's only definition has run whenever any code in the form does. */
    public boolean isSettledIn(int form, String name) {
        int place = places.getOrDefault(name, NONE);
        int firstRun = running.nextSetBit(form);
        return place != NONE && (firstRun < 0 || place < firstRun);
    }
}
