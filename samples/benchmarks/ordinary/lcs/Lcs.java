public class Lcs {
  enum Base { A, C, G, T }

  static final Base[] BASES = Base.values();

  static Base[] strand(long seed, int size) {
    Base[] strand = new Base[size];
    for (int i = 0; i < size; i++) {
      strand[i] = BASES[(int) (seed / 256 % 4)];
      seed = (seed * 1103515245 + 12345) % 2147483648L;
    }
    return strand;
  }

  static int lcs(Base[] xs, Base[] ys) {
    int[][] table = new int[xs.length + 1][ys.length + 1];
    for (int i = 1; i <= xs.length; i++) {
      for (int j = 1; j <= ys.length; j++) {
        table[i][j] = xs[i - 1] == ys[j - 1] ? 1 + table[i - 1][j - 1] : Math.max(table[i - 1][j], table[i][j - 1]);
      }
    }
    return table[xs.length][ys.length];
  }

  public static void main(String[] args) {
    long total = 0;
    for (int pair = 1100; pair > 0; pair--) total += lcs(strand(pair, 500), strand(pair + 7777, 500));
    System.out.println(total);
  }
}
