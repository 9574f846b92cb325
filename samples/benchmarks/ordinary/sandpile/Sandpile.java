import java.util.*;

public class Sandpile {
  record Spot(int x, int y) {}

  static final Map<Spot, Integer> heights = new HashMap<>();
  static final Deque<Spot> unstable = new ArrayDeque<>();
  static long topplings;

  static void addGrain(Spot spot) {
    if (heights.merge(spot, 1, Integer::sum) % 4 == 0) unstable.push(spot);
  }

  static void topple(Spot spot) {
    heights.merge(spot, -4, Integer::sum);
    topplings++;
    addGrain(new Spot(spot.x + 1, spot.y));
    addGrain(new Spot(spot.x - 1, spot.y));
    addGrain(new Spot(spot.x, spot.y + 1));
    addGrain(new Spot(spot.x, spot.y - 1));
  }

  public static void main(String[] args) {
    for (int count = 14000; count > 0; count--) {
      addGrain(new Spot(0, 0));
      while (!unstable.isEmpty()) topple(unstable.pop());
    }
    int radius = 0;
    for (Spot spot : heights.keySet()) radius = Math.max(radius, spot.x);
    System.out.println(topplings + " topplings, radius " + radius);
    for (int grains = 0; grains < 4; grains++)
      System.out.println(grains + ": " + Collections.frequency(heights.values(), grains));
  }
}
