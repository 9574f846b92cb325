package org.theorylisp.compiler.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;

/** Takes the name of one of an enum's constants, in any case and with hyphens. */
abstract class Choice<E extends Enum<E>> implements CommandLine.ITypeConverter<E> {
    private final Map<String, E> constants = new LinkedHashMap<>();

    Choice(E[] all) {
        for (E constant : all) {
            constants.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
        }
    }

    @Override
    public final E convert(String name) {
        E constant = constants.get(name.toLowerCase(Locale.ROOT));
        if (constant == null) {
            throw new CommandLine.TypeConversionException(
                    "`" + name + "` is not one of " + String.join(", ", constants.keySet()));
        }
        return constant;
    }
}
