package org.theorylisp.runtime.dfa;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.TextLayout;
import org.theorylisp.runtime.abi.TransitionTable;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;

/**
 * The DFA of a machine whose tests are pure, but are more than comparisons with constants. Each step is found by running the
 * tests, when a text first needs it. Threads that race find the same, so they need no lock.
 */
final class LearnedDfa extends Dfa {
    private static final int LATIN_1 = CharClasses.LATIN_1;

    /** Rows whose length is a power of two would all compete for the same few lines of the processor's cache. */
    private static final int PADDING = 16;

    private static final int PAGES = (Character.MAX_CODE_POINT + 1) / LATIN_1;

    private final TextLayout layout;
    private final Instance instance;
    private final Recognizer.Prober prober;
    private final int stateCount;
    private final String[] names;
    private final @Nullable Object[] globals;

    /** By row, the number of the machine's state. */
    private final int[] numbers;

    private final Map<Integer, Integer> rowsByNumber = new HashMap<>();

    // In these two, 0 is for what is not yet known, and a state is held plus one.
    private final int[][][] pastLatin;
    private int start;

    private int entriesLearned;

    private LearnedDfa(
            int stateCount,
            String[] names,
            int[] numbers,
            TextLayout layout,
            Instance instance,
            Recognizer.Prober prober) {
        super(latinClasses(), LATIN_1 + PADDING, numbers.length - RESERVED);
        this.layout = layout;
        this.instance = instance;
        this.prober = prober;
        this.stateCount = stateCount;
        this.names = names;
        this.numbers = numbers;
        globals = new Object[names.length];
        Arrays.setAll(globals, i -> instance.global(names[i]));
        for (int row = RESERVED; row < numbers.length; row++) {
            rowsByNumber.put(numbers[row], row);
        }
        pastLatin = new int[numbers.length][][];
    }

    /** The data is what {@link Automaton#traits} ends with. */
    static LearnedDfa of(Packed data, TextLayout layout, Instance instance, Recognizer.Prober prober) {
        int stateCount = data.number();
        String[] names = new String[data.number()];
        Arrays.setAll(names, i -> data.string());
        int[] numbers = new int[RESERVED + data.number()];
        Arrays.setAll(numbers, row -> row < RESERVED ? 0 : data.number());
        return new LearnedDfa(stateCount, names, numbers, layout, instance, prober);
    }

    /** Each character of Latin-1 is a class. The steps of the one class of all the others stay unknown. */
    private static CharClasses latinClasses() {
        return new CharClasses(IntStream.rangeClosed(0, LATIN_1).boxed().toList(), point -> point);
    }

    @Override
    boolean isComplete() {
        return false;
    }

    boolean readsPlainData() {
        return Alphabet.arePlainData(globals);
    }

    @Override
    boolean isStale() {
        for (int i = 0; i < names.length; i++) {
            if (!Objects.equals(globals[i], instance.global(names[i]))) {
                return true;
            }
        }
        return false;
    }

    @Override
    int entriesLearned() {
        return entriesLearned;
    }

    @Override
    int start() {
        int known = start;
        if (known == 0) {
            int first = stateOf(TransitionTable.FIRST_STATE);
            Object blank = Objects.requireNonNullElse(instance.global("blank"), Atom.NULL);
            known = 1 + (layout.leadingBlank() ? move(first, blank) : first);
            start = known;
        }
        return known - 1;
    }

    @Override
    int step(int state, int point) {
        if (state <= unknown()) {
            return state;
        }
        if (point >= LATIN_1) {
            return stepPastLatin(state, point);
        }
        int target = next[state + point];
        if (target == unknown()) {
            target = move(state, layout.symbol(point));
            next[state + point] = target;
            entriesLearned++;
        }
        return target;
    }

    private int stepPastLatin(int state, int point) {
        int[][] pages = pastLatin[state / width];
        if (pages == null) {
            pages = new int[PAGES][];
            pastLatin[state / width] = pages;
        }
        int[] page = pages[point / LATIN_1];
        if (page == null) {
            page = new int[LATIN_1];
            pages[point / LATIN_1] = page;
        }
        int known = page[point % LATIN_1];
        if (known == 0) {
            known = 1 + move(state, layout.symbol(point));
            page[point % LATIN_1] = known;
        }
        return known - 1;
    }

    /** Follows the state over the blanks after the text. One that goes on for ever rejects. */
    @Override
    boolean acceptsAtEnd(int first) {
        int known = next[first + width - 1];
        if (known == unknown()) {
            int state = first;
            for (int i = 0; i < numbers.length && !hasEnded(state); i++) {
                state = move(state, Atom.NULL);
            }
            known = state == accepted() ? state : DEAD;
            next[first + width - 1] = known;
        }
        return known == accepted();
    }

    /** The state in which the machine leaves a cell, or ends on it. One that sticks, or stays for ever, rejects. */
    private int move(int state, Object symbol) {
        int number = numbers[state / width];
        for (int i = 0; i < stateCount; i++) {
            int outcome = prober.probe(number, symbol);
            number = outcome >> 1;
            if (number < TransitionTable.FIRST_STATE || (outcome & 1) != 0) {
                return stateOf(number);
            }
        }
        return DEAD;
    }

    private int stateOf(int number) {
        return number == 1 ? accepted() : rowsByNumber.getOrDefault(number, DEAD) * width;
    }
}
