package org.theorylisp.runtime.report;

import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calls that were running when an error arose. It is cheap to take and resolved only when it is shown. */
public final class Trace {
    /** A trace that shows nothing. */
    public static final Trace NONE = new Trace(List.of(), List.of());

    private static final int FRAME_LIMIT = 100;
    private static final int SHOWN_CALLS = 12;

    private final List<StackFrame> frames;
    private final List<CallFrame> resolved;

    private Trace(List<StackFrame> frames, List<CallFrame> resolved) {
        this.frames = frames;
        this.resolved = resolved;
    }

    public static Trace here() {
        return new Trace(
                StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                        .walk(new Innermost()),
                List.of());
    }

    public static Trace at(Position place) {
        return new Trace(List.of(), List.of(new CallFrame("", place)));
    }

    /** Finds the compiled classes of a program. */
    public interface Classes {
        @Nullable
        Class<?> named(String name);
    }

    /** For an error that the JVM raised. */
    public static Trace of(Throwable error, Classes classes) {
        List<CallFrame> steps = new ArrayList<>();
        StackTraceElement[] elements = error.getStackTrace();
        for (int i = 0; i < Math.min(elements.length, FRAME_LIMIT); i++) {
            Class<?> type = classes.named(elements[i].getClassName());
            SiteTable table = type == null ? null : SiteTable.of(type);
            if (table != null) {
                table.addStepsAtLine(elements[i].getMethodName(), elements[i].getLineNumber(), steps);
            }
        }
        return new Trace(List.of(), steps);
    }

    public @Nullable Position innermost() {
        List<CallFrame> steps = steps();
        return steps.isEmpty() ? null : steps.get(0).position();
    }

    /** Innermost first. */
    public List<CallFrame> steps() {
        List<CallFrame> steps = new ArrayList<>(resolved);
        for (StackFrame frame : frames) {
            SiteTable table = SiteTable.of(frame.getDeclaringClass());
            if (table != null) {
                table.addStepsAtOffset(frame.getMethodName(), frame.getByteCodeIndex(), steps);
            }
        }
        return steps;
    }

    /** The report of an error whose wording takes no facts. */
    public String report(RuntimeErrors error) {
        return report(error.code(), error.message(), error.hint());
    }

    /** The whole report of an error: position, message, code, source line, hint and calls. */
    public String report(String code, String message, @Nullable String hint) {
        String headline = message + " [" + code + "]";
        List<CallFrame> steps = steps();
        StringBuilder text = new StringBuilder(
                steps.isEmpty()
                        ? "error: " + headline + "\n"
                        : steps.get(0).position().errorAt(headline));
        if (hint != null) {
            text.append("  hint: ").append(hint).append('\n');
        }
        List<String> calls = calls(steps);
        for (String call : calls.subList(0, Math.min(calls.size(), SHOWN_CALLS))) {
            text.append("  ").append(call).append('\n');
        }
        return text.append(calls.size() > SHOWN_CALLS ? "  ...\n" : "").toString();
    }

    private static List<String> calls(List<CallFrame> steps) {
        List<String> calls = new ArrayList<>();
        String previous = "";
        for (int i = 0; i < steps.size(); i++) {
            CallFrame step = steps.get(i);
            String call = step.procedure().isEmpty()
                    ? "at top level, " + step.position()
                    : "in `" + step.procedure() + "`, " + step.position();
            if (call.equals(previous) && !calls.isEmpty()) {
                calls.set(calls.size() - 1, call + " (repeatedly)");
            } else if (!call.equals(previous) && (i > 0 || !step.procedure().isEmpty())) {
                calls.add(call);
            }
            previous = call;
        }
        return calls;
    }

    /** A class, since the first lambda of a process costs tens of milliseconds. */
    private static final class Innermost implements Function<Stream<StackFrame>, List<StackFrame>> {
        @Override
        public List<StackFrame> apply(Stream<StackFrame> stack) {
            return stack.limit(FRAME_LIMIT).toList();
        }
    }
}
