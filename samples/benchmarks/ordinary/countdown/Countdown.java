import java.util.StringJoiner;

public class Countdown {
  enum Op { ADD, SUBTRACT, MULTIPLY, DIVIDE }
  record Cards(long head, Cards tail) {}

  static final Op[] OPS = Op.values();

  static long combine(Op op, long a, long b) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> b == 1 ? 0 : a * b;
      case DIVIDE -> b != 1 && a % b == 0 ? a / b : 0;
    };
  }

  static Cards append(Cards a, Cards b) { return a == null ? b : new Cards(a.head, append(a.tail, b)); }

  static int ways(long target, Cards cards) {
    int count = 0;
    for (Cards a = cards, before = null; a != null; before = new Cards(a.head, before), a = a.tail)
      for (Cards b = a.tail, passed = before; b != null; passed = new Cards(b.head, passed), b = b.tail) {
        Cards others = append(passed, b.tail);
        for (Op op : OPS) {
          long result = combine(op, Math.max(a.head, b.head), Math.min(a.head, b.head));
          if (result == target) count++;
          else if (result != 0) count += ways(target, new Cards(result, others));
        }
      }
    return count;
  }

  public static void main(String[] args) {
    Cards cards = null;
    for (int card : new int[] {50, 25, 10, 7, 3, 1}) cards = new Cards(card, cards);
    StringJoiner text = new StringJoiner(" ", "(", ")");
    for (int target : new int[] {101, 157, 212, 268, 323, 379, 434, 490, 545, 601, 656, 712, 765, 831, 878, 934, 952, 967, 988, 999})
      text.add("" + ways(target, cards));
    System.out.println(text);
  }
}
