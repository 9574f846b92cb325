import java.util.StringJoiner;
import java.util.function.UnaryOperator;

public class Binary {
  record Bits(boolean head, Bits tail) {}

  static final Bits ONE = new Bits(true, null);

  static Bits succ(Bits n) {
    if (n == null) return ONE;
    return n.head ? new Bits(false, succ(n.tail)) : new Bits(true, n.tail);
  }

  static Bits add(Bits a, Bits b, boolean carry) {
    if (a == null) return carry ? succ(b) : b;
    if (b == null) return add(b, a, carry);
    if (a.head == b.head) return new Bits(carry, add(a.tail, b.tail, a.head));
    return new Bits(!carry, add(a.tail, b.tail, carry));
  }

  static boolean same(Bits a, Bits b) {
    for (; a != null && b != null; a = a.tail, b = b.tail) if (a.head != b.head) return false;
    return a == b;
  }

  static Bits length(Bits n) {
    Bits count = null;
    for (; !same(n, ONE); count = succ(count)) n = n.head ? add(n, new Bits(false, n), true) : n.tail;
    return count;
  }

  static Bits sum(UnaryOperator<Bits> f, Bits limit) {
    Bits total = null;
    for (Bits n = ONE; !same(n, limit); n = succ(n)) total = add(total, f.apply(n), false);
    return total;
  }

  static Bits bits(int n) { return n == 0 ? null : new Bits(n % 2 == 1, bits(n / 2)); }

  public static void main(String[] args) {
    StringJoiner text = new StringJoiner(" ", "(", ")");
    for (Bits b = sum(Binary::length, bits(70000)); b != null; b = b.tail) text.add(b.head ? "I" : "O");
    System.out.println(text);
  }
}
