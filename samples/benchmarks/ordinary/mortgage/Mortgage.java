import java.math.*;
import java.util.StringJoiner;

public class Mortgage {
  static final MathContext MC = new MathContext(28, RoundingMode.HALF_EVEN);

  static BigDecimal toCents(BigDecimal amount) { return amount.setScale(2, RoundingMode.HALF_UP); }

  static BigDecimal instalment(BigDecimal principal, BigDecimal rate, int months) {
    BigDecimal factor = BigDecimal.ONE.add(rate, MC), growth = BigDecimal.ONE;
    for (int i = 0; i < months; i++) growth = growth.multiply(factor, MC);
    return toCents(principal.multiply(rate, MC).multiply(growth, MC).divide(growth.subtract(BigDecimal.ONE, MC), MC));
  }

  static BigDecimal interestPaid(BigDecimal principal, BigDecimal yearly, int months) {
    BigDecimal rate = yearly.divide(BigDecimal.valueOf(1200), MC), payment = instalment(principal, rate, months);
    BigDecimal balance = principal, paid = BigDecimal.ZERO;
    for (int left = months; left > 0; left--) {
      BigDecimal interest = toCents(balance.multiply(rate, MC));
      balance = balance.add(interest).subtract(payment);
      paid = paid.add(interest);
    }
    return paid;
  }

  public static void main(String[] args) {
    StringJoiner text = new StringJoiner(" ", "(", ")");
    for (int years : new int[] {10, 20, 30}) {
      BigDecimal total = BigDecimal.ZERO;
      for (int yearly = 125; yearly <= 700; yearly += 25)
        for (int principal = 100000; principal <= 400000; principal += 5000)
          total = total.add(interestPaid(BigDecimal.valueOf(principal), BigDecimal.valueOf(yearly, 2), 12 * years));
      text.add(total.movePointRight(2).toBigInteger().toString());
    }
    System.out.println(text);
  }
}
