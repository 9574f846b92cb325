package org.theorylisp.runtime;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.lang.reflect.Constructor;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Text;

/** Reads what a {@link ValueWriter} wrote. The only classes that it makes instances of are the program's procedures. */
final class ValueReader {
    /** The values that are written as their index. A wide capture's reference may be one of the last two. */
    static final List<@Nullable Object> UNIQUE =
            Collections.unmodifiableList(Arrays.asList(Atom.NULL, Atom.VOID, true, false, null, Wide.REAL));

    private final DataInputStream in;
    private final Class<?> program;
    private final List<Object> earlier = new ArrayList<>();

    ValueReader(DataInputStream in, Program program) {
        this.in = in;
        this.program = program.getClass();
    }

    void readGlobals(Instance instance) throws IOException, ReflectiveOperationException {
        for (String name = string(); !name.isEmpty(); name = string()) {
            instance.define(name, value());
        }
    }

    @Nullable
    Object read() throws IOException, ReflectiveOperationException {
        return switch (in.readByte()) {
            case '@' -> earlier.get(in.readInt());
            case '#' -> UNIQUE.get(in.readByte());
            case '(' -> list();
            case '[' -> Pair.items(value(), "captures");
            case 'p' -> procedure();
            case 'i' -> in.readLong();
            case 'd' -> in.readDouble();
            case 's' -> Text.of(string());
            case 'b' -> new BigInteger(string());
            case 'r' -> rational(string().split("/", 2));
            default -> throw new InvalidObjectException("a value of an unknown kind");
        };
    }

    private Object value() throws IOException, ReflectiveOperationException {
        return Objects.requireNonNull(read());
    }

    private static Object rational(String[] parts) {
        return Rational.of(new BigInteger(parts[0]), new BigInteger(parts[1]));
    }

    private Object list() throws IOException, ReflectiveOperationException {
        int count = in.readInt();
        Object list = value();
        for (; count > 0; count--) {
            list = new Pair(value(), list);
            earlier.add(list);
        }
        return list;
    }

    private Object procedure() throws IOException, ReflectiveOperationException {
        Class<?> type = Class.forName(program.getName() + string(), false, program.getClassLoader())
                .asSubclass(Procedure.class);
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        @Nullable Object[] captures = new Object[constructor.getParameterCount()];
        for (int i = 0; i < captures.length; i++) {
            captures[i] = read();
        }
        constructor.setAccessible(true);
        Object procedure = constructor.newInstance(captures);
        earlier.add(procedure);
        return procedure;
    }

    private String string() throws IOException {
        StringBuilder string = new StringBuilder();
        for (int count = in.readInt(); count > 0; count--) {
            string.append(in.readChar());
        }
        return string.toString();
    }
}
