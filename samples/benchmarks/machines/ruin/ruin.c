/* The same chain, over the xoshiro256+ generator. */
#include <stdint.h>
#include <stdio.h>
static uint64_t s[4] = {0x9e3779b97f4a7c15u, 0xbf58476d1ce4e5b9u, 0x94d049bb133111ebu, 1};
static double uniform(void) {
  uint64_t result = s[0] + s[3], t = s[1] << 17;
  s[2] ^= s[0], s[3] ^= s[1], s[1] ^= s[2], s[0] ^= s[3], s[2] ^= t, s[3] = s[3] << 45 | s[3] >> 19;
  return (result >> 11) * 0x1p-53;
}
int main(void) {
  long won = 0;
  for (int n = 0; n < 200000; n++) {
    long money = 20;
    while (money != 0 && money != 50) {
      double drawn = uniform();
      if (drawn < 0.45) money++;
      else if (drawn - 0.45 < 0.45) money--;
    }
    won += money == 50;
  }
  puts(won > 78000 && won < 82000 ? "#t" : "#f");
}
