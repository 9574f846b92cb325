import java.util.*;

public class Kmeans {
  static long seed = 3;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) sum += (a[i] - b[i]) * (a[i] - b[i]);
    return sum;
  }

  static int nearest(double[] point, double[][] centres) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < centres.length; k++) {
      double d = distance(point, centres[k]);
      if (d < least) { least = d; best = k; }
    }
    return best;
  }

  static double[] centroid(Deque<double[]> members) {
    double[] sum = new double[4];
    for (double[] point : members) for (int i = 0; i < sum.length; i++) sum[i] += point[i];
    for (int i = 0; i < sum.length; i++) sum[i] /= members.size();
    return sum;
  }

  static double[][] improve(double[][] centres, double[][] points) {
    List<Deque<double[]>> groups = new ArrayList<>();
    for (int k = 0; k < centres.length; k++) groups.add(new ArrayDeque<>());
    for (double[] point : points) groups.get(nearest(point, centres)).push(point);
    return groups.stream().map(Kmeans::centroid).toArray(double[][]::new);
  }

  public static void main(String[] args) {
    double[][] data = new double[50000][4];
    for (double[] point : data) for (int i = 0; i < 4; i++) point[i] = nextRandom(10000) / 100.0;
    double[][] centres = Arrays.copyOf(data, 10);
    for (int round = 0; round < 120; round++) centres = improve(centres, data);
    Arrays.sort(centres, Comparator.comparingDouble(c -> c[0]));
    for (double[] c : centres) System.out.println(String.format(Locale.ROOT, "%.3f %.3f %.3f %.3f", c[0], c[1], c[2], c[3]));
  }
}
