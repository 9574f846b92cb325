package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.output.Json;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.report.Position;

/** What {@code tlc check} has found, in the order of the files and then of the text, each thing once. */
final class Findings {
    private final Set<Entry> entries = new LinkedHashSet<>();

    /** A finding, or without a position a fault of a whole file. */
    private record Entry(
            String file,
            @Nullable Position position,
            String code,
            boolean error,
            String message,
            @Nullable String hint) {
        String severity() {
            return error ? "error" : "warning";
        }
    }

    void add(List<Finding> findings) {
        Map<String, List<Finding>> byFile = new LinkedHashMap<>();
        findings.forEach(finding -> byFile.computeIfAbsent(name(finding.span().file()), first -> new ArrayList<>())
                .add(finding));
        byFile.forEach((file, own) -> {
            own.sort(Comparator.comparingInt(finding -> finding.span().offset()));
            for (Finding found : own) {
                entries.add(new Entry(
                        file, found.span().position(), found.code(), found.isError(), found.message(), found.hint()));
            }
        });
    }

    void add(Path file, UnreadableFile unreadable) {
        entries.add(new Entry(file.toString(), null, unreadable.code(), true, unreadable.text(), null));
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    boolean hasErrors() {
        return entries.stream().anyMatch(Entry::error);
    }

    /** Each as the compiler reports an error, and then how many there are. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (Entry entry : entries) {
            Position position = entry.position();
            String place = position == null ? "tlc" : entry.file() + ":" + position.line() + ":" + position.column();
            text.append(place + ": " + entry.severity() + ": " + Finding.withCode(entry.message(), entry.code()))
                    .append(position == null ? "\n" : position.errorAt("").substring((position + ": error: ").length()))
                    .append(entry.hint() == null ? "" : "  hint: " + entry.hint() + "\n");
        }
        String counts = entries.stream()
                .collect(Collectors.groupingBy(Entry::severity, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey() + (count.getValue() == 1 ? "" : "s"))
                .collect(Collectors.joining(", "));
        return entries.size() > 1 ? text + counts + "\n" : text.toString();
    }

    String json() {
        return entries.isEmpty()
                ? "[]\n"
                : entries.stream().map(Findings::json).collect(Collectors.joining(",\n  ", "[\n  ", "\n]\n"));
    }

    private static String json(Entry entry) {
        Position position = entry.position();
        return "{\"file\": " + Json.quoted(entry.file())
                + ", \"line\": " + (position == null ? 1 : position.line())
                + ", \"column\": " + (position == null ? 1 : position.column())
                + ", \"severity\": " + Json.quoted(entry.severity())
                + ", \"code\": " + (entry.error() ? "\"error\", \"problem\": " : "") + Json.quoted(entry.code())
                + ", \"message\": " + Json.quoted(entry.message())
                + ", \"hint\": " + Json.quoted(entry.hint()) + "}";
    }

    /** An editor needs the path that it gave, and not the short name that classes keep. */
    private static String name(SourceFile file) {
        return file.path() != null ? file.path().toString() : file.name();
    }
}
