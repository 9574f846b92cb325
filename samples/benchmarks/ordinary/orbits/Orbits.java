// Moves a star and eight planets under gravity by the leapfrog method.
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

public class Orbits {
  record Vec(double x, double y, double z) {
    Vec plus(Vec b) { return new Vec(x + b.x, y + b.y, z + b.z); }

    Vec minus(Vec b) { return new Vec(x - b.x, y - b.y, z - b.z); }

    Vec scale(double k) { return new Vec(k * x, k * y, k * z); }

    double dot(Vec b) { return x * b.x + y * b.y + z * b.z; }

    double norm() { return Math.sqrt(dot(this)); }
  }

  static final class Body {
    final double mass;
    Vec position, velocity;

    Body(double mass, Vec position, Vec velocity) {
      this.mass = mass;
      this.position = position;
      this.velocity = velocity;
    }

    Vec offset(Body to) { return to.position.minus(position); }
  }

  static final Vec ORIGIN = new Vec(0, 0, 0);
  static final List<Body> bodies = new ArrayList<>();

  static Body planet(int n) {
    double radius = 0.5 + 0.4 * n * n, side = n % 2 == 0 ? 1 : -1;
    return new Body(0.00001 * n, new Vec(side * radius, 0, 0.01 * n), new Vec(0, side / Math.sqrt(radius), 0));
  }

  static Vec pull(Body b, Body other) {
    Vec d = b.offset(other);
    double r = d.norm();
    return d.scale(other.mass / (r * r * r));
  }

  static Vec acceleration(Body b) {
    Vec sum = ORIGIN;
    for (Body other : bodies) if (other != b) sum = sum.plus(pull(b, other));
    return sum;
  }

  static void drift(double dt) {
    for (Body b : bodies) b.position = b.position.plus(b.velocity.scale(dt));
  }

  static void kick(double dt) {
    for (Body b : bodies) b.velocity = b.velocity.plus(acceleration(b).scale(dt));
  }

  static void advance(int steps, double dt) {
    for (int i = 0; i < steps; i++) {
      drift(dt / 2);
      kick(dt);
      drift(dt / 2);
    }
  }

  static double energy() {
    double sum = 0;
    for (Body b : bodies) {
      double potential = 0;
      for (Body other : bodies) if (other != b) potential -= 0.5 * b.mass * other.mass / b.offset(other).norm();
      sum = sum + 0.5 * b.mass * b.velocity.dot(b.velocity) + potential;
    }
    return sum;
  }

  public static void main(String[] args) {
    bodies.add(new Body(1, ORIGIN, ORIGIN));
    for (int n = 1; n < 9; n++) bodies.add(planet(n));
    System.out.println(String.format(Locale.ROOT, "%.12f", energy()));
    advance(600000, 0.01);
    System.out.println(String.format(Locale.ROOT, "%.12f", energy()));
    StringJoiner line = new StringJoiner(" ");
    for (Body b : bodies.subList(1, bodies.size())) line.add(String.format(Locale.ROOT, "%.4f", bodies.get(0).offset(b).norm()));
    System.out.println(line);
  }
}
