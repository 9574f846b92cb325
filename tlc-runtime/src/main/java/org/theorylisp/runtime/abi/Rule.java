package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.report.Packed;

/**
 * What a state does in one step, as a tree. It is {@link Packed} as a tag, then numbers, then parts.
 *
 * <ul>
 *   <li>A rule is {@code ?}, a guard, and the rules for when that holds and when not; {@code x} if the machine's code is
 *       needed; {@code !}, the target, the {@linkplain StepTable#counts counts} and an action for each tape; the same with
 *       {@code ~} for a step that a scan or lanes could take; {@code d}, which draws a random number, and a rule; or
 *       {@code -}, the weight to subtract from that number, and a rule.
 *   <li>A guard is {@code t} or {@code f}; {@code ?} and three guards; a symbol, which is looked for on the first tape;
 *       {@code @}, another tape and a symbol; {@code s} and two tapes that have the same symbol; {@code r}, the offset of a
 *       learned row for the first tape, and the choice that it must hold; {@code R}, the same, and three tapes or -1;
 *       {@code p} or {@code z} and the condition of the {@link Counters} that is positive or zero; {@code i} if those are
 *       integers; or {@code <} or {@code >} and the weight with which the number drawn is compared.
 *   <li>An action is {@code <}, {@code >} or {@code .}; {@code j} to leave even a head on cell 0 where it is; a symbol to
 *       write; or {@code w} and the slot of a learned write.
 *   <li>A symbol is {@code k} and a code, or {@code v} and the index of an input.
 * </ul>
 */
final class Rule {
    private static final Rule EXIT = new Rule('x', new long[0]);

    final char tag;
    final Rule[] parts;
    private final long[] numbers;

    private Rule(char tag, long[] numbers, Rule... parts) {
        this.tag = tag;
        this.numbers = numbers;
        this.parts = parts;
    }

    int number(int index) {
        return (int) numbers[index];
    }

    /** Of a step. */
    long counts() {
        return numbers[1];
    }

    /** Of a step. */
    int targetRow() {
        return TransitionTable.rowOf(number(0));
    }

    /** No data stands for an exit. */
    static Rule read(Packed data, int tapes) {
        char tag = data.hasMore() ? data.tag() : 'x';
        return switch (tag) {
            case '?' -> new Rule(tag, numbers(data, 0), guard(data), read(data, tapes), read(data, tapes));
            case 'd', '-' -> new Rule(tag, numbers(data, tag == 'd' ? 0 : 1), read(data, tapes));
            case '!', '~' -> {
                Rule step = new Rule(tag, numbers(data, 2), new Rule[tapes]);
                for (int tape = 0; tape < tapes; tape++) {
                    step.parts[tape] = action(data);
                }
                yield step;
            }
            default -> EXIT;
        };
    }

    /** What earlier compilers wrote for one tape: a list of a guard, an action or {@code x}, the target and the counts. */
    static Rule readList(Packed data) {
        if (!data.hasMore()) {
            return EXIT;
        }
        Rule guard = guard(data);
        Rule action = action(data);
        Rule step = new Rule('!', numbers(data, 2), action);
        return new Rule('?', numbers(data, 0), guard, action.tag == 'x' ? EXIT : step, readList(data));
    }

    private static Rule guard(Packed data) {
        char tag = data.tag();
        return switch (tag) {
            case '?' -> new Rule(tag, numbers(data, 0), guard(data), guard(data), guard(data));
            case '@' -> new Rule(tag, numbers(data, 1), guard(data));
            case 'R' -> new Rule(tag, numbers(data, 5));
            case 'r', 's' -> new Rule(tag, numbers(data, 2));
            case 't', 'f', 'i' -> new Rule(tag, numbers(data, 0));
            default -> new Rule(tag, numbers(data, 1));
        };
    }

    private static Rule action(Packed data) {
        char tag = data.tag();
        return new Rule(tag, numbers(data, tag == 'k' || tag == 'v' || tag == 'w' ? 1 : 0));
    }

    private static long[] numbers(Packed data, int count) {
        long[] numbers = new long[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = data.wideNumber();
        }
        return numbers;
    }
}
