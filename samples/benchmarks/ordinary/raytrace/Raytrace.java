public class Raytrace {
  record Vec(double x, double y, double z) {
    Vec add(Vec b) { return new Vec(x + b.x, y + b.y, z + b.z); }
    Vec sub(Vec b) { return new Vec(x - b.x, y - b.y, z - b.z); }
    Vec scale(double k) { return new Vec(k * x, k * y, k * z); }
    double dot(Vec b) { return x * b.x + y * b.y + z * b.z; }
    Vec unit() { return scale(1 / Math.sqrt(dot(this))); }
  }
  record Sphere(Vec centre, double radius, double shine) {}
  record Spheres(Sphere head, Spheres tail) {}
  record Hit(double distance, Sphere sphere) {}

  static final int SIZE = 1100;
  static final Vec LIGHT = new Vec(1, 2, -1).unit();
  static final Spheres SCENE = new Spheres(new Sphere(new Vec(0, -1001, 0), 1000, 0.2), balls(0));

  static Spheres balls(int i) {
    if (i == 12) return null;
    return new Spheres(new Sphere(new Vec(1.5 * (i % 4 - 1.5), -0.4, 4 + 1.5 * (i / 4)), 0.6, 0.5), balls(i + 1));
  }

  /** The distance along the ray, or -1. */
  static double intersect(Sphere sphere, Vec origin, Vec direction) {
    Vec offset = sphere.centre.sub(origin);
    double b = offset.dot(direction);
    double d = b * b - offset.dot(offset) + sphere.radius * sphere.radius;
    if (d < 0) return -1;
    double t = b - Math.sqrt(d);
    return t > 0.0001 ? t : -1;
  }

  static Hit nearest(Vec origin, Vec direction) {
    Hit best = null;
    for (Spheres s = SCENE; s != null; s = s.tail) {
      double t = intersect(s.head, origin, direction);
      if (t > 0 && (best == null || t < best.distance)) best = new Hit(t, s.head);
    }
    return best;
  }

  static double trace(Vec origin, Vec direction, int depth) {
    Hit hit = nearest(origin, direction);
    if (hit == null) return 0.3;
    Vec point = origin.add(direction.scale(hit.distance));
    Vec normal = point.sub(hit.sphere.centre).unit();
    double facing = normal.dot(LIGHT);
    double diffuse = facing > 0 && nearest(point, LIGHT) == null ? facing : 0;
    double shine = hit.sphere.shine;
    if (depth == 0) return diffuse;
    return (1 - shine) * diffuse + shine * trace(point, direction.sub(normal.scale(2 * direction.dot(normal))), depth - 1);
  }

  static int pixel(int x, int y) {
    Vec direction = new Vec((x + 0.5) / SIZE - 0.5, 0.3 - (y + 0.5) / SIZE, 1).unit();
    return (int) (255 * trace(new Vec(0, 0.5, 0), direction, 4));
  }

  public static void main(String[] args) {
    long total = 0;
    for (int y = 0; y < SIZE; y++) for (int x = 0; x < SIZE; x++) total += pixel(x, y);
    System.out.println(total);
  }
}
