/* The same machine over a byte tape, which is set up afresh for each run. */
#include <stdio.h>
#include <string.h>
char word[100000], tape[100000];
long depth, deepest;
static char *nested(char *p, int n) {
  if (n == 0) return *p = 'x', p + 1;
  *p++ = '(';
  p = nested(p, n - 1);
  *p++ = '+';
  p = nested(p, n / 2);
  return *p = ')', p + 1;
}
static int balanced(char *p) {
  for (; *p; p++) {
    if (*p == '(') {
      if (++depth > deepest) deepest = depth;
    } else if (*p == ')') {
      if (depth == 0) return -1;
      depth--;
    }
  }
  return depth == 0 ? 1 : -1;
}
int main(void) {
  long size = nested(word, 40) - word + 1, accepted = 0;
  for (int n = 0; n < 25000; n++) accepted += balanced(memcpy(tape, word, size));
  printf("%ld %ld\n", accepted, deepest);
}
