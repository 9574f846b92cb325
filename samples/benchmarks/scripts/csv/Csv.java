import java.util.*;

public class Csv {
  static final String[] REGIONS = {"north", "south", "east", "west", "centre"};
  static long seed = 1;

  static final class Summary {
    long orders, units;
    double revenue, dearest;
  }

  static int draw(int bound) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % bound);
  }

  static void addRow(Map<String, Summary> summaries, String line) {
    String[] fields = line.split(",");
    int quantity = Integer.parseInt(fields[3]);
    double price = Double.parseDouble(fields[4]);
    Summary s = summaries.get(fields[1]);
    if (s == null) summaries.put(fields[1], s = new Summary());
    s.orders++;
    s.units += quantity;
    s.revenue += quantity * price;
    s.dearest = Math.max(s.dearest, price);
  }

  public static void main(String[] args) {
    List<String> rows = new ArrayList<>();
    for (int id = 0; id < 100000; id++)
      rows.add(id + "," + REGIONS[draw(5)] + ",item-" + draw(1000) + "," + (1 + draw(20)) + "," + draw(500) + "." + (10 + draw(90)));
    Map<String, Summary> summaries = new HashMap<>();
    for (int pass = 0; pass < 50; pass++) for (String row : rows) addRow(summaries, row);
    for (String region : REGIONS) {
      Summary s = summaries.get(region);
      System.out.println(String.format(Locale.ROOT, "%-6s %d %d %.2f %.2f", region, s.orders, s.units, s.revenue, s.dearest));
    }
  }
}
