package org.theorylisp.compiler.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;

/**
 * The values in a serialized machine. The input takes the place of the bytes that tlc wrote; the stream around them is
 * Java's. A machine that is read is not run, as it would have no limits.
 */
final class SerializedTarget implements Target {
    private static final Path STORED = Path.of("src/test/resources/releases/format-1");

    private final ClassLoader loader = new URLClassLoader(
            new URL[] {STORED.resolve("words.jar").toUri().toURL()}, getClass().getClassLoader());

    /** An array of machines in today's format, and one in format 1, which is read with fewer checks. */
    private final List<byte[]> streams = List.of(
            written(new Machine[] {(Machine) withEveryKindOfValue()}),
            Files.readAllBytes(STORED.resolve("machines.ser")));

    SerializedTarget() throws IOException {}

    private Object withEveryKindOfValue() throws IOException {
        try {
            Script words = (Script) loader.loadClass("com.acme.Words")
                    .getConstructor(Environment.class)
                    .newInstance(Environment.standard());
            List<Object> values = List.of(1, 2.5, "s", true, BigInteger.TEN.pow(30), List.of(List.of(), "t"));
            return Objects.requireNonNull(words.call("ending", values, words.machine("even-ones")));
        } catch (ReflectiveOperationException e) {
            throw new IOException(e);
        }
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (byte[] whole : streams) {
            read(whole, data -> {
                seeds.add(data);
                return data;
            });
        }
        return seeds;
    }

    @Override
    public void test(byte[] input, boolean thorough) throws IOException {
        for (byte[] stream : streams) {
            test(stream, input);
        }
    }

    private void test(byte[] stream, byte[] input) throws IOException {
        Machine machine;
        try {
            machine = ((Machine[]) read(stream, data -> input))[0];
        } catch (InvalidObjectException refused) {
            assertFalse(refused.getMessage().isBlank());
            return;
        }
        assertEquals(machine.toString(), read(written(machine), data -> data).toString());
    }

    private static byte[] written(Object machine) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(machine);
        }
        return bytes.toByteArray();
    }

    private Object read(byte[] whole, UnaryOperator<byte[]> change) throws IOException {
        try (ObjectInputStream in = new ClassLoaderObjectInputStream(loader, new ByteArrayInputStream(whole)) {
            {
                enableResolveObject(true);
            }

            @Override
            protected Object resolveObject(Object part) {
                return part instanceof byte[] data ? change.apply(data) : part;
            }
        }) {
            return in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }
}
