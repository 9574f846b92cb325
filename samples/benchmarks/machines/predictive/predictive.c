/* A pushdown automaton that parses arithmetic from the top down, with its stack in an array. */
#include <stdio.h>
#include <string.h>
#define ROUNDS 480
static char stack[256], inputs[200][4096];
static long rules, seed = 77;
static inline char *expand(char *top, const char *symbols) {
  size_t n = strlen(symbols);
  rules++;
  return memcpy(top + 1 - n, symbols, n);
}
static int parser(const char *p) {
  char *top = memcpy(stack + sizeof stack - 2, "EZ", 2);
  for (;;) {
    if (*top == 'E') top = expand(top, "TS");
    else if (*top == 'T') top = expand(top, "FU");
    else if (*top == 'S') top = *p == '+' ? expand(top, "+TS") : expand(top, "");
    else if (*top == 'U') top = *p == '*' ? expand(top, "*FU") : expand(top, "");
    else if (*top == 'F') {
      if (*p == 'n') top = expand(top, "n");
      else if (*p == '(') top = expand(top, "(E)");
      else return -1;
    } else if (*top == 'Z') return *p ? -1 : 1;
    else if (*top == *p) p++, top++;
    else return -1;
  }
}
static int draw(int n) { return (seed = seed * 48271 % 2147483647) % n; }
static char *expression(char *out, int depth) {
  if (depth == 0) {
    if (draw(1000)) *out++ = 'n';
    return out;
  }
  int kind = draw(5);
  if (kind < 4) {
    out = expression(out, depth - 1);
    *out++ = kind < 2 ? '+' : '*';
    return expression(out, depth - 1);
  }
  *out++ = '(';
  out = expression(out, depth - 1);
  *out++ = ')';
  return out;
}
int main(void) {
  long accepted = 0;
  for (int i = 0; i < 200; i++) expression(inputs[i], 10);
  for (int round = 0; round < ROUNDS; round++)
    for (int i = 0; i < 200; i++) accepted += parser(inputs[i]) == 1;
  printf("%ld %ld\n", accepted, rules);
}
