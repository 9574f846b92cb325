package org.theorylisp.compiler.link;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.objectweb.asm.ClassReader;

/** All that a class file refers to, which can be read and changed without a look at its code. */
final class ConstantPool {
    private static final int TEXT = 1;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;
    private static final int NAME_AND_TYPE = 12;

    private final byte[] bytes;
    private final ClassReader reader;
    private final char[] buffer;

    ConstantPool(byte[] bytes) {
        this.bytes = bytes;
        this.reader = new ClassReader(bytes);
        this.buffer = new char[reader.getMaxStringLength()];
    }

    /** The tag of an entry; 0 for the second half of a wide one. */
    private int tag(int index) {
        int offset = reader.getItem(index);
        return offset > 0 ? reader.readByte(offset - 1) : 0;
    }

    /** The classes that it names, also in the types of the members that it uses. */
    List<String> classes() {
        List<String> names = new ArrayList<>();
        for (int i = 1; i < reader.getItemCount(); i++) {
            if (tag(i) == CLASS) {
                String name = reader.readUTF8(reader.getItem(i), buffer);
                names.addAll(name.startsWith("[") ? classesIn(name) : List.of(name));
            } else if (tag(i) == NAME_AND_TYPE) {
                names.addAll(classesIn(reader.readUTF8(reader.getItem(i) + 2, buffer)));
            }
        }
        return names;
    }

    private static List<String> classesIn(String descriptor) {
        List<String> names = new ArrayList<>();
        for (int start = descriptor.indexOf('L'); start >= 0; ) {
            int end = descriptor.indexOf(';', start);
            names.add(descriptor.substring(start + 1, end));
            start = descriptor.indexOf('L', end);
        }
        return names;
    }

    List<Member> members() {
        List<Member> members = new ArrayList<>();
        for (int i = 1; i < reader.getItemCount(); i++) {
            if (tag(i) == FIELD) {
                members.add(new Member(reader.readClass(reader.getItem(i), buffer), Member.DATA));
            } else if (tag(i) == METHOD || tag(i) == INTERFACE_METHOD) {
                int parts = reader.getItem(reader.readUnsignedShort(reader.getItem(i) + 2));
                members.add(new Member(
                        reader.readClass(reader.getItem(i), buffer),
                        reader.readUTF8(parts, buffer) + reader.readUTF8(parts + 2, buffer)));
            }
        }
        return members;
    }

    boolean hasStringWith(String part) {
        for (int i = 1; i < reader.getItemCount(); i++) {
            if (tag(i) == STRING && reader.readUTF8(reader.getItem(i), buffer).contains(part)) {
                return true;
            }
        }
        return false;
    }

    /** The class file with its texts changed, each byte taken as a character. Entries keep their numbers, and so code its offsets. */
    byte[] withTexts(UnaryOperator<String> change) {
        ByteArrayOutputStream result = new ByteArrayOutputStream(bytes.length);
        int copied = 0;
        for (int i = 1; i < reader.getItemCount(); i++) {
            if (tag(i) == TEXT) {
                int offset = reader.getItem(i);
                int length = reader.readUnsignedShort(offset);
                String text = new String(bytes, offset + 2, length, StandardCharsets.ISO_8859_1);
                byte[] changed = change.apply(text).getBytes(StandardCharsets.ISO_8859_1);
                result.write(bytes, copied, offset - copied);
                result.write(changed.length >> Byte.SIZE);
                result.write(changed.length);
                result.writeBytes(changed);
                copied = offset + 2 + length;
            }
        }
        result.write(bytes, copied, bytes.length - copied);
        return result.toByteArray();
    }
}
