// A spreadsheet whose formulas are closures. A cell keeps its value until one that it has read changes.
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;

public class Spreadsheet {
  interface Formula {
    long compute(Cell owner);
  }

  static final class Cell {
    Formula formula;
    Long value;
    List<Cell> readers = new ArrayList<>();

    void invalidate() {
      if (value == null) return;
      List<Cell> stale = readers;
      value = null;
      readers = new ArrayList<>();
      for (Cell reader : stale) reader.invalidate();
    }

    long value() {
      if (value == null) {
        computed++;
        value = formula.compute(this);
      }
      return value;
    }
  }

  static final int WEEKS = 52;
  static final Map<String, Cell> sheet = new HashMap<>();
  static long computed, seed = 3;

  static void enter(String name, Formula formula) {
    Cell c = sheet.computeIfAbsent(name, key -> new Cell());
    c.formula = formula;
    c.invalidate();
  }

  static Formula constant(long n) { return owner -> n; }

  static Formula ref(String name) {
    return owner -> {
      Cell c = sheet.get(name);
      if (!c.readers.contains(owner)) c.readers.add(owner);
      return c.value();
    };
  }

  static Formula combine(LongBinaryOperator op, Formula a, Formula b) {
    return owner -> op.applyAsLong(a.compute(owner), b.compute(owner));
  }

  static Formula ifBelow(Formula a, Formula b, Formula then, Formula otherwise) {
    return owner -> a.compute(owner) < b.compute(owner) ? then.compute(owner) : otherwise.compute(owner);
  }

  static Formula total(String column, int from, int to) {
    List<Formula> parts = new ArrayList<>();
    for (int row = from; row <= to; row++) parts.add(ref(column + row));
    return owner -> {
      long sum = 0;
      for (Formula part : parts) sum += part.compute(owner);
      return sum;
    };
  }

  static int random(int limit) {
    seed = seed * 16807 % 2147483647;
    return (int) (seed % limit);
  }

  public static void main(String[] args) {
    LongBinaryOperator minus = (a, b) -> a - b, times = (a, b) -> a * b, quotient = (a, b) -> a / b;
    enter("D0", constant(100));
    for (int week = 1; week <= WEEKS; week++) {
      Formula opening = ref("D" + (week - 1)), available = combine(Long::sum, opening, ref("B" + week));
      enter("A" + week, constant(40));
      enter("B" + week, ifBelow(opening, constant(50), constant(120), constant(0)));
      enter("C" + week, combine(Math::min, ref("A" + week), available));
      enter("D" + week, combine(minus, available, ref("C" + week)));
      enter("E" + week, combine(minus, combine(times, ref("C" + week), constant(9)),
          combine(Long::sum, combine(times, ref("B" + week), constant(5)), combine(quotient, ref("D" + week), constant(4)))));
    }
    enter("F1", total("E", 1, WEEKS));
    long sum = 0, best = Long.MIN_VALUE;
    for (int edit = 0; edit < 35000; edit++) {
      enter("A" + (1 + random(WEEKS)), constant(random(90)));
      long profit = sheet.get("F1").value();
      sum += profit;
      best = Math.max(best, profit);
    }
    System.out.println(sum + " " + best + " " + computed);
  }
}
