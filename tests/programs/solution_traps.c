/* Puts odd bit patterns among the digest's amounts, qualities, constants, targets and readings, with
   four exceptions trapped. With an argument, it adds to a signaling NaN itself, to show that the
   traps are armed. */
#define _GNU_SOURCE
#include <fenv.h>

#include "check.h"
#include "solutions.h"

enum { GRANTED = 6, PATTERNS = 13 };

/* The first GRANTED of these are valid amounts. */
static const uint64_t patterns[PATTERNS] = {
    0x8000000000000000, /* -0 */
    0x8000000000000001, /* the negative subnormal nearest to zero */
    0x800fffffffffffff, /* the one furthest from it */
    0x8010000000000000, /* -DBL_MIN */
    0xbd719799812dea11, /* -1e-12 */
    0x0000000000000001, /* the least positive subnormal */
    0x7ff0000000000001, /* a signaling NaN */
    0xfff0000000000001, /* the same with its sign set */
    0xfff7ffffffffffff, /* the last signaling NaN */
    0xffffffffffffffff, /* a quiet NaN */
    0xfff0000000000000, /* minus infinity */
    0xffefffffffffffff, /* -DBL_MAX */
    0xbeb0c6f7a0b5ed8d, /* -1e-6, which is too far below zero in ppm too */
};

int main(int argc, char **argv) {
    int granted = 0;
    (void)argv;
    CHECK(feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW) != -1);
    if (argc > 1) {
        double signaling;
        memcpy(&signaling, &patterns[GRANTED], sizeof signaling);
        printf("%g\n", signaling + argc);
    }
    for (int round = 0; round < PATTERNS * SOLUTION_GROUPS; round++) {
        static struct solutions s;
        int pattern = round / SOLUTION_GROUPS;
        group_solutions(round % SOLUTION_GROUPS, &s);
        for (int i = 0; i < SOLUTION_STATES; i++) {
            double ph, *amount = &s.amounts[s.k ? (i + round) % s.k * SOLUTION_STATES + i : 0];
            if (i % 7 == 6) {
                memcpy(&s.t_sample[i], &patterns[pattern], sizeof *s.t_sample);
            }
            if (i % 5 == 4) {
                double *odd = i % 2 || s.c == 0 ? &s.x[i] : &s.constants[i % s.c * SOLUTION_STATES + i];
                memcpy(odd, &patterns[pattern], sizeof *odd);
            }
            if (i % 3 == 0 || s.k == 0) {
                memcpy(&s.targets[i], &patterns[pattern], sizeof *s.targets);
                continue;
            }
            *amount = 0;
            int32_t without = solutions_ph(&s, i, &ph);
            memcpy(amount, &patterns[pattern], sizeof *amount);
            int32_t status = solutions_ph(&s, i, &ph);
            CHECK(without < 0       ? status == without
                  : pattern < GRANTED ? status >= 0
                                      : status == IONPROD_ERR_AMOUNT);
        }
        granted += solutions_digest(&s).granted;
    }
    CHECK(granted > 3000);
    puts("ok");
    return 0;
}
