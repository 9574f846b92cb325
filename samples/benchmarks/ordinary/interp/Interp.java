public class Interp {
  record Cell(Object head, Cell tail) {}
  record Env(String name, Object value, Env rest) {}
  record Closure(Cell parameters, Object body, Env env) {}

  static Cell list(Object... items) {
    Cell list = null;
    for (int i = items.length - 1; i >= 0; i--) list = new Cell(items[i], list);
    return list;
  }

  static Object at(int i, Cell list) {
    for (; i > 0; i--) list = list.tail;
    return list.head;
  }

  static Object lookup(String name, Env env) {
    for (; env != null; env = env.rest) if (env.name.equals(name)) return env.value;
    throw new IllegalStateException("unbound: " + name);
  }

  static Env bind(Cell names, Cell values, Env env) {
    return names == null ? env : new Env((String) names.head, values.head, bind(names.tail, values.tail, env));
  }

  static Cell evaluateAll(Cell forms, Env env) {
    return forms == null ? null : new Cell(evaluate(forms.head, env), evaluateAll(forms.tail, env));
  }

  static Object evaluate(Object form, Env env) {
    if (form instanceof Long) return form;
    if (form instanceof String name) return lookup(name, env);
    Cell e = (Cell) form;
    String tag = (String) e.head;
    return switch (tag) {
      case "if" -> evaluate((Boolean) evaluate(at(1, e), env) ? at(2, e) : at(3, e), env);
      case "fn" -> new Closure((Cell) at(1, e), at(2, e), env);
      case "let" -> evaluate(at(3, e), new Env((String) at(1, e), evaluate(at(2, e), env), env));
      case "call" -> invoke((Closure) evaluate(at(1, e), env), evaluateAll(e.tail.tail, env));
      default -> operate(tag, (Long) evaluate(at(1, e), env), (Long) evaluate(at(2, e), env));
    };
  }

  static Object invoke(Closure closure, Cell args) {
    return evaluate(closure.body, bind(closure.parameters, args, new Env("self", closure, closure.env)));
  }

  static Object operate(String op, long a, long b) {
    return switch (op) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "mod" -> a % b;
      case "<" -> a < b;
      default -> throw new IllegalStateException("unknown operator: " + op);
    };
  }

  public static void main(String[] args) {
    Cell program =
        list("let", "gcd",
            list("fn", list("a", "b"), list("if", list("<", "b", 1L), "a", list("call", "self", "b", list("mod", "a", "b")))),
            list("let", "sum",
                list("fn", list("f", "n"),
                    list("if", list("<", "n", 1L), 0L,
                        list("+", list("call", "f", "n"), list("call", "self", "f", list("-", "n", 1L))))),
                list("call", "sum",
                    list("fn", list("i"), list("let", "g", list("call", "gcd", "i", "limit"), list("*", "g", "g"))),
                    200L)));
    long total = 0;
    for (long limit = 0; limit < 1400; limit++) total += (Long) evaluate(program, new Env("limit", limit, null));
    System.out.println(total);
  }
}
