import java.util.*;

public class Ledger {
  static long seed = 23;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  record Rate(String currency, int cents) {}

  static final List<Rate> RATES = List.of(new Rate("EUR", 100), new Rate("USD", 92), new Rate("GBP", 117), new Rate("CHF", 104), new Rate("SEK", 9));
  static final Map<Integer, Long> balances = new HashMap<>();

  static String makeLine() {
    return String.join(",", Integer.toString(1000 + nextRandom(500)), nextRandom(100) < 52 ? "in" : "out",
        nextRandom(60) == 0 ? "n/a" : Integer.toString(nextRandom(10000)),
        nextRandom(80) == 0 ? "XXX" : RATES.get(nextRandom(5)).currency);
  }

  static int readNumber(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("not a number");
    }
  }

  static long inEuros(long amount, String currency) {
    for (Rate rate : RATES) if (rate.currency.equals(currency)) return amount * rate.cents / 100;
    throw new IllegalArgumentException("unknown currency");
  }

  static void book(String[] fields) {
    int id = readNumber(fields[0]);
    long euros = inEuros(readNumber(fields[2]), fields[3]);
    long balance = balances.getOrDefault(id, 0L) + (fields[1].equals("in") ? euros : -euros);
    if (balance < 0) throw new IllegalArgumentException("overdrawn");
    balances.put(id, balance);
  }

  public static void main(String[] args) {
    Map<String, Integer> problems = new TreeMap<>();
    for (int done = 0; done < 1500000; done++) {
      try {
        book(makeLine().split(","));
      } catch (IllegalArgumentException e) {
        problems.merge(e.getMessage(), 1, Integer::sum);
      }
    }
    long total = 0;
    for (long balance : balances.values()) total += balance;
    System.out.println("total " + total);
    problems.forEach((problem, count) -> System.out.println(problem + ": " + count));
  }
}
