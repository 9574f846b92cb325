package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Runner;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** A compiled top level: a whole program, or a compilation unit that is linked into a running {@link Instance}. */
public abstract class Program {
    /** Raised when compiled code starts to use something that earlier runtimes lack. */
    public static final int VERSION = 9;

    /** In {@link #uses}: any name at all. */
    public static final String ANY_NAME = "";

    /** A program in another language than Theory Lisp has one of these among its names, to say how values cross to Java. */
    public static final String ACTINIDE = "#language actinide";

    public static final String LISP_1_5 = "#language lisp15";
    public static final String MUON = "#language muon";

    /** Starts one of the names of a program for Java. The rest is a digest of its source, after macros. */
    public static final String SOURCE_DIGEST = "#source ";

    /** Beside a {@link #SOURCE_DIGEST}: starts a name for each variable that a procedure may assign, or {@link #ANY_NAME}. */
    public static final String ASSIGNED = "#assigned ";

    final String names;
    final Object[] symbols;

    /** An object of this class is linked into one instance. */
    boolean linked;

    /**
     * @param names the names that take the instance's next slots, as {@code Packed} strings
     * @param symbols the list of tape symbols whose codes are compiled in
     */
    protected Program(int version, String names, Object symbols) {
        if (version > VERSION) {
            throw new Failure(RuntimeErrors.VERSION_MISMATCH);
        }
        this.names = names;
        this.symbols = Pair.items(symbols, "program");
    }

    /** Gives the value of the last form. */
    protected abstract Object run(Context context);

    /** Whether it was compiled with {@link Limits}. */
    public boolean checksLimits() {
        return false;
    }

    /**
     * For serializing, {@code Packed}: for each class, what its name adds to this one's; the count and the names of the
     * cells that it uses; and the count and the like suffixes of the classes that it mentions.
     */
    public String uses() {
        return "";
    }

    /** The body of a compiled program's {@code main}. */
    public final void launch(String[] arguments) {
        Host host = Host.ofProcess().withArguments(Arrays.asList(arguments));
        Instance instance = new Instance();
        int status = new Runner(host) {
            @Override
            protected int work() {
                new Context(instance, host).run(Program.this);
                return 0;
            }

            @Override
            public @Nullable Class<?> named(String name) {
                return instance.classNamed(name);
            }
        }.runToEnd(true);
        if (status != 0) {
            System.exit(status);
        }
    }
}
