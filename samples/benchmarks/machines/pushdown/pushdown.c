/* The same machine over two byte tapes, which are set up afresh for each run. */
#include <stdio.h>
#include <string.h>
char text[60000], one[60000], two[100];
static char *tree(char *p, int n) {
  if (n < 2) return *p++ = 'x', *p++ = 'y', p;
  *p++ = "([<"[n % 3];
  p = tree(p, n - 1);
  *p++ = ',';
  p = tree(p, n - 2);
  return *p = ")]>"[n % 3], p + 1;
}
static int nested(char *p, char *q) {
  for (;; p++) {
    if (*p == '(') *q++ = ')';
    else if (*p == '[') *q++ = ']';
    else if (*p == '<') *q++ = '>';
    else if (*p == ')' || *p == ']' || *p == '>') {
      if (*p != *--q) return -1;
      *q = 0;
    } else if (!*p) return q[-1] == '$' ? 1 : -1;
  }
}
int main(void) {
  long size = tree(text, 20) - text + 1, accepted = 0;
  for (int n = 0; n < 8000; n++) {
    memset(two, 0, sizeof two);
    two[0] = '$';
    accepted += nested(memcpy(one, text, size), two + 1);
  }
  printf("%ld\n", accepted);
}
