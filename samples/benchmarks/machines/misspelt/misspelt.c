/* Counts the made-up words that break each spelling rule of the kind "i before e, except after c". */
#include <stdio.h>
#define ROUNDS 135
typedef struct { char first, second, exception; } Rule;
static int check(const Rule *rule, const char *p) {
plain:
  if (!*p) return 1;
  if (*p == rule->exception) { p++; goto excepted; }
  if (*p == rule->second) { p++; goto saw_second; }
  p++;
  goto plain;
saw_second:
  if (*p == rule->first) return -1;
  goto plain;
excepted:
  if (*p == rule->first) { p++; goto saw_first; }
  if (*p == rule->second) p++;
  goto plain;
saw_first:
  if (*p == rule->second) return -1;
  goto plain;
}
const char *onsets[] = {"b", "c", "d", "f", "g", "h", "l", "m", "n", "p", "r", "s", "t", "w", "br", "ch", "gr", "pl", "rec", "st", "th", 0};
const char *vowels[] = {"a", "e", "i", "o", "u", "ai", "au", "ea", "ei", "ia", "ie", "oa", "ou", "ua", "uo", 0};
const char *codas[] = {"c", "d", "f", "g", "l", "m", "n", "p", "r", "s", "t", "v", "ld", "nt", "st", "ght", 0};
const char *endings[] = {"e", "s", "y", "ed", "er", "ies", "ing", "ial", "ous", "eat", "ier", "ual", 0};
static char *add(char *end, const char *part) {
  while (*part) *end++ = *part++;
  return end;
}
static long count_broken(const Rule *rule) {
  long broken = 0;
  char word[16];
  for (const char **onset = onsets; *onset; onset++)
    for (const char **vowel = vowels; *vowel; vowel++)
      for (const char **coda = codas; *coda; coda++)
        for (const char **ending = endings; *ending; ending++) {
          *add(add(add(add(word, *onset), *vowel), *coda), *ending) = 0;
          broken += check(rule, word) == -1;
        }
  return broken;
}
int main(void) {
  const char *rules[] = {"iec", "eat", "oug", "aip", "uaf", "aor"};
  for (int r = 0; r < 6; r++) {
    long total = 0;
    for (int i = 0; i < ROUNDS; i++) total += count_broken(&(Rule){rules[r][0], rules[r][1], rules[r][2]});
    printf("%s %ld\n", rules[r], total);
  }
}
