package org.theorylisp.runtime.tape;

import java.util.List;
import java.util.Set;

/**
 * What a machine does with the symbols under its heads, as far as it shows whether digits are integers or strings. A
 * set of digits has a bit for each. The <i>facts</i> of a value are what it may be or hold: the integer digits, then
 * the string digits, then some flags.
 */
public final class DigitEvidence {
    /** The set of all ten digits. */
    public static final int ALL = 0x3ff;

    static final int STRING_SHIFT = 10;
    static final int SYMBOL = 1 << 20;
    static final int COMPUTED_NUMBER = 1 << 21;
    static final int TEXT_WITH_DIGITS = 1 << 22;

    private static final Set<String> COMPARING = names("= != list-contains indexof dict-get set-put set-putall");
    private static final List<String> NAMING = List.of("zero?", "one?", "two?");
    private static final Set<String> NUMBER_TESTS = names("number? integer? < <= > >=");
    private static final Set<String> ARITHMETIC = names("+ - * / modulo quotient abs pow sqrt floor to-integer");
    private static final Set<String> TEXTUAL = names("string? strlen s2i charat substr strcar strcdr string->list");
    private static final Set<String> INDIFFERENT = names("not and or & | xor void null? void? boolean? real? rational?"
            + " pair? list? procedure? length strcat in-ranges? tape-tostring display println error");
    private static final Set<String> PASSING_ON =
            names("begin begin0 list cons car cdr cadr cddr last append reverse" + " at times min max");

    /** The facts of what symbols are compared with, and of what is written. */
    private int compared;

    private int written;
    private boolean usedAsNumber;
    private boolean usedAsText;

    /** Whether a symbol may go where it cannot be followed. */
    private boolean escapes;

    DigitEvidence() {}

    private static Set<String> names(String names) {
        return Set.of(names.split(" ", -1));
    }

    void noteWrite(int facts) {
        written |= facts;
    }

    void noteEscape() {
        escapes = true;
    }

    /** Notes a call of a library procedure, and gives the facts of its result. */
    int noteCall(String name, int[] arguments) {
        int all = 0;
        int others = 0;
        for (int facts : arguments) {
            all |= facts;
            others |= (facts & SYMBOL) == 0 ? facts : 0;
        }
        boolean symbol = (all & SYMBOL) != 0;
        if (COMPARING.contains(name) || NAMING.contains(name)) {
            compared |= !symbol ? 0 : NAMING.contains(name) ? 1 << NAMING.indexOf(name) : others;
            usedAsNumber |= symbol && (others & COMPUTED_NUMBER) != 0;
            return name.startsWith("set-") ? all : 0;
        }
        if (NUMBER_TESTS.contains(name) || ARITHMETIC.contains(name)) {
            usedAsNumber |= symbol;
            return ARITHMETIC.contains(name) ? COMPUTED_NUMBER : 0;
        }
        if (TEXTUAL.contains(name)) {
            usedAsText |= symbol;
            return (all & TEXT_WITH_DIGITS) != 0 && !name.equals("strlen") ? ALL << STRING_SHIFT : 0;
        }
        if (name.equals("range") || INDIFFERENT.contains(name)) {
            return name.equals("range") ? COMPUTED_NUMBER : 0;
        }
        if (name.equals("at") && arguments.length == 2) {
            usedAsNumber |= arguments[0] == SYMBOL;
            return arguments[1];
        }
        escapes |= name.equals("eval") || (symbol && !PASSING_ON.contains(name));
        return all;
    }

    /**
     * The digits to lay as integers.
     *
     * @param spelled the digits that the machine's own conditions spell as integers only, which settles what else cannot be
     */
    public int integerDigits(int spelled) {
        int integers = compared & ALL;
        int strings = (compared >> STRING_SHIFT) & ALL;
        if (integers != 0 && strings != 0) {
            int unnamed = usedAsNumber && !usedAsText ? ALL & ~strings : 0;
            return unnamed | (integers & (~strings | spelled));
        }
        boolean writesIntegers = (written & ALL) != 0 && ((written >> STRING_SHIFT) & ALL) == 0;
        boolean hinted = usedAsNumber || (!usedAsText && (escapes ? spelled != 0 : writesIntegers));
        return integers != 0 || (strings == 0 && hinted) ? ALL : 0;
    }

    /** The digits that may take another course with the other type, and whose type the evidence leaves open. */
    public int doubtfulDigits() {
        int integers = compared & ALL;
        int strings = (compared >> STRING_SHIFT) & ALL;
        boolean open;
        if (integers != 0 && strings != 0) {
            open = usedAsNumber || usedAsText || escapes;
        } else if (integers != 0 || strings != 0) {
            open = integers != 0 ? usedAsText && !usedAsNumber : usedAsNumber;
        } else {
            open = escapes && !usedAsNumber && !usedAsText;
        }
        return (integers & strings) | (open ? ALL & ~(integers | strings) : 0);
    }
}
