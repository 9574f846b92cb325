import java.util.function.Function;

public class Rewriter {
  sealed interface Term {}
  record Variable(String name) implements Term {}
  record Apply(String operator, Cell<Term> operands) implements Term {}
  record Cell<T>(T head, Cell<T> tail) {}
  record Rule(Term pattern, Term template) {}
  record Bindings(String name, Term term, Bindings rest) {}

  static final Bindings NONE = new Bindings("", null, null);
  static final Term ZERO = new Apply("0", null), X = new Variable("x"), Y = new Variable("y");
  static final Rule[] RULES = {
    new Rule(plus(ZERO, Y), Y),
    new Rule(plus(succ(X), Y), succ(plus(X, Y))),
    new Rule(mult(ZERO, Y), ZERO),
    new Rule(mult(succ(X), Y), plus(Y, mult(X, Y))),
    new Rule(fact(ZERO), succ(ZERO)),
    new Rule(fact(succ(X)), mult(succ(X), fact(X)))
  };
  static long steps;

  static Term succ(Term x) { return new Apply("s", new Cell<>(x, null)); }
  static Term plus(Term x, Term y) { return new Apply("+", new Cell<>(x, new Cell<>(y, null))); }
  static Term mult(Term x, Term y) { return new Apply("*", new Cell<>(x, new Cell<>(y, null))); }
  static Term fact(Term x) { return new Apply("!", new Cell<>(x, null)); }

  static Cell<Term> map(Function<Term, Term> f, Cell<Term> terms) {
    return terms == null ? null : new Cell<>(f.apply(terms.head), map(f, terms.tail));
  }

  static Bindings match(Term pattern, Term term, Bindings bindings) {
    if (pattern instanceof Variable v) return new Bindings(v.name, term, bindings);
    Apply wanted = (Apply) pattern, given = (Apply) term;
    if (!wanted.operator.equals(given.operator)) return null;
    for (Cell<Term> p = wanted.operands, t = given.operands; p != null && bindings != null; p = p.tail, t = t.tail) {
      bindings = match(p.head, t.head, bindings);
    }
    return bindings;
  }

  static Term lookUp(Bindings bindings, String name) {
    while (!bindings.name.equals(name)) bindings = bindings.rest;
    return bindings.term;
  }

  static Term instantiate(Term template, Bindings bindings) {
    if (template instanceof Variable v) return lookUp(bindings, v.name);
    Apply apply = (Apply) template;
    return rewrite(new Apply(apply.operator, map(part -> instantiate(part, bindings), apply.operands)));
  }

  static Term rewrite(Term term) {
    for (Rule rule : RULES) {
      Bindings found = match(rule.pattern, term, NONE);
      if (found != null) {
        steps++;
        return instantiate(rule.template, found);
      }
    }
    return term;
  }

  static Term numeral(int n) { return n == 0 ? ZERO : succ(numeral(n - 1)); }

  static long value(Term term) {
    Apply apply = (Apply) term;
    return apply.operator.equals("0") ? 0 : 1 + value(apply.operands.head);
  }

  public static void main(String[] args) {
    long total = 0;
    for (int i = 0; i < 3100; i++) total += value(instantiate(plus(fact(numeral(i % 7)), numeral(3)), NONE));
    System.out.println(total + " " + steps);
  }
}
