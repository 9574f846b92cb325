import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;

public class Matrices {
  record Row(long head, Row tail) {}
  record Matrix(Row head, Matrix tail) {}

  static final int SIZE = 60;
  static final long PRIME = 10007;

  static Matrix make(LongBinaryOperator entry) {
    Matrix rows = null;
    for (int i = SIZE - 1; i >= 0; i--) {
      Row row = null;
      for (int j = SIZE - 1; j >= 0; j--) row = new Row(entry.applyAsLong(i, j), row);
      rows = new Matrix(row, rows);
    }
    return rows;
  }

  static Matrix map(Function<Row, Row> f, Matrix m) {
    return m == null ? null : new Matrix(f.apply(m.head), map(f, m.tail));
  }

  static Row mapToRow(ToLongFunction<Row> f, Matrix m) {
    return m == null ? null : new Row(f.applyAsLong(m.head), mapToRow(f, m.tail));
  }

  static Matrix transpose(Matrix rows) {
    return rows.head == null ? null : new Matrix(mapToRow(Row::head, rows), transpose(map(Row::tail, rows)));
  }

  static long dot(Row xs, Row ys) { return xs == null ? 0 : xs.head * ys.head + dot(xs.tail, ys.tail); }

  static Matrix multiply(Matrix a, Matrix b) {
    Matrix columns = transpose(b);
    return map(row -> mapToRow(column -> dot(row, column) % PRIME, columns), a);
  }

  static long sum(Row row) {
    long sum = 0;
    for (; row != null; row = row.tail) sum += row.head;
    return sum;
  }

  public static void main(String[] args) {
    Matrix base = make((i, j) -> (i * i * j + 7 * j * j + i + 1) % 101);
    Matrix power = make((i, j) -> i == j ? 1 : 0);
    for (int i = 0; i < 730; i++) power = multiply(power, base);
    System.out.println(sum(mapToRow(Matrices::sum, power)));
  }
}
