package org.theorylisp.compiler.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.IOUtils;
import org.objectweb.asm.ClassReader;
import org.theorylisp.compiler.emit.ClassFiles;

/** Collects the files that a program needs to run on its own: its classes, and those of tlc that they lead to. */
public final class Bundle {
    private static final int CLASS_CONSTANT = 7;
    private static final int NAME_AND_TYPE_CONSTANT = 12;
    private static final List<String> CARRIED = List.of("org/theorylisp/", "org/objectweb/asm/");

    private final SortedMap<String, byte[]> files = new TreeMap<>();

    /** {@code more} holds further classes by their internal names. Without {@code carries} none of tlc's are added. */
    public Bundle(ClassFiles program, Map<String, byte[]> more, boolean carries) {
        Map<String, byte[]> own = new TreeMap<>(program.classes());
        own.putAll(more);
        own.forEach((name, bytes) -> files.put(name + ".class", bytes));
        if (carries) {
            own.forEach(this::addClass);
        }
    }

    /** The contents by path. */
    public SortedMap<String, byte[]> files() {
        return files;
    }

    /** Adds one of tlc's classes, with all that it leads to. */
    public void carry(String className) {
        if (!files.containsKey(className + ".class")) {
            addClass(className, resource(className + ".class"));
        }
    }

    public void carryResource(String path) {
        files.put(path, resource(path));
    }

    private void addClass(String name, byte[] bytes) {
        files.put(name + ".class", bytes);
        ClassReader reader = new ClassReader(bytes);
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int i = 1; i < reader.getItemCount(); i++) {
            int offset = reader.getItem(i);
            if (offset > 0 && reader.readByte(offset - 1) == CLASS_CONSTANT) {
                follow(reader.readUTF8(offset, buffer));
            } else if (offset > 0 && reader.readByte(offset - 1) == NAME_AND_TYPE_CONSTANT) {
                followTypesIn(reader.readUTF8(offset + 2, buffer));
            }
        }
    }

    private void followTypesIn(String descriptor) {
        for (int start = descriptor.indexOf('L'); start >= 0; ) {
            int end = descriptor.indexOf(';', start);
            follow(descriptor.substring(start + 1, end));
            start = descriptor.indexOf('L', end);
        }
    }

    private void follow(String name) {
        if (name.startsWith("[")) {
            followTypesIn(name);
        }
        for (String prefix : CARRIED) {
            if (name.startsWith(prefix)) {
                carry(name);
            }
        }
    }

    private static byte[] resource(String path) {
        try {
            return IOUtils.resourceToByteArray(path, Bundle.class.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
