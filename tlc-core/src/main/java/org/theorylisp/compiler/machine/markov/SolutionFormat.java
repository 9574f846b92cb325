package org.theorylisp.compiler.machine.markov;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.output.Json;

/** The ways to write what becomes of a chain. */
public enum SolutionFormat {
    /** For people: in columns, with a decimal beside each fraction. */
    TEXT,
    TSV,
    JSON;

    /** A longer fraction is not lined up with the others. */
    private static final int WIDEST = 30;

    public String text(MarkovChain chain, ChainSolver.Solution solution) {
        Map<String, Quantity> endings = new LinkedHashMap<>();
        solution.endings().forEach((verdict, chance) -> endings.put(verdict.toString(), chance));
        boolean ends = solution.never() == null;
        if (solution.never() != null) {
            endings.put("never", solution.never());
        }
        List<Map.Entry<String, Quantity>> longRun = solution.longRun().entrySet().stream()
                .sorted(Comparator.comparingInt(
                        share -> chain.states().get(share.getKey()).place()))
                .map(share -> Map.entry(chain.states().get(share.getKey()).name(), share.getValue()))
                .toList();
        List<Map.Entry<String, Quantity>> chances = List.copyOf(endings.entrySet());
        Quantity steps = solution.steps();
        return switch (this) {
            case TEXT ->
                section("Chance of each ending", chances)
                        + section(
                                "Expected steps",
                                List.of(Map.entry(ends ? "to the end" : "to an end or a closed class", steps)))
                        + section("Share of the time in the long run", longRun);
            case TSV ->
                rows("", chances)
                        + (ends ? "steps\t" : "steps\tinf\nsettling\t") + steps + "\n"
                        + rows("long-run\t", longRun);
            case JSON ->
                "{\n  \"endings\": " + object(chances)
                        + ",\n  \"steps\": " + (ends ? value(steps) : "null")
                        + ",\n  \"settling\": " + value(steps)
                        + ",\n  \"longRun\": " + object(longRun) + "\n}\n";
        };
    }

    private static String section(String title, List<Map.Entry<String, Quantity>> rows) {
        List<String> values =
                rows.stream().map(row -> row.getValue().toString()).toList();
        int nameWidth =
                rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0);
        int valueWidth = values.stream()
                .mapToInt(String::length)
                .filter(width -> width <= WIDEST)
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder(rows.isEmpty() ? "" : title + "\n");
        for (int i = 0; i < rows.size(); i++) {
            String value = values.get(i);
            text.append("  ").append(padded(Spelling.brief(rows.get(i).getKey()), nameWidth));
            text.append(
                            value.contains("/")
                                    ? padded(value, valueWidth)
                                            + rows.get(i).getValue().decimal()
                                    : value)
                    .append('\n');
        }
        return text.toString();
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(2 + Math.max(0, width - text.length()));
    }

    private static String rows(String prefix, List<Map.Entry<String, Quantity>> rows) {
        return rows.stream()
                .map(row -> prefix + row.getKey() + "\t" + row.getValue() + "\n")
                .collect(Collectors.joining());
    }

    private static String object(List<Map.Entry<String, Quantity>> rows) {
        return rows.isEmpty()
                ? "{}"
                : rows.stream()
                        .map(row -> Json.quoted(row.getKey()) + ": " + value(row.getValue()))
                        .collect(Collectors.joining(",\n    ", "{\n    ", "\n  }"));
    }

    private static String value(Quantity quantity) {
        return "{\"decimal\": " + quantity.decimal() + ", \"exact\": "
                + Json.quoted(quantity.isExact() ? quantity.toString() : null) + "}";
    }
}
