// Earley's recogniser for an ambiguous grammar of English, on random sentences, some of which have lost a word.
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

public class Earley {
  record Item(String head, List<String> rest, int start) {
    Item advance() { return new Item(head, rest.subList(1, rest.size()), start); }
  }

  static List<List<String>> choices(String text) {
    List<List<String>> rules = new ArrayList<>();
    for (String rule : text.split("\\|")) rules.add(List.of(rule.trim().split(" ")));
    return rules;
  }

  static final Map<String, List<List<String>>> GRAMMAR = Map.of(
      "S", choices("NP VP | S and S"),
      "NP", choices("Det N | NP PP | Det N that VP | NP and NP"),
      "VP", choices("V NP | VP PP | sleeps"),
      "PP", choices("Prep NP"),
      "N", choices("fox | miller | bridge | lantern | Adj N"),
      "Det", choices("the | a"),
      "Adj", choices("old | quiet"),
      "V", choices("sees | follows"),
      "Prep", choices("with | near"));

  static long seed = 11, items;

  static int random(int limit) {
    seed = seed * 16807 % 2147483647;
    return (int) (seed % limit);
  }

  static List<String> generate(String name, int depth) {
    if (!GRAMMAR.containsKey(name)) return List.of(name);
    List<List<String>> rules = GRAMMAR.get(name);
    List<String> words = new ArrayList<>();
    for (String part : rules.get(depth <= 0 ? 0 : random(rules.size()))) words.addAll(generate(part, depth - 1));
    return words;
  }

  static List<Item> waitingFor(String name, Set<Item> column) {
    List<Item> found = new ArrayList<>();
    for (Item it : column) if (!it.rest.isEmpty() && it.rest.get(0).equals(name)) found.add(it);
    return found;
  }

  static void add(List<Set<Item>> chart, int k, Item it) {
    if (!chart.get(k).add(it)) return;
    items++;
    if (it.rest.isEmpty()) {
      for (Item parent : waitingFor(it.head, chart.get(it.start))) add(chart, k, parent.advance());
    } else if (GRAMMAR.containsKey(it.rest.get(0))) {
      predict(chart, k, it.rest.get(0));
    }
  }

  static void predict(List<Set<Item>> chart, int k, String name) {
    for (List<String> rule : GRAMMAR.get(name)) add(chart, k, new Item(name, rule, k));
  }

  static boolean isSentence(List<String> words) {
    int n = words.size();
    List<Set<Item>> chart = new ArrayList<>();
    for (int i = 0; i <= n; i++) chart.add(new LinkedHashSet<>());
    predict(chart, 0, "S");
    for (int i = 0; i < n; i++) for (Item it : waitingFor(words.get(i), chart.get(i))) add(chart, i + 1, it.advance());
    return chart.get(n).contains(new Item("S", List.of(), 0));
  }

  public static void main(String[] args) {
    int accepted = 0;
    for (int i = 0; i < 3000; i++) {
      List<String> words = generate("S", 5);
      if (i % 2 == 1) words.remove(random(words.size()));
      if (isSentence(words)) accepted++;
    }
    System.out.println(accepted + " " + items);
  }
}
