package org.theorylisp.runtime.serial;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;

/**
 * Turns the Java objects that go with a machine into text for Kryo, and back. Kryo's own list of allowed classes does not
 * see into that text, so it may hold only plain data.
 */
public final class Attachments {
    private static final Set<String> PLAIN_PACKAGES = Set.of("java.lang", "java.math", "java.time", "java.util");

    private Attachments() {}

    private static boolean isPlain(Class<?> type) {
        return type.isArray()
                || type.isEnum()
                || type.isRecord()
                || type.isPrimitive()
                || PLAIN_PACKAGES.contains(type.getPackageName());
    }

    public static String text(Object[] objects) throws ObjectStreamException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<Class<?>> written = new ArrayList<>();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            @Override
            protected void annotateClass(Class<?> type) {
                written.add(type);
            }
        }) {
            out.writeObject(objects);
        } catch (ObjectStreamException refused) {
            throw refused;
        } catch (IOException failed) {
            throw new NotSerializableException(failed.toString());
        }
        for (Class<?> type : written) {
            if (!isPlain(type)) {
                throw new NotSerializableException("under Kryo, a machine that holds a " + type.getName());
            }
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    @SuppressWarnings("BanSerializableRead") // Only plain classes are resolved.
    public static Object[] objects(String text) throws InvalidObjectException {
        try (ObjectInputStream in = new ObjectInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text))) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass wanted) throws IOException, ClassNotFoundException {
                for (Class<?> type : ProgramClasses.named(wanted.getName())) {
                    if (isPlain(type)) {
                        return type;
                    }
                }
                throw new InvalidObjectException("there is no class of plain data named " + wanted.getName());
            }

            @Override
            protected Class<?> resolveProxyClass(String[] interfaces) throws IOException {
                throw new InvalidObjectException("a proxy is no plain data");
            }
        }) {
            return (Object[]) in.readObject();
        } catch (IOException | ClassNotFoundException | ClassCastException unreadable) {
            throw new InvalidObjectException(String.valueOf(unreadable.getMessage()));
        }
    }
}
