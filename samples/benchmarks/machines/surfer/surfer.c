/* A Markov chain for a visitor to a shop's web site, over the SplitMix64 generator. Prints the percentages of sales and of views. */
#include <stdint.h>
#include <stdio.h>
static uint64_t state = 2025;
static long views[6];
static double draw;
static void enter(int page) {
  uint64_t z = state += 0x9e3779b97f4a7c15u;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
  z = (z ^ z >> 27) * 0x94d049bb133111ebu;
  draw = ((z ^ z >> 31) >> 11) * 0x1p-53;
  views[page]++;
}
static int p(double weight) {
  if (draw < weight) return 1;
  draw -= weight;
  return 0;
}
static int visit(void) {
home:
  enter(0);
  if (p(0.45)) goto search;
  if (p(0.35)) goto product;
  if (p(0.1)) goto help;
  return -1;
search:
  enter(1);
  if (p(0.25)) goto search;
  if (p(0.6)) goto product;
  if (p(0.1)) goto home;
  return -1;
product:
  enter(2);
  if (p(0.3)) goto search;
  if (p(0.2)) goto product;
  if (p(0.25)) goto reviews;
  if (p(0.2)) goto basket;
  return -1;
reviews:
  enter(3);
  if (p(0.55)) goto product;
  if (p(0.2)) goto basket;
  if (p(0.2)) goto search;
  return -1;
basket:
  enter(4);
  if (p(0.35)) return 1;
  if (p(0.4)) goto search;
  if (p(0.15)) goto help;
  return -1;
help:
  enter(5);
  if (p(0.5)) goto home;
  if (p(0.3)) goto basket;
  return -1;
}
int main(void) {
  long visits = 5000000, sales = 0, all = 0;
  for (long n = 0; n < visits; n++) sales += visit() == 1;
  printf("%ld\n", 100 * sales / visits);
  for (int i = 0; i < 6; i++) all += views[i];
  for (int i = 0; i < 6; i++) printf(i < 5 ? "%ld " : "%ld\n", 100 * views[i] / all);
}
