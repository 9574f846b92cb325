/* Subset sum by exhaustive search on three tapes. Prints how many targets can be met, and the sum of the first choices that do so. */
#include <stdio.h>
#include <string.h>
#define TARGETS 108
#define ITEMS 16
static const int weights[ITEMS] = {6, 9, 15, 12, 21, 18, 27, 24, 33, 30, 39, 36, 45, 42, 50, 77};
static char weight_tape[1024], choice_tape[ITEMS + 2], target_tape[TARGETS + 2];

static int subset_sum(void) {
  char *w = weight_tape, *c = choice_tape, *t = target_tape;
start:
  w++, c++, t++;
  for (; *w; w++, c++) {
    if (*c == '1') {
      for (; *w != ','; w++, t++)
        if (!*t) {
          t--;
          goto rewind;
        }
    } else {
      while (*w != ',') w++;
    }
  }
  if (!*t) return 1;
  w--, c--;
rewind:
  while (*w) w--;
  while (*c) c--;
  while (*t) t--;
  for (c++; *c == '1'; c++) *c = '0';
  if (!*c) return 0;
  *c = '1';
  while (*c) c--;
  goto start;
}

int main(void) {
  long met = 0, choices = 0;
  char *end = weight_tape + 1;
  for (int i = 0; i < ITEMS; i++) {
    memset(end, '|', weights[i]);
    end += weights[i];
    *end++ = ',';
  }
  for (int target = 1; target <= TARGETS; target++) {
    memset(choice_tape + 1, '0', ITEMS);
    memset(target_tape + 1, '|', target);
    if (!subset_sum()) continue;
    met++;
    for (int i = 0; i < ITEMS; i++) choices += (long)(choice_tape[i + 1] - '0') << i;
  }
  printf("%ld %ld\n", met, choices);
}
