package org.theorylisp.compiler.source;

import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was probably meant to be. */
public final class NearName {
    private static final int LONGEST_COMPARED = 40;

    private NearName() {}

    /** The text of {@link #advice}, for messages about the command line. */
    public static @Nullable String hint(String name, Iterable<String> candidates) {
        Hint.Advice advice = advice(name, candidates);
        return advice == null ? null : advice.text();
    }

    /** A hint that names the nearest candidate, if any is near. */
    public static Hint.@Nullable Advice advice(String name, Iterable<String> candidates) {
        String nearest = null;
        int reach = name.length() < 3 || name.length() > LONGEST_COMPARED ? 0 : name.length() < 6 ? 1 : 2;
        int best = reach + 1;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - name.length()) <= reach && !candidate.equals(name)) {
                int distance = candidate.equalsIgnoreCase(name) ? 0 : reach == 0 ? best + 1 : distance(name, candidate);
                if (distance < best || (distance == best && nearest != null && candidate.compareTo(nearest) < 0)) {
                    best = distance;
                    nearest = candidate;
                }
            }
        }
        return nearest == null ? null : Hint.NEAR_NAME.of(nearest);
    }

    /** Counts insertions, deletions, changes and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] costs = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                int cost = i + j;
                if (i > 0 && j > 0) {
                    int change = costs[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                    cost = Math.min(change, 1 + Math.min(costs[i - 1][j], costs[i][j - 1]));
                }
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost = Math.min(cost, costs[i - 2][j - 2] + 1);
                }
                costs[i][j] = cost;
            }
        }
        return costs[a.length()][b.length()];
    }
}
