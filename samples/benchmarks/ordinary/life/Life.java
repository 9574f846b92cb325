public class Life {
  record Row(int head, Row tail) {}
  record Board(Row head, Board tail) {}

  static final int SIZE = 48;
  static long seed = 11;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static Row randomRow(int n) { return n == 0 ? null : new Row(nextRandom(3) == 0 ? 1 : 0, randomRow(n - 1)); }

  static Board randomBoard(int n) { return n == 0 ? null : new Board(randomRow(SIZE), randomBoard(n - 1)); }

  static Row append(Row a, Row b) { return a == null ? b : new Row(a.head, append(a.tail, b)); }

  static Board append(Board a, Board b) { return a == null ? b : new Board(a.head, append(a.tail, b)); }

  static Row reverse(Row items) {
    Row reversed = null;
    for (; items != null; items = items.tail) reversed = new Row(items.head, reversed);
    return reversed;
  }

  static Board reverse(Board items) {
    Board reversed = null;
    for (; items != null; items = items.tail) reversed = new Board(items.head, reversed);
    return reversed;
  }

  static Row rotateLeft(Row items) { return append(items.tail, new Row(items.head, null)); }

  static Board rotateLeft(Board items) { return append(items.tail, new Board(items.head, null)); }

  static Row rotateRight(Row items) {
    Row backwards = reverse(items);
    return new Row(backwards.head, reverse(backwards.tail));
  }

  static Board rotateRight(Board items) {
    Board backwards = reverse(items);
    return new Board(backwards.head, reverse(backwards.tail));
  }

  static Row add(Row a, Row b, Row c) {
    return a == null ? null : new Row(a.head + b.head + c.head, add(a.tail, b.tail, c.tail));
  }

  static Row rowSums(Row row) { return add(rotateRight(row), row, rotateLeft(row)); }

  static Row nextCells(Row row, Row counts) {
    if (row == null) return null;
    return new Row(counts.head == 3 || counts.head == 4 && row.head == 1 ? 1 : 0, nextCells(row.tail, counts.tail));
  }

  static Board nextRows(Board above, Board rows, Board below) {
    if (rows == null) return null;
    Row next = nextCells(rows.head, rowSums(add(above.head, rows.head, below.head)));
    return new Board(next, nextRows(above.tail, rows.tail, below.tail));
  }

  static int population(Board board) {
    int count = 0;
    for (; board != null; board = board.tail) for (Row row = board.head; row != null; row = row.tail) count += row.head;
    return count;
  }

  public static void main(String[] args) {
    long total = 0;
    for (int i = 0; i < 45; i++) {
      Board board = randomBoard(SIZE);
      for (int step = 0; step < 100; step++) board = nextRows(rotateRight(board), board, rotateLeft(board));
      total += population(board);
    }
    System.out.println(total);
  }
}
