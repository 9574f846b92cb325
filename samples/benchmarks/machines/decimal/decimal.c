/* The same machine over a byte tape. */
#include <stdio.h>
#include <string.h>
static char tape[10000];
static void to_decimal(char *p) {
take:
  while (*p && *p != 'o' && *p != 'i') p++;
  if (!*p) return;
  if (*p == 'i') { *p = 'x'; goto back_1; }
  *p = 'x';
  while (*p != '=') p--;
carry_0:
  switch (*--p) {
    case '0': *p = '0'; goto carry_0;
    case '1': *p = '2'; goto carry_0;
    case '2': *p = '4'; goto carry_0;
    case '3': *p = '6'; goto carry_0;
    case '4': *p = '8'; goto carry_0;
    case '5': *p = '0'; goto carry_1;
    case '6': *p = '2'; goto carry_1;
    case '7': *p = '4'; goto carry_1;
    case '8': *p = '6'; goto carry_1;
    case '9': *p = '8'; goto carry_1;
    default: p++; goto take;
  }
back_1:
  while (*p != '=') p--;
carry_1:
  switch (*--p) {
    case '0': *p = '1'; goto carry_0;
    case '1': *p = '3'; goto carry_0;
    case '2': *p = '5'; goto carry_0;
    case '3': *p = '7'; goto carry_0;
    case '4': *p = '9'; goto carry_0;
    case '5': *p = '1'; goto carry_1;
    case '6': *p = '3'; goto carry_1;
    case '7': *p = '5'; goto carry_1;
    case '8': *p = '7'; goto carry_1;
    case '9': *p = '9'; goto carry_1;
    default: *p = '1'; goto take;
  }
}
int main(void) {
  long seed = 3, sum = 0;
  for (int n = 0; n < 20; n++) {
    char *start = tape + 5000;
    memset(tape, 0, sizeof tape);
    *start = '=';
    for (int i = 1; i <= 4000; i++) seed = seed * 48271 % 2147483647, start[i] = seed % 2 ? 'i' : 'o';
    to_decimal(start);
    for (char *p = start - 1; *p; p--) sum += *p - '0';
  }
  printf("%ld\n", sum);
}
