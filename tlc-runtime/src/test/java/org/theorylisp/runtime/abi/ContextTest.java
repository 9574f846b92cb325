package org.theorylisp.runtime.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/** Shallow binding acts as a stack of frames, and a chain of tail calls takes bounded room. */
class ContextTest {
    private static final int NAMES = 4;
    private static final long GLOBAL = -1;

    private final Context context = Contexts.fresh();

    ContextTest() {
        for (int slot = 0; slot < NAMES; slot++) {
            context.instance().define("v" + slot, GLOBAL);
        }
        context.seeAllNames();
    }

    private List<Object> visible() {
        return IntStream.range(0, NAMES)
                .mapToObj(slot -> context.lookUp(slot).value())
                .toList();
    }

    @Test
    void unwindingBringsBackWhatEachFrameSaw() {
        Random random = new Random(2);
        Deque<Integer> marks = new ArrayDeque<>(List.of(0));
        Deque<List<Object>> saved = new ArrayDeque<>(List.of(visible()));
        List<Object> expected = new ArrayList<>(visible());
        for (int i = 0; i < 20_000; i++) {
            int slot = random.nextInt(NAMES);
            int choice = random.nextInt(4);
            if (choice == 0) {
                marks.push(context.top);
                saved.push(List.copyOf(expected));
            } else if (choice == 1 && marks.size() > 1) {
                context.unwind(marks.pop());
                expected = new ArrayList<>(saved.pop());
            } else {
                Object value =
                        List.<Object>of((long) i, i / 2.0, Text.of("t" + i)).get(random.nextInt(3));
                (choice == 2 ? context.bind(slot) : context.rebind(slot, marks.element())).set(value, 0);
                expected.set(slot, value);
            }
            assertEquals(expected, visible());
        }
        context.endCall();
        assertEquals(Collections.nCopies(NAMES, GLOBAL), visible());
    }

    @Test
    void aLoopBindsANameOnce() {
        for (long turn = 0; turn < 100; turn++) {
            context.rebind(1, 0).set(null, turn);
        }
        assertEquals(1, context.top);
    }

    @Test
    void recoveringEndsTheFramesInsideTheTry() {
        context.bind(0).set(1L, 0);
        int mark = context.top;
        context.handlers = 3;
        context.bind(0).set(2L, 0);
        assertEquals(Text.of("the recursion is too deep"), Context.recover(new StackOverflowError(), context, mark, 1));
        assertEquals(1L, context.lookUp(0).value());
        assertEquals(1, context.handlers);
    }

    /** As compiled code does it: binds a name to its argument, and calls itself in tail position. */
    private static final class Countdown extends Procedure {
        int longestTrail;

        @Override
        public Object call1(Context context, int depth, Object ref, long bits) {
            long left = Wide.unboxedBits(ref, bits);
            if (left == 0) {
                return new Pair(context.lookUp(0).value(), context.lookUp(1).value());
            }
            int mark = context.top;
            context.bind((int) (left % 2)).set(null, left);
            longestTrail = Math.max(longestTrail, context.top);
            return Context.leave(Core.tailCall(context, depth, this, new Object[] {left - 1}), context, mark);
        }

        @Override
        public int prefixArity() {
            return 1;
        }

        @Override
        protected String expectation() {
            return "`countdown` takes 1 argument";
        }

        @Override
        public String source() {
            return "countdown";
        }
    }

    @Test
    void tailCallsSeeTheirCallersBindingsAndLeaveNone() {
        Countdown countdown = new Countdown();
        for (long count = 2; count < 4 * Context.TAIL_DEPTH; count++) {
            assertEquals("(cons 2 1)", Printer.quoted(countdown.invoke(context, new Object[] {count})));
            assertEquals(Collections.nCopies(NAMES, GLOBAL), visible());
        }
        assertEquals("(cons 2 1)", Printer.quoted(countdown.invoke(context, new Object[] {1_000_000L})));
        assertTrue(countdown.longestTrail <= 2 * (Context.TAIL_DEPTH + NAMES), "trail of " + countdown.longestTrail);
        assertEquals(0, context.top);
    }
}
