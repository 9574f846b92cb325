/* The life of a delivery van, with earnings and repair bills. Prints its mean present value at three rates of discount. */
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
#define LIVES 750000
static double discount, weight, worth;
static void earn(double amount) { worth += weight * amount, weight *= discount; }
static void van(void) {
  double r;
new:
  r = uniform(), earn(4.2);
  if (r < 0.75) goto new;
  if ((r -= 0.75) < 0.22) goto used;
  goto broken;
used:
  r = uniform(), earn(3.5);
  if (r < 0.65) goto used;
  if ((r -= 0.65) < 0.2) goto worn;
  if ((r -= 0.2) < 0.1) goto serviced;
  goto broken;
worn:
  r = uniform(), earn(2.1);
  if (r < 0.5) goto worn;
  if ((r -= 0.5) < 0.2) goto serviced;
  if ((r -= 0.2) < 0.22) goto broken;
  goto sold;
serviced:
  r = uniform(), earn(-1.4);
  if (r < 0.3) goto new;
  goto used;
broken:
  r = uniform(), earn(-6.75);
  if (r < 0.45) goto used;
  if ((r -= 0.45) < 0.25) goto worn;
  goto scrapped;
sold:
  earn(8.5);
  return;
scrapped:
  earn(-2.25);
  return;
}
int main(void) {
  const double rates[] = {0.99, 0.98, 0.95};
  for (int i = 0; i < 3; i++) {
    double total = 0;
    discount = rates[i];
    for (long lives = 0; lives < LIVES; lives++) {
      weight = 1, worth = 0;
      van();
      total += worth;
    }
    printf("%.2f %.0f\n", rates[i], total / LIVES);
  }
}
