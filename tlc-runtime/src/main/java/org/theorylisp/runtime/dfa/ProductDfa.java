package org.theorylisp.runtime.dfa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Several DFAs, or one, run side by side as one DFA that knows which accepts. Its states are made as texts reach them.
 *
 * <p>A state is its row's start in {@link #next}, and is odd if it accepts. A row has an entry for each character of Latin-1, so
 * that those need no look-up of their class. Then come one for each class, one that stays unknown for part of a character, and
 * the first DFA that accepts, plus one. Rows are read with no lock: whatever a thread cannot see yet is 0, and it then asks
 * under the lock.
 */
public final class ProductDfa {
    static final int UNKNOWN = 0;
    static final int DEAD = -1;

    public static final long NO_SPAN = -1;

    private static final int LATIN_1 = CharClasses.LATIN_1;

    /** Over more characters than this, a {@link Scanner} is faster. */
    private static final int NEAR = 32;

    final CharClasses classes;
    final int start;

    /** Whether the steps of all its parts are known. */
    final boolean complete;

    /** Its length is a power of two, so that a mask can do the work of a bounds check. */
    volatile int[] next;

    private final List<Dfa> parts;
    private volatile @Nullable StartFilter filter;
    private final int ruleColumn;

    /** From one row's start to the next. It is even, with room for a row to start one later. */
    private final int stride;

    private final List<List<Integer>> tuples = new ArrayList<>();
    private final Map<List<Integer>, Integer> states = new HashMap<>();

    /** The steps past Latin-1, by state and code point, where those have no classes. */
    private final Map<Long, Integer> wideSteps = new ConcurrentHashMap<>();

    public ProductDfa(List<Recognizer> machines) {
        parts = machines.stream().map(machine -> machine.dfa).toList();
        complete = parts.stream().allMatch(Dfa::isComplete);
        classes = parts.size() == 1
                ? parts.get(0).classes
                : CharClasses.refining(parts.stream().map(part -> part.classes).toList());
        ruleColumn = LATIN_1 + classes.count() + 1;
        stride = (ruleColumn + 3) & ~1;
        next = new int[Integer.highestOneBit(8 * stride)];
        start = state(parts.stream().map(Dfa::start).toList());
    }

    StartFilter filter() {
        StartFilter known = filter;
        if (known == null) {
            known = new StartFilter(this);
            filter = known;
        }
        return known;
    }

    private int state(List<Integer> tuple) {
        Integer known = states.get(tuple);
        if (known != null) {
            return known;
        }
        int rule = 0;
        while (rule < parts.size() && !parts.get(rule).acceptsAtEnd(tuple.get(rule))) {
            rule++;
        }
        int state = Math.multiplyExact(tuples.size() + 1, stride) + (rule < parts.size() ? 1 : 0);
        if (state + stride > next.length) {
            next = Arrays.copyOf(next, Math.multiplyExact(2, next.length));
        }
        next[state + ruleColumn] = rule + 1;
        tuples.add(tuple);
        states.put(tuple, state);
        return state;
    }

    static boolean accepts(int state) {
        return (state & 1) != 0;
    }

    /** The first of the DFAs that accepts in this state. */
    int rule(int state) {
        int known = next[state + ruleColumn];
        if (known == UNKNOWN) {
            synchronized (this) {
                known = next[state + ruleColumn];
            }
        }
        return known - 1;
    }

    /** Takes {@link #next} as it was once the state had been reached. The result may be unknown. */
    int knownStep(int[] steps, int state, char c) {
        return steps[(state + (c < LATIN_1 ? c : wideColumn(c))) & (steps.length - 1)];
    }

    private int wideColumn(char c) {
        char[] kinds = classes.table();
        return LATIN_1 + (c < kinds.length ? kinds[c] : classes.count());
    }

    /** The state is not the dead one. The result is never unknown. */
    int step(int state, int point) {
        if (point >= LATIN_1 && !complete) {
            return wideSteps.computeIfAbsent(
                    (long) state * (Character.MAX_CODE_POINT + 1) + point, key -> learn(state, point, -1));
        }
        int kind = classes.lookUp(point);
        int target = next[state + LATIN_1 + kind];
        return target != UNKNOWN ? target : learn(state, point, kind);
    }

    private synchronized int learn(int state, int point, int kind) {
        List<Integer> from = tuples.get(state / stride - 1);
        List<Integer> to = new ArrayList<>(from.size());
        boolean alive = false;
        for (int i = 0; i < from.size(); i++) {
            to.add(parts.get(i).step(from.get(i), point));
            alive |= to.get(i) != Dfa.DEAD;
        }
        int target = alive ? state(to) : DEAD;
        if (kind >= 0) {
            int[] steps = next;
            char[] kinds = classes.table();
            steps[state + LATIN_1 + kind] = target;
            for (int c = 0; c < LATIN_1; c++) {
                if (kinds[c] == kind) {
                    steps[state + c] = target;
                }
            }
        }
        return target;
    }

    /** Whether it is sure that every character leads from here to the dead state. */
    boolean isLast(int state) {
        return complete && IntStream.range(0, classes.count()).allMatch(kind -> stepByClass(state, kind) == DEAD);
    }

    /** Only for a DFA that is complete. */
    int stepByClass(int state, int kind) {
        int target = next[state + LATIN_1 + kind];
        return target != UNKNOWN ? target : learn(state, classes.examples[kind], kind);
    }

    /** The end of the longest text from this index on that is accepted, or -1. It allocates nothing. */
    public int longestMatch(CharSequence text, int from) {
        int[] steps = next;
        int state = start;
        int end = -1;
        int length = text.length();
        for (int at = Objects.checkFromToIndex(from, length, length); at < length; at++) {
            int target = knownStep(steps, state, text.charAt(at));
            if (target != state) { // So that in a state that loops, no step waits for the one before.
                end = accepts(state) ? at : end;
                if (target <= UNKNOWN) {
                    return target == DEAD ? end : longestMatchLearning(text, at, state, end);
                }
                state = target;
            }
        }
        return accepts(state) ? length : end;
    }

    /**
     * The first match from this index on, if it is quick to see: it starts at the first character that can start one, which is
     * near, and its run takes known steps and dies just after it. It is {@link #NO_SPAN}, or else its start is in the high half.
     */
    public long nearMatch(String text, int from) {
        int[] steps = next;
        int length = text.length();
        int at = from;
        int state = DEAD;
        while (state == DEAD) {
            if (at == length || at - from == NEAR) {
                return NO_SPAN;
            }
            state = knownStep(steps, start, text.charAt(at++));
        }
        long first = at - 1L;
        for (; state != UNKNOWN && at < length; at++) {
            int target = knownStep(steps, state, text.charAt(at));
            if (target != state) {
                if (target == DEAD) {
                    break;
                }
                state = target;
            }
        }
        return accepts(state) ? (first << Integer.SIZE) | at : NO_SPAN;
    }

    private int longestMatchLearning(CharSequence text, int from, int first, int endSoFar) {
        int end = endSoFar;
        for (int at = from, state = first; at < text.length() && state != DEAD; ) {
            int point = Character.codePointAt(text, at);
            state = step(state, point);
            at += Character.charCount(point);
            end = state != DEAD && accepts(state) ? at : end;
        }
        return end;
    }
}
