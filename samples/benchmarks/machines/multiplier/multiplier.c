/* The same machine over a byte tape. */
#include <stdio.h>
#include <string.h>
char tape[20000];
static long product(const char *symbols, int a, int b) {
  char stroke = symbols[0], mark = symbols[1], cross = symbols[2], *p = tape + 1;
  memset(tape, 0, sizeof tape);
  memset(p, stroke, a + b + 1);
  tape[0] = '>', p[a] = cross, p[a + b + 1] = '=';
  while (*p == stroke) {
    *p = mark;
    while (*++p != cross) {}
    for (p++; *p == stroke; p++) {
      *p = mark;
      while (*++p) {}
      *p = stroke;
      while (*--p != mark) {}
    }
    for (p--; *p == mark; p--) *p = stroke;
    while (*--p != mark) {}
    p++;
  }
  return strlen(tape) - a - b - 3;
}
int main(void) {
  long sum = 0;
  for (int n = 20; n < 84; n++) sum += product("|x*", n, n + 3);
  printf("%ld\n", sum);
}
