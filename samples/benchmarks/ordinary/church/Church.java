// Reduces terms of the lambda calculus in normal order, and computes Fibonacci numbers on Church numerals.
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

public class Church {
  sealed interface Term {}

  record Index(int n) implements Term {}

  record Fn(Term body) implements Term {}

  record Call(Term operator, Term operand) implements Term {}

  static List<Object> of(Object... parts) { return List.of(parts); }

  static List<Object> fn(String name, Object body) { return of("fn", name, body); }

  static final Map<String, Object> DEFINITIONS = Map.of(
      "true", fn("a", fn("b", "a")),
      "false", fn("a", fn("b", "b")),
      "zero", fn("f", fn("x", "x")),
      "succ", fn("n", fn("f", fn("x", of("f", of("n", "f", "x"))))),
      "add", fn("m", fn("n", fn("f", fn("x", of("m", "f", of("n", "f", "x")))))),
      "pred", fn("n", fn("f", fn("x", of("n", fn("g", fn("h", of("h", of("g", "f")))), fn("u", "x"), fn("u", "u"))))),
      "is-zero", fn("n", of("n", fn("u", "false"), "true")),
      "y", fn("f", of(fn("x", of("f", of("x", "x"))), fn("x", of("f", of("x", "x"))))),
      "fib", of("y", fn("self", fn("n", of("is-zero", of("pred", "n"), "n",
          of("add", of("self", of("pred", "n")), of("self", of("pred", of("pred", "n")))))))));

  static Term translate(Object form, List<Object> names) {
    if (!(form instanceof List<?> parts)) {
      int index = names.indexOf(form);
      return index < 0 ? translate(DEFINITIONS.get(form), List.of()) : new Index(index);
    }
    if (parts.get(0).equals("fn")) {
      List<Object> inner = new ArrayList<>(names);
      inner.add(0, parts.get(1));
      return new Fn(translate(parts.get(2), inner));
    }
    Term term = translate(parts.get(0), names);
    for (Object part : parts.subList(1, parts.size())) term = new Call(term, translate(part, names));
    return term;
  }

  static Term shift(Term term, int by, int cutoff) {
    if (term instanceof Index i) return i.n < cutoff ? i : new Index(i.n + by);
    if (term instanceof Fn f) return new Fn(shift(f.body, by, cutoff + 1));
    Call c = (Call) term;
    return new Call(shift(c.operator, by, cutoff), shift(c.operand, by, cutoff));
  }

  static Term substitute(Term term, int depth, Term value) {
    if (term instanceof Index i) return i.n == depth ? shift(value, depth, 0) : i.n > depth ? new Index(i.n - 1) : i;
    if (term instanceof Fn f) return new Fn(substitute(f.body, depth + 1, value));
    Call c = (Call) term;
    return new Call(substitute(c.operator, depth, value), substitute(c.operand, depth, value));
  }

  static Term weakHead(Term term) {
    while (term instanceof Call c) {
      Term operator = weakHead(c.operator);
      if (!(operator instanceof Fn f)) return new Call(operator, c.operand);
      term = substitute(f.body, 0, c.operand);
    }
    return term;
  }

  static Term normalise(Term term) {
    Term t = weakHead(term);
    if (t instanceof Fn f) return new Fn(normalise(f.body));
    if (t instanceof Call c) return new Call(normalise(c.operator), normalise(c.operand));
    return t;
  }

  static Object numeral(int n) { return n == 0 ? "zero" : of("succ", numeral(n - 1)); }

  static int fibonacci(int n) {
    Fn result = (Fn) normalise(translate(of("fib", numeral(n)), List.of()));
    int count = 0;
    for (Term t = ((Fn) result.body).body; t instanceof Call c; t = c.operand) count++;
    return count;
  }

  public static void main(String[] args) {
    StringJoiner line = new StringJoiner(" ", "(", ")");
    for (int n = 1; n <= 11; n++) line.add(String.valueOf(fibonacci(n)));
    System.out.println(line);
  }
}
