package org.theorylisp.runtime.abi;

import java.math.BigDecimal;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Output;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/** The builtins that reach the host. */
public final class Io {
    private static final long NANOS_PER_MICRO = 1000;

    private Io() {}

    public static void display(Context context, Object value) {
        if (value instanceof Text text) {
            output(context).write(text);
        } else {
            output(context).write(Printer.display(value));
        }
    }

    public static void displayAll(Context context, Object values) {
        for (Object rest = Variadic.atLeastOne(values, "display"); rest instanceof Pair pair; rest = pair.cdr()) {
            display(context, pair.car());
        }
    }

    public static void printLine(Context context, Object values) {
        if (values != Atom.NULL) {
            displayAll(context, values);
        }
        output(context).write('\n');
    }

    public static void putCharacters(Context context, Object codes) {
        for (Object rest = Variadic.atLeastOne(codes, "putchar"); rest instanceof Pair pair; rest = pair.cdr()) {
            output(context).write(Strings.codePoint(pair.car(), "putchar"));
        }
    }

    /** Prints a top-level result, unless it is void. */
    public static void echo(Context context, Object value) {
        if (value != Atom.VOID) {
            printResult(context, Text.of(""), value);
        }
    }

    public static void printResult(Context context, Object label, Object value) {
        display(context, label);
        output(context).write(Printer.quoted(value));
        output(context).write('\n');
    }

    public static Object readCharacter(Context context) {
        int point = host(context).read();
        return point < 0 ? Atom.VOID : (Object) (long) point;
    }

    public static Object readLine(Context context) {
        Text line = host(context).readLine();
        return line == null ? Atom.VOID : line;
    }

    public static long system(Context context, Object command) {
        return host(context).system(Strings.text(command, "system").toString());
    }

    public static Object commandLine(Context context) {
        Object[] arguments = host(context).arguments().toArray();
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Text.of((String) arguments[i]);
        }
        return Pair.list(arguments);
    }

    /** The first of the values names the action. */
    public static Object perform(Context context, Object values) {
        Pair first = Variadic.atLeastOne(values, ">>");
        output(context).flush();
        return host(context)
                .policy()
                .actions()
                .perform(Strings.text(first.car(), ">>").toString(), Pair.items(first.cdr(), ">>"));
    }

    public static long currentSeconds() {
        return System.currentTimeMillis() / 1000;
    }

    public static long startClock() {
        return System.nanoTime();
    }

    public static Object stopClock(Context context, Object start, Object value) {
        long micros = (System.nanoTime() - (Long) start) / NANOS_PER_MICRO;
        host(context).printError("time: " + BigDecimal.valueOf(micros, 3).toPlainString() + " ms\n");
        return value;
    }

    private static Host host(Context context) {
        return context.host();
    }

    private static Output output(Context context) {
        return host(context).output();
    }
}
