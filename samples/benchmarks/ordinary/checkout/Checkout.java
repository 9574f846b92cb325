import java.util.*;

public class Checkout {
  static long seed = 11;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static class Customer {
    final int arrival;
    int items;
    Customer(int arrival, int items) { this.arrival = arrival; this.items = items; }
  }

  static class Till {
    final int speed;
    final ArrayDeque<Customer> queue = new ArrayDeque<>();
    int served;
    Till(int speed) { this.speed = speed; }
  }

  static final Till[] tills = {new Till(1), new Till(1), new Till(2), new Till(2), new Till(3), new Till(1)};
  static int clock, lost;
  static long totalWait;

  static void arrive(Customer shopper) {
    Till best = tills[0];
    for (int i = 1; i < tills.length; i++) if (tills[i].queue.size() < best.queue.size()) best = tills[i];
    if (best.queue.size() >= 4) lost++;
    else best.queue.add(shopper);
  }

  static void serve(Till desk) {
    Customer shopper = desk.queue.peek();
    if (shopper == null) return;
    shopper.items -= desk.speed;
    if (shopper.items <= 0) {
      totalWait += clock - shopper.arrival;
      desk.served++;
      desk.queue.remove();
    }
  }

  public static void main(String[] args) {
    for (; clock < 15000000; clock++) {
      if (nextRandom(100) < 30) arrive(new Customer(clock, 1 + nextRandom(60)));
      for (Till desk : tills) serve(desk);
    }
    StringJoiner served = new StringJoiner(" ");
    for (Till desk : tills) served.add("" + desk.served);
    System.out.println("served " + served);
    System.out.println("lost " + lost + ", waited " + totalWait);
  }
}
