import java.util.Locale;

public class Nbody {
  static final class Body {
    double x, y, z, vx, vy, vz, mass;
  }

  static Body planet(int n) {
    Body body = new Body();
    double radius = 1.5 * n;
    body.x = radius * Math.cos(n);
    body.y = radius * Math.sin(n);
    body.z = 0.01 * n;
    body.vx = -Math.sin(n) / Math.sqrt(radius);
    body.vy = Math.cos(n) / Math.sqrt(radius);
    body.mass = 0.0001 * n;
    return body;
  }

  static void attract(Body a, Body b, double dt) {
    double dx = a.x - b.x, dy = a.y - b.y, dz = a.z - b.z;
    double squared = dx * dx + dy * dy + dz * dz;
    double scale = dt / (squared * Math.sqrt(squared));
    a.vx -= dx * b.mass * scale;
    a.vy -= dy * b.mass * scale;
    a.vz -= dz * b.mass * scale;
    b.vx += dx * a.mass * scale;
    b.vy += dy * a.mass * scale;
    b.vz += dz * a.mass * scale;
  }

  static void advance(Body[] bodies, double dt) {
    for (int i = 0; i < bodies.length; i++) {
      Body a = bodies[i];
      for (int j = i + 1; j < bodies.length; j++) attract(a, bodies[j], dt);
      a.x += dt * a.vx;
      a.y += dt * a.vy;
      a.z += dt * a.vz;
    }
  }

  static double norm(double u, double v, double w) {
    return u * u + v * v + w * w;
  }

  static double energy(Body[] bodies) {
    double sum = 0;
    for (int i = 0; i < bodies.length; i++) {
      Body a = bodies[i];
      sum += 0.5 * a.mass * norm(a.vx, a.vy, a.vz);
      for (int j = i + 1; j < bodies.length; j++) {
        Body b = bodies[j];
        sum -= a.mass * b.mass / Math.sqrt(norm(a.x - b.x, a.y - b.y, a.z - b.z));
      }
    }
    return sum;
  }

  public static void main(String[] args) {
    Body[] bodies = {new Body(), planet(1), planet(2), planet(3), planet(4)};
    bodies[0].mass = 1;
    System.out.println(String.format(Locale.ROOT, "%.9f", energy(bodies)));
    for (int step = 0; step < 10000000; step++) advance(bodies, 0.001);
    System.out.println(String.format(Locale.ROOT, "%.9f", energy(bodies)));
  }
}
