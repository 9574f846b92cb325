import java.util.*;

public class Colouring {
  enum Colour { RED, GREEN, BLUE, YELLOW }
  enum Land { PT, ES, FR, BE, LU, DE, NL, CH, IT, AT, CZ, PL, SK, HU, SI, HR, UA, RO, RS, BA, BG, MD, BY }
  record Chosen(Land land, Colour colour, Chosen rest) {}
  record Digits(int head, Digits tail) {}

  static final Colour[] COLOURS = Colour.values();
  static final Land[][] MAP = Arrays.stream(("PT,ES PT,FR ES,BE FR,LU FR BE,DE FR BE LU,NL BE DE,CH FR DE,IT FR CH,"
      + "AT DE CH IT,CZ DE AT,PL DE CZ,SK AT CZ PL,HU AT SK,SI IT AT HU,HR HU SI,"
      + "UA PL SK HU,RO HU UA,RS HU HR RO,BA HR RS,BG RO RS,MD UA RO,BY PL UA").split(","))
      .map(row -> Arrays.stream(row.split(" ")).map(Land::valueOf).toArray(Land[]::new)).toArray(Land[][]::new);

  static Colour lookup(Land land, Chosen chosen) {
    for (; chosen != null; chosen = chosen.rest) if (chosen.land == land) return chosen.colour;
    return null;
  }

  static Digits increment(Digits n) {
    if (n == null) return new Digits(1, null);
    return n.head == 9 ? new Digits(0, increment(n.tail)) : new Digits(n.head + 1, n.tail);
  }

  static boolean clashes(Colour colour, Land[] row, Chosen chosen) {
    for (int i = 1; i < row.length; i++) if (lookup(row[i], chosen) == colour) return true;
    return false;
  }

  static Digits paint(int index, Chosen chosen, Digits count) {
    if (index == MAP.length) return increment(count);
    for (Colour colour : COLOURS)
      if (!clashes(colour, MAP[index], chosen)) count = paint(index + 1, new Chosen(MAP[index][0], colour, chosen), count);
    return count;
  }

  public static void main(String[] args) {
    Deque<String> digits = new ArrayDeque<>();
    for (Digits d = paint(0, null, null); d != null; d = d.tail) digits.push("" + d.head);
    System.out.println("(" + String.join(" ", digits) + ")");
  }
}
