import java.util.function.BinaryOperator;

public class Fft {
  record Complex(double re, double im) {
    Complex plus(Complex b) { return new Complex(re + b.re, im + b.im); }
    Complex minus(Complex b) { return new Complex(re - b.re, im - b.im); }
    Complex times(Complex b) { return new Complex(re * b.re - im * b.im, re * b.im + im * b.re); }
    double magnitude() { return Math.sqrt(re * re + im * im); }
  }

  record Signal(Complex head, Signal tail) {}

  static Signal everyOther(Signal s) {
    return s == null || s.tail == null ? s : new Signal(s.head, everyOther(s.tail.tail));
  }

  static Signal zipWith(BinaryOperator<Complex> f, Signal xs, Signal ys) {
    return xs == null ? null : new Signal(f.apply(xs.head, ys.head), zipWith(f, xs.tail, ys.tail));
  }

  static Signal twiddle(Signal s, Complex w, Complex root) {
    return s == null ? null : new Signal(w.times(s.head), twiddle(s.tail, w.times(root), root));
  }

  static Signal append(Signal a, Signal b) { return a == null ? b : new Signal(a.head, append(a.tail, b)); }

  static Signal fft(Signal signal, int n) {
    if (n == 1) return signal;
    double angle = -2 * Math.PI / n;
    Signal evens = fft(everyOther(signal), n / 2);
    Signal odds = twiddle(fft(everyOther(signal.tail), n / 2), new Complex(1, 0), new Complex(Math.cos(angle), Math.sin(angle)));
    return append(zipWith(Complex::plus, evens, odds), zipWith(Complex::minus, evens, odds));
  }

  static Signal sawtooth(int period) {
    Signal signal = null;
    for (int t = 1023; t >= 0; t--) signal = new Signal(new Complex(t % period / 10.0, 0), signal);
    return signal;
  }

  static double spectrumSum(int period) {
    double sum = 0;
    for (Signal s = fft(sawtooth(period), 1024); s != null; s = s.tail) sum += s.head.magnitude();
    return sum;
  }

  public static void main(String[] args) {
    double total = 0;
    for (int i = 0; i < 820; i++) total += spectrumSum(2 + i % 50);
    System.out.println((long) total);
  }
}
