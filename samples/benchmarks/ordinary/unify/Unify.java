public class Unify {
  enum Symbol { X, Y, Z, Xs, Ys, Zs, pick, permute, join, before, a, b, c, d, e }
  record Pair(Object head, Object tail) {}
  record Variable(Symbol name, int depth) {
    boolean same(Variable other) { return name == other.name && depth == other.depth; }
  }
  record Env(Variable variable, Object value, Env rest) {}

  static final Env FAIL = new Env(null, null, null);
  static final Symbol X = Symbol.X, Y = Symbol.Y, Z = Symbol.Z, XS = Symbol.Xs, YS = Symbol.Ys, ZS = Symbol.Zs;
  static final Pair VARIABLES = list(X, Y, Z, XS, YS, ZS);
  static final Pair CLAUSES = list(
      list(list(Symbol.pick, X, new Pair(X, XS), XS)),
      list(list(Symbol.pick, X, new Pair(Y, YS), new Pair(Y, ZS)), list(Symbol.pick, X, YS, ZS)),
      list(list(Symbol.permute, null, null)),
      list(list(Symbol.permute, XS, new Pair(Y, YS)), list(Symbol.pick, Y, XS, ZS), list(Symbol.permute, ZS, YS)),
      list(list(Symbol.join, null, YS, YS)),
      list(list(Symbol.join, new Pair(X, XS), YS, new Pair(X, ZS)), list(Symbol.join, XS, YS, ZS)),
      list(list(Symbol.before, X, Y, ZS), list(Symbol.join, XS, new Pair(X, YS), ZS), list(Symbol.pick, Y, YS, Z)));

  static Pair list(Object... items) {
    Pair list = null;
    for (int i = items.length - 1; i >= 0; i--) list = new Pair(items[i], list);
    return list;
  }

  static Pair append(Pair a, Pair b) { return a == null ? b : new Pair(a.head, append((Pair) a.tail, b)); }

  static boolean member(Object x, Pair items) {
    for (; items != null; items = (Pair) items.tail) if (x == items.head) return true;
    return false;
  }

  static Object rename(Object term, int depth) {
    if (term instanceof Pair p) return new Pair(rename(p.head, depth), rename(p.tail, depth));
    return member(term, VARIABLES) ? new Variable((Symbol) term, depth) : term;
  }

  static Env binding(Variable variable, Env env) {
    while (env != null && !variable.same(env.variable)) env = env.rest;
    return env;
  }

  static Object walk(Object term, Env env) {
    while (term instanceof Variable variable) {
      Env found = binding(variable, env);
      if (found == null) break;
      term = found.value;
    }
    return term;
  }

  static Env unify(Object x, Object y, Env env) {
    if (env == FAIL) return env;
    Object a = walk(x, env), b = walk(y, env);
    if (a instanceof Variable v) return b instanceof Variable w && v.same(w) ? env : new Env(v, b, env);
    if (b instanceof Variable w) return new Env(w, a, env);
    if (a instanceof Pair p && b instanceof Pair q) return unify(p.tail, q.tail, unify(p.head, q.head, env));
    return a == b ? env : FAIL;
  }

  static long solutions(Pair goals, Env env, int depth) {
    if (goals == null) return 1;
    long count = 0;
    for (Pair rest = CLAUSES; rest != null; rest = (Pair) rest.tail) {
      Pair clause = (Pair) rest.head;
      if (((Pair) clause.head).head != ((Pair) goals.head).head) continue;
      Env extended = unify(rename(clause.head, depth), goals.head, env);
      if (extended != FAIL) count += solutions(append((Pair) rename(clause.tail, depth), (Pair) goals.tail), extended, depth + 1);
    }
    return count;
  }

  public static void main(String[] args) {
    Pair letters = list(Symbol.a, Symbol.b, Symbol.c, Symbol.d, Symbol.e);
    Pair query = (Pair) rename(list(list(Symbol.permute, letters, XS), list(Symbol.before, Symbol.a, Symbol.c, XS)), 0);
    long total = 0;
    for (int i = 0; i < 150; i++) total += solutions(query, null, 1);
    System.out.println(total);
  }
}
