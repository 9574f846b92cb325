/* The same machine over a byte tape. */
#include <stdio.h>
#include <string.h>
char tape[15010] = ">";
int main(void) {
  long ones = 0;
  char *p = tape + 1;
  memset(p, '0', 15002);
  p[15000] = '1';
  for (int generation = 0; generation < 9000; generation++) {
    if (*p++ == '1') goto s01;
  s00: if (*p == '0') { p++[-1] = '0'; goto s00; } if (*p == '1') { p++[-1] = '1'; goto s01; } goto rewind;
  s01: if (*p == '0') { p++[-1] = '1'; goto s10; } if (*p == '1') { p++[-1] = '1'; goto s11; } goto rewind;
  s10: if (*p == '0') { p++[-1] = '0'; goto s00; } if (*p == '1') { p++[-1] = '1'; goto s01; } goto rewind;
  s11: if (*p == '0') { p++[-1] = '1'; goto s10; } if (*p == '1') { p++[-1] = '0'; goto s11; }
  rewind:
    while (*--p != '>') {}
    p++;
  }
  for (; *p; p++) ones += *p == '1';
  printf("%ld\n", ones);
}
