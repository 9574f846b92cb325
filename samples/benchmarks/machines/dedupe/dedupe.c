#include <stdio.h>
#include <string.h>
static int abc(char *p) {
start: if (*p == 'y') goto check; if (*p != 'a') return -1; *p = 'x';
  while (*p == 'x' || *p == 'a' || *p == 'y') p++;
  if (*p != 'b') return -1; *p = 'y';
  while (*p == 'y' || *p == 'b' || *p == 'z') p++;
  if (*p != 'c') return -1; *p = 'z';
  while (*p != 'x') p--;
  p++; goto start;
check: while (*p == 'y' || *p == 'z') p++; return *p ? -1 : 1;
}
int main(void) { long sum = 0;
  for (int n = 4000000; n > 0; n--) { char t[40] = ""; int a = 6 + n % 5, b = 6 + n % 3, c = 6 + n % 4;
    memset(t, 'a', a); memset(t + a, 'b', b); memset(t + a + b, 'c', c); sum += abc(t); }
  printf("%ld\n", sum); }
