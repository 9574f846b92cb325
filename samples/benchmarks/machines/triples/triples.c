/* A one-tape machine that accepts a^n b^n c^n, by crossing off one letter of each kind on every pass. */
#include <stdio.h>
#include <string.h>
enum { N = 14000 };
char tape[3 * N + 8];
static int triples(char *p) {
start:
  if (*p == 'a') { *p = 'X'; goto find_b; }
  if (*p == 'Y') { p++; goto check; }
  return *p ? -1 : 1;
find_b:
  p++;
skip_a:
  if (*p == 'a' || *p == 'Y') { p++; goto skip_a; }
  if (*p != 'b') return -1;
  *p = 'Y';
  p++;
skip_b:
  if (*p == 'b' || *p == 'Z') { p++; goto skip_b; }
  if (*p != 'c') return -1;
  *p = 'Z';
back:
  if (*p == 'X') { p++; goto start; }
  p--;
  goto back;
check:
  if (*p == 'Y' || *p == 'Z') { p++; goto check; }
  return *p ? -1 : 1;
}
static int verdict(int as, int bs, int cs) {
  memset(tape, 0, sizeof tape);
  tape[0] = '>';
  memset(tape + 1, 'a', as);
  memset(tape + 1 + as, 'b', bs);
  memset(tape + 1 + as + bs, 'c', cs);
  return triples(tape + 1);
}
int main(void) {
  int even = verdict(N, N, N), fewer = verdict(N, N, N - 1), more = verdict(N, N + 1, N);
  printf("%d %d %d\n", even, fewer, more);
}
