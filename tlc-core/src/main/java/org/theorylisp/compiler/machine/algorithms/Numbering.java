package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers things in the order in which they are met, so that a loop over the numbers is a breadth-first search from 0. */
final class Numbering {
    private final List<Integer> originals = new ArrayList<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();

    Numbering() {
        of(0);
    }

    int of(int original) {
        Integer known = numbers.putIfAbsent(original, originals.size());
        if (known != null) {
            return known;
        }
        originals.add(original);
        return originals.size() - 1;
    }

    int original(int number) {
        return originals.get(number);
    }

    int size() {
        return originals.size();
    }
}
