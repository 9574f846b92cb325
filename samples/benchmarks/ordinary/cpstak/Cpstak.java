import java.util.function.LongUnaryOperator;

public class Cpstak {
  static long tak(long x, long y, long z, LongUnaryOperator k) {
    if (y >= x) return k.applyAsLong(z);
    return tak(x - 1, y, z, a -> tak(y - 1, z, x, b -> tak(z - 1, x, y, c -> tak(a, b, c, k))));
  }

  // Java has no tail calls, so the chain of continuations needs a large stack.
  public static void main(String[] args) { new Thread(null, Cpstak::repeat, "tak", 64 << 20).start(); }

  static void repeat() {
    long total = 0;
    for (long i = 17000; i > 0; i--) {
      long before = total;
      total = tak(i + 8, i + 4, i, result -> before + result);
    }
    System.out.println(total);
  }
}
