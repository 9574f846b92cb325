import java.util.*;

public class Words {
  static long seed = 1;

  static long draw(long bound) {
    seed = seed * 48271 % 2147483647;
    return seed % bound;
  }

  static String word() {
    return (draw(8) == 0 ? "W" : "w").concat(Long.toString(draw(1 + draw(50000)), 36));
  }

  public static void main(String[] args) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 50000; i++) {
      String[] words = new String[10];
      for (int j = 0; j < 10; j++) words[j] = word();
      lines.add(String.join(" ", words));
    }
    Map<String, Integer> counts = new HashMap<>();
    for (int pass = 0; pass < 8; pass++)
      for (String line : lines)
        for (String word : line.split(" ")) counts.merge(word.toLowerCase(Locale.ROOT), 1, Integer::sum);
    List<Map.Entry<String, Integer>> ranked = new ArrayList<>(counts.entrySet());
    ranked.sort((a, b) -> a.getValue().equals(b.getValue()) ? a.getKey().compareTo(b.getKey()) : b.getValue() - a.getValue());
    System.out.println(ranked.size());
    for (int i = 0; i < 3; i++) System.out.println(ranked.get(i).getKey() + " " + ranked.get(i).getValue());
  }
}
