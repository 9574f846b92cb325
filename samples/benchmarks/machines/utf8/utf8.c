/* A finite automaton that accepts well-formed UTF-8, run again and again on long texts, some with a damaged byte. */
#include <stdio.h>
#define CODES 20000
#define BLANK (-1)
static short texts[8][4 * CODES + 2];
static long seed = 29;
static int next_random(int limit) {
  seed = seed * 16807 % 2147483647;
  return seed % limit;
}
static int within(int b, int low, int high) { return low <= b && b <= high; }
/* Gives 0 to accept, and otherwise the place at which it rejects. */
static long first_fault(const short *tape) {
  const short *p = tape + 1;
start:
  if (within(*p, 0x00, 0x7F)) { p++; goto start; }
  if (within(*p, 0xC2, 0xDF)) { p++; goto one_more; }
  if (*p == 0xE0) { p++; goto after_e0; }
  if (*p == 0xED) { p++; goto after_ed; }
  if (within(*p, 0xE1, 0xEF)) { p++; goto two_more; }
  if (*p == 0xF0) { p++; goto after_f0; }
  if (within(*p, 0xF1, 0xF3)) { p++; goto three_more; }
  if (*p == 0xF4) { p++; goto after_f4; }
  return *p == BLANK ? 0 : p - tape;
one_more:
  if (within(*p, 0x80, 0xBF)) { p++; goto start; }
  return p - tape;
two_more:
  if (within(*p, 0x80, 0xBF)) { p++; goto one_more; }
  return p - tape;
three_more:
  if (within(*p, 0x80, 0xBF)) { p++; goto two_more; }
  return p - tape;
after_e0:
  if (within(*p, 0xA0, 0xBF)) { p++; goto one_more; }
  return p - tape;
after_ed:
  if (within(*p, 0x80, 0x9F)) { p++; goto one_more; }
  return p - tape;
after_f0:
  if (within(*p, 0x90, 0xBF)) { p++; goto two_more; }
  return p - tape;
after_f4:
  if (within(*p, 0x80, 0x8F)) { p++; goto two_more; }
  return p - tape;
}
static int trail(int code, int unit) { return 0x80 + code / unit % 64; }
static short *encode(short *p, int code) {
  if (code < 0x80) *p++ = code;
  else if (code < 0x800) *p++ = 0xC0 + code / 64, *p++ = trail(code, 1);
  else if (code < 0x10000) *p++ = 0xE0 + code / 4096, *p++ = trail(code, 64), *p++ = trail(code, 1);
  else *p++ = 0xF0 + code / 262144, *p++ = trail(code, 4096), *p++ = trail(code, 64), *p++ = trail(code, 1);
  return p;
}
static int random_code(void) {
  int kind = next_random(20);
  if (kind < 12) return 32 + next_random(95);
  if (kind < 16) return 0x80 + next_random(0x780);
  if (kind < 19) return 0x800 + next_random(0xD000);
  return 0x10000 + next_random(0x100000);
}
int main(void) {
  for (int i = 0; i < 8; i++) {
    short *text = texts[i] + 1, *p = text;
    for (int k = 0; k < CODES; k++) p = encode(p, random_code());
    *p = BLANK;
    if (i % 4 == 3) text[next_random(p - text)] = 0xC0;
  }
  long accepted = 0, places = 0;
  for (int n = 0; n < 800; n++)
    for (int i = 0; i < 8; i++) {
      long place = first_fault(texts[i]);
      if (place == 0) accepted++;
      else places += place;
    }
  printf("%ld %ld\n", accepted, places);
}
