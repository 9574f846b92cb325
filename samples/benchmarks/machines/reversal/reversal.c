/* A one-tape machine that turns a word w into w followed by its reverse, many times over. Prints the length and a checksum. */
#include <stdio.h>
#include <string.h>
static char tape[1 << 18];
static char *on_right(char *p, char symbol) {
  do p++; while (*p != symbol);
  return p;
}
static char *on_left(char *p, char symbol) {
  do p--; while (*p != symbol);
  return p;
}
static char *carry(char *p, char letter) {
  *p = '*';
  p = on_right(p, 0);
  *p = letter;
  p = on_left(p, '*');
  *p = letter;
  return p;
}
static char *reflect(char *p) {
  p = on_right(p, 0);
  for (;;) {
    p--;
    if (*p == 'a') p = carry(p, 'a');
    else if (*p == 'b') p = carry(p, 'b');
    else if (*p == 'c') p = carry(p, 'c');
    else return p;
  }
}
int main(void) {
  char *head = tape;
  strcpy(tape + 1, "abacbbcaacbcabccabbacab");
  for (int n = 0; n < 11; n++) head = reflect(head);
  long sum = 0;
  for (char *p = tape + 1; *p; p++) sum = (sum * 31 + *p) % 1000003;
  printf("%zu %ld\n", strlen(tape + 1), sum);
}
