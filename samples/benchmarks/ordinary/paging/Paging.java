// Counts the page faults of three replacement policies, for several sizes of memory, on one stream of references.
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

public class Paging {
  interface Policy {
    boolean touch(int page);
  }

  static int[] emptyFrames(int frames) {
    int[] pages = new int[frames];
    Arrays.fill(pages, -1);
    return pages;
  }

  static final class FirstInFirstOut implements Policy {
    final int[] pages;
    final Set<Integer> resident = new HashSet<>();
    int hand;

    FirstInFirstOut(int frames) { pages = emptyFrames(frames); }

    public boolean touch(int page) {
      if (resident.contains(page)) return true;
      resident.remove(pages[hand]);
      resident.add(page);
      pages[hand] = page;
      hand = (hand + 1) % pages.length;
      return false;
    }
  }

  static final class SecondChance implements Policy {
    final int[] pages;
    final Map<Integer, Boolean> used = new HashMap<>();
    int hand;

    SecondChance(int frames) { pages = emptyFrames(frames); }

    public boolean touch(int page) {
      boolean hit = used.containsKey(page);
      if (!hit) {
        for (; used.getOrDefault(pages[hand], false); hand = (hand + 1) % pages.length) used.put(pages[hand], false);
        used.remove(pages[hand]);
        pages[hand] = page;
        hand = (hand + 1) % pages.length;
      }
      used.put(page, true);
      return hit;
    }
  }

  static final class Node {
    final int page;
    Node older, newer;

    Node(int page) { this.page = page; }
  }

  static void link(Node a, Node b) {
    a.newer = b;
    b.older = a;
  }

  static void unlink(Node n) { link(n.older, n.newer); }

  static final class LeastRecentlyUsed implements Policy {
    final int frames;
    final Node ring = new Node(-1);
    final Map<Integer, Node> nodes = new HashMap<>();

    LeastRecentlyUsed(int frames) {
      this.frames = frames;
      link(ring, ring);
    }

    public boolean touch(int page) {
      Node n = nodes.get(page);
      boolean hit = n != null;
      if (hit) unlink(n);
      else nodes.put(page, n = new Node(page));
      link(ring.older, n);
      link(n, ring);
      if (nodes.size() > frames) {
        nodes.remove(ring.newer.page);
        unlink(ring.newer);
      }
      return hit;
    }
  }

  static long seed;

  static int random(int limit) {
    seed = seed * 16807 % 2147483647;
    return (int) (seed % limit);
  }

  static int countFaults(Policy policy, int references) {
    int faults = 0, base = 0;
    seed = 1;
    for (int i = 0; i < references; i++) {
      if (random(2000) == 0) base = random(20000);
      if (!policy.touch(random(10) == 0 ? random(20000) : base + random(1 + random(300)))) faults++;
    }
    return faults;
  }

  public static void main(String[] args) {
    for (int size : new int[] {64, 256, 1024}) {
      StringJoiner line = new StringJoiner(" ");
      for (Policy policy : List.of(new FirstInFirstOut(size), new SecondChance(size), new LeastRecentlyUsed(size))) {
        line.add(String.valueOf(countFaults(policy, 1200000)));
      }
      System.out.println(size + ": " + line);
    }
  }
}
