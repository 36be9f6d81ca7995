/* Misaligned doubles, output in place, and blocks that end where their last element does. */
#include <string.h>

#include <ionprod.h>

#include "check.h"

enum { MOST = 300, SHIFT = 4 };

static void *misaligned(const void *from, size_t bytes) {
    return memcpy((char *)malloc(bytes + SHIFT) + SHIFT, from, bytes);
}

static void release(void *block) { free((char *)block - SHIFT); }

/* The calls with several arrays, for n states of which the last is checked. */
static void check_tables(size_t n, size_t rows, const double *t0, const double *p0) {
    static const int32_t solutes0[2] = {IONPROD_SOLUTE_BORON, IONPROD_SOLUTE_LITHIUM};
    static const int32_t ids0[2] = {IONPROD_PROP_PKW, IONPROD_PROP_PH};
    static double amounts0[2 * MOST];
    for (size_t i = 0; i < 2 * rows; i++) {
        amounts0[i] = i < rows ? 900.0 + i : 1 + 0.001 * i;
    }
    const double last[2] = {amounts0[rows - 1], amounts0[2 * rows - 1]};
    double *t = misaligned(t0, 8 * n), *p = misaligned(p0, 8 * n), *one = misaligned(last, 16);
    double *amounts = misaligned(amounts0, 16 * rows), *values = misaligned(amounts0, 16 * n);
    int32_t *solutes = misaligned(solutes0, 8), *ids = misaligned(ids0, 8);
    int32_t *statuses = misaligned(t0, 4 * n);
    double pkw, ph, lithium;

    CHECK(ionprod_pkw_tp(t0[n - 1], p0[n - 1], 0, &pkw) == 0);
    CHECK(ionprod_properties_tp_array(n, t, p, 0, 1, ids, values + n, statuses) == 0);
    CHECK(memcmp(values + 2 * n - 1, &pkw, 8) == 0);

    CHECK(ionprod_ph_tp(t0[n - 1], p0[n - 1], IONPROD_PPM, 2, solutes0, last, &ph) == 0);
    CHECK(ionprod_solution_tp_array(n, t, p, IONPROD_PPM, 2, solutes, amounts, rows, 2, ids, values,
                                    statuses) == 0);
    CHECK(memcmp(values + n - 1, &pkw, 8) == 0 && memcmp(values + 2 * n - 1, &ph, 8) == 0);

    /* Each array of the custom call ends with the last state of its last column. */
    size_t ld = n + 1, bytes = 8 * (ld + n);
    double *spaced = misaligned(amounts0, bytes), *constants = misaligned(amounts0, bytes);
    int32_t given0[2] = {IONPROD_PROP_PKW, IONPROD_PROP_PK_1 + solutes0[0]}, *given = misaligned(given0, 8);
    for (size_t i = 0; i < ld + n; i++) {
        memcpy(constants + i, &(double){i < ld ? 12 : 9}, 8);
    }
    CHECK(ionprod_custom_solution(IONPROD_STATE_TP, n, t, p, IONPROD_PPM, 2, solutes, amounts, rows, 2,
                                  given, constants, ld, 2, ids, spaced, ld, statuses) == 0);
    CHECK(memcmp(spaced + n - 1, constants, 8) == 0 && memcmp(spaced + n, amounts0 + n, 8) == 0);
    release(spaced), release(constants), release(given);

    /* Each result takes the place of an amount. */
    CHECK(ionprod_dose_tp(t0[n - 1], p0[n - 1], IONPROD_PPM, 2, solutes, one, solutes0[1], ids0[1],
                          ph, one + 1) == 0);
    memcpy(&lithium, one + 1, 8);
    CHECK(lithium > last[1] - 1e-6 && lithium < last[1] + 1e-6);
    memcpy(one, last, 16);
    CHECK(ionprod_ph_tp(t0[n - 1], p0[n - 1], IONPROD_PPM, 2, solutes, one, one) == 0);
    CHECK(memcmp(one, &ph, 8) == 0);

    void *blocks[8] = {t, p, one, amounts, values, solutes, ids, statuses};
    for (int k = 0; k < 8; k++) {
        release(blocks[k]);
    }
}

/* Two conductivities give two amounts, and those take the readings' place. */
static void check_readings(void) {
    static const int32_t solutes0[2] = {IONPROD_SOLUTE_AMMONIA, IONPROD_SOLUTE_CHLORIDE};
    static const int32_t ids0[2] = {IONPROD_PROP_CONDUCTIVITY_25, IONPROD_PROP_CATION_CONDUCTIVITY_25};
    static const double readings0[2] = {8e-4, 0.6e-4};
    int32_t *solutes = misaligned(solutes0, 8), *ids = misaligned(ids0, 8);
    double *both = misaligned(readings0, 16), right[2];
    CHECK(ionprod_infer(0, 0, 2, solutes0, right, 2, ids0, readings0, solutes0) == 0);
    CHECK(ionprod_infer(0, 0, 2, solutes, both, 2, ids, both, solutes) == 0);
    CHECK(memcmp(both, right, 16) == 0);
    release(solutes), release(ids), release(both);
}

int main(void) {
    static const int32_t ids[2] = {IONPROD_PROP_DELTA_CP, IONPROD_PROP_PKW};
    static const int32_t fine[MOST];
    double t[MOST], p[MOST], right[MOST];
    for (int i = 0; i < MOST; i++) {
        t[i] = 280 + i;
        p[i] = 2e7 + 1e4 * i;
        CHECK(ionprod_pkw_tp(t[i], p[i], 0, &right[i]) == IONPROD_OK);
    }
    for (size_t n = 2; n <= MOST; n += 7) {
        for (int out = 0; out < 3; out++) {
            double *block[3] = {misaligned(t, 8 * n), misaligned(p, 8 * n), misaligned(t, 8 * n)};
            int32_t *statuses = misaligned(t, 4 * n);
            CHECK(ionprod_pkw_tp_array(n, block[0], block[1], 0, block[out], statuses) == 0);
            CHECK(memcmp(block[out], right, 8 * n) == 0 && memcmp(statuses, fine, 4 * n) == 0);

            CHECK(ionprod_properties_tp(t[n - 1], p[n - 1], 0, 2, ids, block[out]) == 0);
            CHECK(ionprod_pkw_tp(t[n - 2], p[n - 2], 0, block[out]) == 0);
            CHECK(memcmp(block[out], &right[n - 2], 16) == 0);
            for (int k = 0; k < 3; k++) {
                release(block[k]);
            }
            release(statuses);
        }
    }
    for (size_t n = 1; n <= MOST; n += 37) {
        check_tables(n, 1, t, p);
        check_tables(n, n, t, p);
    }
    check_readings();
    puts("ok");
    return 0;
}
