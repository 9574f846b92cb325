package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Runner;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** A compiled top level: a whole program, or one piece that joins a running {@link Instance}. */
public abstract class Program {
    /** Raised when compiled code starts to use something that earlier runtimes lack. */
    public static final int VERSION = 1;

    final String names;
    final Object[] symbols;

    /**
     * @param names the names that take the instance's next slots, as {@link Packed} strings
     * @param symbols the list of tape symbols whose codes are compiled in
     */
    protected Program(int version, String names, Object symbols) {
        if (version > VERSION) {
            throw new Failure("this program was compiled for a later tlc-runtime");
        }
        this.names = names;
        this.symbols = Pair.items(symbols, "program");
    }

    /** Gives the value of the last form. */
    protected abstract Object run(Context context);

    /** The body of a compiled program's {@code main}. */
    public final void launch(String[] arguments) {
        Host host = Host.ofProcess().withArguments(Arrays.asList(arguments));
        int status = new Runner(host) {
            @Override
            protected int work() {
                new Context(new Instance(host)).run(Program.this);
                return 0;
            }

            @Override
            protected @Nullable ClassLoader programLoader() {
                return Program.this.getClass().getClassLoader();
            }
        }.runToEnd();
        if (status != 0) {
            System.exit(status);
        }
    }
}
