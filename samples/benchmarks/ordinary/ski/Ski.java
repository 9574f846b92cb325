// Translates lambda terms into the combinators S, K and I, and reduces them to do arithmetic on Church numerals.
public class Ski {
  // Symbols are string literals, which are compared by identity.
  record Pair(Object head, Object tail) {}

  static Pair list(Object... items) {
    Pair result = null;
    for (int i = items.length - 1; i >= 0; i--) result = new Pair(items[i], result);
    return result;
  }

  static Pair fn(String name, Object body) { return list("fn", name, body); }
  static Pair rest(Pair p) { return (Pair) p.tail; }

  static boolean occurs(Object name, Object term) {
    return term instanceof Pair p ? occurs(name, p.head) || occurs(name, p.tail) : name == term;
  }

  static Object abstraction(Object name, Object term) {
    if (!occurs(name, term)) return new Pair("K", term);
    return term instanceof Pair p ? new Pair(new Pair("S", abstraction(name, p.head)), abstraction(name, p.tail)) : "I";
  }

  static Object translate(Object form) {
    if (!(form instanceof Pair p)) return form;
    if (p.head == "fn") return abstraction(rest(p).head, translate(rest(rest(p)).head));
    Object term = translate(p.head);
    for (Pair more = rest(p); more != null; more = rest(more)) term = new Pair(term, translate(more.head));
    return term;
  }

  static long countTicks(Object term) {
    Pair stack = null;
    for (long ticks = 0; ; ) {
      if (term instanceof Pair p) {
        term = p.head;
        stack = new Pair(p.tail, stack);
      } else if (term == "S") {
        Pair second = rest(stack), third = rest(second);
        term = stack.head;
        stack = new Pair(third.head, new Pair(new Pair(second.head, third.head), third.tail));
      } else if (term == "K") {
        term = stack.head;
        stack = rest(rest(stack));
      } else if (term == "I") {
        term = stack.head;
        stack = rest(stack);
      } else if (term == "tick") {
        term = stack.head;
        stack = rest(stack);
        ticks++;
      } else {
        return ticks;
      }
    }
  }

  static Object nest(int n) { return n == 0 ? "x" : list("f", nest(n - 1)); }
  static Object numeral(int n) { return fn("f", fn("x", nest(n))); }

  static final Pair PLUS = fn("m", fn("n", fn("f", fn("x", list("m", "f", list("n", "f", "x"))))));
  static final Pair TIMES = fn("m", fn("n", fn("f", list("m", list("n", "f")))));
  static final Pair POWER = fn("m", fn("n", list("n", "m")));
  static final Pair PRED =
      fn("n", fn("f", fn("x", list("n", fn("g", fn("h", list("h", list("g", "f")))), fn("u", "x"), fn("u", "u")))));
  static final Pair MINUS = fn("m", fn("n", list("n", PRED, "m")));

  static Object problem(int i) {
    Object a = numeral(2 + i % 3), b = numeral(2 + i % 4), c = numeral(1 + i % 7);
    return list(MINUS, list(PLUS, list(POWER, a, b), list(TIMES, b, c)), c, "tick", "done");
  }

  public static void main(String[] args) {
    long sum = 0;
    for (int i = 0; i < 2400; i++) sum += countTicks(translate(problem(i)));
    System.out.println(sum);
  }
}
