/* The same machine over a byte tape, which is set up afresh for each run. */
#include <stdio.h>
static int multiple_of_three(char *p) {
none: if (*p == '0') { p++; goto none; } if (*p == '1') { p++; goto one; } return *--p == '1' ? 1 : -1;
one: if (*p == '0') { p++; goto two; } if (*p == '1') { p++; goto none; } return -1;
two: if (*p == '0') { p++; goto one; } if (*p == '1') { p++; goto two; } return -1;
}
int main(void) {
  long found = 0;
  for (long n = 5000000; n > 0; n--) {
    char tape[66] = "", *p = tape + 65;
    for (long rest = n; rest; rest /= 2) *--p = '0' + rest % 2;
    found += multiple_of_three(p) == 1;
  }
  printf("%ld\n", found);
}
