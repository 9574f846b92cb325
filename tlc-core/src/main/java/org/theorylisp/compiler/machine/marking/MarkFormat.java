package org.theorylisp.compiler.machine.marking;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.simulate.Outcome;
import org.theorylisp.compiler.output.Json;

/** The ways to write marks, a row at a time. */
public enum MarkFormat {
    /** Fields with tabs between, as many as the row has. */
    TEXT("", "", ""),
    CSV("result,file,word,expected,actual,cause\n", "", ""),
    JSON("[\n", ",\n", "\n]\n");

    private static final List<String> FIELDS = List.of("result", "file", "word", "expected", "actual", "cause");

    /** What starts a formula, also after a semicolon, at which some spreadsheets start a new cell whatever its quotes. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\p{Z}\"]*[-+=@\uff0d\uff0b\uff1d\uff20])");

    /** What comes before the rows, between them and after them. */
    public final String start;

    public final String between;
    public final String end;

    MarkFormat(String start, String between, String end) {
        this.start = start;
        this.between = between;
        this.end = end;
    }

    public String row(Mark mark) {
        Difference difference = mark.difference();
        List<@Nullable String> values = Arrays.asList(
                mark.result().toString(),
                mark.file(),
                difference == null ? null : difference.word(),
                difference == null ? null : difference.first(),
                difference == null ? null : difference.second(),
                mark.cause());
        return switch (this) {
            case TEXT ->
                values.stream()
                        .filter(Objects::nonNull)
                        .map(Outcome::field)
                        .collect(Collectors.joining("\t", "", "\n"));
            case CSV -> values.stream().map(MarkFormat::cell).collect(Collectors.joining(",", "", "\n"));
            case JSON ->
                IntStream.range(0, FIELDS.size())
                        .mapToObj(i -> Json.quoted(FIELDS.get(i)) + ": " + Json.quoted(values.get(i)))
                        .collect(Collectors.joining(", ", "  {", "}"));
        };
    }

    /** The empty word is {@code ""}, and no word is nothing. */
    private static String cell(@Nullable String value) {
        if (value == null) {
            return "";
        }
        String text = FORMULA.matcher(Outcome.field(value)).replaceAll("$1'");
        return text.matches("[\\w./][\\w./-]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
