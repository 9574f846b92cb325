#include <stdio.h>
#include <string.h>
char a[2002], x[2002]; long value, total;
static int summer(char *p) {
gap: if (*p == ',') { p++; goto gap; } if (!*p) return 1;
digits: if (*p == '0') { p++; value *= 2; goto digits; } if (*p == '1') { p++; value = value * 2 + 1; goto digits; }
  total += value; value = 0; goto gap;
}
int main(void) { long sum = 0, seed = 1;
  for (int n = 2000; n > 0; n--, seed = seed * 48271 % 2147483647) a[n-1] = n % 9 == 0 ? ',' : '0' + seed % 2;
  for (int n = 0; n < 300000; n++) sum += summer(memcpy(x, a, 2002));
  printf("%ld %ld\n", sum, total); }
