// The continued fractions of square roots: how many have an odd period, and which has the longest.
public class Surds {
  static long integerSqrt(long n) {
    for (long guess = n; ; ) {
      long better = (guess + n / guess) / 2;
      if (better >= guess) return guess;
      guess = better;
    }
  }

  static long period(long n) {
    long root = integerSqrt(n), count = 0;
    if (n == root * root) return 0;
    for (long offset = 0, divisor = 1, term = root; term != 2 * root; count++) {
      offset = divisor * term - offset;
      divisor = (n - offset * offset) / divisor;
      term = (root + offset) / divisor;
    }
    return count;
  }

  public static void main(String[] args) {
    long odd = 0, champion = 0, longest = 0;
    for (long n = 2; n <= 400000; n++) {
      long size = period(n);
      if (size % 2 != 0) odd++;
      if (size > longest) {
        champion = n;
        longest = size;
      }
    }
    System.out.println("(" + odd + " " + champion + " " + longest + ")");
  }
}
