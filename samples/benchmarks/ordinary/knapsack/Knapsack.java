public class Knapsack {
  record Item(long weight, long worth) {}
  record Row(long best, Row rest) {}

  static final int CAPACITY = 2000;

  static Item makeItem(long i) { return new Item(5 + i * 37 % 211, 1 + i * i * 13 % 997); }

  static Row reverse(Row row) {
    Row reversed = null;
    for (; row != null; row = row.rest) reversed = new Row(row.best, reversed);
    return reversed;
  }

  static Row addItem(Row row, Item item) {
    Row result = null, lighter = row;
    for (long room = 0; row != null; room++, row = row.rest) {
      if (room < item.weight) {
        result = new Row(row.best, result);
      } else {
        result = new Row(Math.max(row.best, lighter.best + item.worth), result);
        lighter = lighter.rest;
      }
    }
    return reverse(result);
  }

  public static void main(String[] args) {
    Row row = null;
    for (int i = 0; i <= CAPACITY; i++) row = new Row(0, row);
    for (int i = 0; i < 17000; i++) row = addItem(row, makeItem(i));
    while (row.rest != null) row = row.rest;
    System.out.println(row.best);
  }
}
