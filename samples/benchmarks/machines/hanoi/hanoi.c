/* The towers of Hanoi on three tapes, one for each peg: it makes the only legal move between each pair of pegs in turn. */
#include <stdio.h>
enum { DISCS = 29, BASE = 99 };
char one[DISCS + 4], two[DISCS + 4], three[DISCS + 4];
static char *peg(char *tape, int discs) {
  *++tape = BASE;
  while (discs) *++tape = discs--;
  return tape;
}
static void show(char *tape, char *head) {
  putchar('[');
  for (char *p = tape + 2; p <= head; p++) printf(p < head ? "%d " : "%d", *p);
  puts("]");
}
int main(void) {
  char *a = peg(one, DISCS), *b = peg(two, 0), *c = peg(three, 0), held;
  for (;;) {
    if (*a < *b) { held = *a--; *++b = held; }
    else if (*a > *b) { held = *b--; *++a = held; }
    else break;
    if (*a < *c) { held = *a--; *++c = held; }
    else if (*a > *c) { held = *c--; *++a = held; }
    else break;
    if (*b < *c) { held = *b--; *++c = held; }
    else if (*b > *c) { held = *c--; *++b = held; }
    else break;
  }
  show(one, a);
  show(two, b);
  show(three, c);
}
