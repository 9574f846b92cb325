package org.theorylisp.runtime.serial;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.lang.reflect.Constructor;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.HashTables;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Records;
import org.theorylisp.runtime.abi.Vectors;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.HostValue;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Reads what a {@link ValueWriter} wrote. The only classes of the program that it makes instances of are its procedures. */
public final class ValueReader {
    /** The values that are written as their index. A wide capture's reference may be one of the last two. */
    static final List<@Nullable Object> UNIQUE =
            Collections.unmodifiableList(Arrays.asList(Atom.NULL, Atom.VOID, true, false, null, Wide.REAL));

    /** No {@link ValueWriter} takes it, which is how a missing procedure that is needed comes to light. */
    private static final Procedure PLACEHOLDER = Procedure.of(Atom.VOID);

    private final Map<String, Integer> fieldCounts = new HashMap<>();
    private final DataInputStream in;
    private final Class<?> program;
    private final List<Object> hostObjects;
    private final List<Object> earlier = new ArrayList<>();

    /** These are filled last, since a key may be a container that is still being read. */
    private final List<UnfinishedContainer> tables = new ArrayList<>();

    /** A value whose parts are being read. These wait on the heap, so that depth costs no stack. */
    private abstract static class Unfinished {
        long missing;

        Unfinished(long parts) {
            missing = parts;
        }

        abstract void add(@Nullable Object part);

        abstract Object finish() throws ReflectiveOperationException;
    }

    /** What follows its pairs comes first, then their items from the last to the first. */
    private final class UnfinishedList extends Unfinished {
        private @Nullable Object list;

        UnfinishedList(int pairs) {
            super(pairs + 1L);
        }

        @Override
        void add(@Nullable Object part) {
            if (list == null) {
                list = Objects.requireNonNull(part);
            } else {
                list = new Pair(Objects.requireNonNull(part), list);
                earlier.add(list);
            }
        }

        @Override
        Object finish() {
            return Objects.requireNonNull(list);
        }
    }

    /** Its one part is the list of its items. */
    private static final class UnfinishedArray extends Unfinished {
        private Object list = Atom.NULL;

        UnfinishedArray() {
            super(1);
        }

        @Override
        void add(@Nullable Object part) {
            list = Objects.requireNonNull(part);
        }

        @Override
        Object finish() {
            return Pair.items(list, "captures");
        }
    }

    private final class UnfinishedContainer extends Unfinished {
        private final Container container;
        private final List<Object> parts = new ArrayList<>();

        UnfinishedContainer(Object empty) throws IOException {
            super(in.readInt());
            this.container = (Container) empty;
            earlier.add(empty);
        }

        @Override
        void add(@Nullable Object part) {
            parts.add(Objects.requireNonNull(part));
        }

        @Override
        Object finish() {
            if (container.kind() == Container.Kind.HASH_TABLE) {
                tables.add(this);
            } else {
                fill();
            }
            return container;
        }

        void fill() {
            container.fill(parts.toArray());
        }
    }

    private final class UnfinishedProcedure extends Unfinished {
        private final Constructor<?> constructor;
        private final List<@Nullable Object> captures = new ArrayList<>();

        UnfinishedProcedure(Constructor<?> constructor) {
            super(constructor.getParameterCount());
            this.constructor = constructor;
        }

        @Override
        void add(@Nullable Object part) {
            captures.add(part);
        }

        @Override
        Object finish() throws ReflectiveOperationException {
            constructor.setAccessible(true);
            Object procedure = constructor.newInstance(captures.toArray());
            earlier.add(procedure);
            return procedure;
        }
    }

    /** For a class that this build lacks, which does no harm if nothing in it needs the procedure. */
    private final class UnfinishedPlaceholder extends Unfinished {
        UnfinishedPlaceholder(int fields) {
            super(fields);
        }

        @Override
        void add(@Nullable Object part) {}

        @Override
        Object finish() {
            earlier.add(PLACEHOLDER);
            return PLACEHOLDER;
        }
    }

    /** The contents are as {@link ValueWriter#contents} has them; none if the stream does not say. */
    public ValueReader(DataInputStream in, Class<?> program, Set<String> contents) {
        this(in, program, contents, List.of());
    }

    /** For data that goes with {@link ValueWriter#hostObjects}. */
    public ValueReader(DataInputStream in, Class<?> program, Set<String> contents, List<Object> hostObjects) {
        this.hostObjects = hostObjects;
        for (String item : contents) {
            String[] words = item.split(" ", -1);
            if (item.startsWith("$") && words.length == 3) {
                fieldCounts.put(words[0], Integer.valueOf(words[1]));
            }
        }
        this.in = in;
        this.program = program;
    }

    public void readGlobals(Instance instance) throws IOException, ReflectiveOperationException {
        for (String name = string(); !name.isEmpty(); name = string()) {
            instance.define(name, read());
        }
    }

    public Object read() throws IOException, ReflectiveOperationException {
        Deque<Unfinished> open = new ArrayDeque<>();
        while (true) {
            Object value =
                    !open.isEmpty() && open.peek().missing == 0 ? open.pop().finish() : begin();
            if (value instanceof Unfinished begun) {
                open.push(begun);
            } else if (open.isEmpty()) {
                for (UnfinishedContainer table : tables) {
                    table.fill();
                }
                tables.clear();
                return Objects.requireNonNull(value);
            } else {
                open.peek().add(value);
                open.peek().missing--;
            }
        }
    }

    private @Nullable Object begin() throws IOException, ReflectiveOperationException {
        return switch (in.readByte()) {
            case '@' -> earlier.get(in.readInt());
            case '#' -> UNIQUE.get(in.readByte());
            case '(' -> new UnfinishedList(in.readInt());
            case '[' -> new UnfinishedArray();
            case 'p' -> procedure(string());
            case 'V' -> new UnfinishedContainer(Vectors.ofList(Atom.NULL));
            case 'H' -> new UnfinishedContainer(HashTables.make());
            case 'R' -> new UnfinishedContainer(Records.create(string()));
            case 'o' -> new HostValue(hostObjects.get(in.readInt()));
            case 'y' -> Symbol.of(string());
            case 'i' -> in.readLong();
            case 'd' -> in.readDouble();
            case 's' -> Text.of(string());
            case 'b' -> new BigInteger(string());
            case 'r' -> rational(string().split("/", 2));
            default -> throw new InvalidObjectException("a value of an unknown kind");
        };
    }

    private static Object rational(String[] parts) {
        return Rational.of(new BigInteger(parts[0]), new BigInteger(parts[1]));
    }

    private Unfinished procedure(String suffix) throws ClassNotFoundException {
        Integer fields = fieldCounts.get(suffix);
        try {
            Class<?> type = Class.forName(program.getName() + suffix, false, program.getClassLoader());
            if (Procedure.class.isAssignableFrom(type)) {
                Constructor<?> constructor = type.getDeclaredConstructors()[0];
                if (fields == null || fields == constructor.getParameterCount()) {
                    return new UnfinishedProcedure(constructor);
                }
            }
        } catch (ClassNotFoundException absent) {
            // It gets a placeholder, like a class of another shape.
        }
        if (fields == null) {
            throw new ClassNotFoundException(program.getName() + suffix);
        }
        return new UnfinishedPlaceholder(fields);
    }

    private String string() throws IOException {
        StringBuilder string = new StringBuilder();
        for (int count = in.readInt(); count > 0; count--) {
            string.append(in.readChar());
        }
        return string.toString();
    }
}
