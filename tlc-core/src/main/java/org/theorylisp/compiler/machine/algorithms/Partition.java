package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A partition of the numbers below some size, in which splitting a set costs only as much as its smaller part. */
final class Partition {
    /** Each set is a stretch of this array, with its marked elements first. */
    private final int[] elements;

    private final int[] places;
    private final int[] sets;
    private final int[] starts;
    private final int[] ends;
    private final int[] marked;
    private final int[] touched;
    private int touchedCount;
    private int count;

    /** Elements with equal keys start in the same set. */
    Partition(List<?> keys) {
        int size = keys.size();
        elements = new int[size];
        places = new int[size];
        sets = new int[size];
        starts = new int[size];
        ends = new int[size];
        marked = new int[size];
        touched = new int[size];
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        for (int element = 0; element < size; element++) {
            groups.computeIfAbsent(keys.get(element), first -> new ArrayList<>())
                    .add(element);
        }
        int place = 0;
        for (List<Integer> group : groups.values()) {
            starts[count] = place;
            for (int element : group) {
                sets[element] = count;
                places[element] = place;
                elements[place++] = element;
            }
            ends[count++] = place;
        }
    }

    int count() {
        return count;
    }

    int setOf(int element) {
        return sets[element];
    }

    int[] members(int set) {
        return Arrays.copyOfRange(elements, starts[set], ends[set]);
    }

    /** At most once for each element between two splits. */
    void mark(int element) {
        int set = sets[element];
        int boundary = starts[set] + marked[set];
        int other = elements[boundary];
        elements[places[element]] = other;
        places[other] = places[element];
        elements[boundary] = element;
        places[element] = boundary;
        if (marked[set]++ == 0) {
            touched[touchedCount++] = set;
        }
    }

    /** Parts the marked elements of each set from the others. The smaller part gets a new number. */
    void split() {
        while (touchedCount > 0) {
            int set = touched[--touchedCount];
            int boundary = starts[set] + marked[set];
            marked[set] = 0;
            if (boundary == ends[set]) {
                continue;
            }
            if (boundary - starts[set] <= ends[set] - boundary) {
                starts[count] = starts[set];
                ends[count] = boundary;
                starts[set] = boundary;
            } else {
                starts[count] = boundary;
                ends[count] = ends[set];
                ends[set] = boundary;
            }
            for (int place = starts[count]; place < ends[count]; place++) {
                sets[elements[place]] = count;
            }
            count++;
        }
    }
}
