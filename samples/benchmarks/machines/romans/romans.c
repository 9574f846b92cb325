/* A finite automaton that accepts well-formed Roman numerals, tried on every numeral, forwards and backwards. */
#include <stdio.h>
#include <string.h>
enum { COUNT = 3999 };
char tapes[2 * COUNT][16];
#define ON(letter, target) if (*p == letter) { p++; goto target; }
static int roman(const char *p) {
  ON('M', m) goto hundreds;
m: ON('M', mm) goto hundreds;
mm: ON('M', hundreds) goto hundreds;
hundreds: ON('C', c) ON('D', d) goto tens;
c: ON('C', cc) ON('D', tens) ON('M', tens) goto tens;
d: ON('C', dc) goto tens;
dc: ON('C', cc) goto tens;
cc: ON('C', tens) goto tens;
tens: ON('X', x) ON('L', l) goto units;
x: ON('X', xx) ON('L', units) ON('C', units) goto units;
l: ON('X', lx) goto units;
lx: ON('X', xx) goto units;
xx: ON('X', units) goto units;
units: ON('I', i) ON('V', v) goto end;
i: ON('I', ii) ON('V', end) ON('X', end) goto end;
v: ON('I', vi) goto end;
vi: ON('I', ii) goto end;
ii: ON('I', end) goto end;
end: return *p ? -1 : 1;
}
int main(void) {
  static const int values[] = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
  static const char *signs[] = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};
  for (int k = 0; k < COUNT; k++) {
    for (int n = k + 1, s = 0; n;) {
      if (n >= values[s]) strcat(tapes[k], signs[s]), n -= values[s];
      else s++;
    }
    for (int j = 0, size = strlen(tapes[k]); j < size; j++) tapes[COUNT + k][j] = tapes[k][size - 1 - j];
  }
  long accepted = 0;
  for (int pass = 0; pass < 8000; pass++)
    for (int k = 0; k < 2 * COUNT; k++) accepted += roman(tapes[k]) == 1;
  printf("%ld\n", accepted);
}
