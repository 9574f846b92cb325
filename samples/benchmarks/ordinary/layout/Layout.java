public class Layout {
  record Cell(Object head, Cell tail) {}
  record Lines(String head, Lines tail) {}

  static final String[] WORDS = {"let", "value", "x", "transform", "if", "accumulator", "list", "of"};
  static long seed = 23;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static Cell randomTrees(int count, int depth) { return count == 0 ? null : new Cell(randomTree(depth), randomTrees(count - 1, depth)); }

  static Object randomTree(int depth) {
    if (depth > 0 && nextRandom(8) > 0) return randomTrees(2 + nextRandom(3), depth - 1);
    if (nextRandom(3) == 0) return nextRandom(10000);
    return WORDS[nextRandom(8)];
  }

  static String join(String separator, Lines texts) {
    String joined = texts.head;
    for (texts = texts.tail; texts != null; texts = texts.tail) joined = joined + separator + texts.head;
    return joined;
  }

  static Lines flatAll(Cell trees) { return trees == null ? null : new Lines(flat(trees.head), flatAll(trees.tail)); }

  static String flat(Object tree) { return tree instanceof Cell c ? "(" + join(" ", flatAll(c)) + ")" : tree.toString(); }

  static String spaces(int n) { return n == 0 ? "" : " " + spaces(n - 1); }

  final int margin;
  Lines lines;

  Layout(int margin) { this.margin = margin; }

  void emit(String text, int indent) { lines = new Lines(spaces(indent) + text, lines); }

  void show(Object tree, int indent) {
    String text = flat(tree);
    if (!(tree instanceof Cell) || indent + text.length() <= margin) {
      emit(text, indent);
      return;
    }
    emit("(", indent);
    for (Cell c = (Cell) tree; c != null; c = c.tail) show(c.head, indent + 2);
    emit(")", indent);
  }

  static Lines pretty(Object tree, int margin) {
    Layout layout = new Layout(margin);
    layout.show(tree, 0);
    Lines reversed = null;
    for (Lines l = layout.lines; l != null; l = l.tail) reversed = new Lines(l.head, reversed);
    return reversed;
  }

  public static void main(String[] args) {
    Cell documents = randomTrees(20, 5);
    long total = 0;
    for (int i = 0; i < 100; i++) {
      for (Cell d = documents; d != null; d = d.tail) {
        for (Lines l = pretty(d.head, 20 + i % 80); l != null; l = l.tail) total += l.head.length();
      }
    }
    System.out.println(total);
  }
}
