/* The puzzle of the wolf, the goat and the cabbage as a finite automaton, tried on every plan of each length. */
#include <stdio.h>
#include <string.h>
static char plan[32], tape[32];
static int ferry(const char *p) {
mwgc:
  switch (*p++) { case 'g': goto wc; default: return -1; }
wc:
  switch (*p++) { case 'm': goto mwc; case 'g': goto mwgc; default: return -1; }
mwc:
  switch (*p++) { case 'm': goto wc; case 'w': goto c; case 'c': goto w; default: return -1; }
c:
  switch (*p++) { case 'w': goto mwc; case 'g': goto mgc; default: return -1; }
w:
  switch (*p++) { case 'c': goto mwc; case 'g': goto mwg; default: return -1; }
mgc:
  switch (*p++) { case 'g': goto c; case 'c': goto g; default: return -1; }
mwg:
  switch (*p++) { case 'g': goto w; case 'w': goto g; default: return -1; }
g:
  switch (*p++) { case 'm': goto mg; case 'w': goto mwg; case 'c': goto mgc; default: return -1; }
mg:
  switch (*p++) { case 'm': goto g; case 'g': goto nobody; default: return -1; }
nobody:
  switch (*p++) { case 'g': goto mg; case 0: return 1; default: return -1; }
}
static long successes(int missing) {
  if (missing == 0) return ferry(strcpy(tape, plan)) == 1;
  long sum = 0;
  for (int i = 0; i < 4; i++) {
    plan[missing - 1] = "mwgc"[i];
    sum += successes(missing - 1);
  }
  return sum;
}
int main(void) {
  for (int size = 7; size < 13; size++) printf("%d %ld\n", size, successes(size));
}
