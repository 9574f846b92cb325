package org.theorylisp.compiler.machine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Read;

/**
 * The tape that a run starts on.
 *
 * @param cells the symbols from the head on
 * @param oneWay whether a left end comes before them
 * @param foreign those of them that are only spelled as the machine's are, as the string "1" is like the integer
 */
public record Input(List<String> cells, boolean oneWay, Set<String> foreign) {
    public static final Input BLANK_TAPE = new Input(List.of(), false, Set.of());

    /** A character to a cell. */
    public static Input of(
            String word, Convention convention, boolean leadingBlank, boolean oneWay, Set<String> foreign) {
        List<String> cells = new ArrayList<>(leadingBlank ? List.of(Read.BLANK) : List.of());
        for (int at = 0; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
            String symbol = Character.toString(word.codePointAt(at));
            cells.add(symbol.equals(convention.blank()) ? Read.BLANK : symbol);
        }
        return new Input(cells, oneWay, foreign);
    }
}
