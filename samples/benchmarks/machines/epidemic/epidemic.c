/* An epidemic in a village as a Markov chain. Prints the mean percentage that falls ill, for three numbers of contacts. */
#include <stdint.h>
#include <stdio.h>
#define OUTBREAKS 10000
#define VILLAGE 1000
#define FIRST_CASES 10
static long healthy, ill;
static uint64_t bits = 88172645463325252u;

/* Uniform in [0, 1), by xorshift and a multiplication. */
static double draw(void) {
  bits ^= bits >> 12;
  bits ^= bits << 25;
  bits ^= bits >> 27;
  return (bits * 2685821657736338717u >> 11) / 9007199254740992.0;
}

static double infection_chance(double contacts) {
  double pressure = contacts * healthy / VILLAGE;
  return pressure / (pressure + 1);
}

static void outbreak(double contacts) {
  healthy = VILLAGE - FIRST_CASES, ill = FIRST_CASES;
  for (;;) {
    if (draw() < infection_chance(contacts)) healthy--, ill++;
    else if (--ill == 0) return;
  }
}

int main(void) {
  for (double contacts = 2; contacts <= 4; contacts++) {
    long cases = 0;
    for (int i = 0; i < OUTBREAKS; i++) {
      outbreak(contacts);
      cases += VILLAGE - healthy;
    }
    printf("%.0f contacts: %.0f%%\n", contacts, 100.0 * cases / ((double)VILLAGE * OUTBREAKS));
  }
}
