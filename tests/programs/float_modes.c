/* The host's rounding direction and flush-to-zero change no result, and stay as they were. */
#include <fenv.h>

#include "check.h"
#include "solutions.h"

#ifdef __SSE2__
#include <xmmintrin.h>
static unsigned mode(void) { return _mm_getcsr() & ~0x3fu; }
static void flush_to_zero(void) { _mm_setcsr(_mm_getcsr() | 0x8040); }
#else
static unsigned mode(void) { return __builtin_aarch64_get_fpcr(); }
static void flush_to_zero(void) { __builtin_aarch64_set_fpcr(mode() | 1u << 24); }
#endif

static uint32_t results(int group, double a, double b) {
    struct digest digest = {0, 0};
    double values[2 * DIGEST_IDS + 2];
    group_properties(group, a, b, values);
    group_pkw(group, a, b, &values[DIGEST_IDS]);
    group_array(group, 1, &a, &b, &values[DIGEST_IDS + 1], NULL);
    group_table(group, 1, &a, &b, &values[DIGEST_IDS + 2], NULL);
    absorb(&digest, values, sizeof values);
    return digest.bits;
}

/* Puts one of four other modes in force, and returns it. */
static unsigned enter(int k) {
    const int directions[4] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    fesetround(directions[k]);
    if (k == 3) {
        flush_to_zero();
    }
    return mode();
}

int main(void) {
    uint32_t seed = 1;
    for (int i = 0; i < 8 * DIGEST_GROUPS; i++) {
        int group = i % DIGEST_GROUPS;
        double a, b;
        group_state(group, i / DIGEST_GROUPS, &seed, &a, &b);
        b = i % 5 ? b : 1e-310;
        uint32_t right = results(group, a, b);
        for (int k = 0; k < 4; k++) {
            unsigned before = enter(k);
            CHECK(results(group, a, b) == right && mode() == before);
            fesetenv(FE_DFL_ENV);
        }
    }
    for (int group = 0; group < SOLUTION_GROUPS; group++) {
        static struct solutions solutions;
        group_solutions(group, &solutions);
        uint32_t right = solutions_digest(&solutions).bits;
        for (int k = 0; k < 4; k++) {
            unsigned before = enter(k);
            CHECK(solutions_digest(&solutions).bits == right && mode() == before);
            fesetenv(FE_DFL_ENV);
        }
    }
    puts("ok");
    return 0;
}
