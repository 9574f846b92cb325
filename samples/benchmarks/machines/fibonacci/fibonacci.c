/* The same machine over three byte tapes, which take turns. */
#include <stdio.h>
#include <string.h>
char tapes[3][13000] = {"0", "1"};
static void adder(char *p, char *q, char *r) {
plain:
  if (!*p && !*q) return;
  if (*p == '1' && *q == '1') { *r = '0'; goto to_carry; }
  *r = *p == '1' || *q == '1' ? '1' : '0';
to_plain: p++, q++, r++; goto plain;
carry:
  if (!*p && !*q) { *r = '1'; return; }
  if (*p == '1' && *q == '1') *r = '1';
  else if (*p == '1' || *q == '1') *r = '0';
  else { *r = '1'; goto to_plain; }
to_carry: p++, q++, r++; goto carry;
}
int main(void) {
  long ones = 0;
  for (int n = 0; n < 18000; n++) adder(tapes[n % 3], tapes[(n + 1) % 3], memset(tapes[(n + 2) % 3], 0, sizeof tapes[0]));
  for (char *p = tapes[18000 % 3]; *p; p++) ones += *p == '1';
  printf("%ld\n", ones);
}
