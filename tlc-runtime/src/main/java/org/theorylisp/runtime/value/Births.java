package org.theorylisp.runtime.value;

/**
 * Hears of each new pair and procedure. Until the one subclass, {@link Census}, is loaded, the JIT compiles that to
 * nothing, and loading it discards such code. Reading a volatile flag instead would slow list work by a tenth.
 */
public class Births {
    static Births listener = new Births();

    Births() {}

    /** Takes the parts of the new value. */
    public static void announce(Object first, Object second) {
        listener.hear(first, second);
    }

    void hear(Object first, Object second) {}
}
