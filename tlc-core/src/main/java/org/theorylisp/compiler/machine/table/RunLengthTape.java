package org.theorylisp.compiler.machine.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The tape at the end of a run, which may have more cells than any memory. */
public final class RunLengthTape {
    /** A text that would have so many more cells than the word has is written as runs. */
    private static final int MOST_CELLS = 1_000_000;

    /** Among runs, one with no more cells is written out. */
    private static final BigInteger SHORT_RUN = BigInteger.valueOf(16);

    private final TuringTable table;
    private final List<Run> runs;

    /** The head is on the first cell of this run. */
    private final int head;

    /** A block of cells, so many times over. */
    public record Run(String block, BigInteger count) {
        public Run(String cells) {
            this(cells, BigInteger.ONE);
        }

        BigInteger length() {
            return count.multiply(BigInteger.valueOf(block.length()));
        }

        /** With the shortest block that gives the same cells. */
        Run primitive() {
            int period = block.concat(block).indexOf(block, 1);
            return new Run(block.substring(0, period), count.multiply(BigInteger.valueOf(block.length() / period)));
        }
    }

    /** Both go from left to right. */
    public RunLengthTape(TuringTable table, List<Run> beforeHead, List<Run> fromHead) {
        this.table = table;
        runs = new ArrayList<>(beforeHead);
        runs.addAll(fromHead);
        head = beforeHead.size();
    }

    public BigInteger nonBlank() {
        BigInteger total = BigInteger.ZERO;
        for (Run run : runs) {
            int marks = 0;
            for (int at = 0; at < run.block.length(); at++) {
                marks += isBlank(run.block.charAt(at)) ? 0 : 1;
            }
            total = total.add(run.count.multiply(BigInteger.valueOf(marks)));
        }
        return total;
    }

    /** From the first symbol that is not blank to the last. */
    public String trimmed(String blankSign) {
        int first = 0;
        int end = runs.size();
        while (first < end && find(runs.get(first), false, 1) < 0) {
            first++;
        }
        while (first < end && find(runs.get(end - 1), false, 1) < 0) {
            end--;
        }
        List<Run> kept = new ArrayList<>(runs.subList(first, end));
        if (!kept.isEmpty()) {
            Run left = kept.remove(0);
            if (!left.count.equals(BigInteger.ONE)) {
                kept.add(0, new Run(left.block, left.count.subtract(BigInteger.ONE)));
            }
            kept.add(0, new Run(left.block.substring(find(left, false, 1))));
            Run right = kept.remove(kept.size() - 1);
            kept.add(new Run(right.block, right.count.subtract(BigInteger.ONE)));
            kept.add(new Run(right.block.substring(0, find(right, false, -1) + 1)));
        }
        return text(kept, blankSign);
    }

    /** From the head, or from after it if it is on a left end, up to the first blank. */
    public String fromHead() {
        List<Run> kept = new ArrayList<>();
        for (Run run : runs.subList(head, runs.size())) {
            Run rest = new Run(run.block.replace(table.leftEnd(), ""), run.count);
            int blank = find(rest, true, 1);
            kept.add(blank < 0 ? rest : new Run(rest.block.substring(0, blank)));
            if (blank >= 0) {
                break;
            }
        }
        return text(kept, "");
    }

    private boolean isBlank(char symbol) {
        return table.name(symbol).isEmpty();
    }

    /** The first cell of the block that is blank, or is not, going in this direction; or -1. */
    private int find(Run run, boolean blank, int direction) {
        int length = run.block.length();
        for (int at = direction > 0 ? 0 : length - 1; at >= 0 && at < length; at += direction) {
            if (isBlank(run.block.charAt(at)) == blank) {
                return at;
            }
        }
        return -1;
    }

    private String text(List<Run> shown, String blankSign) {
        BigInteger length = BigInteger.ZERO;
        for (Run run : shown) {
            length = length.add(run.length());
        }
        if (length.compareTo(BigInteger.valueOf((long) MOST_CELLS + table.word().length())) <= 0) {
            StringBuilder cells = new StringBuilder();
            for (Run run : shown) {
                cells.append(run.block.repeat(run.count.intValue()));
            }
            return spelled(cells.toString(), blankSign);
        }
        StringJoiner text = new StringJoiner(" ");
        for (Run run : merged(shown)) {
            String block = spelled(run.block, blankSign.isBlank() ? "_" : blankSign);
            text.add(
                    run.count.equals(BigInteger.ONE)
                            ? block
                            : (run.block.length() == 1 ? block : "(" + block + ")") + "^" + run.count);
        }
        return text.toString();
    }

    /** Short runs are written out, and a long one takes in the copies of its block that lie beside it. */
    private static List<Run> merged(List<Run> given) {
        List<Run> merged = new ArrayList<>();
        StringBuilder loose = new StringBuilder();
        for (Run run : given) {
            if (run.count.equals(BigInteger.ONE) || run.length().compareTo(SHORT_RUN) <= 0) {
                loose.append(run.block.repeat(run.count.intValue()));
                continue;
            }
            Run next = run.primitive();
            extendLast(merged, loose);
            BigInteger count = next.count;
            int size = next.block.length();
            while (loose.length() >= size && loose.indexOf(next.block, loose.length() - size) >= 0) {
                loose.setLength(loose.length() - size);
                count = count.add(BigInteger.ONE);
            }
            if (!loose.isEmpty()) {
                merged.add(new Run(loose.toString()));
                loose.setLength(0);
            } else if (!merged.isEmpty() && merged.get(merged.size() - 1).block.equals(next.block)) {
                count = count.add(merged.remove(merged.size() - 1).count);
            }
            merged.add(new Run(next.block, count));
        }
        extendLast(merged, loose);
        if (!loose.isEmpty()) {
            merged.add(new Run(loose.toString()));
        }
        return merged;
    }

    private static void extendLast(List<Run> merged, StringBuilder loose) {
        if (!merged.isEmpty()) {
            Run last = merged.remove(merged.size() - 1);
            String cells = loose.toString();
            int copies = 0;
            while (cells.startsWith(last.block, copies * last.block.length())) {
                copies++;
            }
            loose.delete(0, copies * last.block.length());
            merged.add(new Run(last.block, last.count.add(BigInteger.valueOf(copies))));
        }
    }

    private String spelled(String cells, String blankSign) {
        List<String> symbols = new ArrayList<>(cells.length());
        for (int at = 0; at < cells.length(); at++) {
            symbols.add(isBlank(cells.charAt(at)) ? blankSign : table.name(cells.charAt(at)));
        }
        String text = String.join("", symbols);
        return text.codePointCount(0, text.length()) > symbols.size() ? String.join(" ", symbols) : text;
    }
}
