package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.theorylisp.compiler.machine.algorithms.GrammarMachines;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Grammar.Production;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.Span;

/** Gathers the productions of a JFLAP file of any version. */
final class JflapGrammar {
    private static final int MOST_CHARACTERS = 1_000_000;

    private final List<Production> productions = new ArrayList<>();
    private final List<Finding> warnings;
    private long characters;

    JflapGrammar(List<Finding> warnings) {
        this.warnings = warnings;
    }

    /** As in JFLAP, a row with no left side does not count. */
    void add(String left, String right, Span place) {
        characters += left.length() + right.length();
        if (characters > MOST_CHARACTERS) {
            throw MachineProblems.PARTS_TOO_LARGE.at(place, "the productions", MOST_CHARACTERS, "characters in all");
        }
        if (left.isEmpty()) {
            if (!right.isEmpty()) {
                warnings.add(MachineProblems.NO_LEFT_SIDE.warning(place));
            }
            return;
        }
        productions.add(new Production(left, right, place));
        if (JflapLabels.isTypedLambda(right)) {
            warnings.add(MachineProblems.LITERAL_LAMBDA.warning(place, Spelling.shown(right), "the empty word"));
        } else if (right.length() > 1 && right.contains("|")) {
            warnings.add(MachineProblems.LITERAL_BAR.warning(place, Spelling.shown(right)));
        }
        for (String side : List.of(left, right)) {
            if (side.codePoints().anyMatch(Character::isWhitespace)) {
                warnings.add(MachineProblems.LITERAL_SPACE.warning(place, Spelling.shown(side)));
            }
        }
        if (left.matches("\\p{Lu}[0-9']+")) {
            warnings.add(MachineProblems.LONG_VARIABLE.warning(place, Spelling.shown(left)));
        }
    }

    /** An empty start stands for the left side of the first production. */
    StateMachine machine(String name, String start, IntPredicate isVariable, Span place) {
        if (productions.isEmpty()) {
            warnings.add(MachineProblems.NO_PRODUCTIONS.warning(place));
        }
        String first = !start.isEmpty()
                ? start
                : productions.isEmpty() ? "S" : productions.get(0).left();
        Set<Integer> variables = new HashSet<>();
        Stream.concat(Stream.of(first), productions.stream().map(production -> production.left() + production.right()))
                .flatMapToInt(String::codePoints)
                .filter(isVariable)
                .forEach(variables::add);
        return GrammarMachines.of(name, new Grammar(first, variables, productions), place);
    }
}
