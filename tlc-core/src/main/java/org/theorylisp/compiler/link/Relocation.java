package org.theorylisp.compiler.link;

import java.util.Collection;
import java.util.function.UnaryOperator;

/**
 * Gives the runtime's classes names of one program's own: for {@code WordCount}, {@code abi.Wide} becomes {@code
 * WordCount$$runtime$abi$Wide}. They are in the unnamed package, as the program is, and the class loader has less to check there.
 */
public final class Relocation implements UnaryOperator<String> {
    private final String home;

    public Relocation(String mainClass) {
        this.home = mainClass + "$$runtime$";
    }

    /** Not if a string of the program's spells the runtime's package, since that would change too. */
    static boolean isPossible(Collection<byte[]> classes) {
        for (byte[] bytes : classes) {
            if (new ConstantPool(bytes).hasStringWith(Bundle.RUNTIME)) {
                return false;
            }
        }
        return true;
    }

    /** Takes a path, a class's name, a descriptor or a signature. */
    @Override
    public String apply(String text) {
        int start = text.indexOf(Bundle.RUNTIME);
        if (start < 0) {
            return text;
        }
        int end = start;
        while (end < text.length() && text.charAt(end) != ';' && text.charAt(end) != '<') {
            end++;
        }
        String name = text.substring(start + Bundle.RUNTIME.length(), end).replace('/', '$');
        return text.substring(0, start) + home + name + apply(text.substring(end));
    }

    public byte[] classFile(byte[] bytes) {
        return new ConstantPool(bytes).withTexts(this);
    }
}
