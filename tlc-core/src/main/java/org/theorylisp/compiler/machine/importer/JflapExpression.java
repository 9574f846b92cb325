package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.theorylisp.compiler.machine.algorithms.RegexAutomaton;
import org.theorylisp.compiler.machine.model.Regex;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.Span;

/** Reads a regular expression in JFLAP's notation: {@code +} is union, {@code *} the star, and {@code !} the empty word. */
final class JflapExpression {
    private static final int DEEPEST = 1000;
    private static final int LONGEST = 1_000_000;

    /** JFLAP shows {@code !} as one of the first two, and writes them and the others when it converts an automaton. */
    private static final String EMPTY_WORDS = "λε!";

    private static final String EMPTY_SETS = "∅ø";

    /** What has a meaning in other notations, or cannot be seen. */
    private static final String DOUBTFUL = "|?[^∪ \t";

    private final int[] text;
    private final Span place;
    private int at;

    private JflapExpression(String text, Span place) {
        this.text = text.codePoints().toArray();
        this.place = place;
    }

    static StateMachine read(String name, String typed, Span place, List<Finding> warnings) {
        // JFLAP's field holds one line, so a line break and its indentation come from laying out the XML.
        String text = typed.contains("\n") ? typed.lines().map(String::strip).collect(Collectors.joining()) : typed;
        if (text.length() > LONGEST) {
            throw MachineProblems.MACHINE_TOO_LARGE.at(place, LONGEST, "characters");
        }
        if (text.isEmpty()) {
            warnings.add(MachineProblems.EMPTY_EXPRESSION.warning(place));
        }
        text.codePoints()
                .filter(sign -> DOUBTFUL.indexOf(sign) >= 0)
                .distinct()
                .forEach(sign -> warnings.add(
                        MachineProblems.LITERAL_SIGN.warning(place, Spelling.shown(Character.toString(sign)))));
        JflapExpression reader = new JflapExpression(text, place);
        Regex regex = reader.union(0);
        if (reader.at < reader.text.length) {
            throw reader.fault(reader.at, "closes no bracket");
        }
        return RegexAutomaton.of(name, regex, place);
    }

    private Regex union(int depth) {
        if (depth > DEEPEST) {
            throw MachineProblems.MACHINE_TOO_LARGE.at(place, DEEPEST, "nested brackets");
        }
        List<Regex> choices = new ArrayList<>();
        do {
            int start = at;
            List<Regex> parts = new ArrayList<>();
            while (at < text.length && !sees('+') && !sees(')')) {
                parts.add(factor(depth));
            }
            if (parts.isEmpty() && (sees('+') || !choices.isEmpty())) {
                throw choices.isEmpty() ? fault(at, "has nothing before it") : fault(start - 1, "has nothing after it");
            }
            choices.add(parts.size() == 1 ? parts.get(0) : new Regex.Concatenation(parts));
        } while (skip('+'));
        return choices.size() == 1 ? choices.get(0) : new Regex.Union(choices);
    }

    private Regex factor(int depth) {
        int start = at++;
        int sign = text[start];
        if (sign == '*') {
            throw fault(start, "has nothing before it");
        }
        Regex factor = sign == '('
                ? union(depth + 1)
                : EMPTY_WORDS.indexOf(sign) >= 0
                        ? Regex.EMPTY_WORD
                        : EMPTY_SETS.indexOf(sign) >= 0 ? Regex.NOTHING : Regex.symbol(sign);
        if (sign == '(' && !skip(')')) {
            throw fault(start, "is never closed");
        }
        while (skip('*')) {
            factor = factor instanceof Regex.Star ? factor : new Regex.Star(factor);
        }
        return factor;
    }

    private boolean sees(char sign) {
        return at < text.length && text[at] == sign;
    }

    private boolean skip(char sign) {
        boolean there = sees(sign);
        at += there ? 1 : 0;
        return there;
    }

    private CompileError fault(int index, String what) {
        return MachineProblems.BAD_EXPRESSION.at(place, Character.toString(text[index]), index + 1, what);
    }
}
