public class Maze {
  record Cell<T>(T head, Cell<T> tail) {}
  record Place(int x, int y) {}
  record Visit(Place place, int distance) {}
  record Taken(Visit item, Queue rest) {}
  record Queue(Cell<Visit> front, Cell<Visit> back) {
    boolean isEmpty() { return front == null && back == null; }
    Queue enqueue(Visit item) { return new Queue(front, new Cell<>(item, back)); }
    Taken dequeue() {
      return front == null ? new Queue(reverse(back), null).dequeue() : new Taken(front.head, new Queue(front.tail, back));
    }
  }

  static final int SIZE = 16;
  static final Cell<Place> STEPS =
      new Cell<>(new Place(1, 0), new Cell<>(new Place(0, 1), new Cell<>(new Place(-1, 0), new Cell<>(new Place(0, -1), null))));
  static long seed = 19;

  static int nextRandom(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static <T> Cell<T> reverse(Cell<T> items) {
    Cell<T> reversed = null;
    for (; items != null; items = items.tail) reversed = new Cell<>(items.head, reversed);
    return reversed;
  }

  static <T> Cell<T> append(Cell<T> a, Cell<T> b) { return a == null ? b : new Cell<>(a.head, append(a.tail, b)); }

  static <T> T at(int i, Cell<T> items) {
    for (; i > 0; i--) items = items.tail;
    return items.head;
  }

  static boolean contains(Cell<Place> places, Place place) {
    for (; places != null; places = places.tail) if (places.head.equals(place)) return true;
    return false;
  }

  static Cell<String> randomMaze(int rows) {
    if (rows == 0) return null;
    StringBuilder row = new StringBuilder();
    for (int x = 0; x < SIZE; x++) row.append(nextRandom(4) == 0 ? '#' : '.');
    return new Cell<>(row.toString(), randomMaze(rows - 1));
  }

  static boolean isOpen(Cell<String> maze, Place p) {
    return p.x >= 0 && p.x < SIZE && p.y >= 0 && p.y < SIZE && at(p.y, maze).charAt(p.x) == '.';
  }

  static Cell<Place> neighbours(Place place, Cell<Place> steps) {
    if (steps == null) return null;
    return new Cell<>(new Place(place.x + steps.head.x, place.y + steps.head.y), neighbours(place, steps.tail));
  }

  static Cell<Place> fresh(Cell<String> maze, Cell<Place> seen, Cell<Place> places) {
    if (places == null) return null;
    Cell<Place> rest = fresh(maze, seen, places.tail);
    return isOpen(maze, places.head) && !contains(seen, places.head) ? new Cell<>(places.head, rest) : rest;
  }

  static long explore(Cell<String> maze, Place start) {
    Queue queue = new Queue(null, null).enqueue(new Visit(start, 0));
    Cell<Place> seen = new Cell<>(start, null);
    long total = 0;
    while (!queue.isEmpty()) {
      Taken taken = queue.dequeue();
      Cell<Place> fresh = fresh(maze, seen, neighbours(taken.item.place, STEPS));
      total += taken.item.distance;
      seen = append(fresh, seen);
      queue = taken.rest;
      for (; fresh != null; fresh = fresh.tail) queue = queue.enqueue(new Visit(fresh.head, taken.item.distance + 1));
    }
    return total;
  }

  public static void main(String[] args) {
    long total = 0;
    for (int i = 0; i < 4000; i++) total += explore(randomMaze(SIZE), new Place(8, 8));
    System.out.println(total);
  }
}
