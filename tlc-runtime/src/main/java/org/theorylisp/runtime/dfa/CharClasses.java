package org.theorylisp.runtime.dfa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** The code points, sorted into numbered classes whose members a DFA cannot tell apart. */
final class CharClasses {
    static final int LATIN_1 = 256;
    private static final int CHARS = 1 << Character.SIZE;

    /** Where each stretch of one class starts. */
    private final int[] starts;

    private final int[] classes;

    /** By class, its first member. */
    final int[] examples;

    private volatile char[] table;

    /** Two code points are of one class if they have equal keys. The key may change only at the bounds. */
    CharClasses(Collection<Integer> bounds, IntFunction<Object> key) {
        SortedSet<Integer> sorted = new TreeSet<>(bounds);
        sorted.add(0);
        sorted.remove(Character.MAX_CODE_POINT + 1);
        starts = new int[sorted.size()];
        classes = new int[sorted.size()];
        int[] firsts = new int[sorted.size()];
        Map<Object, Integer> numbers = new HashMap<>();
        int stretch = 0;
        for (int start : sorted) {
            int fresh = numbers.size();
            Integer known = numbers.putIfAbsent(key.apply(start), fresh);
            firsts[fresh] = start;
            classes[stretch] = known != null ? known : fresh;
            starts[stretch++] = start;
        }
        examples = Arrays.copyOf(firsts, numbers.size());
        table = tabulate(LATIN_1);
    }

    /** The coarsest classes that tell apart whatever any of these does. */
    static CharClasses refining(List<CharClasses> parts) {
        List<Integer> bounds = new ArrayList<>();
        for (CharClasses part : parts) {
            Arrays.stream(part.starts).forEach(bounds::add);
        }
        return new CharClasses(
                bounds, point -> parts.stream().map(part -> part.of(point)).toList());
    }

    int count() {
        return examples.length;
    }

    int of(int point) {
        int found = Arrays.binarySearch(starts, point);
        return classes[found >= 0 ? found : -found - 2];
    }

    /** As {@link #of}, by a table. */
    int lookUp(int point) {
        char[] known = point < LATIN_1 ? table : widened();
        return point < known.length && known[point] < count() ? known[point] : of(point);
    }

    /** Whether the class has one member, which is a whole {@code char}. */
    boolean isSingleChar(int number) {
        int first = Arrays.binarySearch(starts, examples[number]);
        return examples[number] < Character.MIN_SURROGATE
                && first + 1 < starts.length
                && starts[first + 1] == starts[first] + 1
                && Arrays.stream(classes).filter(other -> other == number).count() == 1;
    }

    /** The class of each {@code char}: of Latin-1 alone, until {@link #widened} is called. */
    char[] table() {
        return table;
    }

    /** The class of every {@code char}. Half of a surrogate pair has none, and gets {@link #count}. */
    char[] widened() {
        char[] known = table;
        if (known.length < CHARS) {
            known = tabulate(CHARS);
            Arrays.fill(known, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, (char) count());
            table = known;
        }
        return known;
    }

    private char[] tabulate(int length) {
        char[] made = new char[length];
        for (int i = 0; i < starts.length && starts[i] < length; i++) {
            int end = i + 1 < starts.length ? Math.min(starts[i + 1], length) : length;
            Arrays.fill(made, starts[i], end, (char) classes[i]);
        }
        return made;
    }
}
