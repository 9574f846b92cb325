/* Radix sort on three tapes, one bit to a pass, on many random lists. Prints a checksum of the results. */
#include <stdio.h>
#define LIMIT 4096
#define LENGTH 5000
#define BLANK (-1)
static int first[LENGTH + 2], second[LENGTH + 2], third[LENGTH + 2];
static void radix_sort(int *p, int *low, int *high) {
  for (int bit = 1; bit < LIMIT; bit *= 2) {
    for (p++, low++, high++; *p != BLANK; p++)
      if (*p / bit % 2 == 0) *low++ = *p;
      else *high++ = *p;
    p--, low--, high--;
    for (; *high != BLANK; p--, high--) *p = *high, *high = BLANK;
    for (; *low != BLANK; p--, low--) *p = *low, *low = BLANK;
  }
}
int main(void) {
  long seed = 41, sum = 0;
  for (int n = 0; n < 1500; n++) {
    for (int i = 0; i < LENGTH + 2; i++) first[i] = second[i] = third[i] = BLANK;
    for (int i = 1; i <= LENGTH; i++) {
      seed = seed * 16807 % 2147483647;
      first[i] = seed % LIMIT;
    }
    radix_sort(first, second, third);
    for (int i = 1; i <= LENGTH; i++) sum = (sum * 31 + first[i]) % 1000003;
  }
  printf("%ld\n", sum);
}
