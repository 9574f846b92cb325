package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes random text from rules of the form {@code name = choice | choice}, which go on over indented lines.
 *
 * <p>In a choice, {@code @name} is a hole for that rule, and holes with the same name and digit, as {@code @name1},
 * get the same text. A leading {@code 3*} is a weight. A rule written with {@code :=} uses up a level of depth, and
 * takes its first choice when none is left.
 *
 * <p>Each instance forgets some of the choices. Programs then lack whole features, and the optimizer, which gives up
 * on a name or a program at the sight of some of them, gets to do its work.
 */
final class Grammar {
    private static final Pattern HOLE = Pattern.compile("@([a-zA-Z]+)(\\d?)");
    private static final Pattern WEIGHT = Pattern.compile("(\\d+)\\* (.*)");

    private final Map<String, Rule> rules = new HashMap<>();
    private final Random random;

    private record Rule(boolean nests, List<String> choices) {}

    /** A later rule replaces an earlier one of the same name. */
    Grammar(Random random, String text) {
        this.random = random;
        double keptShare = 0.3 + 0.7 * random.nextDouble();
        for (String rule : text.replaceAll("\n +", " ").split("\n")) {
            String[] parts = rule.split(" ", 3);
            List<String> choices = new ArrayList<>();
            for (String choice : parts[2].split(" \\| ")) {
                Matcher weighted = WEIGHT.matcher(choice);
                if (weighted.matches()) {
                    choices.addAll(Collections.nCopies(Integer.parseInt(weighted.group(1)), weighted.group(2)));
                } else if (choices.isEmpty() || random.nextDouble() < keptShare) {
                    choices.add(choice);
                }
            }
            rules.put(parts[0], new Rule(parts[1].equals(":="), choices));
        }
    }

    /** Fills the holes. A choice with a weight, like the first of a rule, is never among the forgotten. */
    String expand(String template, int depth) {
        Map<String, String> tied = new HashMap<>();
        return HOLE.matcher(template)
                .replaceAll(hole -> Matcher.quoteReplacement(
                        hole.group(2).isEmpty()
                                ? choose(hole.group(1), depth)
                                : tied.computeIfAbsent(hole.group(), key -> choose(hole.group(1), depth))));
    }

    List<String> expandEach(String templates, int depth) {
        return templates.lines().map(template -> expand(template, depth)).toList();
    }

    private String choose(String name, int depth) {
        Rule rule = rules.get(name);
        int index =
                rule.nests() && depth <= 0 ? 0 : random.nextInt(rule.choices().size());
        return expand(rule.choices().get(index), rule.nests() ? depth - 1 : depth);
    }
}
