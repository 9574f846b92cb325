/* A two-tape machine that interprets a program of the commands + - < > [ ] over cells modulo 256, and prints the cells. */
#include <stdio.h>
#include <string.h>
#define ROUNDS 2
static char program[256];
static int cells[8], depth;
static void interpret(const char *p, int *q) {
fetch:
  if (*p == '+') { p++, *q = (*q + 1) % 256; goto fetch; }
  if (*p == '-') { p++, *q = (*q + 255) % 256; goto fetch; }
  if (*p == '>') { p++, q++; goto fetch; }
  if (*p == '<') { p++, q--; goto fetch; }
  if (*p == '[' && *q == 0) { p++, depth = 1; goto skip; }
  if (*p == ']' && *q != 0) { p--, depth = 1; goto repeat; }
  if (*p == 0) return;
  p++;
  goto fetch;
skip:
  if (depth == 0) goto fetch;
  if (*p == '[') depth++;
  else if (*p == ']') depth--;
  p++;
  goto skip;
repeat:
  if (*p == '[' && depth == 1) { p++; goto fetch; }
  if (*p == '[') depth--;
  else if (*p == ']') depth++;
  p--;
  goto repeat;
}
int main(void) {
  memset(program, '+', ROUNDS);
  strcat(program, "[>-[>--[[->+>+<<]>[-<+>]>[->+<[->>+<<]]<<-]>>>+++++++<<<<-]>>>>>>+<<<<<<<-]");
  interpret(program, cells);
  for (int i = 0; i < 8; i++) printf(i < 7 ? "%d " : "%d\n", cells[i]);
}
