import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

public class Lzw {
  static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz ";
  static final String[] WORDS = "the quick brown fox jumps over a lazy dog and then runs far away from his old den to find some food".split(" ");
  static long seed = 7;

  static int random(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static String randomText(int count) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < count; i++) text.add(WORDS[random(WORDS.length)]);
    return text.toString();
  }

  static List<Integer> compress(String text) {
    Map<String, Integer> table = new HashMap<>();
    for (char c : ALPHABET.toCharArray()) table.put(String.valueOf(c), table.size());
    List<Integer> codes = new ArrayList<>();
    String phrase = "";
    for (char c : text.toCharArray()) {
      String longer = phrase + c;
      if (table.containsKey(longer)) phrase = longer;
      else {
        codes.add(table.get(phrase));
        table.put(longer, table.size());
        phrase = String.valueOf(c);
      }
    }
    codes.add(table.get(phrase));
    return codes;
  }

  static String expand(List<Integer> codes) {
    Map<Integer, String> table = new HashMap<>();
    for (char c : ALPHABET.toCharArray()) table.put(table.size(), String.valueOf(c));
    String previous = table.get(codes.get(0));
    StringBuilder text = new StringBuilder(previous);
    for (int code : codes.subList(1, codes.size())) {
      String entry = table.get(code);
      if (entry == null) entry = previous + previous.charAt(0);
      text.append(entry);
      table.put(table.size(), previous + entry.charAt(0));
      previous = entry;
    }
    return text.toString();
  }

  public static void main(String[] args) {
    long letters = 0, packed = 0;
    for (int i = 0; i < 230; i++) {
      String text = randomText(5000);
      List<Integer> codes = compress(text);
      if (!text.equals(expand(codes))) throw new AssertionError();
      letters += text.length();
      packed += codes.size();
    }
    System.out.println(letters + " " + packed);
  }
}
