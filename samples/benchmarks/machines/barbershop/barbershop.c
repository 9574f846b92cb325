/* A Markov chain for a barber's shop with room for four: the shares of time that it is empty or full, and the custom lost. */
#include <stdint.h>
#include <stdio.h>
#define CUSTOMERS 20000000
#define ARRIVES 0.3
#define LEAVES 0.4
static uint64_t state = 1;
static double uniform(void) {
  uint64_t z = state += 0x9e3779b97f4a7c15u;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
  z = (z ^ z >> 27) * 0x94d049bb133111ebu;
  return ((z ^ z >> 31) >> 11) * 0x1p-53;
}
int main(void) {
  long minutes = 0, idle = 0, crowded = 0, served = 0, lost = 0;
  double draw;
empty:
  draw = uniform(), minutes++, idle++;
  if (served >= CUSTOMERS) goto done;
  if (draw < ARRIVES) goto one;
  goto empty;
one:
  draw = uniform(), minutes++;
  if (draw < ARRIVES) goto two;
  if (draw - ARRIVES < LEAVES) { served++; goto empty; }
  goto one;
two:
  draw = uniform(), minutes++;
  if (draw < ARRIVES) goto three;
  if (draw - ARRIVES < LEAVES) { served++; goto one; }
  goto two;
three:
  draw = uniform(), minutes++;
  if (draw < ARRIVES) goto full;
  if (draw - ARRIVES < LEAVES) { served++; goto two; }
  goto three;
full:
  draw = uniform(), minutes++, crowded++;
  if (draw < ARRIVES) { lost++; goto full; }
  if (draw - ARRIVES < LEAVES) { served++; goto three; }
  goto full;
done:
  printf("empty %.0f%%, full %.0f%%, lost %.0f%%\n", 100.0 * idle / minutes, 100.0 * crowded / minutes, 100.0 * lost / (lost + served));
}
