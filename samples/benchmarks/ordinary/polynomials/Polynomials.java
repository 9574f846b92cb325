public class Polynomials {
  record Term(int exponent, long coefficient) {}
  record Poly(Term head, Poly tail) {}

  static final long PRIME = 1000003;

  static Term term(int exponent, long coefficient) { return new Term(exponent, coefficient % PRIME); }

  static Poly add(Poly p, Poly q) {
    if (p == null) return q;
    if (q == null) return p;
    if (p.head.exponent > q.head.exponent) return new Poly(p.head, add(p.tail, q));
    if (p.head.exponent < q.head.exponent) return new Poly(q.head, add(p, q.tail));
    Term sum = term(p.head.exponent, p.head.coefficient + q.head.coefficient);
    Poly rest = add(p.tail, q.tail);
    return sum.coefficient == 0 ? rest : new Poly(sum, rest);
  }

  static Poly scale(Term by, Poly p) {
    if (p == null) return null;
    return new Poly(term(by.exponent + p.head.exponent, by.coefficient * p.head.coefficient), scale(by, p.tail));
  }

  static Poly multiply(Poly p, Poly q) {
    Poly product = null;
    for (; p != null; p = p.tail) product = add(product, scale(p.head, q));
    return product;
  }

  static Poly power(Poly p, int n) {
    if (n == 1) return p;
    return n % 2 == 0 ? power(multiply(p, p), n / 2) : multiply(p, power(p, n - 1));
  }

  static long checksum(Poly p) {
    long sum = 0;
    for (; p != null; p = p.tail) sum += (1 + p.head.exponent) * p.head.coefficient;
    return sum;
  }

  public static void main(String[] args) {
    long total = 0;
    for (int k = 700; k > 0; k--) {
      Poly p = new Poly(term(17, k), new Poly(term(5, 3), new Poly(term(1, k + 2), new Poly(term(0, 1), null))));
      total += checksum(power(p, 21));
    }
    System.out.println(total);
  }
}
