// The Burrows-Wheeler transform and move-to-front coding on blocks of random text, and the way back.
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

public class Wheeler {
  record Transformed(String column, int row) {}

  static final String[] VOCABULARY =
      "the river runs under a stone bridge and then past seven mills where barley is ground into flour".split(" ");
  static long seed = 5;

  static int random(int limit) {
    seed = seed * 16807 % 2147483647;
    return (int) (seed % limit);
  }

  static String randomText(int words) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < words; i++) text.add(VOCABULARY[random(VOCABULARY.length)]);
    return text.toString();
  }

  static Transformed transform(String text) {
    int n = text.length();
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) rows.add(text.substring(i) + text.substring(0, i));
    Collections.sort(rows);
    StringBuilder column = new StringBuilder();
    for (String row : rows) column.append(row.charAt(n - 1));
    return new Transformed(column.toString(), rows.indexOf(text));
  }

  static String restore(String column, int row) {
    List<Integer> successor = new ArrayList<>();
    for (int i = 0; i < column.length(); i++) successor.add(i);
    successor.sort(Comparator.comparingInt(column::charAt));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < column.length(); i++) {
      row = successor.get(row);
      text.append(column.charAt(row));
    }
    return text.toString();
  }

  static List<Character> alphabet() {
    List<Character> table = new ArrayList<>();
    for (char letter : " abcdefghijklmnopqrstuvwxyz".toCharArray()) table.add(letter);
    return table;
  }

  static List<Integer> encode(String letters) {
    List<Character> table = alphabet();
    List<Integer> codes = new ArrayList<>();
    for (char letter : letters.toCharArray()) {
      int code = table.indexOf(letter);
      codes.add(code);
      table.add(0, table.remove(code));
    }
    return codes;
  }

  static String decode(List<Integer> codes) {
    List<Character> table = alphabet();
    StringBuilder letters = new StringBuilder();
    for (int code : codes) {
      char letter = table.remove(code);
      letters.append(letter);
      table.add(0, letter);
    }
    return letters.toString();
  }

  public static void main(String[] args) {
    int intact = 0, size = 0, repeats = 0;
    for (int block = 0; block < 1000; block++) {
      String text = randomText(100);
      Transformed result = transform(text);
      List<Integer> codes = encode(result.column);
      if (text.equals(restore(decode(codes), result.row))) intact++;
      size += text.length();
      repeats += Collections.frequency(codes, 0);
    }
    System.out.println(intact + " " + size + " " + repeats);
  }
}
