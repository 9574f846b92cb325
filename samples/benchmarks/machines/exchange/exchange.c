/* A one-tape machine that sorts a word over a, b and c by swapping neighbours. Prints the lengths of the result's runs. */
#include <stdio.h>
#define LENGTH 18000
static char tape[LENGTH + 2];
static void bubble(char *p) {
clean_a:
  if (*p == 'a') { p++; goto clean_a; }
  if (*p == 'b') { p++; goto clean_b; }
  if (*p == 'c') { p++; goto clean_c; }
  return;
clean_b:
  if (*p == 'a') { *p = 'b'; goto back_a; }
  if (*p == 'b') { p++; goto clean_b; }
  if (*p == 'c') { p++; goto clean_c; }
  return;
clean_c:
  if (*p == 'a') { *p = 'c'; goto back_a; }
  if (*p == 'b') { *p = 'c'; goto back_b; }
  if (*p == 'c') { p++; goto clean_c; }
  return;
after_b:
  if (*p == 'a') { *p = 'b'; goto back_a; }
  if (*p == 'b') { p++; goto after_b; }
  if (*p == 'c') { p++; goto after_c; }
  p--;
  goto rewind;
after_c:
  if (*p == 'a') { *p = 'c'; goto back_a; }
  if (*p == 'b') { *p = 'c'; goto back_b; }
  if (*p == 'c') { p++; goto after_c; }
  p--;
  goto rewind;
back_a:
  *--p = 'a';
  goto forward;
back_b:
  *--p = 'b';
forward:
  p++;
  if (*p++ == 'b') goto after_b;
  goto after_c;
rewind:
  while (*p != '>') p--;
  p++;
  goto clean_a;
}
int main(void) {
  long seed = 17;
  tape[0] = '>';
  for (int i = 1; i <= LENGTH; i++) {
    seed = seed * 16807 % 2147483647;
    tape[i] = "abc"[seed % 3];
  }
  bubble(tape + 1);
  for (int i = 1, size = 1; i <= LENGTH; i++, size++)
    if (tape[i] != tape[i + 1]) {
      printf(i < LENGTH ? "%d " : "%d\n", size);
      size = 0;
    }
}
