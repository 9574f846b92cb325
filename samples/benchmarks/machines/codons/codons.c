/* Scans DNA for genes, from a start codon to a stop codon, and counts them and their codons in variables. */
#include <stdio.h>
enum { BASES = 100000 };
char chromosomes[4][BASES + 1];
static long genes, coding, longest, current;
#define ON(letter, target) if (*p == letter) { p++; goto target; }
#define OTHERWISE(target) if (!*p) return; p++; goto target;
static void scan(const char *p) {
seek: ON('A', seen_a) OTHERWISE(seek)
seen_a: ON('T', seen_at) ON('A', seen_a) OTHERWISE(seek)
seen_at:
  if (*p == 'G') { p++; current = 0; goto first; }
  ON('A', seen_a) OTHERWISE(seek)
first: current++; ON('T', after_t) OTHERWISE(second)
second: OTHERWISE(third)
third: OTHERWISE(first)
after_t: ON('A', after_ta) ON('G', after_tg) OTHERWISE(third)
after_ta: ON('A', stop) ON('G', stop) OTHERWISE(first)
after_tg: ON('A', stop) OTHERWISE(first)
stop:
  genes++;
  coding += current;
  if (current > longest) longest = current;
  goto seek;
}
int main(void) {
  static const long seeds[] = {11, 222, 3333, 44444};
  for (int k = 0; k < 4; k++)
    for (long n = BASES, seed = seeds[k]; n > 0; n--, seed = seed * 48271 % 2147483647) chromosomes[k][n - 1] = "ACGT"[seed % 4];
  for (int pass = 0; pass < 800; pass++)
    for (int k = 0; k < 4; k++) scan(chromosomes[k]);
  printf("%ld genes, %ld codons, the longest has %ld\n", genes, coding, longest);
}
