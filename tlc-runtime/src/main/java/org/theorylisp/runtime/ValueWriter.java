package org.theorylisp.runtime;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Writes values, and the globals that the procedures among them can reach, for a {@link ValueReader}. */
final class ValueWriter {
    private final DataOutputStream out;
    private final Program program;
    private final Instance instance;
    private final IdentityHashMap<Object, Integer> written = new IdentityHashMap<>();

    /** For each class of the program: the names that it uses, then the classes that it mentions. */
    private final Map<String, List<List<String>>> uses = new HashMap<>();

    private final Set<String> seenNames = new HashSet<>(List.of("blank", "left-end"));
    private final Deque<String> waitingNames = new ArrayDeque<>(seenNames);
    private final Set<String> seenClasses = new HashSet<>();
    /** What is still to be written, next last, so that depth costs no stack. */
    private final List<@Nullable Object> waiting = new ArrayList<>();

    private int count;

    /** Waits behind the parts of a value, which gets its number once they are written. */
    private record Finished(Object value) {}

    ValueWriter(DataOutputStream out, Program program, Instance instance) {
        this.out = out;
        this.program = program;
        this.instance = instance;
        for (Packed packed = new Packed(program.uses()); packed.hasMore(); ) {
            uses.put(program.getClass().getName() + packed.string(), List.of(strings(packed), strings(packed)));
        }
    }

    private static List<String> strings(Packed packed) {
        List<String> strings = new ArrayList<>();
        for (int left = packed.number(); left > 0; left--) {
            strings.add(packed.string());
        }
        return strings;
    }

    /** A procedure's fields, in the order of its constructor's parameters: each capture, then its bits if it is wide. */
    private static List<Field> captures(Class<?> type) {
        List<Field> fields = new ArrayList<>(List.of(type.getDeclaredFields()));
        fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
        fields.sort(Comparator.comparingInt(
                field -> 2 * Integer.parseInt(field.getName().substring(1))
                        + (field.getName().startsWith("b") ? 1 : 0)));
        return fields;
    }

    void writeGlobals() throws IOException, ReflectiveOperationException {
        while (!waitingNames.isEmpty()) {
            String name = waitingNames.pop();
            Object value = instance.global(name);
            if (value != null) {
                string(name);
                write(value);
            }
        }
        string("");
    }

    void write(Object value) throws IOException, ReflectiveOperationException {
        waiting.add(value);
        while (!waiting.isEmpty()) {
            Object next = waiting.remove(waiting.size() - 1);
            if (next instanceof Finished finished) {
                written.put(finished.value(), count++);
            } else {
                begin(next);
            }
        }
    }

    private void begin(@Nullable Object value) throws IOException, ReflectiveOperationException {
        Integer earlier = written.get(value);
        if (earlier != null) {
            out.writeByte('@');
            out.writeInt(earlier);
        } else if (value instanceof Pair first) {
            list(first);
        } else if (value instanceof Procedure procedure) {
            procedure(procedure);
        } else if (value instanceof Object[] array) {
            out.writeByte('[');
            waiting.add(Pair.list(array));
        } else if (value instanceof Long integer) {
            out.writeByte('i');
            out.writeLong(integer);
        } else if (value instanceof Double real) {
            out.writeByte('d');
            out.writeDouble(real);
        } else if (value instanceof Text || value instanceof BigInteger || value instanceof Rational) {
            out.writeByte(value instanceof Text ? 's' : value instanceof BigInteger ? 'b' : 'r');
            string(value instanceof Rational ratio ? ratio.numerator() + "/" + ratio.denominator() : value.toString());
        } else if (value instanceof Symbol) {
            out.writeByte('y');
            string(value.toString());
        } else {
            out.writeByte('#');
            out.writeByte(ValueReader.UNIQUE.indexOf(value));
        }
    }

    /** The count of new pairs, what follows them, then their items from the last to the first. */
    private void list(Pair first) throws IOException {
        int length = 0;
        Object rest = first;
        for (; rest instanceof Pair pair && !written.containsKey(pair); rest = pair.cdr) {
            waiting.add(new Finished(pair));
            waiting.add(pair.car);
            length++;
        }
        waiting.add(rest);
        out.writeByte('(');
        out.writeInt(length);
    }

    private void procedure(Procedure procedure) throws IOException, ReflectiveOperationException {
        Class<?> type = procedure.getClass();
        if (!uses.containsKey(type.getName())
                || type.getClassLoader() != program.getClass().getClassLoader()) {
            throw new NotSerializableException("a procedure that Java or `eval` has made: " + Printer.brief(procedure));
        }
        reach(type.getName());
        out.writeByte('p');
        string(type.getName().substring(program.getClass().getName().length()));
        waiting.add(new Finished(procedure));
        List<Field> fields = captures(type);
        Collections.reverse(fields);
        for (Field field : fields) {
            field.setAccessible(true);
            waiting.add(field.get(procedure));
        }
    }

    private void reach(String first) {
        Deque<String> types = new ArrayDeque<>(List.of(first));
        while (!types.isEmpty()) {
            String type = types.pop();
            if (seenClasses.add(type)) {
                List<List<String>> used = Objects.requireNonNull(uses.get(type));
                for (String name : used.get(0).contains(Program.ANY_NAME) ? instance.names() : used.get(0)) {
                    if (seenNames.add(name)) {
                        waitingNames.add(name);
                    }
                }
                for (String suffix : used.get(1)) {
                    types.add(program.getClass().getName() + suffix);
                }
            }
        }
    }

    private void string(String string) throws IOException {
        out.writeInt(string.length());
        out.writeChars(string);
    }
}
