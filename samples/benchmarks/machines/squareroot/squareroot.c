/* Whole square roots in unary, by taking away 1, 3, 5 and so on. Prints the sum of the roots up to a bound. */
#include <stdio.h>
#include <string.h>
#define BOUND 1650
static char tape[2 * BOUND + 8];

/* Each machine gives the new head, or NULL if it rejects. */
static char *take_one(char *p) {
  do p--; while (*p);
  if (*++p == '#') return NULL;
  *p = 0;
  do p++; while (*p != '#');
  return p;
}

static char *take_two(char *p) {
  p = take_one(p);
  return p ? take_one(p) : NULL;
}

static char *take_odd(char *p) {
  for (p = take_one(p); p; p = take_two(p)) {
    do p++; while (*p == 's');
    if (!*p) break;
    *p = 's';
  }
  return p;
}

static int root_of(int n) {
  char *p = tape;
  int root = 0;
  memset(tape, 0, sizeof tape);
  memset(tape + 1, '1', n);
  tape[n + 1] = '#';
  do p++; while (*p != '#');
  while ((p = take_odd(p))) {
    *p = 'r';
    while (*--p == 's') *p = 'r';
  }
  for (int i = 0; i <= n + 1 || tape[i]; i++) root += tape[i] == 'r' || tape[i] == 's';
  return root;
}

int main(void) {
  long sum = 0;
  for (int n = 1; n <= BOUND; n++) sum += root_of(n);
  printf("%ld\n", sum);
}
