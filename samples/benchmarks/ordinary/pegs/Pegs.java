// Counts the ways to win peg solitaire on a triangle of fifteen holes, in a decimal counter that is a list of digits.
import java.util.StringJoiner;

public class Pegs {
  record Cell(int first, Cell rest) {}

  record Line(int one, int middle, int other, Line next) {}

  static final String[] NAMES = "A1 B1 B2 C1 C2 C3 D1 D2 D3 D4 E1 E2 E3 E4 E5".split(" ");
  static final int A1 = 0, B1 = 1, B2 = 2, C1 = 3, C2 = 4, C3 = 5, D1 = 6, D2 = 7, D3 = 8, D4 = 9;
  static final int E1 = 10, E2 = 11, E3 = 12, E4 = 13, E5 = 14;
  static final Cell DIGITS = upTo(10), HOLES = upTo(15);
  static final Line LINES = lines(new int[][] {
    {A1, B1, C1}, {B1, C1, D1}, {C1, D1, E1}, {B2, C2, D2}, {C2, D2, E2}, {C3, D3, E3},
    {A1, B2, C3}, {B2, C3, D4}, {C3, D4, E5}, {B1, C2, D3}, {C2, D3, E4}, {C1, D2, E3},
    {C1, C2, C3}, {D1, D2, D3}, {D2, D3, D4}, {E1, E2, E3}, {E2, E3, E4}, {E3, E4, E5}});

  static Cell upTo(int n) {
    Cell items = null;
    while (n > 0) items = new Cell(--n, items);
    return items;
  }

  static Line lines(int[][] rows) {
    Line all = null;
    for (int i = rows.length - 1; i >= 0; i--) all = new Line(rows[i][0], rows[i][1], rows[i][2], all);
    return all;
  }

  static boolean member(int x, Cell items) {
    for (; items != null; items = items.rest) if (items.first == x) return true;
    return false;
  }

  static Cell remove(int x, Cell items) { return items.first == x ? items.rest : new Cell(items.first, remove(x, items.rest)); }

  static int after(int x, Cell items) {
    while (items.first != x) items = items.rest;
    return items.rest.first;
  }

  static Cell add1(Cell digits) {
    if (digits == null) return new Cell(1, null);
    return digits.first == 9 ? new Cell(0, add1(digits.rest)) : new Cell(after(digits.first, DIGITS), digits.rest);
  }

  static Cell jump(int from, int over, int to, Cell pegs) { return new Cell(to, remove(from, remove(over, pegs))); }

  static Cell wins(Cell pegs, Cell count) {
    if (pegs.rest == null) return add1(count);
    for (Line l = LINES; l != null; l = l.next) {
      if (!member(l.middle, pegs)) continue;
      if (member(l.one, pegs)) {
        if (!member(l.other, pegs)) count = wins(jump(l.one, l.middle, l.other, pegs), count);
      } else if (member(l.other, pegs)) {
        count = wins(jump(l.other, l.middle, l.one, pegs), count);
      }
    }
    return count;
  }

  public static void main(String[] args) {
    StringJoiner out = new StringJoiner(" ", "(", ")");
    for (int start : new int[] {A1, B1, C1, C2}) {
      String text = "";
      for (Cell d = wins(remove(start, HOLES), new Cell(0, null)); d != null; d = d.rest) text = " " + d.first + text;
      out.add("(" + NAMES[start] + text + ")");
    }
    System.out.println(out);
  }
}
