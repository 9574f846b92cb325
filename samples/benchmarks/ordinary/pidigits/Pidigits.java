import java.math.BigInteger;

public class Pidigits {
  static BigInteger q = BigInteger.ONE, r = BigInteger.ZERO, t = BigInteger.ONE;

  static BigInteger times(BigInteger a, long b) { return a.multiply(BigInteger.valueOf(b)); }

  static long digitAt(long x) { return times(q, x).add(r).divide(t).longValue(); }

  public static void main(String[] args) {
    long k = 1, checksum = 0;
    for (int found = 0; found < 1800; ) {
      long digit = digitAt(3);
      if (digit == digitAt(4)) {
        checksum = (checksum * 10 + digit) % 1000000007;
        found++;
        r = times(r.subtract(times(t, digit)), 10);
        q = times(q, 10);
      } else {
        long odd = 2 * k + 1;
        r = times(times(q, 2).add(r), odd);
        q = times(q, k);
        t = times(t, odd);
        k++;
      }
    }
    System.out.println(checksum);
  }
}
