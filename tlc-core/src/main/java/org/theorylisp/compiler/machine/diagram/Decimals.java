package org.theorylisp.compiler.machine.diagram;

import java.math.BigDecimal;

/** Numbers as pictures have them. */
final class Decimals {
    private Decimals() {}

    /** To a tenth, with no exponent and no needless zero. */
    static String of(double number) {
        return BigDecimal.valueOf(Math.round(number * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
