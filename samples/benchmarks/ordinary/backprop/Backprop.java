// Trains a neural network with one hidden layer, by backpropagation, to tell which points lie in a ring.
import java.util.Locale;

public class Backprop {
  record Example(double[] point, double target) {}

  static final int HIDDEN = 16;
  static final double RATE = 0.2;
  static long seed = 2024;
  static double[][] hidden = new double[HIDDEN][];
  static double[] output;

  static double uniform() {
    seed = seed * 48271 % 2147483647;
    return seed / 1073741823.5 - 1.0;
  }

  static double[] neuron(int inputs) {
    double[] weights = new double[inputs + 1];
    for (int i = 0; i <= inputs; i++) weights[i] = uniform();
    return weights;
  }

  static double fire(double[] neuron, double[] inputs) {
    double sum = neuron[inputs.length];
    for (int i = 0; i < inputs.length; i++) sum += neuron[i] * inputs[i];
    return 1.0 / (1.0 + Math.exp(-sum));
  }

  static void adjust(double[] neuron, double[] inputs, double delta) {
    double step = RATE * delta;
    for (int i = 0; i < inputs.length; i++) neuron[i] += step * inputs[i];
    neuron[inputs.length] += step;
  }

  static double[] activations(double[] point) {
    double[] levels = new double[hidden.length];
    for (int j = 0; j < levels.length; j++) levels[j] = fire(hidden[j], point);
    return levels;
  }

  static double learn(double[] point, double target) {
    double[] levels = activations(point);
    double guess = fire(output, levels), miss = target - guess, delta = miss * guess * (1.0 - guess);
    for (int j = 0; j < HIDDEN; j++) adjust(hidden[j], point, delta * output[j] * levels[j] * (1.0 - levels[j]));
    adjust(output, levels, delta);
    return miss * miss;
  }

  static Example[] examples(int n) {
    Example[] all = new Example[n];
    for (int i = 0; i < n; i++) {
      double x = 2.0 * uniform(), y = 2.0 * uniform(), r = Math.sqrt(x * x + y * y);
      all[i] = new Example(new double[] {x, y}, r > 0.8 && r < 1.6 ? 1.0 : 0.0);
    }
    return all;
  }

  static double epoch(Example[] training) {
    double loss = 0;
    for (Example e : training) loss += learn(e.point, e.target);
    return loss;
  }

  public static void main(String[] args) {
    for (int j = 0; j < HIDDEN; j++) hidden[j] = neuron(2);
    output = neuron(HIDDEN);
    Example[] training = examples(500), unseen = examples(1000);
    double loss = 0;
    for (int count = 0; count < 4200; count++) loss = epoch(training);
    int right = 0;
    for (Example e : unseen) if (Math.abs(e.target - fire(output, activations(e.point))) < 0.5) right++;
    System.out.println(String.format(Locale.ROOT, "loss %.3f, %d of 1000 right", loss, right));
  }
}
