import java.util.ArrayDeque;

public class Bank {
  enum Kind { ARRIVE, LEAVE }

  record Event(long time, Kind kind, Teller teller) {}

  static final class Teller {
    final ArrayDeque<Long> queue = new ArrayDeque<>();
    long served;
  }

  static final class Heap {
    final Event[] items;
    int size;

    Heap(int capacity) { items = new Event[capacity]; }

    boolean earlier(int i, int j) { return items[i].time < items[j].time; }

    void swap(int i, int j) {
      Event kept = items[i];
      items[i] = items[j];
      items[j] = kept;
    }

    void add(Event e) {
      int i = size++;
      items[i] = e;
      for (; i > 0 && earlier(i, (i - 1) / 2); i = (i - 1) / 2) swap(i, (i - 1) / 2);
    }

    Event poll() {
      Event first = items[0];
      items[0] = items[--size];
      for (int i = 0; ; ) {
        int left = 2 * i + 1, right = left + 1, child = right < size && earlier(right, left) ? right : left;
        if (child >= size || !earlier(child, i)) return first;
        swap(i, child);
        i = child;
      }
    }
  }

  static long seed = 42;

  static int random(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static Teller choose(Teller[] tellers) {
    Teller a = tellers[random(tellers.length)], b = tellers[random(tellers.length)];
    return a.queue.size() <= b.queue.size() ? a : b;
  }

  static void startService(Heap agenda, long now, Teller t) { agenda.add(new Event(now + 1 + random(600), Kind.LEAVE, t)); }

  static void simulate(int count, long customers) {
    Teller[] tellers = new Teller[count];
    for (int i = 0; i < count; i++) tellers[i] = new Teller();
    Heap agenda = new Heap(count + 1);
    long arrived = 0, total = 0, longest = 0, most = 0;
    agenda.add(new Event(0, Kind.ARRIVE, null));
    while (agenda.size > 0) {
      Event e = agenda.poll();
      long now = e.time;
      if (e.kind == Kind.ARRIVE) {
        Teller t = choose(tellers);
        if (t.queue.isEmpty()) startService(agenda, now, t);
        t.queue.add(now);
        if (++arrived < customers) agenda.add(new Event(now + random(22), Kind.ARRIVE, null));
      } else {
        Teller t = e.teller;
        long stay = now - t.queue.remove();
        total += stay;
        longest = Math.max(longest, stay);
        t.served++;
        if (!t.queue.isEmpty()) startService(agenda, now, t);
      }
    }
    for (Teller t : tellers) most = Math.max(most, t.served);
    System.out.println(total + " " + longest + " " + most);
  }

  public static void main(String[] args) { simulate(32, 3000000); }
}
