/* The Josephus problem with base machines: every third one in the circle goes out, and the head ends on the last one left. */
#include <stdio.h>
#include <string.h>
enum { LIMIT = 9600 };
enum { BLANK, IN, OUT, LEFT_END };
char tape[LIMIT + 4] = {LEFT_END};
static char *next_player(char *p) {
  for (;;) {
    p++;
    if (*p == IN) return p;
    if (*p == BLANK) while (*--p != BLANK) {}
  }
}
static char *count_out(char *p) {
  p = next_player(next_player(next_player(p)));
  *p = OUT;
  return p;
}
static long survivor(int players) {
  char *p = tape + 1;
  memset(tape + 2, IN, players);
  tape[players + 2] = BLANK;
  for (int playing = players; playing != 1; playing--) p = count_out(p);
  return next_player(p) - tape - 1;
}
int main(void) {
  long classic = survivor(41), sum = 0;
  for (int players = 1; players < LIMIT; players++) sum += survivor(players);
  printf("%ld %ld\n", classic, sum);
}
