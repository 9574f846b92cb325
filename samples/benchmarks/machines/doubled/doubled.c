/* A one-tape machine for the words ww. Prints the words accepted and the sum of the final head positions. */
#include <stdio.h>
#include <string.h>
#define LONGEST 860
static char tape[2 * LONGEST + 4];
static long seed = 7, accepted, heads;

static void judge(const char *word, int length) {
  char *p = tape + 1;
  memset(tape, 0, sizeof tape);
  memcpy(tape + 2, word, length);
  p++;
mark_left:
  if (*p == 'a') *p = 'A';
  else if (*p == 'b') *p = 'B';
  else if (!*p) goto accept;
  else goto rewind;
  p++;
  while (*p == 'a' || *p == 'b') p++;
  p--;
  if (*p == 'a') *p = 'X';
  else if (*p == 'b') *p = 'Y';
  else goto stop;
  while (*p != 'A' && *p != 'B') p--;
  p++;
  goto mark_left;
rewind:
  while (*p && *p != '-') p--;
  p++;
  if (*p == '+') goto accept;
  char wanted = *p == 'A' ? 'X' : 'Y';
  *p = '-';
  while (*p != 'X' && *p != 'Y') p++;
  if (*p != wanted) goto stop;
  *p = '+';
  goto rewind;
accept:
  accepted++;
stop:
  heads += p - tape;
}

int main(void) {
  static char word[2 * LONGEST];
  for (int n = 1; n <= LONGEST; n++) {
    for (int i = 0; i < n; i++) {
      seed = seed * 48271 % 2147483647;
      word[i] = word[n + i] = seed / 16 % 2 ? 'b' : 'a';
    }
    judge(word, 2 * n);
    char *letter = word + n + seed % n;
    *letter = *letter == 'a' ? 'b' : 'a';
    judge(word, 2 * n);
  }
  printf("%ld %ld\n", accepted, heads);
}
