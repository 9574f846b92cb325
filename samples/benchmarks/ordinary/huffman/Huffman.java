import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

public class Huffman {
  record Ints(int head, Ints tail) {}
  record Tree(int weight, int symbol, Tree left, Tree right) {
    boolean isLeaf() { return left == null; }
  }
  record Table(int symbol, Ints code, Table rest) {}

  static long seed = 42;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static Ints makeMessage(int size) {
    return size == 0 ? null : new Ints(nextRandom(1 + nextRandom(26)), makeMessage(size - 1));
  }

  static Ints reverse(Ints items) {
    Ints reversed = null;
    for (; items != null; items = items.tail) reversed = new Ints(items.head, reversed);
    return reversed;
  }

  static Ints filter(IntPredicate test, Ints items) {
    Ints kept = null;
    for (; items != null; items = items.tail) if (test.test(items.head)) kept = new Ints(items.head, kept);
    return reverse(kept);
  }

  static int length(Ints items) {
    int length = 0;
    for (; items != null; items = items.tail) length++;
    return length;
  }

  static Ints append(Ints a, Ints b) { return a == null ? b : new Ints(a.head, append(a.tail, b)); }

  static boolean same(Ints a, Ints b) {
    for (; a != null && b != null; a = a.tail, b = b.tail) if (a.head != b.head) return false;
    return a == b;
  }

  static List<Tree> leaves(Ints message) {
    List<Tree> leaves = new ArrayList<>();
    for (int i = 0; i < 26; i++) {
      int symbol = i;
      leaves.add(new Tree(length(filter(x -> x == symbol, message)), symbol, null, null));
    }
    return leaves;
  }

  static Tree build(List<Tree> trees) {
    while (trees.size() > 1) {
      trees.sort(Comparator.comparingInt(Tree::weight));
      Tree a = trees.remove(0), b = trees.get(0);
      trees.set(0, new Tree(a.weight + b.weight, -1, a, b));
    }
    return trees.get(0);
  }

  static Table join(Table a, Table b) { return a == null ? b : new Table(a.symbol, a.code, join(a.rest, b)); }

  static Table codes(Tree tree, Ints path) {
    if (tree.isLeaf()) return new Table(tree.symbol, reverse(path), null);
    return join(codes(tree.left, new Ints(0, path)), codes(tree.right, new Ints(1, path)));
  }

  static Ints codeOf(Table table, int symbol) {
    while (table.symbol != symbol) table = table.rest;
    return table.code;
  }

  static Ints encode(Ints message, Table table) {
    return message == null ? null : append(codeOf(table, message.head), encode(message.tail, table));
  }

  static Ints decode(Ints bits, Tree root) {
    Tree node = root;
    Ints output = null;
    for (; bits != null; bits = bits.tail) {
      node = bits.head == 0 ? node.left : node.right;
      if (node.isLeaf()) {
        output = new Ints(node.symbol, output);
        node = root;
      }
    }
    return reverse(output);
  }

  static int codedLength(Ints message) {
    Tree tree = build(leaves(message));
    Ints bits = encode(message, codes(tree, null));
    if (!same(decode(bits, tree), message)) throw new AssertionError();
    return length(bits);
  }

  public static void main(String[] args) {
    long total = 0;
    for (int i = 0; i < 720; i++) total += codedLength(makeMessage(2000));
    System.out.println(total);
  }
}
