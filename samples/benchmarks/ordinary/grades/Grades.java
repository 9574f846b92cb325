import java.util.function.IntPredicate;

public class Grades {
  record Ints(int head, Ints tail) {}
  record Doubles(double head, Doubles tail) {}

  static long seed = 31;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static int length(Ints items) {
    int length = 0;
    for (; items != null; items = items.tail) length++;
    return length;
  }

  static int sum(Ints items) {
    int sum = 0;
    for (; items != null; items = items.tail) sum += items.head;
    return sum;
  }

  static double mean(Doubles items) {
    double sum = 0;
    int count = 0;
    for (; items != null; items = items.tail, count++) sum += items.head;
    return sum / count;
  }

  static int lowest(Ints items) {
    int lowest = items.head;
    for (items = items.tail; items != null; items = items.tail) lowest = Math.min(lowest, items.head);
    return lowest;
  }

  static Ints filter(IntPredicate test, Ints items) {
    if (items == null) return null;
    return test.test(items.head) ? new Ints(items.head, filter(test, items.tail)) : filter(test, items.tail);
  }

  static Ints append(Ints a, Ints b) { return a == null ? b : new Ints(a.head, append(a.tail, b)); }

  static Ints quicksort(Ints items) {
    if (items == null) return null;
    int pivot = items.head;
    return append(quicksort(filter(x -> x < pivot, items.tail)), new Ints(pivot, quicksort(filter(x -> x >= pivot, items.tail))));
  }

  static int median(Ints items) {
    Ints sorted = quicksort(items);
    for (int i = length(items) / 2; i > 0; i--) sorted = sorted.tail;
    return sorted.head;
  }

  static Doubles squaredDistances(Ints items, double centre) {
    if (items == null) return null;
    double distance = items.head - centre;
    return new Doubles(distance * distance, squaredDistances(items.tail, centre));
  }

  static double deviation(Ints items) { return Math.sqrt(mean(squaredDistances(items, (double) sum(items) / length(items)))); }

  static int grade(Ints marks) { return sum(marks) - lowest(marks); }

  static Ints randomMarks(int n) { return n == 0 ? null : new Ints(nextRandom(101), randomMarks(n - 1)); }

  static Ints randomGrades(int n) { return n == 0 ? null : new Ints(grade(randomMarks(5)), randomGrades(n - 1)); }

  static int report(int pupils) {
    Ints grades = randomGrades(pupils);
    int middle = median(grades);
    double spread = deviation(grades);
    return middle + (int) spread + length(filter(x -> Math.abs(x - middle) > spread, grades));
  }

  public static void main(String[] args) {
    long total = 0;
    for (int i = 0; i < 65000; i++) total += report(20 + i % 40);
    System.out.println(total);
  }
}
