package org.theorylisp.compiler.cli;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Acceptance;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option of the commands that take pushdown automata, whose files do not say how they accept. */
final class AcceptOption {
    @Option(
            names = "--accept-by",
            paramLabel = "HOW",
            converter = Name.class,
            description = "How a pushdown automaton accepts: final-state (the default) or empty-stack.")
    private @Nullable Acceptance acceptance;

    /** Takes the name in any case. */
    static final class Name implements CommandLine.ITypeConverter<Acceptance> {
        @Override
        public Acceptance convert(String name) {
            Acceptance known = Acceptance.named(name);
            if (known == null) {
                throw new CommandLine.TypeConversionException("`" + name + "` is not final-state or empty-stack");
            }
            return known;
        }
    }

    /** Null if the option is not given. */
    @Nullable
    Acceptance acceptance() {
        return acceptance;
    }
}
