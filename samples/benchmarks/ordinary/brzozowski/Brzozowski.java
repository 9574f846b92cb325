// Counts the words over A, B and C of a given length that fit a regular expression, by Brzozowski's derivatives.
public class Brzozowski {
  sealed interface Regex {}

  enum Atom implements Regex { NONE, EMPTY, A, B, C }

  record Or(Regex r, Regex s) implements Regex {}

  record And(Regex r, Regex s) implements Regex {}

  record Seq(Regex r, Regex s) implements Regex {}

  record Star(Regex r) implements Regex {}

  record Not(Regex r) implements Regex {}

  static final Atom[] LETTERS = {Atom.A, Atom.B, Atom.C};

  static Regex either(Regex r, Regex s) { return r == Atom.NONE ? s : s == Atom.NONE || r.equals(s) ? r : new Or(r, s); }

  static Regex both(Regex r, Regex s) { return r == Atom.NONE || s == Atom.NONE ? Atom.NONE : new And(r, s); }

  static Regex then(Regex r, Regex s) { return r == Atom.NONE ? r : r == Atom.EMPTY ? s : new Seq(r, s); }

  static boolean nullable(Regex e) {
    if (e instanceof Atom) return e == Atom.EMPTY;
    if (e instanceof Star) return true;
    if (e instanceof Not not) return !nullable(not.r);
    if (e instanceof Or or) return nullable(or.r) || nullable(or.s);
    if (e instanceof And and) return nullable(and.r) && nullable(and.s);
    Seq seq = (Seq) e;
    return nullable(seq.r) && nullable(seq.s);
  }

  static Regex derive(Regex e, Atom c) {
    if (e instanceof Atom) return e == c ? Atom.EMPTY : Atom.NONE;
    if (e instanceof Star star) return then(derive(star.r, c), e);
    if (e instanceof Not not) return new Not(derive(not.r, c));
    if (e instanceof Or or) return either(derive(or.r, c), derive(or.s, c));
    if (e instanceof And and) return both(derive(and.r, c), derive(and.s, c));
    Seq seq = (Seq) e;
    Regex first = then(derive(seq.r, c), seq.s);
    return nullable(seq.r) ? either(first, derive(seq.s, c)) : first;
  }

  static long count(Regex e, int length) {
    if (e == Atom.NONE) return 0;
    if (length == 0) return nullable(e) ? 1 : 0;
    long n = 0;
    for (Atom letter : LETTERS) n += count(derive(e, letter), length - 1);
    return n;
  }

  static Regex containing(Regex r) {
    Regex anything = new Star(new Or(Atom.A, new Or(Atom.B, Atom.C)));
    return then(anything, then(r, anything));
  }

  public static void main(String[] args) {
    Regex a = Atom.A, b = Atom.B, c = Atom.C;
    Regex evenly = new Star(new Or(new Or(b, c), new Seq(a, new Seq(new Star(new Or(b, c)), a))));
    Regex wanted = both(evenly, both(containing(new Seq(a, new Seq(b, c))), new Not(containing(new Seq(c, new Seq(c, b))))));
    System.out.println("(" + String.join(" ", String.valueOf(count(wanted, 12)).split("")) + ")");
  }
}
