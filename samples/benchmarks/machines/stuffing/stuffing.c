/* Bit stuffing: copies a frame to a second tape and adds a 0 after five 1s in a row. Prints the bits sent and their checksum. */
#include <stdio.h>
#include <string.h>
#define ROUNDS 130
enum { BLANK = 2 };
static char frames[300][3501], line[4400];
static long seed = 31;
#define STATE(name, after_one) \
  name: \
  if (*in == 0) { in++, *out = 0; goto to_none; } \
  if (*in == 1) { in++, *out = 1; goto after_one; } \
  *out = BLANK; \
  return;
static void stuffer(const char *in, char *out) {
  STATE(none, to_one)
  STATE(one, to_two)
  STATE(two, to_three)
  STATE(three, to_four)
  STATE(four, to_five)
five: *out = 0; goto to_none;
to_none: out++; goto none;
to_one: out++; goto one;
to_two: out++; goto two;
to_three: out++; goto three;
to_four: out++; goto four;
to_five: out++; goto five;
}
static int draw(int n) { return (seed = seed * 48271 % 2147483647) % n; }
int main(void) {
  long sent = 0, checksum = 0;
  memset(frames, BLANK, sizeof frames);
  for (int f = 0; f < 300; f++)
    for (int i = 0, size = 500 + draw(3000); i < size; i++) frames[f][i] = draw(10) < 7;
  for (int round = 0; round < ROUNDS; round++)
    for (int f = 0; f < 300; f++) {
      stuffer(frames[f], line);
      for (const char *bit = line; *bit != BLANK; bit++) sent++, checksum = (2 * checksum + *bit) % 1000003;
    }
  printf("%ld %ld\n", sent, checksum);
}
