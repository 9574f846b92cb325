// Binary decision diagrams for the output bits of multiplier circuits, with a table of unique nodes and a memo table.
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;

public class Bdd {
  record Node(int id, int level, Node low, Node high) {}

  record Key(int a, int b, int c) {
    @Override public int hashCode() { return (a * 1000003 + b) * 1000003 + c; }
    @Override public boolean equals(Object o) { return o instanceof Key k && a == k.a && b == k.b && c == k.c; }
  }

  static final Node NEVER = new Node(0, 1000, null, null), ALWAYS = new Node(1, 1000, null, null);
  static HashMap<Key, Node> unique, computed;

  static Node branch(int level, Node low, Node high) {
    if (low == high) return low;
    Key key = new Key(level, low.id, high.id);
    if (!unique.containsKey(key)) unique.put(key, new Node(2 + unique.size(), level, low, high));
    return unique.get(key);
  }

  static Node off(Node f, int level) { return f.level == level ? f.low : f; }
  static Node on(Node f, int level) { return f.level == level ? f.high : f; }

  static Node ite(Node f, Node g, Node h) {
    if (f == ALWAYS) return g;
    if (f == NEVER) return h;
    if (g == h) return g;
    Key key = new Key(f.id, g.id, h.id);
    Node known = computed.get(key);
    if (known != null) return known;
    int top = Math.min(f.level, Math.min(g.level, h.level));
    Node low = ite(off(f, top), off(g, top), off(h, top));
    Node high = ite(on(f, top), on(g, top), on(h, top));
    Node result = branch(top, low, high);
    computed.put(key, result);
    return result;
  }

  static Node input(int level) { return branch(level, NEVER, ALWAYS); }
  static Node both(Node f, Node g) { return ite(f, g, NEVER); }
  static Node differ(Node f, Node g) { return ite(f, ite(g, NEVER, ALWAYS), g); }

  static Node[] multiplier(int width) {
    Node[] bits = new Node[2 * width];
    Arrays.fill(bits, NEVER);
    for (int i = 0; i < width; i++) {
      Node carry = NEVER;
      for (int j = 0; j < width; j++) {
        Node term = both(input(i), input(width + j)), old = bits[i + j], half = differ(old, term);
        bits[i + j] = differ(half, carry);
        carry = ite(half, carry, old);
      }
      bits[i + width] = carry;
    }
    return bits;
  }

  static long size(Node f, HashSet<Integer> seen) {
    if (f.id < 2 || seen.contains(f.id)) return 0;
    seen.add(f.id);
    return 1 + size(f.low, seen) + size(f.high, seen);
  }

  public static void main(String[] args) {
    long made = 0, kept = 0;
    for (int trial = 0; trial < 220; trial++) {
      unique = new HashMap<>();
      computed = new HashMap<>();
      HashSet<Integer> seen = new HashSet<>();
      for (Node bit : multiplier(4 + trial % 4)) kept += size(bit, seen);
      made += unique.size();
    }
    System.out.println(made + " nodes made, " + kept + " kept");
  }
}
