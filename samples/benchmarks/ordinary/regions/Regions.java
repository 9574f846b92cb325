// Plane regions as closures that test a point: a gearbox is put together from them, and its area measured on a grid.
public class Regions {
  interface Region { boolean has(double x, double y); }

  static Region disc(double radius) { return (x, y) -> x * x + y * y <= radius * radius; }
  static Region box(double width, double height) { return (x, y) -> Math.abs(x) <= width / 2.0 && Math.abs(y) <= height / 2.0; }
  static Region either(Region a, Region b) { return (x, y) -> a.has(x, y) || b.has(x, y); }
  static Region overlap(Region a, Region b) { return (x, y) -> a.has(x, y) && b.has(x, y); }
  static Region outside(Region a) { return (x, y) -> !a.has(x, y); }
  static Region cut(Region a, Region b) { return overlap(a, outside(b)); }
  static Region move(double dx, double dy, Region shape) { return (x, y) -> shape.has(x - dx, y - dy); }
  static Region enlarge(double factor, Region shape) { return (x, y) -> shape.has(x / factor, y / factor); }

  static Region turn(double angle, Region shape) {
    double c = Math.cos(angle), s = Math.sin(angle);
    return (x, y) -> shape.has(c * x + s * y, c * y - s * x);
  }

  static Region union(Region... parts) {
    Region all = parts[0];
    for (int i = 1; i < parts.length; i++) all = either(all, parts[i]);
    return all;
  }

  static Region around(int count, Region part) {
    Region[] parts = new Region[count];
    for (int i = 0; i < count; i++) parts[i] = turn(6.283185307179586 * i / count, part);
    return union(parts);
  }

  static Region gear(int teeth) {
    Region wheel = either(disc(0.85), around(teeth, move(0.88, 0.0, box(0.2, 2.6 / teeth))));
    Region holes = either(disc(0.12), around(5, move(0.5, 0.0, disc(0.17))));
    return overlap(disc(1.0), cut(wheel, holes));
  }

  static Region gearbox(double angle) {
    return union(
        move(-0.8, 0.0, turn(angle, gear(18))),
        move(0.72, 0.3, enlarge(0.66, turn(-1.5 * angle, gear(12)))),
        move(1.2, -0.62, enlarge(0.44, turn(2.25 * angle, gear(8)))),
        cut(box(3.9, 2.3), box(3.7, 2.1)));
  }

  static long pointsIn(Region region) {
    long count = 0;
    for (int j = -120; j < 120; j++) {
      for (int i = -200; i < 200; i++) if (region.has(0.01 * (i + 0.5), 0.01 * (j + 0.5))) count++;
    }
    return count;
  }

  public static void main(String[] args) {
    long total = 0, least = Long.MAX_VALUE, most = 0;
    for (int frame = 0; frame < 64; frame++) {
      long area = pointsIn(gearbox(0.013 * frame));
      total += area;
      least = Math.min(least, area);
      most = Math.max(most, area);
    }
    System.out.println(total + " points, from " + least + " to " + most + " a frame");
  }
}
