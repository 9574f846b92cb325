public class Sudoku {
  record Ints(int head, Ints tail) {}

  static int row(int cell) { return cell / 9; }

  static int column(int cell) { return cell % 9; }

  static int block(int cell) { return 3 * (row(cell) / 3) + column(cell) / 3; }

  static final Ints[] PEERS = new Ints[81];

  static Ints peersOf(int cell) {
    Ints peers = null;
    for (int other = 80; other >= 0; other--) {
      if (other != cell && (row(other) == row(cell) || column(other) == column(cell) || block(other) == block(cell))) {
        peers = new Ints(other, peers);
      }
    }
    return peers;
  }

  static int[] puzzle(long n) {
    int[] grid = new int[81];
    for (int cell = 0; cell < 81; cell++) {
      grid[cell] = (cell + n) * (cell * cell + 7 * n + 3) % 101 < 58 ? 0 : 1 + (int) ((3 * row(cell) + row(cell) / 3 + column(cell) + n) % 9);
    }
    return grid;
  }

  static boolean allowed(int[] grid, int cell, int digit) {
    for (Ints peer = PEERS[cell]; peer != null; peer = peer.tail) if (grid[peer.head] == digit) return false;
    return true;
  }

  static boolean fill(int[] grid, Ints blanks) {
    if (blanks == null) return true;
    for (int digit = 1; digit <= 9; digit++) {
      if (allowed(grid, blanks.head, digit)) {
        grid[blanks.head] = digit;
        if (fill(grid, blanks.tail)) return true;
        grid[blanks.head] = 0;
      }
    }
    return false;
  }

  static int[] solve(int[] grid) {
    Ints blanks = null;
    for (int cell = 80; cell >= 0; cell--) if (grid[cell] == 0) blanks = new Ints(cell, blanks);
    fill(grid, blanks);
    return grid;
  }

  public static void main(String[] args) {
    for (int cell = 0; cell < 81; cell++) PEERS[cell] = peersOf(cell);
    long total = 0;
    for (int n = 0; n < 1818; n++) {
      int[] grid = solve(puzzle(n));
      for (int cell = 0; cell < 81; cell++) total += cell * cell * grid[cell];
    }
    System.out.println(total);
  }
}
