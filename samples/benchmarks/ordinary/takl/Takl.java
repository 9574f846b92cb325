import java.util.StringJoiner;

public class Takl {
  record Counter(char mark, Counter rest) {}

  static boolean shorter(Counter x, Counter y) {
    for (; y != null; x = x.rest, y = y.rest) if (x == null) return true;
    return false;
  }

  static Counter tak(Counter x, Counter y, Counter z) {
    return shorter(y, x) ? tak(tak(x.rest, y, z), tak(y.rest, z, x), tak(z.rest, x, y)) : z;
  }

  static Counter append(Counter x, Counter y) { return x == null ? y : new Counter(x.mark, append(x.rest, y)); }

  static Counter run(Counter unit) {
    Counter twice = append(unit, unit);
    return tak(append(twice, twice), twice, unit);
  }

  public static void main(String[] args) {
    Counter unit = null, result = null;
    for (char mark = 'F'; mark >= 'A'; mark--) unit = new Counter(mark, unit);
    for (int i = 0; i < 150; i++) result = run(unit);
    StringJoiner text = new StringJoiner(" ", "(", ")");
    for (; result != null; result = result.rest) text.add(String.valueOf(result.mark));
    System.out.println(text);
  }
}
