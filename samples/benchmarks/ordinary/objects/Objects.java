import java.util.function.UnaryOperator;

public class Objects {
  interface Shape {
    long area();
    Shape move(int dx, int dy);
    Shape flip();
    boolean covers(int px, int py);
  }

  record Box(int x, int y, int w, int h) implements Shape {
    public long area() { return w * h; }
    public Shape move(int dx, int dy) { return new Box(x + dx, y + dy, w, h); }
    public Shape flip() { return new Box(y, x, h, w); }
    public boolean covers(int px, int py) { return px >= x && px < x + w && py >= y && py < y + h; }
  }

  record Disc(int x, int y, int r) implements Shape {
    public long area() { return 355 * r * r / 113; }
    public Shape move(int dx, int dy) { return new Disc(x + dx, y + dy, r); }
    public Shape flip() { return new Disc(y, x, r); }
    public boolean covers(int px, int py) {
      long dx = px - x, dy = py - y;
      return dx * dx + dy * dy <= r * r;
    }
  }

  record Shapes(Shape head, Shapes tail) {}

  static Shapes map(UnaryOperator<Shape> f, Shapes s) { return s == null ? null : new Shapes(f.apply(s.head), map(f, s.tail)); }

  record Group(Shapes parts) implements Shape {
    public long area() {
      long sum = 0;
      for (Shapes s = parts; s != null; s = s.tail) sum += s.head.area();
      return sum;
    }
    public Shape move(int dx, int dy) { return new Group(map(part -> part.move(dx, dy), parts)); }
    public Shape flip() { return new Group(map(Shape::flip, parts)); }
    public boolean covers(int px, int py) {
      for (Shapes s = parts; s != null; s = s.tail) if (s.head.covers(px, py)) return true;
      return false;
    }
  }

  static Shape makeDrawing(int depth, int n) {
    if (depth > 0) {
      Shapes parts = null;
      for (int i = 3; i >= 0; i--) parts = new Shapes(makeDrawing(depth - 1, n * 4 + i), parts);
      return new Group(parts);
    }
    if (n % 3 == 0) return new Disc(n * 37 % 200, n * 91 % 190, 1 + n % 7);
    return new Box(n * 53 % 200, n * 29 % 190, 1 + n % 11, 1 + n % 5);
  }

  public static void main(String[] args) {
    Shape drawing = makeDrawing(4, 1);
    long total = 0;
    for (int i = 0; i < 30000; i++) {
      drawing = drawing.move(i % 3 - 1, i % 5 - 2).flip();
      if (drawing.covers(i % 199, i % 181)) total += drawing.area();
    }
    System.out.println(total);
  }
}
