package org.theorylisp.runtime.abi;

import java.io.InputStream;
import java.io.OutputStream;
import org.theorylisp.runtime.host.Host;

/** Makes contexts that have no program. */
final class Contexts {
    private Contexts() {}

    /** Its instance has these tape symbols compiled in. */
    static Context fresh(Object... symbols) {
        Instance instance = new Instance();
        instance.code.symbols = symbols;
        OutputStream nowhere = OutputStream.nullOutputStream();
        return new Context(instance, Host.of(InputStream.nullInputStream(), nowhere, nowhere));
    }
}
