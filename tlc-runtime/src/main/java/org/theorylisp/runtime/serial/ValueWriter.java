package org.theorylisp.runtime.serial;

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
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.HostValue;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Writes values, and the globals that the procedures among them can reach, for a {@link ValueReader}. */
public final class ValueWriter {
    private final DataOutputStream out;
    private final ProgramClasses build;
    private final Instance instance;
    private final IdentityHashMap<Object, Integer> written = new IdentityHashMap<>();

    private final Set<String> seenNames = new HashSet<>(List.of("blank", "left-end"));
    private final Deque<String> waitingNames = new ArrayDeque<>(seenNames);
    private final Set<String> seenClasses = new HashSet<>();
    private final Map<Class<?>, String> shapes = new HashMap<>();

    /** What is still to be written, next last, so that depth costs no stack. */
    private final List<@Nullable Object> waiting = new ArrayList<>();

    private final List<Object> hostObjects = new ArrayList<>();
    private final long mostBytes;
    private int count;
    private boolean metContainer;

    /** Waits behind the parts of a value, which gets its number once they are written. */
    private record Finished(Object value) {}

    /** It refuses what takes much more than {@code mostBytes}. */
    public ValueWriter(DataOutputStream out, ProgramClasses build, Instance instance, long mostBytes) {
        this.out = out;
        this.build = build;
        this.instance = instance;
        this.mostBytes = mostBytes;
    }

    /** The globals that were looked for, bound or not. */
    public Set<String> names() {
        return seenNames;
    }

    /**
     * The {@link #names}, and for each class of procedure three words: its suffix, how many fields it has, and a hash of
     * its source and their types.
     */
    public Set<String> contents() {
        Set<String> contents = new TreeSet<>(seenNames);
        contents.addAll(shapes.values());
        return contents;
    }

    /** Whether any value that was written may change in place. */
    public boolean hasWrittenContainer() {
        return metContainer;
    }

    /** The host's objects among the values. They are written as their indexes here, and have to travel beside the data. */
    public List<Object> hostObjects() {
        return hostObjects;
    }

    private void checkSize(int more) throws NotSerializableException {
        if ((long) out.size() + waiting.size() + more > mostBytes) {
            throw new NotSerializableException("a value that is too large");
        }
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

    public void writeWithGlobals(Procedure procedure) throws IOException, ReflectiveOperationException {
        write(procedure);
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

    private void write(Object value) throws IOException, ReflectiveOperationException {
        waiting.add(value);
        while (!waiting.isEmpty()) {
            checkSize(0);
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
        } else if (value instanceof Container container) {
            container(container);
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
        } else if (value instanceof HostValue host) {
            out.writeByte('o');
            out.writeInt(hostObjects.size());
            hostObjects.add(host.object());
        } else if (value instanceof Symbol) {
            out.writeByte('y');
            string(value.toString());
        } else {
            out.writeByte('#');
            out.writeByte(ValueReader.UNIQUE.indexOf(value));
        }
    }

    /** Its kind, a record's shape, and the count of its parts, which follow. It gets its number first, since they may hold it. */
    private void container(Container container) throws IOException {
        metContainer = true;
        written.put(container, count++);
        Object[] parts = container.parts((int) Math.min(mostBytes, Integer.MAX_VALUE - 2) + 2);
        out.writeByte(
                switch (container.kind()) {
                    case VECTOR -> 'V';
                    case HASH_TABLE -> 'H';
                    case RECORD -> 'R';
                });
        if (container.kind() == Container.Kind.RECORD) {
            string(container.shape());
        }
        out.writeInt(parts.length);
        for (int i = parts.length - 1; i >= 0; i--) {
            waiting.add(parts[i]);
        }
    }

    /** The count of new pairs, what follows them, then their items from the last to the first. */
    private void list(Pair first) throws IOException {
        int length = 0;
        Object rest = first;
        for (; rest instanceof Pair pair && !written.containsKey(pair); rest = pair.cdr()) {
            waiting.add(new Finished(pair));
            waiting.add(pair.car());
            length++;
            checkSize(0);
        }
        waiting.add(rest);
        out.writeByte('(');
        out.writeInt(length);
    }

    private void procedure(Procedure procedure) throws IOException, ReflectiveOperationException {
        Class<?> type = procedure.getClass();
        String program = build.program.getName();
        String suffix = type.getName().startsWith(program) ? type.getName().substring(program.length()) : null;
        if (suffix == null
                || !build.uses.containsKey(suffix)
                || type.getClassLoader() != build.program.getClassLoader()) {
            throw new NotSerializableException("a procedure that Java or `eval` has made: " + Printer.brief(procedure));
        }
        reach(suffix);
        out.writeByte('p');
        string(suffix);
        waiting.add(new Finished(procedure));
        List<Field> fields = captures(type);
        if (!shapes.containsKey(type)) {
            List<String> types =
                    fields.stream().map(field -> field.getType().getName()).toList();
            shapes.put(
                    type,
                    suffix + " " + fields.size() + " "
                            + List.of(procedure.source(), types).hashCode());
        }
        Collections.reverse(fields);
        long bits = 0;
        for (Field field : fields) {
            field.setAccessible(true);
            Object held = field.get(procedure);
            bits = field.getName().startsWith("b") ? field.getLong(procedure) : bits;
            // The format has marks for unboxed integers and reals only.
            waiting.add(held == null || held == Wide.REAL ? held : Wide.box(held, bits));
        }
    }

    private void reach(String first) {
        Deque<String> types = new ArrayDeque<>(List.of(first));
        while (!types.isEmpty()) {
            String type = types.pop();
            if (seenClasses.add(type)) {
                ProgramClasses.Uses used = Objects.requireNonNull(build.uses.get(type));
                for (String name : used.names().contains(Program.ANY_NAME) ? instance.names() : used.names()) {
                    if (seenNames.add(name)) {
                        waitingNames.add(name);
                    }
                }
                types.addAll(used.classes());
            }
        }
    }

    private void string(String string) throws IOException {
        checkSize(string.length());
        out.writeInt(string.length());
        out.writeChars(string);
    }
}
