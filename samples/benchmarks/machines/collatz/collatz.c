/* The same machine over a byte tape. */
#include <stdio.h>
#include <string.h>
char tape[100000];
int main(void) {
  long passes = 0;
  char *p = tape + 1;
  for (int i = 0; i < 1000; i++) memcpy(p + 6 * i, "201121", 6);
first:
  while (*p == '0') *p++ = 0;
  if (*p == '1' && !p[1]) return printf("%ld\n", passes), 0;
even:
  if (*p == '0') { p++; goto even; }
  if (*p == '1') { *p++ = '0'; goto odd; }
  if (*p == '2') { *p++ = '1'; goto even; }
  p--;
  goto rewind;
odd:
  if (*p == '0') { *p++ = '1'; goto odd; }
  if (*p == '1') { *p++ = '2'; goto even; }
  if (*p == '2') { p++; goto odd; }
  *p = '2';
rewind:
  while (*p) p--;
  p++, passes++;
  goto first;
}
