import java.util.Arrays;

public class Sieve {
  static int countPrimes(int limit) {
    boolean[] prime = new boolean[limit + 1];
    Arrays.fill(prime, true);
    int count = 0;
    for (int n = 2; n <= limit; n++) {
      if (prime[n]) {
        count++;
        for (long multiple = (long) n * n; multiple <= limit; multiple += n) prime[(int) multiple] = false;
      }
    }
    return count;
  }

  public static void main(String[] args) {
    long total = 0;
    for (int round = 0; round < 30; round++) total += countPrimes(5000000 + 1000 * round);
    System.out.println(total);
  }
}
