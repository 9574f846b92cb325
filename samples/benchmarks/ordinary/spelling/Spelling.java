// A spelling corrector: of the words one edit away from a typo, it picks the commonest in its dictionary.
import java.util.HashMap;

public class Spelling {
  record Cell(String word, Cell next) {}

  static final char[] LETTERS = "abcdefghijklmnopqrstuvwxyz".toCharArray();
  static final HashMap<String, Integer> dictionary = new HashMap<>();
  static long seed = 77;

  static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % n);
  }

  static char pick(String text) { return text.charAt(roll(text.length())); }

  static String invent(int syllables) {
    return syllables == 0 ? "" : "" + pick("bcdfghklmnprstvw") + pick("aeiou") + invent(syllables - 1);
  }

  static int frequency(String word) { return dictionary.getOrDefault(word, 0); }

  static Cell edits(String word) {
    Cell found = null;
    for (int i = 0; i <= word.length(); i++) {
      String front = word.substring(0, i), back = word.substring(i);
      for (char c : LETTERS) found = new Cell(front + c + back, found);
      if (back.length() > 0) {
        String rest = back.substring(1);
        found = new Cell(front + rest, found);
        for (char c : LETTERS) found = new Cell(front + c + rest, found);
      }
      if (back.length() > 1) found = new Cell(front + back.charAt(1) + back.charAt(0) + back.substring(2), found);
    }
    return found;
  }

  static String correct(String word) {
    if (frequency(word) > 0) return word;
    String best = word;
    for (Cell c = edits(word); c != null; c = c.next) {
      if (dictionary.containsKey(c.word) && frequency(c.word) > frequency(best)) best = c.word;
    }
    return best;
  }

  static String mistype(String word) {
    int i = roll(word.length() - 1);
    String front = word.substring(0, i);
    return switch (roll(4)) {
      case 0 -> front + word.substring(i + 1);
      case 1 -> front + word.charAt(i) + word.substring(i);
      case 2 -> front + pick("etaoinshr") + word.substring(i + 1);
      default -> front + word.charAt(i + 1) + word.charAt(i) + word.substring(i + 2);
    };
  }

  public static void main(String[] args) {
    String[] vocabulary = new String[20000];
    for (int i = 0; i < vocabulary.length; i++) vocabulary[i] = invent(2 + roll(4));
    for (String word : vocabulary) dictionary.put(word, 1 + roll(1000));
    int restored = 0, tried = 0;
    for (; tried < 14000; tried++) {
      String word = vocabulary[roll(vocabulary.length)];
      if (word.equals(correct(mistype(word)))) restored++;
    }
    System.out.println(restored + " of " + tried + " restored");
  }
}
