// Finds the shortest solutions of scrambled fifteen puzzles by iterative deepening A*, with the Manhattan distance.
import java.util.Arrays;

public class Fifteen {
  static final int[][] neighbours = new int[16][];
  static long visited, seed = 15;

  static int distance(int a, int b) { return Math.abs(a / 4 - b / 4) + Math.abs(a % 4 - b % 4); }

  static void slide(int[] board, int place, int gap) {
    board[gap] = board[place];
    board[place] = 0;
  }

  static int estimate(int[] board) {
    int sum = 0;
    for (int place = 0; place < 16; place++) if (board[place] != 0) sum += distance(board[place], place);
    return sum;
  }

  static boolean solvable(int[] board, int gap, int previous, int away, int budget) {
    visited++;
    if (away == 0) return true;
    if (away > budget) return false;
    for (int place : neighbours[gap]) {
      if (place == previous) continue;
      int tile = board[place], change = distance(tile, gap) - distance(tile, place);
      slide(board, place, gap);
      boolean solved = solvable(board, place, gap, away + change, budget - 1);
      slide(board, gap, place);
      if (solved) return true;
    }
    return false;
  }

  static int shortest(int[] board, int gap) {
    int away = estimate(board), budget = away;
    while (!solvable(board, gap, -1, away, budget)) budget += 2;
    return budget;
  }

  static int scramble(int[] board, int moves) {
    int gap = 0, previous = -1;
    for (; moves > 0; moves--) {
      int[] open = new int[4];
      int count = 0;
      for (int other : neighbours[gap]) if (other != previous) open[count++] = other;
      seed = seed * 48271 % 2147483647;
      int place = open[(int) (seed % count)];
      slide(board, place, gap);
      previous = gap;
      gap = place;
    }
    return gap;
  }

  public static void main(String[] args) {
    for (int a = 0; a < 16; a++) {
      int[] near = new int[4];
      int count = 0;
      for (int b = 0; b < 16; b++) if (distance(a, b) == 1) near[count++] = b;
      neighbours[a] = Arrays.copyOf(near, count);
    }
    int total = 0, most = 0;
    for (int n = 0; n < 940; n++) {
      int[] board = new int[16];
      for (int i = 0; i < 16; i++) board[i] = i;
      int length = shortest(board, scramble(board, 36));
      total += length;
      most = Math.max(most, length);
    }
    System.out.println(total + " moves, at most " + most + ", " + visited + " positions");
  }
}
