import java.util.*;

public class Factors {
  static final long[] SMALL = {2, 3, 5, 7};

  static long powerMod(long base, long e, long m) {
    if (e == 0) return 1;
    return e % 2 == 0 ? powerMod(base * base % m, e / 2, m) : base * powerMod(base, e - 1, m) % m;
  }

  static boolean passes(long a, long n) {
    long d = n - 1;
    while (d % 2 == 0) d /= 2;
    long x = powerMod(a, d, n);
    if (x == 1) return true;
    for (; d != n - 1; d *= 2, x = x * x % n) if (x == n - 1) return true;
    return false;
  }

  static boolean prime(long n) {
    for (long a : SMALL) if (!passes(a, n)) return false;
    return true;
  }

  static long gcd(long a, long b) { return b == 0 ? a : gcd(b, a % b); }

  static long rho(long n, long c) {
    long slow = 2, fast = 2, divisor = 1;
    while (divisor == 1) {
      slow = (slow * slow + c) % n;
      fast = (fast * fast + c) % n;
      fast = (fast * fast + c) % n;
      divisor = gcd(Math.abs(slow - fast), n);
    }
    return divisor == n ? rho(n, c + 1) : divisor;
  }

  static void factors(long n, List<Long> found) {
    if (n == 1) return;
    for (long q : SMALL)
      if (n % q == 0) {
        found.add(q);
        factors(n / q, found);
        return;
      }
    if (prime(n)) found.add(n);
    else {
      long d = rho(n, 1);
      factors(d, found);
      factors(n / d, found);
    }
  }

  public static void main(String[] args) {
    long total = 0, primes = 0;
    for (long number = 2000000000; number < 2000080000; number++) {
      List<Long> found = new ArrayList<>();
      factors(number, found);
      if (found.size() == 1) primes++;
      for (long f : found) total += f;
    }
    System.out.println(primes + " primes, factors add up to " + total);
  }
}
