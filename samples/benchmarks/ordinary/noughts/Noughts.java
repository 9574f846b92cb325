import java.util.Arrays;

public class Noughts {
  enum Mark { FREE, X, O }

  record Outcome(int value, long games) {}

  static final int[][] LINES = {{0, 1, 2}, {3, 4, 5}, {6, 7, 8}, {0, 3, 6}, {1, 4, 7}, {2, 5, 8}, {0, 4, 8}, {2, 4, 6}};

  static Mark other(Mark player) { return player == Mark.X ? Mark.O : Mark.X; }

  static boolean won(Mark[] board, Mark player) {
    for (int[] line : LINES) if (board[line[0]] == player && board[line[1]] == player && board[line[2]] == player) return true;
    return false;
  }

  static Outcome search(Mark[] board, Mark player) {
    if (won(board, other(player))) return new Outcome(-1, 1);
    int best = -1;
    long games = 0;
    for (int square = 0; square < 9; square++) {
      if (board[square] != Mark.FREE) continue;
      Mark[] next = board.clone();
      next[square] = player;
      Outcome outcome = search(next, other(player));
      best = Math.max(best, -outcome.value);
      games += outcome.games;
    }
    return games == 0 ? new Outcome(0, 1) : new Outcome(best, games);
  }

  public static void main(String[] args) {
    Mark[] empty = new Mark[9];
    Arrays.fill(empty, Mark.FREE);
    long value = 0, games = 0;
    for (int i = 0; i < 30; i++) {
      Outcome outcome = search(empty, Mark.X);
      value += outcome.value;
      games += outcome.games;
    }
    System.out.println("(" + value + " " + games + ")");
  }
}
