import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;

public class Streams {
  record Stream(long head, Supplier<Stream> thunk) {
    Stream rest() { return thunk.get(); }
  }

  static Stream integersFrom(long n) { return new Stream(n, () -> integersFrom(n + 1)); }

  static Stream map(LongUnaryOperator f, Stream s) { return new Stream(f.applyAsLong(s.head), () -> map(f, s.rest())); }

  static Stream filter(LongPredicate keep, Stream s) {
    while (!keep.test(s.head)) s = s.rest();
    Stream found = s;
    return new Stream(found.head, () -> filter(keep, found.rest()));
  }

  static Stream zip(LongBinaryOperator f, Stream a, Stream b) {
    return new Stream(f.applyAsLong(a.head, b.head), () -> zip(f, a.rest(), b.rest()));
  }

  static Stream merge(Stream a, Stream b) {
    if (a.head < b.head) return new Stream(a.head, () -> merge(a.rest(), b));
    if (a.head > b.head) return new Stream(b.head, () -> merge(a, b.rest()));
    return new Stream(a.head, () -> merge(a.rest(), b.rest()));
  }

  static Stream partialSums(Stream s, long soFar) {
    long sum = soFar + s.head;
    return new Stream(sum, () -> partialSums(s.rest(), sum));
  }

  static long ref(Stream s, int n) {
    for (; n > 0; n--) s = s.rest();
    return s.head;
  }

  static Stream multiples(long k) { return map(x -> k * x, integersFrom(1)); }

  public static void main(String[] args) {
    Stream wanted = filter(x -> x % 4 != 0, merge(multiples(3), merge(multiples(5), multiples(7))));
    System.out.println(ref(partialSums(zip((a, b) -> a - b, wanted, integersFrom(0)), 0), 4000000));
  }
}
