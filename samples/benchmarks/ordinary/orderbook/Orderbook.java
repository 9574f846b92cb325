// An exchange that matches limit orders by price and then by time, with a leftist heap for each side of the book.
public class Orderbook {
  static final class Order {
    final long serial, price;
    final boolean buying;
    long quantity;

    Order(long serial, boolean buying, long price, long quantity) {
      this.serial = serial;
      this.buying = buying;
      this.price = price;
      this.quantity = quantity;
    }
  }

  record Heap(int rank, Order top, Heap left, Heap right) {}

  static final class Book {
    Heap bids, asks;
    long trades, turnover;

    Heap side(boolean buys) { return buys ? bids : asks; }
    void setSide(boolean buys, Heap h) { if (buys) bids = h; else asks = h; }
  }

  static boolean ahead(Order a, Order b) {
    if (a.price == b.price) return a.serial < b.serial;
    return a.buying ? a.price > b.price : a.price < b.price;
  }

  static int rank(Heap h) { return h == null ? 0 : h.rank; }

  static Heap join(Order top, Heap a, Heap b) {
    return rank(a) >= rank(b) ? new Heap(rank(b) + 1, top, a, b) : new Heap(rank(a) + 1, top, b, a);
  }

  static Heap meld(Heap a, Heap b) {
    if (a == null) return b;
    if (b == null) return a;
    return ahead(a.top, b.top) ? join(a.top, a.left, meld(a.right, b)) : join(b.top, b.left, meld(a, b.right));
  }

  static boolean crosses(Order fresh, Order old) { return fresh.buying ? fresh.price >= old.price : fresh.price <= old.price; }

  static void submit(Book market, Order fresh) {
    boolean buys = fresh.buying;
    do {
      Heap others = market.side(!buys);
      if (others == null || !crosses(fresh, others.top)) {
        market.setSide(buys, meld(market.side(buys), new Heap(1, fresh, null, null)));
        return;
      }
      Order old = others.top;
      long amount = Math.min(fresh.quantity, old.quantity);
      fresh.quantity -= amount;
      old.quantity -= amount;
      market.trades++;
      market.turnover += amount * old.price;
      if (old.quantity == 0) market.setSide(!buys, meld(others.left, others.right));
    } while (fresh.quantity > 0);
  }

  static long seed = 4711;

  static long roll(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
  }

  static Book tradingDay() {
    Book market = new Book();
    long fair = 10000;
    for (int n = 0; n < 20000; n++) {
      fair += roll(3) - 1;
      submit(market, new Order(n, roll(2) == 0, fair + roll(41) - 20, 10 * (1 + roll(20))));
    }
    return market;
  }

  public static void main(String[] args) {
    long trades = 0, turnover = 0;
    for (int day = 0; day < 240; day++) {
      Book market = tradingDay();
      trades += market.trades;
      turnover += market.turnover;
    }
    System.out.println(trades + " trades, turnover " + turnover);
  }
}
