package org.theorylisp.compiler.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A one-tape machine over the digits, 0 being the blank, with a simulator that takes one step at a time.
 *
 * @param rules by state and symbol; null where there is none
 */
record PlainMachine(List<List<Rule>> rules) {
    /** A target past the last state halts. */
    record Rule(int write, int move, int target) {}

    /** The trace has a line for the start and each step, if it was asked for. */
    record Ending(String verdict, long steps, String tape, List<String> trace) {}

    static PlainMachine parse(String text) {
        List<List<Rule>> rules = new ArrayList<>();
        for (String row : text.split("_", -1)) {
            rules.add(IntStream.range(0, row.length() / 3)
                    .mapToObj(i -> new Rule(
                            row.charAt(3 * i) - '0',
                            row.charAt(3 * i + 1) == 'L' ? -1 : 1,
                            row.charAt(3 * i + 2) - 'A'))
                    .toList());
        }
        return new PlainMachine(rules);
    }

    /** Many rules come back to their own state, so that there are runs to scan. */
    static PlainMachine random(Random random, int states, int symbols, boolean writesOrMoves) {
        List<List<Rule>> rules = new ArrayList<>();
        for (int state = 0; state < states; state++) {
            List<Rule> row = new ArrayList<>();
            for (int symbol = 0; symbol < symbols; symbol++) {
                int write = random.nextInt(3) == 0 ? symbol : random.nextInt(symbols);
                int move = writesOrMoves && write != symbol ? 0 : 2 * random.nextInt(2) - 1;
                int target = symbol > 0 && random.nextInt(3) == 0 ? state : random.nextInt(states);
                int end = random.nextInt(8 * states * symbols);
                row.add(end == 0 && symbol > 0 ? null : new Rule(write, move, end == 1 ? states : target));
            }
            rules.add(row);
        }
        return new PlainMachine(rules);
    }

    /** With so many states that nothing leads to, it is too large for one method. */
    PlainMachine padded() {
        List<List<Rule>> more = new ArrayList<>(rules);
        while (more.size() < 90) {
            more.add(rules.get(0));
        }
        return new PlainMachine(more.stream()
                .map(row -> row.stream()
                        .map(rule -> rule == null || rule.target < rules.size()
                                ? rule
                                : new Rule(rule.write, rule.move, more.size()))
                        .toList())
                .toList());
    }

    private String name(int state) {
        return state < rules.size() ? "s" + state : "done";
    }

    String yaml() {
        StringBuilder text = new StringBuilder("blank: 0\nstart state: s0\ntable:\n  done:\n");
        for (int state = 0; state < rules.size(); state++) {
            text.append("  s" + state + ":\n");
            for (int symbol = 0; symbol < rules.get(state).size(); symbol++) {
                Rule rule = rules.get(state).get(symbol);
                if (rule != null) {
                    text.append("    %d: {write: %d, %s: %s}\n"
                            .formatted(symbol, rule.write, rule.move < 0 ? "L" : "R", name(rule.target)));
                }
            }
        }
        return text.toString();
    }

    /** For a machine whose rules write or move. With an output in each state, none of the fast paths applies. */
    String theoryLisp(boolean outputs) {
        StringBuilder text = new StringBuilder("(define n 0) (define m (automaton\\1");
        for (int state = 0; state < rules.size(); state++) {
            text.append("\n(s" + state + (outputs ? " {(inc! n)}" : ""));
            for (int symbol = 0; symbol < rules.get(state).size(); symbol++) {
                Rule rule = rules.get(state).get(symbol);
                String operation =
                        rule == null ? "" : rule.move == 0 ? symbol(rule.write) : rule.move < 0 ? "<-" : "->";
                String target = rule == null || rule.target >= rules.size() ? "halt" : name(rule.target);
                text.append(rule == null ? "" : " ({= " + symbol(symbol) + "} " + operation + " " + target + ")");
            }
            text.append(" ({= left-end} . s" + state + "))");
        }
        return text + "))";
    }

    private static String symbol(int digit) {
        return digit == 0 ? "blank" : "\"" + digit + "\"";
    }

    /** A head that goes past a left end comes back in the next step. */
    Ending run(String word, int limit, boolean leftEnd, boolean traced) {
        int origin = limit + 2;
        byte[] cells = new byte[2 * origin + word.length()];
        for (int i = 0; i < word.length(); i++) {
            cells[origin + i] = (byte) (word.charAt(i) - '0');
        }
        List<String> trace = new ArrayList<>();
        int head = origin;
        int state = 0;
        for (int steps = 0; ; steps++) {
            if (traced) {
                trace.add(steps + "\t" + name(state) + "\t" + shown(cells, origin, word.length(), head));
            }
            boolean bounces = leftEnd && head < origin;
            Rule rule = state >= rules.size()
                    ? null
                    : bounces ? new Rule(0, 1, state) : rules.get(state).get(cells[head]);
            if (rule == null || steps == limit) {
                String verdict = rule != null ? "limit" : state >= rules.size() ? "halt" : "stuck";
                return new Ending(verdict, steps, trimmed(cells), trace);
            }
            cells[head] = (byte) rule.write;
            head += rule.move;
            state = rule.target;
        }
    }

    private static String trimmed(byte[] cells) {
        int start = 0;
        int end = cells.length;
        while (start < end && cells[start] == 0) {
            start++;
        }
        while (start < end && cells[end - 1] == 0) {
            end--;
        }
        return IntStream.range(start, end)
                .mapToObj(i -> String.valueOf(cells[i]))
                .collect(Collectors.joining());
    }

    private static String shown(byte[] cells, int origin, int given, int head) {
        int[] kept = IntStream.range(0, cells.length)
                .filter(i -> cells[i] != 0 || i == head || i == origin || (i >= origin && i < origin + given))
                .toArray();
        int last = given == 0 && kept[kept.length - 1] == origin && head < origin && cells[origin] == 0
                ? origin - 1
                : kept[kept.length - 1];
        return IntStream.rangeClosed(kept[0], last)
                .mapToObj(i -> i == head ? "[" + cells[i] + "]" : String.valueOf(cells[i]))
                .collect(Collectors.joining(" "));
    }
}
