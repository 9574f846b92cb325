/* A finite automaton that accepts the Gregorian leap years in decimal. Prints how many there are up to a bound. */
#include <stdio.h>
#define LAST_YEAR 34000000
#define BLANK (-1)

static int leap_year(const signed char *p) {
  int d;
four_hundred:
  if ((d = *p++) == BLANK) return 1;
  if (d == 0) goto four_hundred;
  if (d % 2) goto odd;
  if (d == 2 || d == 6) goto two;
  goto four;
two_hundred:
  if ((d = *p++) == BLANK) return 0;
  if (d == 0) goto four_hundred;
  if (d % 2) goto odd;
  if (d == 2 || d == 6) goto two;
  goto four;
hundred:
  if ((d = *p++) == BLANK) return 0;
  if (d == 0) goto two_hundred;
  if (d % 2) goto odd;
  if (d == 2 || d == 6) goto two;
  goto four;
forty:
  if ((d = *p++) == BLANK) return 1;
  if (d == 0) goto four_hundred;
  if (d % 2) goto odd;
  if (d == 2 || d == 6) goto two;
  goto four;
twenty:
  if ((d = *p++) == BLANK) return 1;
  if (d == 0) goto two_hundred;
  if (d % 2) goto odd;
  if (d == 2 || d == 6) goto two;
  goto four;
ten:
  if ((d = *p++) == BLANK) return 0;
  if (d == 0) goto hundred;
  if (d % 2) goto odd;
  if (d == 2 || d == 6) goto two;
  goto four;
four:
  if ((d = *p++) == BLANK) return 1;
  if (d == 0) goto forty;
  if (d % 2) goto odd;
  if (d == 2 || d == 6) goto two;
  goto four;
two:
  if ((d = *p++) == BLANK) return 0;
  if (d == 0) goto twenty;
  if (d % 2) goto odd;
  if (d == 2 || d == 6) goto two;
  goto four;
odd:
  if ((d = *p++) == BLANK) return 0;
  if (d == 0) goto ten;
  if (d % 2) goto odd;
  if (d == 2 || d == 6) goto four;
  goto two;
}

int main(void) {
  signed char tape[24];
  long leaps = 0;
  for (long year = 1; year <= LAST_YEAR; year++) {
    signed char *p = tape + 23;
    *p = BLANK;
    for (long n = year; n; n /= 10) *--p = n % 10;
    leaps += leap_year(p);
  }
  printf("%ld\n", leaps);
}
