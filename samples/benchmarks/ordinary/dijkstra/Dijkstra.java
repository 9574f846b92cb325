import java.util.Arrays;

public class Dijkstra {
  record Edge(int target, long cost, Edge next) {}
  record Heap(long distance, int node, Heap left, Heap right) {}

  static final int NODES = 5000;
  static final long INFINITY = 1000000000;
  static final Edge[] GRAPH = new Edge[NODES];

  static Edge edgesFrom(int node) {
    Edge edges = null;
    for (int k : new int[] {13, 7, 3, 2, 1}) edges = new Edge((node * k + k * k) % NODES, 1 + (node + 3) * (k + 11) % 97, edges);
    return edges;
  }

  static Heap merge(Heap a, Heap b) {
    if (a == null) return b;
    if (b == null) return a;
    return a.distance <= b.distance
        ? new Heap(a.distance, a.node, merge(a.right, b), a.left)
        : new Heap(b.distance, b.node, merge(b.right, a), b.left);
  }

  static Heap insert(Heap heap, long distance, int node) { return merge(heap, new Heap(distance, node, null, null)); }

  static long[] shortestPaths(int source) {
    long[] best = new long[NODES];
    Arrays.fill(best, INFINITY);
    best[source] = 0;
    Heap heap = insert(null, 0, source);
    while (heap != null) {
      Heap top = heap;
      heap = merge(top.left, top.right);
      if (top.distance > best[top.node]) continue;
      for (Edge edge = GRAPH[top.node]; edge != null; edge = edge.next) {
        long through = top.distance + edge.cost;
        if (through < best[edge.target]) {
          best[edge.target] = through;
          heap = insert(heap, through, edge.target);
        }
      }
    }
    return best;
  }

  public static void main(String[] args) {
    Arrays.setAll(GRAPH, Dijkstra::edgesFrom);
    long total = 0;
    for (int source = 0; source < 100; source++) for (long distance : shortestPaths(source)) total += distance;
    System.out.println(total);
  }
}
