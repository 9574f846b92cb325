import java.util.ArrayList;
import java.util.List;

public class Parser {
  interface Tree {}
  record Num(long value) implements Tree {}
  record Operation(char op, Tree left, Tree right) implements Tree {}

  static long seed = 7;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static String randomText(int depth) {
    if (depth == 0) return String.valueOf(nextRandom(1000));
    String inner = randomText(depth - 1) + " " + "+-*".charAt(nextRandom(3)) + " " + randomText(depth - 1);
    return nextRandom(2) == 0 ? "(" + inner + ")" : inner;
  }

  final String text;
  int position;

  Parser(String text) { this.text = text; }

  char peek() { return position < text.length() ? text.charAt(position) : 0; }

  char advance() {
    char c = peek();
    position++;
    return c;
  }

  char nextChar() {
    while (peek() == ' ') position++;
    return peek();
  }

  static boolean isDigit(char c) { return c >= '0' && c <= '9'; }

  Tree number() {
    long n = 0;
    while (isDigit(peek())) n = n * 10 + (advance() - '0');
    return new Num(n);
  }

  Tree factor() {
    if (isDigit(nextChar())) return number();
    if (advance() != '(') throw new IllegalStateException("expected a number at " + position);
    Tree inside = sum();
    if (advance() != ')') throw new IllegalStateException("expected ) at " + position);
    return inside;
  }

  Tree product() {
    Tree tree = factor();
    while (nextChar() == '*') tree = new Operation(advance(), tree, factor());
    return tree;
  }

  Tree sum() {
    Tree tree = product();
    while (nextChar() == '+' || nextChar() == '-') tree = new Operation(advance(), tree, product());
    return tree;
  }

  static long value(Tree tree) {
    if (tree instanceof Num n) return n.value;
    Operation o = (Operation) tree;
    long a = value(o.left), b = value(o.right);
    return (o.op == '+' ? a + b : o.op == '-' ? a - b : a * b) % 1000003;
  }

  public static void main(String[] args) {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < 200; i++) texts.add(randomText(7));
    long total = 0;
    for (int i = 0; i < 100; i++) for (String text : texts) total += value(new Parser(text).sum());
    System.out.println(total);
  }
}
