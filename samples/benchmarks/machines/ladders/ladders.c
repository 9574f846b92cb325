/* Snakes and ladders with a four-sided die. Prints the visits to each square in twenty games, on average. */
#include <stdint.h>
#include <stdio.h>
static uint64_t state = 1;
/* The SplitMix64 generator. */
static double uniform(void) {
  uint64_t z = state += 0x9e3779b97f4a7c15u;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
  z = (z ^ z >> 27) * 0x94d049bb133111ebu;
  return ((z ^ z >> 31) >> 11) * 0x1p-53;
}
#define GAMES 4000000
static long visits[20];
static void game(void) {
  double r;
  visits[0]++, r = uniform();
  if (r < 0.25) goto sq1;
  if ((r -= 0.25) < 0.25) goto sq2;
  if ((r -= 0.25) < 0.25) goto sq3;
  goto sq4;
sq1:
  visits[1]++, r = uniform();
  if (r < 0.25) goto sq2;
  if ((r -= 0.25) < 0.25) goto sq3;
  if ((r -= 0.25) < 0.25) goto sq4;
  goto sq9;
sq2:
  visits[2]++, r = uniform();
  if (r < 0.25) goto sq3;
  if ((r -= 0.25) < 0.25) goto sq4;
  if ((r -= 0.25) < 0.25) goto sq9;
  goto sq10;
sq3:
  visits[3]++, r = uniform();
  if (r < 0.25) goto sq4;
  if ((r -= 0.25) < 0.25) goto sq9;
  if ((r -= 0.25) < 0.25) goto sq10;
  goto sq7;
sq4:
  visits[4]++, r = uniform();
  if (r < 0.25) goto sq9;
  if ((r -= 0.25) < 0.25) goto sq10;
  if ((r -= 0.25) < 0.25) goto sq7;
  goto sq4;
sq7:
  visits[7]++, r = uniform();
  if (r < 0.25) goto sq4;
  if ((r -= 0.25) < 0.25) goto sq9;
  if ((r -= 0.25) < 0.25) goto sq10;
  goto sq11;
sq9:
  visits[9]++, r = uniform();
  if (r < 0.25) goto sq10;
  if ((r -= 0.25) < 0.25) goto sq11;
  if ((r -= 0.25) < 0.25) goto sq12;
  goto sq13;
sq10:
  visits[10]++, r = uniform();
  if (r < 0.25) goto sq11;
  if ((r -= 0.25) < 0.25) goto sq12;
  if ((r -= 0.25) < 0.25) goto sq13;
  goto sq14;
sq11:
  visits[11]++, r = uniform();
  if (r < 0.25) goto sq12;
  if ((r -= 0.25) < 0.25) goto sq13;
  if ((r -= 0.25) < 0.25) goto sq14;
  goto sq15;
sq12:
  visits[12]++, r = uniform();
  if (r < 0.25) goto sq13;
  if ((r -= 0.25) < 0.25) goto sq14;
  if ((r -= 0.25) < 0.25) goto sq15;
  goto sq12;
sq13:
  visits[13]++, r = uniform();
  if (r < 0.25) goto sq14;
  if ((r -= 0.25) < 0.25) goto sq15;
  if ((r -= 0.25) < 0.25) goto sq12;
  goto sq17;
sq14:
  visits[14]++, r = uniform();
  if (r < 0.25) goto sq15;
  if ((r -= 0.25) < 0.25) goto sq12;
  if ((r -= 0.25) < 0.25) goto sq17;
  goto sq18;
sq15:
  visits[15]++, r = uniform();
  if (r < 0.25) goto sq12;
  if ((r -= 0.25) < 0.25) goto sq17;
  if ((r -= 0.25) < 0.25) goto sq18;
  goto sq13;
sq17:
  visits[17]++, r = uniform();
  if (r < 0.25) goto sq18;
  if ((r -= 0.25) < 0.25) goto sq13;
  if ((r -= 0.25) < 0.25) return;
  return;
sq18:
  visits[18]++, r = uniform();
  if (r < 0.25) goto sq13;
  if ((r -= 0.25) < 0.25) return;
  if ((r -= 0.25) < 0.25) return;
  return;
}
int main(void) {
  for (long played = 0; played < GAMES; played++) game();
  for (int square = 0; square < 20; square++) printf("%d%c", (int)(20.0 * visits[square] / GAMES + 0.5), square < 19 ? ' ' : '\n');
}
