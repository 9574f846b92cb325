import java.util.*;

public class Heat {
  static final int SIZE = 150;

  static double[][] makePlate() {
    double[][] rows = new double[SIZE][SIZE];
    Arrays.fill(rows[0], 100.0);
    return rows;
  }

  static double relax(double[][] old, double[][] next) {
    double change = 0;
    for (int i = 1; i < SIZE - 1; i++)
      for (int j = 1; j < SIZE - 1; j++) {
        double value = 0.25 * (old[i - 1][j] + old[i + 1][j] + old[i][j - 1] + old[i][j + 1]);
        change = Math.max(change, Math.abs(value - old[i][j]));
        next[i][j] = value;
      }
    return change;
  }

  public static void main(String[] args) {
    double[][] plate = makePlate(), spare = makePlate();
    int steps = 1;
    while (relax(plate, spare) > 0.001) {
      double[][] previous = plate;
      plate = spare;
      spare = previous;
      steps++;
    }
    System.out.println(steps + " steps");
    for (int k = 1; k < 5; k++) System.out.println(String.format(Locale.ROOT, "%.4f", spare[k * 30][75]));
  }
}
