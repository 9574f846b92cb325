/* The same automaton over a byte tape, which is copied for each run. */
#include <stdio.h>
#include <string.h>
static const char *pieces[] = {"int total = 0;\n", "total += a[i] / 2;\n", "// add them up\n", "/* the * is no end */ ",
                               "if (c == '/') return;\n", "c = '\\'';\n", "/** two\n * lines **/\n", "while (i < n) i *= 3;\n"};
static char source[500000], tape[500000];
static long comments, lines;
static int scan(const char *p) {
code:
  for (;; p++) {
    if (*p == '/') { p++; goto slash; }
    if (*p == '\'') { p++; goto quoted; }
    if (*p == '\n') lines++;
    else if (!*p) return 1;
  }
slash:
  if (*p == '*') { p++, comments++; goto block; }
  if (*p != '/') goto code;
  for (p++, comments++; *p != '\n'; p++) if (!*p) return 1;
  goto code;
block:
  for (; *p != '*'; p++) if (!*p) return -1;
  if (*++p != '/') goto block;
  p++;
  goto code;
quoted:
  for (; *p != '\''; p++) {
    if (*p == '\\') p++;
    if (!*p) return -1;
  }
  p++;
  goto code;
}
int main(void) {
  long seed = 9, accepted = 0;
  char *end = source;
  for (int i = 0; i < 20000; i++) seed = seed * 48271 % 2147483647, end = stpcpy(end, pieces[seed % 8]);
  for (int n = 0; n < 1500; n++) accepted += scan(memcpy(tape, source, end - source + 1));
  printf("%ld %ld %ld\n", accepted, comments, lines);
}
