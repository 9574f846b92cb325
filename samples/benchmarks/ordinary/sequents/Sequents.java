public class Sequents {
  enum Connective { AND, IMPLIES, IFF }
  interface Formula {}
  enum Atom implements Formula { A, B, C, D, E, G }
  record Compound(Connective connective, Formula first, Formula second) implements Formula {}
  record Formulas(Formula head, Formulas tail) {}

  static boolean member(Formula x, Formulas items) {
    for (; items != null; items = items.tail) if (x == items.head) return true;
    return false;
  }

  static Formulas reverse(Formulas items) {
    Formulas done = null;
    for (; items != null; items = items.tail) done = new Formulas(items.head, done);
    return done;
  }

  static boolean prove(Formulas left, Formulas right, Formulas given, Formulas wanted) {
    if (left != null) return onLeft(left.head, left.tail, right, given, wanted);
    return right != null && onRight(right.head, left, right.tail, given, wanted);
  }

  static boolean onLeft(Formula e, Formulas left, Formulas right, Formulas given, Formulas wanted) {
    if (!(e instanceof Compound c)) return member(e, wanted) || prove(left, right, new Formulas(e, given), wanted);
    return switch (c.connective) {
      case AND -> prove(new Formulas(c.first, new Formulas(c.second, left)), right, given, wanted);
      case IMPLIES -> prove(left, new Formulas(c.first, right), given, wanted) && prove(new Formulas(c.second, left), right, given, wanted);
      case IFF -> onLeft(bothWays(c), left, right, given, wanted);
    };
  }

  static boolean onRight(Formula e, Formulas left, Formulas right, Formulas given, Formulas wanted) {
    if (!(e instanceof Compound c)) return member(e, given) || prove(left, right, given, new Formulas(e, wanted));
    return switch (c.connective) {
      case AND -> prove(left, new Formulas(c.first, right), given, wanted) && prove(left, new Formulas(c.second, right), given, wanted);
      case IMPLIES -> prove(new Formulas(c.first, left), new Formulas(c.second, right), given, wanted);
      case IFF -> onRight(bothWays(c), left, right, given, wanted);
    };
  }

  static Formula bothWays(Compound c) {
    return new Compound(Connective.AND, new Compound(Connective.IMPLIES, c.first, c.second), new Compound(Connective.IMPLIES, c.second, c.first));
  }

  static Formula chain(Formulas atoms) {
    return atoms.tail == null ? atoms.head : new Compound(Connective.IFF, atoms.head, chain(atoms.tail));
  }

  static String equivalent(Formulas a, Formulas b) {
    return prove(null, new Formulas(new Compound(Connective.IFF, chain(a), chain(b)), null), null, null) ? "T" : "F";
  }

  public static void main(String[] args) {
    Formulas atoms = null;
    for (Atom atom : Atom.values()) atoms = new Formulas(atom, atoms);
    atoms = reverse(atoms);
    String forwards = null, shorter = null;
    for (int i = 0; i < 80; i++) {
      forwards = equivalent(atoms, reverse(atoms));
      shorter = equivalent(atoms, atoms.tail);
    }
    System.out.println("(" + forwards + " " + shorter + ")");
  }
}
