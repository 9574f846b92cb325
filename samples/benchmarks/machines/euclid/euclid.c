/* The same machine over a byte tape. */
#include <stdio.h>
#include <string.h>
static char tape[2000];
static void euclid(char *p) {
find_a:
  while (*p == 'A' || *p == '-') p++;
  if (*p != 'a') goto a_spent;
  *p = 'A';
  while (*p != 'b' && *p) p++;
  if (!*p) goto b_spent;
  *p = 'B';
  do p--; while (*p);
  p++;
  goto find_a;
a_spent:
  while (*p != 'b' && *p) p++;
  if (!*p) return;
  for (p--; *p; p--) {
    if (*p == 'B') *p = '-';
    else if (*p == 'A') *p = 'a';
  }
  p++;
  goto find_a;
b_spent:
  for (p--; *p != 'A'; p--) if (*p == 'B') *p = 'b';
  *p = 'a';
  for (; *p; p--) if (*p == 'A') *p = '-';
  p++;
  goto find_a;
}
int main(void) {
  long total = 0;
  for (int m = 300; m < 336; m++)
    for (int n = 200; n < 260; n++) {
      memset(tape, 0, sizeof tape);
      memset(tape + 1, 'a', m);
      memset(tape + 1 + m, 'b', n);
      euclid(tape + 1);
      for (char *p = tape + 1; *p; p++) total += *p == 'A';
    }
  printf("%ld\n", total);
}
