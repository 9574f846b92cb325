#include <stdio.h>
#include <string.h>
char a[1502], b[1502], x[1502], y[1502], z[3100];
static void word(char *w, long seed) { for (int n = 1500; n > 0; n--, seed = seed * 48271 % 2147483647) w[n-1] = seed % 7 < 3 ? 'b' : 'a'; }
static long shuffle(char *p, char *q, char *r) {
  for (;; r++) if (*p == 'a') p++, *r = 'a'; else if (!*p || !*q) return r - z; else if (*q == 'a') q++, *r = 'c'; else p++, q++, *r = 'b';
}
int main(void) { long sum = 0; word(a, 1); word(b, 5);
  for (int n = 0; n < 250000; n++) { memset(z, 0, sizeof z); sum += shuffle(memcpy(x, a, 1502), memcpy(y, b, 1502), z + 1); }
  printf("%ld\n", sum); }
