import java.util.*;
import java.util.function.*;

public class Signals {
  static DoubleSupplier saw(double step) {
    return new DoubleSupplier() {
      double phase;
      public double getAsDouble() {
        double next = phase + step;
        return phase = next >= 1.0 ? next - 2.0 : next;
      }
    };
  }

  static DoubleUnaryOperator lowPass(double weight) {
    return new DoubleUnaryOperator() {
      double level;
      public double applyAsDouble(double x) { return level = weight * x + (1.0 - weight) * level; }
    };
  }

  static DoubleUnaryOperator echo(int delay, double feedback) {
    return new DoubleUnaryOperator() {
      final double[] buffer = new double[delay];
      int position;
      public double applyAsDouble(double x) {
        double y = x + feedback * buffer[position];
        buffer[position] = y;
        position = (position + 1) % buffer.length;
        return y;
      }
    };
  }

  static DoubleUnaryOperator clipper(double limit) { return x -> Math.max(-limit, Math.min(limit, x)); }

  static DoubleUnaryOperator chain(DoubleUnaryOperator... effects) {
    return x -> {
      for (DoubleUnaryOperator effect : effects) x = effect.applyAsDouble(x);
      return x;
    };
  }

  public static void main(String[] args) {
    DoubleSupplier[] voices = {saw(0.0119), saw(0.015), saw(0.0178)};
    DoubleUnaryOperator pedals = chain(lowPass(0.2), echo(441, 0.5), clipper(1.5), echo(1103, 0.3), lowPass(0.6));
    int samples = 16000000, crossings = 0;
    double energy = 0, before = 0;
    for (int n = 0; n < samples; n++) {
      double mix = 0;
      for (DoubleSupplier voice : voices) mix += voice.getAsDouble();
      double out = pedals.applyAsDouble(mix);
      energy += out * out;
      if (out * before < 0) crossings++;
      before = out;
    }
    System.out.println(String.format(Locale.ROOT, "loudness %.6f, %d crossings", Math.sqrt(energy / samples), crossings));
  }
}
