/* Radix sort of binary numerals on two byte tapes, with a label for each state. Prints a checksum of the sorted lists. */
#include <stdio.h>
#include <string.h>
#define LISTS 210
#define SIZE 1000
#define BITS 16
static char one[(SIZE + 2) * (BITS + 1)], two[sizeof one];
static long seed = 5;
static char *radix_sort(char *p, char *q) {
  p++, q++; goto pass;
pass:
  if (*p == '*') { *p = '-'; goto to_list; }
  return p;
to_list:
  if (*p == '#') { p++; goto zeros; }
  p++; goto to_list;
zeros:
  if (*p == '0') { p++; goto copy_zero; }
  if (*p == '1') { p++; goto skip_for_zero; }
  p--; goto again;
copy_zero:
  if (*p == '0') { *q = '0'; goto step_zero; }
  if (*p == '1') { *q = '1'; goto step_zero; }
  *q = '0'; goto close_zero;
step_zero:
  p++, q++; goto copy_zero;
close_zero:
  q++; goto comma_zero;
comma_zero:
  *q = ','; goto after_zero;
after_zero:
  p++, q++; goto zeros;
skip_for_zero:
  if (*p == ',') { p++; goto zeros; }
  p++; goto skip_for_zero;
again:
  if (*p == '#') { p++; goto ones; }
  p--; goto again;
ones:
  if (*p == '1') { p++; goto copy_one; }
  if (*p == '0') { p++; goto skip_for_one; }
  p--, q--; goto copy_back;
copy_one:
  if (*p == '0') { *q = '0'; goto step_one; }
  if (*p == '1') { *q = '1'; goto step_one; }
  *q = '1'; goto close_one;
step_one:
  p++, q++; goto copy_one;
close_one:
  q++; goto comma_one;
comma_one:
  *q = ','; goto after_one;
after_one:
  p++, q++; goto ones;
skip_for_one:
  if (*p == ',') { p++; goto ones; }
  p++; goto skip_for_one;
copy_back:
  if (*q == '0') { *p = '0', *q = 0; goto step_back; }
  if (*q == '1') { *p = '1', *q = 0; goto step_back; }
  if (*q == ',') { *p = ',', *q = 0; goto step_back; }
  goto rewind;
step_back:
  p--, q--; goto copy_back;
rewind:
  if (*p == '-') { p++, q++; goto pass; }
  p--; goto rewind;
}
static int draw(int n) { return (seed = seed * 48271 % 2147483647) % n; }
int main(void) {
  long sum = 0;
  one[0] = two[0] = '>';
  for (int list = 0; list < LISTS; list++) {
    char *p = one + 2 + BITS;
    memset(one + 2, '*', BITS);
    *p++ = '#';
    for (int i = 0; i < SIZE; i++) {
      for (int n = draw(65536), bit = 0; bit < BITS; bit++, n /= 2) *p++ = '0' + n % 2;
      *p++ = ',';
    }
    for (p = radix_sort(one + 1, two + 1); *p; p++)
      if (*p == '0' || *p == '1') sum = (2 * sum + *p - '0') % 1000003;
  }
  printf("%ld\n", sum);
}
