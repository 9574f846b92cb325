package org.theorylisp.compiler.cli;

import org.theorylisp.runtime.host.Host;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of the commands that only look at a program, which may be a stranger's. */
final class SafetyOptions {
    @Option(names = "--allow-system", description = "Let macros and `constexpr` run shell commands.")
    private boolean allowsSystem;

    @Option(
            names = "--budget",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "How long the compile-time code of one form may run. The default is 5, and 0 is no limit.")
    private double seconds = 5;

    /** Takes a number that is not negative. */
    static final class Seconds implements CommandLine.ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (!text.matches("\\d{1,12}(\\.\\d*)?|\\.\\d+")) {
                throw new CommandLine.TypeConversionException("`" + text + "` is not a number of seconds");
            }
            return Double.valueOf(text);
        }
    }

    Supervisor supervisor(Host host) {
        return new Supervisor(host, allowsSystem, seconds);
    }
}
