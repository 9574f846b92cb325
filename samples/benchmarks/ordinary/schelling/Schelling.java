// Schelling's model of segregation on a torus: a household with too few neighbours of its own kind moves to a vacant house.
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

public class Schelling {
  enum Kind { VACANT, RED, BLUE }

  static final int SIZE = 60;
  static final int[][] DIRECTIONS = {{-1, -1}, {-1, 0}, {-1, 1}, {0, -1}, {0, 1}, {1, -1}, {1, 0}, {1, 1}};
  static long seed = 2024;

  static int random(int limit) {
    seed = seed * 16807 % 2147483647;
    return (int) (seed % limit);
  }

  static Kind newcomer() {
    int draw = random(10);
    return draw == 0 ? Kind.VACANT : draw < 6 ? Kind.RED : Kind.BLUE;
  }

  static List<Kind> neighbours(Kind[] town, int house) {
    int row = house / SIZE, column = house % SIZE;
    List<Kind> near = new ArrayList<>();
    for (int[] step : DIRECTIONS) {
      Kind kind = town[SIZE * Math.floorMod(row + step[0], SIZE) + Math.floorMod(column + step[1], SIZE)];
      if (kind != Kind.VACANT) near.add(kind);
    }
    return near;
  }

  static boolean unhappy(Kind[] town, int house, int threshold) {
    if (town[house] == Kind.VACANT) return false;
    List<Kind> near = neighbours(town, house);
    return 100 * Collections.frequency(near, town[house]) < threshold * near.size();
  }

  static void move(Kind[] town, List<Integer> vacancies, int house) {
    int slot = random(vacancies.size());
    town[vacancies.get(slot)] = town[house];
    town[house] = Kind.VACANT;
    vacancies.set(slot, house);
  }

  static int similarity(Kind[] town) {
    int alike = 0, all = 0;
    for (int house = 0; house < town.length; house++) {
      if (town[house] == Kind.VACANT) continue;
      List<Kind> near = neighbours(town, house);
      alike += Collections.frequency(near, town[house]);
      all += near.size();
    }
    return 100 * alike / all;
  }

  static String simulate(int threshold, int visits) {
    Kind[] town = new Kind[SIZE * SIZE];
    List<Integer> vacancies = new ArrayList<>();
    for (int house = 0; house < town.length; house++) {
      town[house] = newcomer();
      if (town[house] == Kind.VACANT) vacancies.add(house);
    }
    int moves = 0;
    for (int i = 0; i < visits; i++) {
      int house = random(SIZE * SIZE);
      if (unhappy(town, house, threshold)) {
        move(town, vacancies, house);
        moves++;
      }
    }
    return "(" + threshold + " " + moves + " " + similarity(town) + ")";
  }

  public static void main(String[] args) {
    StringJoiner line = new StringJoiner(" ", "(", ")");
    for (int threshold : new int[] {30, 50, 70, 80}) line.add(simulate(threshold, 1000000));
    System.out.println(line);
  }
}
