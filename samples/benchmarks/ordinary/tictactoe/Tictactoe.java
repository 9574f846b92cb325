import java.util.*;

public class Tictactoe {
  static final int[][] LINES = {{0, 1, 2}, {1, 2, 3}, {4, 5, 6}, {5, 6, 7}, {8, 9, 10}, {9, 10, 11}, {0, 4, 8},
      {1, 5, 9}, {2, 6, 10}, {3, 7, 11}, {0, 5, 10}, {1, 6, 11}, {2, 5, 8}, {3, 6, 9}};
  static final char[] board = " ".repeat(12).toCharArray();
  static long positions;

  static boolean won(char mark) {
    for (int[] line : LINES) if (board[line[0]] == mark && board[line[1]] == mark && board[line[2]] == mark) return true;
    return false;
  }

  static List<Integer> freeSquares() {
    List<Integer> free = new ArrayList<>();
    for (int i = 0; i < 12; i++) if (board[i] == ' ') free.add(i);
    return free;
  }

  static int withMove(int square, char mark, int alpha, int beta) {
    board[square] = mark;
    positions++;
    int score = mark == 'X' ? oToMove(alpha, beta) : xToMove(alpha, beta);
    board[square] = ' ';
    return score;
  }

  static int xToMove(int alpha, int beta) {
    List<Integer> moves = freeSquares();
    if (won('O')) return -1 - moves.size();
    if (moves.isEmpty()) return 0;
    for (int i = 0; i < moves.size() && alpha < beta; i++) alpha = Math.max(alpha, withMove(moves.get(i), 'X', alpha, beta));
    return alpha;
  }

  static int oToMove(int alpha, int beta) {
    List<Integer> moves = freeSquares();
    if (won('X')) return 1 + moves.size();
    if (moves.isEmpty()) return 0;
    for (int i = 0; i < moves.size() && alpha < beta; i++) beta = Math.min(beta, withMove(moves.get(i), 'O', alpha, beta));
    return beta;
  }

  static int worth(int opening) {
    board[opening] = 'X';
    positions++;
    int sum = 0;
    for (int reply : freeSquares()) sum += withMove(reply, 'O', -100, 100);
    board[opening] = ' ';
    return sum;
  }

  public static void main(String[] args) {
    for (int round = 0; round < 3; round++) {
      StringJoiner text = new StringJoiner(" ");
      for (int opening = 0; opening < 12; opening++) text.add("" + worth(opening));
      System.out.println(text);
    }
    System.out.println(positions + " positions");
  }
}
