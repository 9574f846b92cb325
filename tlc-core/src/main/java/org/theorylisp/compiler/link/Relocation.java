package org.theorylisp.compiler.link;

import java.util.Collection;

/** Moves the runtime into packages of one program's own: for {@code WordCount}, those under {@code tlc.WordCount}. */
public final class Relocation {
    private final String home;

    public Relocation(String mainClass) {
        this.home = "tlc/" + mainClass + "/";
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

    String name(String internalName) {
        return internalName.replace(Bundle.RUNTIME, home);
    }

    public byte[] classFile(byte[] bytes) {
        return new ConstantPool(bytes).replacing(Bundle.RUNTIME, home);
    }
}
