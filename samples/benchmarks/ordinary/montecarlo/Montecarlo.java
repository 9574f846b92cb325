import java.util.function.DoubleSupplier;

public class Montecarlo {
  static final long MODULUS = 2147483647;
  static final double DRIFT = 0.004, VOLATILITY = 0.06, STRIKE = 100, BARRIER = 80;
  static long state = 2024, knockedOut;

  static double uniform() {
    state = state * 16807 % MODULUS;
    return (double) state / MODULUS;
  }

  static double shock() { return Math.sqrt(3) * (uniform() + uniform() + uniform() + uniform() - 2); }

  static double payoff(double price, int months) {
    for (; price >= BARRIER; months--) {
      if (months == 0) return price > STRIKE ? price - STRIKE : 0;
      price *= 1 + DRIFT + VOLATILITY * shock();
    }
    knockedOut++;
    return 0;
  }

  static double average(int trials, DoubleSupplier experiment) {
    double sum = 0;
    for (int done = 0; done < trials; done++) sum += experiment.getAsDouble();
    return sum / trials;
  }

  public static void main(String[] args) {
    double fairPrice = average(4400000, () -> payoff(100, 12));
    System.out.println((long) (fairPrice * 10000) + " " + knockedOut);
  }
}
