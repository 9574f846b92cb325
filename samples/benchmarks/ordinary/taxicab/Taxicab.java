// Goes through the sums of two cubes in rising order, with a leftist heap, to find those that are such a sum in several ways.
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

public class Taxicab {
  record Entry(long sum, long a, long b) {
    Entry(long a, long b) { this(a * a * a + b * b * b, a, b); }
  }

  record Heap(int rank, Entry top, Heap left, Heap right) {}

  record Repeated(long sum, int ways) {}

  static int rank(Heap heap) { return heap == null ? 0 : heap.rank; }

  static Heap makeHeap(Entry entry, Heap a, Heap b) {
    return rank(a) < rank(b) ? new Heap(rank(a) + 1, entry, b, a) : new Heap(rank(b) + 1, entry, a, b);
  }

  static Heap meld(Heap a, Heap b) {
    if (a == null) return b;
    if (b == null) return a;
    return a.top.sum <= b.top.sum ? makeHeap(a.top, a.left, meld(a.right, b)) : makeHeap(b.top, b.left, meld(a, b.right));
  }

  static Heap insert(Entry entry, Heap heap) { return meld(makeHeap(entry, null, null), heap); }

  static List<Repeated> repeatedSums(int limit) {
    Heap heap = null;
    for (int a = 1; a <= limit; a++) heap = insert(new Entry(a, a), heap);
    List<Repeated> found = new ArrayList<>();
    long previous = 0;
    int ways = 0;
    while (heap != null) {
      Entry entry = heap.top;
      heap = meld(heap.left, heap.right);
      if (entry.b < limit) heap = insert(new Entry(entry.a, entry.b + 1), heap);
      if (entry.sum == previous) {
        ways++;
      } else {
        if (ways > 1) found.add(new Repeated(previous, ways));
        previous = entry.sum;
        ways = 1;
      }
    }
    if (ways > 1) found.add(new Repeated(previous, ways));
    return found;
  }

  public static void main(String[] args) {
    List<Repeated> sums = repeatedSums(1600);
    System.out.println(sums.size());
    System.out.println(sums.get(sums.size() - 1).sum);
    System.out.println(
        sums.stream().filter(r -> r.ways > 2).limit(4).map(r -> String.valueOf(r.sum)).collect(Collectors.joining(" ", "(", ")")));
  }
}
