/* The same chain, over the xoshiro256+ generator. */
#include <stdint.h>
#include <stdio.h>
static uint64_t s[4] = {0x9e3779b97f4a7c15u, 0xbf58476d1ce4e5b9u, 0x94d049bb133111ebu, 1};
static double uniform(void) {
  uint64_t result = s[0] + s[3], t = s[1] << 17;
  s[2] ^= s[0], s[3] ^= s[1], s[1] ^= s[2], s[0] ^= s[3], s[2] ^= t, s[3] = s[3] << 45 | s[3] >> 19;
  return (result >> 11) * 0x1p-53;
}
static int game(void) {
  if (uniform() < 0.6) goto s15_0; else goto s0_15;
s15_0:
  if (uniform() < 0.6) goto s30_0; else goto s15_15;
s0_15:
  if (uniform() < 0.6) goto s15_15; else goto s0_30;
s30_0:
  if (uniform() < 0.6) goto s40_0; else goto s30_15;
s15_15:
  if (uniform() < 0.6) goto s30_15; else goto s15_30;
s0_30:
  if (uniform() < 0.6) goto s15_30; else goto s0_40;
s40_0:
  if (uniform() < 0.6) return 1; else goto s40_15;
s30_15:
  if (uniform() < 0.6) goto s40_15; else goto deuce;
s15_30:
  if (uniform() < 0.6) goto deuce; else goto s15_40;
s0_40:
  if (uniform() < 0.6) goto s15_40; else return -1;
s40_15:
  if (uniform() < 0.6) return 1; else goto advantage_in;
s15_40:
  if (uniform() < 0.6) goto advantage_out; else return -1;
deuce:
  if (uniform() < 0.6) goto advantage_in; else goto advantage_out;
advantage_in:
  if (uniform() < 0.6) return 1; else goto deuce;
advantage_out:
  if (uniform() < 0.6) goto deuce; else return -1;
}
int main(void) {
  long games = 15000000, held = 0;
  for (long n = 0; n < games; n++) held += game() == 1;
  printf("%ld\n", 100 * held / games);
}
