public class Kruskal {
  static long seed = 17;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  record Edge(int weight, int from, int to) {}
  record Edges(Edge head, Edges tail) {}

  static Edges merge(Edges a, Edges b) {
    if (a == null) return b;
    if (b == null) return a;
    return b.head.weight < a.head.weight ? new Edges(b.head, merge(a, b.tail)) : new Edges(a.head, merge(a.tail, b));
  }

  static Edges sort(Edges items) {
    if (items == null || items.tail == null) return items;
    Edges left = null, right = null;
    for (; items != null; items = items.tail) {
      Edges grown = new Edges(items.head, left);
      left = right;
      right = grown;
    }
    return merge(sort(left), sort(right));
  }

  static int find(int[] parent, int i) { return parent[i] == i ? i : (parent[i] = find(parent, parent[i])); }

  static long forestWeight(int size, Edges edges) {
    int[] parent = new int[size];
    for (int i = 0; i < size; i++) parent[i] = i;
    long total = 0;
    for (Edges e = sort(edges); e != null; e = e.tail) {
      int a = find(parent, e.head.from), b = find(parent, e.head.to);
      if (a != b) {
        parent[a] = b;
        total += e.head.weight;
      }
    }
    return total;
  }

  public static void main(String[] args) {
    long total = 0;
    for (int graph = 0; graph < 1200; graph++) {
      Edges edges = null;
      for (int i = 0; i < 2000; i++) edges = new Edges(new Edge(nextRandom(1000), nextRandom(400), nextRandom(400)), edges);
      total += forestWeight(400, edges);
    }
    System.out.println(total);
  }
}
