import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

public class Derangements {
  record Word(char letter, Word rest) {}

  record Bits(boolean one, Bits rest) {}

  static List<Word> insertions(char letter, Word word) {
    List<Word> all = new ArrayList<>();
    all.add(new Word(letter, word));
    if (word != null) for (Word rest : insertions(letter, word.rest)) all.add(new Word(word.letter, rest));
    return all;
  }

  static List<Word> permutations(Word word) {
    List<Word> all = new ArrayList<>();
    if (word == null) all.add(null);
    else for (Word rest : permutations(word.rest)) all.addAll(insertions(word.letter, rest));
    return all;
  }

  static boolean deranged(Word x, Word y) {
    for (; x != null; x = x.rest, y = y.rest) if (x.letter == y.letter) return false;
    return true;
  }

  static Bits increment(Bits bits) {
    if (bits == null) return new Bits(true, null);
    return bits.one ? new Bits(false, increment(bits.rest)) : new Bits(true, bits.rest);
  }

  public static void main(String[] args) {
    Word word = null;
    for (char letter : "HGEDCBA".toCharArray()) word = new Word(letter, word);
    Bits bits = null;
    for (int i = 0; i < 1 << 10; i++) for (Word other : permutations(word)) if (deranged(word, other)) bits = increment(bits);
    StringJoiner text = new StringJoiner(" ", "(", ")");
    for (; bits != null; bits = bits.rest) text.add(bits.one ? "I" : "O");
    System.out.println(text);
  }
}
