public class Cards {
  record Fraction(long top, long bottom) {
    static Fraction of(long top, long bottom) {
      long a = Math.abs(top), b = Math.abs(bottom);
      while (b != 0) {
        long rest = a % b;
        a = b;
        b = rest;
      }
      if (bottom < 0) a = -a;
      return new Fraction(top / a, bottom / a);
    }
    Fraction plus(Fraction o) { return of(top * o.bottom + o.top * bottom, bottom * o.bottom); }
    Fraction minus(Fraction o) { return of(top * o.bottom - o.top * bottom, bottom * o.bottom); }
    Fraction times(Fraction o) { return of(top * o.top, bottom * o.bottom); }
    Fraction over(Fraction o) { return of(top * o.bottom, bottom * o.top); }
  }
  record Numbers(Fraction head, Numbers tail) {}

  static class Solved extends RuntimeException {
    Solved() { super(null, null, false, false); }
  }

  static int length(Numbers items) {
    int length = 0;
    for (; items != null; items = items.tail) length++;
    return length;
  }

  static Fraction at(int i, Numbers items) {
    for (; i > 0; i--) items = items.tail;
    return items.head;
  }

  static Numbers without(int i, Numbers items) { return i == 0 ? items.tail : new Numbers(items.head, without(i - 1, items.tail)); }

  static Numbers outcomes(Fraction a, Fraction b) {
    Numbers rest = a.top == 0 ? null : new Numbers(b.over(a), null);
    if (b.top != 0) rest = new Numbers(a.over(b), rest);
    return new Numbers(a.plus(b), new Numbers(a.minus(b), new Numbers(b.minus(a), new Numbers(a.times(b), rest))));
  }

  static void search(Numbers numbers, int target) {
    if (numbers.tail == null) {
      if (numbers.head.top == target && numbers.head.bottom == 1) throw new Solved();
      return;
    }
    int length = length(numbers);
    for (int j = 1; j < length; j++) {
      for (int i = 0; i < j; i++) {
        Numbers others = without(i, without(j, numbers));
        for (Numbers x = outcomes(at(i, numbers), at(j, numbers)); x != null; x = x.tail) search(new Numbers(x.head, others), target);
      }
    }
  }

  static boolean solvable(Numbers hand, int target) {
    try {
      search(hand, target);
      return false;
    } catch (Solved e) {
      return true;
    }
  }

  static long seed = 5;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static Numbers deal(int n) { return n == 0 ? null : new Numbers(new Fraction(1 + nextRandom(13), 1), deal(n - 1)); }

  public static void main(String[] args) {
    int count = 0;
    for (int game = 0; game < 5000; game++) if (solvable(deal(4), 10 + game % 50)) count++;
    System.out.println(count);
  }
}
