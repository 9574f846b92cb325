import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

public class Hull {
  record Point(long x, long y) {}

  static long seed = 11;

  static long random(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
  }

  static long cross(Point o, Point a, Point b) { return (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x); }

  static List<Point> halfHull(List<Point> points) {
    List<Point> chain = new ArrayList<>();
    for (Point point : points) {
      while (chain.size() > 1 && cross(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point) <= 0) chain.remove(chain.size() - 1);
      chain.add(point);
    }
    chain.remove(chain.size() - 1);
    return chain;
  }

  static List<Point> hull(List<Point> points) {
    List<Point> corners = halfHull(points), reversed = new ArrayList<>(points);
    Collections.reverse(reversed);
    corners.addAll(halfHull(reversed));
    return corners;
  }

  static long twiceArea(List<Point> corners) {
    long sum = 0;
    for (int i = 0; i < corners.size(); i++) sum += cross(new Point(0, 0), corners.get(i), corners.get((i + 1) % corners.size()));
    return sum;
  }

  public static void main(String[] args) {
    long layers = 0, area = 0;
    for (int i = 0; i < 900; i++) {
      List<Point> points = new ArrayList<>();
      for (int j = 0; j < 500; j++) points.add(new Point(random(100000), random(100000)));
      points.sort(Comparator.comparingLong(Point::x).thenComparingLong(Point::y));
      while (points.size() >= 3) {
        List<Point> corners = hull(points);
        layers++;
        area += twiceArea(corners);
        points.removeAll(corners);
      }
    }
    System.out.println(layers + " " + area);
  }
}
