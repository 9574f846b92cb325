/* Decodes Morse code from one tape onto another. Prints the total length of many decodings of a message, and a checksum of them. */
#include <stdio.h>
#define DECODINGS 800
#define LETTERS 50000
static char message[5 * LETTERS + 1], text[LETTERS + 1];
static const char *codes[26] = {
  ".-", "-...", "-.-.", "-..", ".", "..-.", "--.", "....", "..", ".---", "-.-", ".-..", "--",
  "-.", "---", ".--.", "--.-", ".-.", "...", "-", "..-", "...-", ".--", "-..-", "-.--", "--.."};

/* Gives the length of the text, or -1 for signs that are no letter. */
static long decode(const char *in, char *out) {
  char *start = out;
root:
  if (*in == '.') { in++; goto at_e; }
  if (*in == '-') { in++; goto at_t; }
  if (*in == '/') { in++; *out = ' '; goto written; }
  return *in ? -1 : out - start;
written:
  out++;
  goto root;
at_e:
  if (*in == '.') { in++; goto at_i; }
  if (*in == '-') { in++; goto at_a; }
  if (*in == ' ') { in++; *out = 'E'; goto written; }
  return -1;
at_t:
  if (*in == '.') { in++; goto at_n; }
  if (*in == '-') { in++; goto at_m; }
  if (*in == ' ') { in++; *out = 'T'; goto written; }
  return -1;
at_i:
  if (*in == '.') { in++; goto at_s; }
  if (*in == '-') { in++; goto at_u; }
  if (*in == ' ') { in++; *out = 'I'; goto written; }
  return -1;
at_a:
  if (*in == '.') { in++; goto at_r; }
  if (*in == '-') { in++; goto at_w; }
  if (*in == ' ') { in++; *out = 'A'; goto written; }
  return -1;
at_n:
  if (*in == '.') { in++; goto at_d; }
  if (*in == '-') { in++; goto at_k; }
  if (*in == ' ') { in++; *out = 'N'; goto written; }
  return -1;
at_m:
  if (*in == '.') { in++; goto at_g; }
  if (*in == '-') { in++; goto at_o; }
  if (*in == ' ') { in++; *out = 'M'; goto written; }
  return -1;
at_s:
  if (*in == '.') { in++; goto at_h; }
  if (*in == '-') { in++; goto at_v; }
  if (*in == ' ') { in++; *out = 'S'; goto written; }
  return -1;
at_u:
  if (*in == '.') { in++; goto at_f; }
  if (*in == ' ') { in++; *out = 'U'; goto written; }
  return -1;
at_r:
  if (*in == '.') { in++; goto at_l; }
  if (*in == ' ') { in++; *out = 'R'; goto written; }
  return -1;
at_w:
  if (*in == '.') { in++; goto at_p; }
  if (*in == '-') { in++; goto at_j; }
  if (*in == ' ') { in++; *out = 'W'; goto written; }
  return -1;
at_d:
  if (*in == '.') { in++; goto at_b; }
  if (*in == '-') { in++; goto at_x; }
  if (*in == ' ') { in++; *out = 'D'; goto written; }
  return -1;
at_k:
  if (*in == '.') { in++; goto at_c; }
  if (*in == '-') { in++; goto at_y; }
  if (*in == ' ') { in++; *out = 'K'; goto written; }
  return -1;
at_g:
  if (*in == '.') { in++; goto at_z; }
  if (*in == '-') { in++; goto at_q; }
  if (*in == ' ') { in++; *out = 'G'; goto written; }
  return -1;
at_o:
  if (*in == ' ') { in++; *out = 'O'; goto written; }
  return -1;
at_h:
  if (*in == ' ') { in++; *out = 'H'; goto written; }
  return -1;
at_v:
  if (*in == ' ') { in++; *out = 'V'; goto written; }
  return -1;
at_f:
  if (*in == ' ') { in++; *out = 'F'; goto written; }
  return -1;
at_l:
  if (*in == ' ') { in++; *out = 'L'; goto written; }
  return -1;
at_p:
  if (*in == ' ') { in++; *out = 'P'; goto written; }
  return -1;
at_j:
  if (*in == ' ') { in++; *out = 'J'; goto written; }
  return -1;
at_b:
  if (*in == ' ') { in++; *out = 'B'; goto written; }
  return -1;
at_x:
  if (*in == ' ') { in++; *out = 'X'; goto written; }
  return -1;
at_c:
  if (*in == ' ') { in++; *out = 'C'; goto written; }
  return -1;
at_y:
  if (*in == ' ') { in++; *out = 'Y'; goto written; }
  return -1;
at_z:
  if (*in == ' ') { in++; *out = 'Z'; goto written; }
  return -1;
at_q:
  if (*in == ' ') { in++; *out = 'Q'; goto written; }
  return -1;
}

int main(void) {
  long seed = 3, total = 0, checksum = 0;
  char *end = message;
  for (int i = 0; i < LETTERS; i++) {
    seed = seed * 48271 % 2147483647;
    int pick = seed % 31;
    if (pick < 26) end += sprintf(end, "%s ", codes[pick]);
    else *end++ = '/';
  }
  for (int i = 0; i < DECODINGS; i++) {
    long length = decode(message, text);
    for (long j = 0; j < length; j++) total++, checksum += text[j];
  }
  printf("%ld %ld\n", total, checksum);
}
