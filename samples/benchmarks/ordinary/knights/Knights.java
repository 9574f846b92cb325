// Counts by backtracking the knight's tours of a small board that start from given squares, and those that close into a circuit.
public class Knights {
  static final int[][] JUMPS = {{1, 2}, {2, 1}, {2, -1}, {1, -2}, {-1, -2}, {-2, -1}, {-2, 1}, {-1, 2}};
  static long tours, circuits, positions;

  static boolean inside(int[][] board, int row, int column) {
    return row >= 0 && row < board.length && column >= 0 && column < board[0].length;
  }

  static boolean reachesStart(int[][] board, int row, int column) {
    for (int[] jump : JUMPS) {
      int r = row + jump[0], c = column + jump[1];
      if (inside(board, r, c) && board[r][c] == 1) return true;
    }
    return false;
  }

  static void visit(int[][] board, int row, int column, int move) {
    positions++;
    board[row][column] = move;
    if (move == board.length * board[0].length) {
      tours++;
      if (reachesStart(board, row, column)) circuits++;
    } else {
      for (int[] jump : JUMPS) {
        int r = row + jump[0], c = column + jump[1];
        if (inside(board, r, c) && board[r][c] == 0) visit(board, r, c, move + 1);
      }
    }
    board[row][column] = 0;
  }

  static void report(int rows, int columns, int row, int column) {
    tours = circuits = positions = 0;
    visit(new int[rows][columns], row, column, 1);
    System.out.println(rows + "x" + columns + " from " + row + "," + column + ": "
        + tours + " tours, " + circuits + " closed, " + positions + " positions");
  }

  public static void main(String[] args) {
    report(5, 5, 0, 0);
    report(5, 5, 2, 2);
    report(3, 10, 0, 0);
    report(4, 7, 0, 0);
  }
}
