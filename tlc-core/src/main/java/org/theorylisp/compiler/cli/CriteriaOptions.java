package org.theorylisp.compiler.cli;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.marking.Criteria;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code compare} and {@code mark} share. */
final class CriteriaOptions {
    @Option(
            names = "--up-to",
            paramLabel = "LENGTH",
            converter = Length.class,
            description =
                    "Unless both machines are finite, try every word up to this length. The default keeps to 4,000 words.")
    private @Nullable Integer upTo;

    @Option(
            names = "--alphabet",
            paramLabel = "SYMBOLS",
            description = "The symbols of the words, such as 01. Otherwise the machines tell.")
    private @Nullable String alphabet;

    @Option(names = "--outputs", description = "Compare outputs too, as for Turing machines that compute a function.")
    private boolean outputs;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            converter = SimulateCommand.StepCount.class,
            description = "Give each word at most this many steps. The default is a million.")
    private BigInteger maxSteps = Criteria.USUAL.maxSteps();

    @Mixin
    private AcceptOption accept = new AcceptOption();

    /** Takes a whole number that is not negative. */
    static final class Length implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,6}")) {
                throw new CommandLine.TypeConversionException("`" + text + "` is not a length from 0 to 999999");
            }
            return Integer.valueOf(text);
        }
    }

    Criteria criteria() {
        return new Criteria(symbols(alphabet), upTo, maxSteps, outputs, accept.acceptance());
    }

    /** Takes {@code a,b} as well as {@code ab}. */
    static @Nullable String symbols(@Nullable String given) {
        return given != null && given.matches("[^,](, ?[^,])+") ? given.replaceAll(", ?", "") : given;
    }
}
