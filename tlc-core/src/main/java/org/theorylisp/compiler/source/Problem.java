package org.theorylisp.compiler.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A row of the catalogue of compile-time problems, which docs/errors.md lists. Each enum that holds rows is named after
 * {@code permits}, and is not loaded until one of its problems is found.
 *
 * <p>A {@code {word}} in a wording or hint stands for a fact. Facts are given in the order in which their words first
 * appear, in the wording and then in the hint.
 */
public sealed interface Problem permits Errors, Warnings, MachineProblems, CourseworkProblems {
    /**
     * What the catalogue holds of a problem.
     *
     * @param code never changes once it is released; rows that word one problem differently share it
     * @param hint empty if there is none that always holds
     */
    record Row(String code, String wording, String hint) {
        /** The row whose code is the constant's name, in lower case with hyphens. */
        static Row of(Enum<?> constant, String wording, String hint) {
            return new Row(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), wording, hint);
        }
    }

    Row row();

    default String code() {
        return row().code();
    }

    /** The problem as an error. */
    default CompileError at(Span place, Object... facts) {
        return new CompileError(warning(place, facts), null);
    }

    /** The problem as a warning. */
    default Finding warning(Span place, Object... facts) {
        List<String> texts = fill(facts, row().wording(), row().hint());
        return new Finding(place, code(), false, texts.get(0), texts.get(1).isEmpty() ? null : texts.get(1));
    }

    /** The wording alone, for a problem that has no place or is compiled into the program. */
    default String message(Object... facts) {
        return fill(facts, row().wording(), row().hint()).get(0);
    }

    /** Wording, code and hint, for a problem that lies in a command line and so has no place. */
    default String report(Object... facts) {
        List<String> texts = fill(facts, row().wording(), row().hint());
        return Finding.withCode(texts.get(0), code()) + (texts.get(1).isEmpty() ? "" : "\n  hint: " + texts.get(1));
    }

    /** The templates with the facts in the place of their words. Braces in a fact are only text. */
    static List<String> fill(Object[] facts, String... templates) {
        List<String> words = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (String template : templates) {
            StringBuilder text = new StringBuilder();
            for (int at = 0; at < template.length(); at++) {
                int end = at + 1;
                while (template.charAt(at) == '{'
                        && end < template.length()
                        && Character.isLetter(template.charAt(end))) {
                    end++;
                }
                if (end == at + 1 || !template.startsWith("}", end)) {
                    text.append(template.charAt(at));
                    continue;
                }
                String word = template.substring(at, end);
                if (!words.contains(word)) {
                    words.add(word);
                }
                text.append(words.indexOf(word) < facts.length ? facts[words.indexOf(word)] : word);
                at = end;
            }
            texts.add(text.toString());
        }
        if (words.size() != facts.length) {
            throw new IllegalArgumentException(facts.length + " facts do not fit: " + templates[0]);
        }
        return texts;
    }

    /** A fact such as "1 argument" or "2 arguments". */
    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
