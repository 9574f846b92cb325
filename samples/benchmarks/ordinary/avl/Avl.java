public class Avl {
  record Tree(int key, int count, int height, Tree left, Tree right) {}
  interface Folder { long apply(long soFar, int key, int count); }

  static int height(Tree tree) { return tree == null ? 0 : tree.height; }

  static Tree node(int key, int count, Tree l, Tree r) { return new Tree(key, count, 1 + Math.max(height(l), height(r)), l, r); }

  static Tree withChildren(Tree tree, Tree l, Tree r) { return node(tree.key, tree.count, l, r); }

  static Tree rotateRight(Tree tree) { return withChildren(tree.left, tree.left.left, withChildren(tree, tree.left.right, tree.right)); }

  static Tree rotateLeft(Tree tree) { return withChildren(tree.right, withChildren(tree, tree.left, tree.right.left), tree.right.right); }

  static int tilt(Tree tree) { return height(tree.left) - height(tree.right); }

  static Tree balance(Tree tree) {
    if (tilt(tree) > 1) return rotateRight(tilt(tree.left) < 0 ? withChildren(tree, rotateLeft(tree.left), tree.right) : tree);
    if (tilt(tree) < -1) return rotateLeft(tilt(tree.right) > 0 ? withChildren(tree, tree.left, rotateRight(tree.right)) : tree);
    return tree;
  }

  static Tree insert(Tree tree, int key) {
    if (tree == null) return node(key, 1, null, null);
    if (key < tree.key) return balance(withChildren(tree, insert(tree.left, key), tree.right));
    if (key > tree.key) return balance(withChildren(tree, tree.left, insert(tree.right, key)));
    return node(key, tree.count + 1, tree.left, tree.right);
  }

  static Tree removeSmallest(Tree tree) {
    return tree.left == null ? tree.right : balance(withChildren(tree, removeSmallest(tree.left), tree.right));
  }

  static long fold(Folder f, long soFar, Tree tree) {
    return tree == null ? soFar : fold(f, f.apply(fold(f, soFar, tree.left), tree.key, tree.count), tree.right);
  }

  static long seed = 3;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static long trial() {
    Tree tree = null;
    for (int i = 0; i < 5000; i++) {
      tree = insert(tree, nextRandom(4000));
      if (i % 5 == 0) tree = removeSmallest(tree);
    }
    return height(tree) + fold((sum, key, count) -> sum + (long) key * count, 0, tree);
  }

  public static void main(String[] args) {
    long total = 0;
    for (int i = 0; i < 400; i++) total += trial();
    System.out.println(total);
  }
}
