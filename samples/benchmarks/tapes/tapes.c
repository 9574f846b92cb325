/* The same machine, written by hand over byte tapes. They are volatile, so that each step is taken. */
#include <stdio.h>
enum { BLANK, END, ZERO, ONE };
volatile char first[1024] = {END}, second[1024] = {END};
int main(void) {
  long checked = 0;
  for (int i = 1; i <= 1000; i++) first[i] = i % 2 ? ZERO : ONE;
  volatile char *a = first + 1, *b = second + 1;
copy:
  switch (*a) {
    case ZERO: a++; *b++ = ZERO; goto copy;
    case ONE: a++; *b++ = ONE; goto copy;
  }
  for (a--, b--; *a != END; a--, b--, checked++) {
    if (*a != *b) return 1;
  }
  a++, b++;
  if (checked < 100000000) goto copy;
  printf("%ld\n", checked);
}
