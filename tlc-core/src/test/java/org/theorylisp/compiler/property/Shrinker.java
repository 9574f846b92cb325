package org.theorylisp.compiler.property;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes a program that tlc gets wrong smaller, by dropping its parts or putting smaller ones in their place. */
final class Shrinker {
    private static final Duration BUDGET = Duration.ofSeconds(10);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[(){}\\[\\]]|[^\\s(){}\\[\\]\"]+");

    private final Instant deadline = Instant.now().plus(BUDGET);
    private Prediction smallest;

    private Shrinker(Prediction failing) {
        smallest = failing;
    }

    static Prediction shrink(Prediction failing) {
        Shrinker shrinker = new Shrinker(failing);
        Prediction before;
        do {
            before = shrinker.smallest;
            shrinker.dropForms();
            for (int i = 0; i < shrinker.smallest.forms().size(); i++) {
                shrinker.shrinkForm(i);
            }
        } while (shrinker.smallest != before);
        return before;
    }

    private void dropForms() {
        for (int i = smallest.forms().size() - 1; i >= 0; i--) {
            List<String> forms = new ArrayList<>(smallest.forms());
            forms.remove(i);
            adopt(forms);
        }
    }

    private void shrinkForm(int index) {
        int start = 0;
        while (start < smallest.forms().get(index).length() && Instant.now().isBefore(deadline)) {
            String form = smallest.forms().get(index);
            MatchResult item = TOKEN.matcher(form)
                    .region(start, form.length())
                    .results()
                    .findFirst()
                    .orElse(null);
            if (item == null) {
                return;
            }
            if (!replaceItem(index, item.start())) {
                start = item.end();
            }
        }
    }

    /** Tries nothing, a constant and each of its own items in place of the token or group that starts here. */
    private boolean replaceItem(int index, int start) {
        String form = smallest.forms().get(index);
        List<String> replacements = new ArrayList<>(List.of("", "1"));
        int depth = 0;
        int innerStart = start;
        int end = start;
        for (MatchResult token :
                TOKEN.matcher(form).region(start, form.length()).results().toList()) {
            innerStart = depth == 1 ? token.start() : innerStart;
            depth += "([{".contains(token.group()) ? 1 : ")]}".contains(token.group()) ? -1 : 0;
            end = token.end();
            if (depth <= 0) {
                break;
            }
            if (depth == 1 && innerStart > start) {
                replacements.add(form.substring(innerStart, end));
            }
        }
        for (String replacement : replacements) {
            List<String> forms = new ArrayList<>(smallest.forms());
            forms.set(
                    index,
                    (form.substring(0, start) + replacement + form.substring(end)).replaceAll("(\\s)\\s+", "$1"));
            if (depth == 0 && forms.get(index).length() < form.length() && adopt(forms)) {
                return true;
            }
        }
        return false;
    }

    private boolean adopt(List<String> forms) {
        if (Instant.now().isAfter(deadline)) {
            return false;
        }
        try {
            Prediction candidate = Prediction.of(forms);
            boolean stillFails = candidate.forms().equals(forms)
                    && Comparison.difference(candidate).isPresent();
            smallest = stillFails ? candidate : smallest;
            return stillFails;
        } catch (CompletionException malformed) {
            return false;
        }
    }
}
