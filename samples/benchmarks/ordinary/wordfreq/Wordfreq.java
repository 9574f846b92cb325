import java.util.*;

public class Wordfreq {
  static long seed = 7;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static final String[] SYLLABLES = "ka to mi ra sen lo vu ni pe dor an is".split(" ");

  static String makeWord() {
    StringBuilder word = new StringBuilder();
    for (int n = 1 + nextRandom(4); n > 0; n--) word.append(SYLLABLES[nextRandom(1 + nextRandom(12))]);
    return word.toString();
  }

  static String makeSentence() {
    List<String> words = new ArrayList<>();
    for (int n = 4 + nextRandom(9); n > 0; n--) words.add(makeWord());
    String text = String.join(" ", words);
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".";
  }

  static String normalise(String word) {
    return (word.endsWith(".") ? word.substring(0, word.length() - 1) : word).toLowerCase(Locale.ROOT);
  }

  public static void main(String[] args) {
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < 250000; i++)
      for (String word : makeSentence().split(" ")) counts.merge(normalise(word), 1, Integer::sum);
    List<Map.Entry<String, Integer>> ranking = new ArrayList<>(counts.entrySet());
    ranking.sort(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()));
    System.out.println(ranking.size() + " different words");
    for (int place : new int[] {0, 1, 2, 10, 100, 1000})
      System.out.println(ranking.get(place).getKey() + " " + ranking.get(place).getValue());
  }
}
