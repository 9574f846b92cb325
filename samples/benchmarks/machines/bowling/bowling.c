/* Scores ten-pin bowling. Prints the points, the strikes, the spares and the best game over many readings of a season. */
#include <stdio.h>
#define READINGS 1750
#define GAMES 5000
#define BLANK (-1)
static long frame = 1, score, standing = 10, bonus, later_bonus, points, strikes, spares, best;
static long seed = 11, balls;
static signed char season[21 * GAMES + 1];

static void pay_bonus(int pins) {
  score += bonus * pins;
  bonus = later_bonus;
  later_bonus = 0;
}

static void count_ball(int pins) {
  score += pins;
  pay_bonus(pins);
}

static int scorer(const signed char *p) {
  while (*p != BLANK) {
    int pins = *p++;
    if (pins == 10) {
      count_ball(10), bonus++, later_bonus = 1, strikes++;
    } else {
      count_ball(pins), standing = 10 - pins;
      pins = *p++;
      if (pins == standing) count_ball(pins), bonus++, spares++;
      else if (pins < standing) count_ball(pins);
      else return 0;
    }
    if (frame < 10) {
      frame++;
      continue;
    }
    while (bonus > 0) pay_bonus(*p++);
    points += score;
    if (score > best) best = score;
    score = 0, frame = 1;
  }
  return 1;
}

static int bowl(int pins) {
  seed = seed * 48271 % 2147483647;
  int felled = seed % (pins + 5);
  return season[balls++] = felled < pins ? felled : pins;
}

/* Gives the number of extra balls that the frame earns if it is the tenth. */
static int play_frame(void) {
  int felled = bowl(10);
  return felled == 10 ? 2 : felled + bowl(10 - felled) == 10;
}

int main(void) {
  for (int game = 0; game < GAMES; game++) {
    for (int i = 0; i < 9; i++) play_frame();
    int extra = play_frame();
    if (extra > 0) {
      int felled = bowl(10);
      if (extra == 2) bowl(felled == 10 ? 10 : 10 - felled);
    }
  }
  season[balls] = BLANK;
  for (int i = 0; i < READINGS; i++) scorer(season);
  printf("%ld %ld %ld %ld\n", points, strikes, spares, best);
}
