/* The same machine over two byte tapes, which are set up afresh for each run. */
#include <stdio.h>
#include <string.h>
enum { LETTERS = 200000 };
char text[LETTERS + 3] = ">c", one[LETTERS + 3], two[100];
long found;
static void matcher(char *p, char *q) {
  for (;;) {
    while (*q && *p && *p == *q) p++, q++;
    if (!*q) found++;
    else if (!*p) return;
    do p--, q--; while (*q != '>');
    p += 2, q++;
  }
}
int main(void) {
  long seed = 1;
  for (int n = LETTERS; n > 0; n--, seed = seed * 48271 % 2147483647) text[n + 1] = seed % 16 ? 'a' : 'b';
  for (int n = 1; n < 60; n++) {
    memcpy(one, text, sizeof text);
    memset(two, 0, sizeof two);
    memset(two + 1, 'a', n);
    two[0] = '>', two[n + 1] = 'b';
    matcher(one + 2, two + 1);
  }
  printf("%ld\n", found);
}
