/* Counts the words of a Markdown text in prose, headings, quotations and code, with a mode and a flag. */
#include <stdio.h>
#include <string.h>
#define PASSES 330
enum { PROSE, HEADING, QUOTATION, CODE };
static int mode, in_word;
static long prose_words, heading_words, quoted_words, code_words, seed = 2024;
static char tape[2000000];
static void switch_to(int new_mode) { mode = new_mode, in_word = 0; }
static void open_word(void) {
  in_word = 1;
  if (mode == PROSE) prose_words++;
  else if (mode == HEADING) heading_words++;
  else if (mode == QUOTATION) quoted_words++;
  else code_words++;
}
static void count_words(const char *p) {
line_start:
  if (mode == CODE) {}
  else if (*p == '#') p++, switch_to(HEADING);
  else if (*p == '>') p++, switch_to(QUOTATION);
  else switch_to(PROSE);
  for (;; p++) {
    if (!*p) return;
    if (*p == '\n') { p++, in_word = 0; goto line_start; }
    if (*p == ' ') in_word = 0;
    else if (*p == '`' && mode == PROSE) switch_to(CODE);
    else if (*p == '`' && mode == CODE) switch_to(PROSE);
    else if (!in_word) open_word();
  }
}
static int draw(int n) { return (seed = seed * 48271 % 2147483647) % n; }
int main(void) {
  const char *words[] = {"a", "the", "state", "of", "machine", "reads", "its", "tape,", "and", "transition", "halts.", "`run it`", "`x`"};
  const char *openings[] = {"", "", "", "", "# ", "> "};
  char *end = tape;
  for (int i = 0; i < 12000; i++) {
    if (i) *end++ = '\n';
    end = stpcpy(end, openings[draw(6)]);
    for (int left = 3 + draw(10); left > 0; left--) end = stpcpy(stpcpy(end, words[draw(13)]), " ");
  }
  for (int pass = 0; pass < PASSES; pass++) switch_to(PROSE), count_words(tape);
  printf("%ld %ld %ld %ld\n", prose_words, heading_words, quoted_words, code_words);
}
