/* A two-tape machine that accepts the primes in unary, by trial division. Prints how many there are below a bound, and the last. */
#include <stdio.h>
#include <string.h>
#define BOUND 1800
static char number[BOUND + 4], divisor[BOUND + 4];
static int prime(char *p, char *q) {
  p++, q++;
  *q = 1;
  for (;;) {
    while (*q == 1) q++;
    *q = 1;
    while (*p == 1) p--;
    while (*q == 1) q--;
    p++, q++;
    while (*p == 1 && *q == 1) p++, q++;
    if (*p == 0) return 1;
    do {
      q--;
      while (*q == 1) q--;
      q++;
      while (*p == 1 && *q == 1) p++, q++;
    } while (*p == 1);
    if (*q != 1) return -1;
    p--;
  }
}
int main(void) {
  int count = 0, last = 0;
  for (int n = 2; n < BOUND; n++) {
    memset(number, 0, sizeof number);
    memset(divisor, 0, sizeof divisor);
    memset(number + 1, 1, n);
    if (prime(number, divisor) == 1) count++, last = n;
  }
  printf("%d %d\n", count, last);
}
