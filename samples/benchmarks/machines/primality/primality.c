/* A prime test in unary by trial division: one function for each machine, over a byte tape. */
#include <stdio.h>
#include <string.h>
#define LIMIT 285
static char tape[2 * LIMIT + 8];
static char *on_left(char *p, char symbol) {
  while (*--p != symbol) {}
  return p;
}
static char *leftmost(char *p, char symbol) {
  for (p = on_left(p, 0) + 1; *p != symbol && *p;) p++;
  return p;
}
static char *replace_all(char *p, char old, char new) {
  for (p = on_left(p, 0) + 1;;) {
    if (*p == old) *p = new;
    else if (!*p) return p;
    else p++;
  }
}
static char *take_stroke(char *p) {
  p = leftmost(p, '1');
  if (*p == '1') *p = 'x';
  return p;
}
static char *first_divisor(char *p) {
  while (*++p) {}
  *p = '/', *++p = 'd', *++p = 'd';
  return p;
}
static char *next_divisor(char *p) {
  p = replace_all(replace_all(p, 'x', '1'), 'e', 'd');
  *p = 'd';
  return p;
}
static char *subtract(char *p) {
  while (*(p = leftmost(p, 'd')) == 'd') {
    *p = 'e';
    if (!*(p = take_stroke(p))) return p;
  }
  return on_left(replace_all(p, 'e', 'd'), '/');
}
static char *divide(char *p) {
  do {
    if (!*(p = subtract(p))) return p;
  } while (*(p = leftmost(p, '1')) == '1');
  return on_left(p, '/');
}
static int prime(int n) {
  memset(tape, 0, sizeof tape);
  tape[0] = '>';
  memset(tape + 2, '1', n);
  for (char *p = first_divisor(tape + 1);; p = next_divisor(p)) {
    if (!*(p = leftmost(subtract(p), '1'))) return 1;
    if (*(p = divide(p)) == '/') return 0;
  }
}
int main(void) {
  int count = 0, sum = 0;
  for (int n = 2; n < LIMIT; n++)
    if (prime(n)) count++, sum += n;
  printf("%d %d\n", count, sum);
}
