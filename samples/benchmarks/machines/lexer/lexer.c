/* The same machine over a byte tape, which is set up afresh for each run. */
#include <stdio.h>
#include <string.h>
char text[50000], tape[50000];
long names, numbers;
static int letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
static int digit(char c) { return c >= '0' && c <= '9'; }
static int punctuation(char c) { return c == '+' || c == '-' || c == '*' || c == '/' || c == '=' || c == ';' || c == '(' || c == ')'; }
static int lexer(char *p) {
  for (;;) {
    if (letter(*p)) {
      for (p++, names++; letter(*p) || digit(*p);) p++;
    } else if (digit(*p)) {
      for (p++, numbers++; digit(*p);) p++;
      if (letter(*p)) return -1;
    } else if (*p == ' ' || punctuation(*p)) p++;
    else return *p ? -1 : 1;
  }
}
int main(void) {
  long accepted = 0;
  for (int i = 0; i < 500; i++) strcat(text, "total = (Price2 * quantity + 1250) / 100; x = y1 - 7; averageTemperature = 98765;  ");
  for (int n = 0; n < 8000; n++) accepted += lexer(strcpy(tape, text));
  printf("%ld %ld %ld\n", accepted, names, numbers);
}
