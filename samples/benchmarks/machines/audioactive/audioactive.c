/* The look-and-say sequence on a byte tape, with a label for each state. Prints the length and the digit sum of three late terms. */
#include <stdio.h>
#include <string.h>
#define TERMS 32
static char tape[400000];
static char *look_and_say(char *p) {
term:
  if (*p == '*') { *p = '-'; goto pass_stars; }
  goto result;
pass_stars:
  if (*p == 0) goto pass_gap;
  p++; goto pass_stars;
pass_gap:
  if (*p == 0) { p++; goto pass_gap; }
  goto seal;
seal:
  if (*p == 0) { *p = '#'; goto back; }
  p++; goto seal;
back:
  if (*p == 0) { p++; goto pick; }
  p--; goto back;
pick:
  if (*p == '1') { *p = 0; goto one_1; }
  if (*p == '2') { *p = 0; goto one_2; }
  if (*p == '3') { *p = 0; goto one_3; }
  *p = 0; goto home;
one_1:
  if (*p == 0) { p++; goto one_1; }
  if (*p == '1') { *p = 0; goto two_1; }
  goto say_1_1;
two_1:
  if (*p == 0) { p++; goto two_1; }
  if (*p == '1') { *p = 0; goto three_1; }
  goto say_2_1;
three_1:
  p++; goto say_3_1;
one_2:
  if (*p == 0) { p++; goto one_2; }
  if (*p == '2') { *p = 0; goto two_2; }
  goto say_1_2;
two_2:
  if (*p == 0) { p++; goto two_2; }
  if (*p == '2') { *p = 0; goto three_2; }
  goto say_2_2;
three_2:
  p++; goto say_3_2;
one_3:
  if (*p == 0) { p++; goto one_3; }
  if (*p == '3') { *p = 0; goto two_3; }
  goto say_1_3;
two_3:
  if (*p == 0) { p++; goto two_3; }
  if (*p == '3') { *p = 0; goto three_3; }
  goto say_2_3;
three_3:
  p++; goto say_3_3;
say_1_1:
  if (*p == 0) { *p = '1'; goto then_1; }
  p++; goto say_1_1;
say_1_2:
  if (*p == 0) { *p = '1'; goto then_2; }
  p++; goto say_1_2;
say_1_3:
  if (*p == 0) { *p = '1'; goto then_3; }
  p++; goto say_1_3;
say_2_1:
  if (*p == 0) { *p = '2'; goto then_1; }
  p++; goto say_2_1;
say_2_2:
  if (*p == 0) { *p = '2'; goto then_2; }
  p++; goto say_2_2;
say_2_3:
  if (*p == 0) { *p = '2'; goto then_3; }
  p++; goto say_2_3;
say_3_1:
  if (*p == 0) { *p = '3'; goto then_1; }
  p++; goto say_3_1;
say_3_2:
  if (*p == 0) { *p = '3'; goto then_2; }
  p++; goto say_3_2;
say_3_3:
  if (*p == 0) { *p = '3'; goto then_3; }
  p++; goto say_3_3;
then_1:
  if (*p == 0) { *p = '1'; goto back; }
  p++; goto then_1;
then_2:
  if (*p == 0) { *p = '2'; goto back; }
  p++; goto then_2;
then_3:
  if (*p == 0) { *p = '3'; goto back; }
  p++; goto then_3;
home:
  if (*p == '-') { p++; goto term; }
  p--; goto home;
result:
  if (*p == 0) { p++; goto result; }
  return p;
}
int main(void) {
  for (char digit = '1'; digit <= '3'; digit++) {
    int length = 0, sum = 0;
    memset(tape, 0, sizeof tape);
    memset(tape + 1, '*', TERMS);
    tape[0] = '>', tape[TERMS + 2] = digit;
    for (char *p = look_and_say(tape + 1); *p; p++) length++, sum += *p - '0';
    printf("%d %d\n", length, sum);
  }
}
