import static java.math.BigDecimal.valueOf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

public class Gauss {
  static final int SIZE = 68;
  static final MathContext DIGITS = new MathContext(28, RoundingMode.HALF_EVEN);

  static BigDecimal coefficient(int i, int j) {
    if (j == SIZE) return valueOf(i + 1);
    return valueOf(10, 1).divide(valueOf(i + j + j + 1), DIGITS).add(valueOf(i == j ? 10 : 0), DIGITS);
  }

  static void eliminate(BigDecimal[][] m) {
    for (int pivot = 0; pivot < SIZE; pivot++) {
      for (int i = pivot + 1; i < SIZE; i++) {
        BigDecimal[] row = m[i];
        BigDecimal factor = row[pivot].divide(m[pivot][pivot], DIGITS);
        for (int j = pivot; j <= SIZE; j++) row[j] = row[j].subtract(factor.multiply(m[pivot][j], DIGITS), DIGITS);
      }
    }
  }

  static BigDecimal[] backSubstitute(BigDecimal[][] m) {
    BigDecimal[] known = new BigDecimal[SIZE];
    for (int i = SIZE - 1; i >= 0; i--) {
      BigDecimal rest = m[i][SIZE];
      for (int j = i + 1; j < SIZE; j++) rest = rest.subtract(m[i][j].multiply(known[j], DIGITS), DIGITS);
      known[i] = rest.divide(m[i][i], DIGITS);
    }
    return known;
  }

  public static void main(String[] args) {
    BigDecimal[][] m = new BigDecimal[SIZE][SIZE + 1];
    for (int i = 0; i < SIZE; i++) for (int j = 0; j <= SIZE; j++) m[i][j] = coefficient(i, j);
    eliminate(m);
    BigDecimal sum = BigDecimal.ZERO;
    for (BigDecimal x : backSubstitute(m)) sum = sum.add(x, DIGITS);
    System.out.println(sum);
  }
}
