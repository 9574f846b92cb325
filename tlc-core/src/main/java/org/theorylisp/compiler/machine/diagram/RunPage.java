package org.theorylisp.compiler.machine.diagram;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Blocks;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.RecordedRun;
import org.theorylisp.compiler.machine.model.RecordedRun.Frame;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.Snapshot.Row;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.MachineProblems;

/**
 * Writes one HTML page that plays a run on its machine's diagram. The run is data, which the script shows only as text,
 * and the page's policy lets it load nothing and run no other script.
 */
public final class RunPage {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private RunPage() {}

    /** A machine that is too large to draw gets a page without a diagram, and a warning: a problem's report. */
    public static byte[] bytes(RecordedRun run, Consumer<String> warnings) {
        String diagram = "";
        try {
            String svg = Format.SVG.draw(run.machine());
            diagram = svg.substring(svg.indexOf("<svg"));
        } catch (Refusal tooLarge) {
            warnings.accept(MachineProblems.PAGE_WITHOUT_DIAGRAM.report(Layout.MOST_STATES, Layout.MOST_ARROWS));
        }
        String script = resource("run.js");
        Map<String, String> slots = Map.of(
                "style",
                resource("run.css"),
                "script",
                script,
                "digest",
                digest(script),
                "diagram",
                diagram,
                "run",
                json(run));
        return SLOT.matcher(resource("run.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String json(RecordedRun run) {
        StringJoiner frames = new StringJoiner(",\n", "[\n", "]");
        Frame before = null;
        for (Frame frame : run.frames()) {
            String rows =
                    frame.snapshot().rows().stream().map(RunPage::json).collect(Collectors.joining(",", "[", "]"));
            frames.add("{\"state\":" + quoted(frame.snapshot().state()) + ",\"lit\":" + frame.states() + ",\"arrow\":"
                    + arrow(before, frame, run.machine()) + ",\"rows\":" + rows + "}");
            before = frame;
        }
        return "{\"name\":" + quoted(run.machine().name()) + ",\"word\":" + quoted(Spelling.brief(run.word()))
                + ",\"verdict\":" + quoted(run.verdict().toString()) + ",\"steps\":"
                + quoted(Spelling.brief(run.steps().toString()))
                + ",\"output\":" + quoted(Spelling.brief(run.output())) + ",\"cut\":" + run.isCut()
                + ",\"derives\":" + (run.machine().origin() instanceof Grammar) + ",\"frames\":" + frames + "}";
    }

    /** The ends of the arrow that a step took, if that can be told. A step inside a box takes none. */
    private static List<Integer> arrow(@Nullable Frame before, Frame after, StateMachine machine) {
        if (before == null || before.states().size() != 1 || after.states().size() != 1) {
            return List.of();
        }
        int from = before.states().get(0);
        int to = after.states().get(0);
        return from == to && !Blocks.drawn(machine).states().get(from).base().isEmpty() ? List.of() : List.of(from, to);
    }

    private static String json(Row row) {
        return "[" + quoted(row.part().name().toLowerCase(Locale.ROOT)) + "," + row.head() + ","
                + row.cells().stream().map(RunPage::quoted).collect(Collectors.joining(",", "[", "]")) + "]";
    }

    /** With no character that could end the element that holds it. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : Lines.printable(text).toCharArray()) {
            quoted.append("\"\\<>&".indexOf(c) >= 0 ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return quoted.append('"').toString();
    }

    /** A browser makes line ends alike before it takes a script's digest. */
    private static String resource(String name) {
        try (InputStream text = Objects.requireNonNull(RunPage.class.getResourceAsStream(name))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String digest(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException inEveryJdk) {
            throw new IllegalStateException(inEveryJdk);
        }
    }
}
