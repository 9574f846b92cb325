/* The pass line at craps as a Markov chain. Prints the percentage of games won and the mean number of throws. */
#include <stdint.h>
#include <stdio.h>
#define GAMES 19000000
static long throws;
static uint64_t bits = 88172645463325252u;

/* Uniform in [0, 1), by xorshift and a multiplication. */
static double draw(void) {
  bits ^= bits >> 12;
  bits ^= bits << 25;
  bits ^= bits >> 27;
  return (bits * 2685821657736338717u >> 11) / 9007199254740992.0;
}

static int make_point(double chance) {
  for (;;) {
    double r = draw();
    throws++;
    if (r < chance) return 1;
    if (r - chance < 6.0 / 36) return 0;
  }
}

static int craps(void) {
  double r = draw();
  throws++;
  if (r < 8.0 / 36) return 1;
  r -= 8.0 / 36;
  if (r < 4.0 / 36) return 0;
  r -= 4.0 / 36;
  if (r < 6.0 / 36) return make_point(3.0 / 36);
  r -= 6.0 / 36;
  if (r < 8.0 / 36) return make_point(4.0 / 36);
  return make_point(5.0 / 36);
}

int main(void) {
  long won = 0;
  for (long game = 0; game < GAMES; game++) won += craps();
  printf("%.0f%% won, %.1f throws\n", 100.0 * won / GAMES, 1.0 * throws / GAMES);
}
