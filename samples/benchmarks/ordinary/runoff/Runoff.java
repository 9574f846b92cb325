import java.util.*;

public class Runoff {
  static long seed = 5;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static final List<String> CANDIDATES = List.of("Ada", "Brook", "Cyril", "Dana", "Emil", "Fay", "Gus");

  static List<String> randomBallot() {
    List<String> chosen = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      String name = CANDIDATES.get(nextRandom(7));
      if (!chosen.contains(name)) chosen.add(name);
    }
    return chosen;
  }

  static Map<String, Integer> zeroCounts(List<String> names) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String name : names) counts.put(name, 0);
    return counts;
  }

  static String winner(List<List<String>> ballots, List<String> standing) {
    Map<String, Integer> votes = zeroCounts(standing);
    for (List<String> ballot : ballots)
      for (String choice : ballot)
        if (standing.contains(choice)) {
          votes.merge(choice, 1, Integer::sum);
          break;
        }
    List<Map.Entry<String, Integer>> ranked = new ArrayList<>(votes.entrySet());
    ranked.sort((a, b) -> b.getValue() - a.getValue());
    int total = 0;
    for (int count : votes.values()) total += count;
    if (2 * ranked.get(0).getValue() > total) return ranked.get(0).getKey();
    List<String> rest = new ArrayList<>(standing);
    rest.remove(ranked.get(ranked.size() - 1).getKey());
    return winner(ballots, rest);
  }

  public static void main(String[] args) {
    Map<String, Integer> wins = zeroCounts(CANDIDATES);
    for (int district = 0; district < 4000; district++) {
      List<List<String>> ballots = new ArrayList<>();
      for (int voter = 0; voter < 301; voter++) ballots.add(randomBallot());
      wins.merge(winner(ballots, CANDIDATES), 1, Integer::sum);
    }
    wins.forEach((name, count) -> System.out.println(name + " " + count));
  }
}
