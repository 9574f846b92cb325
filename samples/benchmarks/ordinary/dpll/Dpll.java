import java.util.ArrayList;
import java.util.List;

public class Dpll {
  static long seed = 5, decisions;

  static int random(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }

  static int randomLiteral(int variables) {
    int n = 1 + random(variables);
    return random(2) == 0 ? n : -n;
  }

  static List<List<Integer>> assume(int literal, List<List<Integer>> clauses) {
    List<List<Integer>> left = new ArrayList<>();
    for (List<Integer> clause : clauses) {
      if (clause.contains(literal)) continue;
      List<Integer> rest = new ArrayList<>(clause.size());
      for (Integer other : clause) if (other != -literal) rest.add(other);
      left.add(rest);
    }
    return left;
  }

  static boolean satisfiable(List<List<Integer>> clauses) {
    if (clauses.isEmpty()) return true;
    List<Integer> best = clauses.get(0);
    for (List<Integer> clause : clauses) if (clause.size() < best.size()) best = clause;
    if (best.isEmpty()) return false;
    if (best.size() == 1) return satisfiable(assume(best.get(0), clauses));
    decisions++;
    return satisfiable(assume(best.get(0), clauses)) || satisfiable(assume(-best.get(0), clauses));
  }

  public static void main(String[] args) {
    int solved = 0;
    for (int i = 0; i < 70; i++) {
      List<List<Integer>> clauses = new ArrayList<>();
      for (int j = 0; j < 213; j++) {
        List<Integer> clause = new ArrayList<>();
        for (int k = 0; k < 3; k++) clause.add(randomLiteral(50));
        clauses.add(clause);
      }
      if (satisfiable(clauses)) solved++;
    }
    System.out.println(solved + " " + decisions);
  }
}
