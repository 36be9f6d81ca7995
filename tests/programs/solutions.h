/* Seeded solutions through every call, model, equation of state, unit, solute and id, as digests of
   the bits. Compile it as digest.h says. */
#include "digest.h"

enum { SOLUTION_GROUPS = 3 * 6 * 2, SOLUTION_STATES = 23, SOLUTION_IDS = 17, MOST_SOLUTES = 21 };
enum { DOSED_IDS = 9, SOLUTE_IDS = 11, MOST_CONSTANTS = 5 };
/* Primes above any number of solutes, so that steps of these lengths reach each solute once. */
enum { SOLUTE_STRIDE = 71, DOSE_STRIDE = 67 };

struct solutions {
    int kind;
    int32_t options, solutes[MOST_SOLUTES], aims[SOLUTION_STATES];
    size_t k;
    double a[SOLUTION_STATES], b[SOLUTION_STATES], targets[SOLUTION_STATES];
    double amounts[MOST_SOLUTES * SOLUTION_STATES];
    /* For ionprod_infer: each sample's temperature, and its base, acid and gas if it lists none. */
    double t_sample[SOLUTION_STATES], added[SOLUTION_STATES][3];
    /* For wet steam and the custom calls: each quality, and a column for each of c constants. */
    double x[SOLUTION_STATES], constants[MOST_CONSTANTS * SOLUTION_STATES];
    int32_t constant_ids[MOST_CONSTANTS];
    size_t c;
};

/* The arguments of ionprod_infer. */
struct readings {
    double t_sample, amounts[MOST_SOLUTES], values[4];
    int32_t options, solutes[MOST_SOLUTES], ids[4], sought[4];
    size_t k, r;
};

static const int32_t solution_ids[SOLUTION_IDS] = {101, 102, 103, 104, 105, 106, 107, 108, 109,
                                                   110, 111, 112, 113, 114, 115, 1,   22};
static const int32_t solute_ids[SOLUTE_IDS] = {1000, 1100, 1200, 2100, 2200, 2300,
                                               2400, 3100, 3200, 3300, 4000};
static const int32_t dosed_ids[DOSED_IDS] = {101, 102, 105, 106, 107, 108, 113, 114, 115};

static inline void give(struct solutions *to, int32_t id, uint32_t *seed, double low, double high) {
    for (int i = 0; i < SOLUTION_STATES; i++) {
        to->constants[to->c * SOLUTION_STATES + i] = uniform(seed, low, high);
    }
    to->constant_ids[to->c++] = id;
}

/* Qualities, of which two are 0 and one is refused. The constants are an lg Kd for each amine that
   lacks one, and in two groups of three also pKw and those of the first solute. */
static inline void add_steam(int group, uint32_t *seed, struct solutions *to) {
    for (int i = 0; i < SOLUTION_STATES; i++) {
        double u = uniform(seed, 0, 1);
        to->x[i] = i % 12 == 3 ? 0 : i == 7 ? 1 : 0.9999 * (1 - u * u);
    }
    to->c = 0;
    for (size_t j = 0; j < to->k; j++) {
        int32_t solute = to->solutes[j];
        int is_alkali = solute >= IONPROD_SOLUTE_LITHIUM && solute <= IONPROD_SOLUTE_POTASSIUM;
        int is_given = j == 0 && group / 3 % 3 && !is_alkali;
        if (is_given) {
            give(to, IONPROD_PROP_PK_1 + solute, seed, 3, 10);
        }
        if (solute == IONPROD_SOLUTE_AMINOMETHYLPROPANOL || solute == IONPROD_SOLUTE_DIETHYLAMINOETHANOL ||
            (is_given && solute <= IONPROD_SOLUTE_CARBON_DIOXIDE)) {
            give(to, IONPROD_PROP_LG_KD + solute, seed, -3, 2);
        }
    }
    if (group / 3 % 3) {
        give(to, IONPROD_PROP_PKW, seed, 10.5, 16.2);
    }
}

/* Up to all the solutes, each from traces to nearly its most. Here and there an amount is zero,
   round-off below zero, subnormal, too far below zero, or NaN. */
static inline void group_solutions(int group, struct solutions *to) {
    static const double targets[4][2] = {{4, 10}, {-1, 3}, {4, 11}, {0, 0.01}};
    uint32_t seed = (uint32_t)group;
    int ppm = group % 5 < 2;
    to->kind = group % 3;
    to->options = 1 << group / 3 % 6 | (group / 18 ? IONPROD_IF97 : 0) | (ppm ? IONPROD_PPM : 0);
    to->k = group % 7 == 1 ? MOST_SOLUTES : (size_t)group % 4;
    for (int i = 0; i < SOLUTION_STATES; i++) {
        double t = uniform(&seed, 270, 636), u = uniform(&seed, 0, 1);
        to->a[i] = to->kind == 2 ? 19e6 * (u * u) : t;
        to->b[i] = 1.02e8 * (u * u);
        int aim = (i + group + group / DOSED_IDS) % DOSED_IDS;
        to->aims[i] = dosed_ids[aim];
        const double *range = targets[aim < 3 ? aim : 3];
        to->targets[i] = uniform(&seed, range[0], range[1]);
        to->t_sample[i] = uniform(&seed, 272, 375);
        for (int j = 0; j < 3; j++) {
            double v = uniform(&seed, 0, 1);
            to->added[i][j] = (ppm ? 3 : 1e-4) * (v * v) * (v * v);
        }
    }
    for (size_t j = 0; j < to->k; j++) {
        to->solutes[j] = 1 + (group + SOLUTE_STRIDE * (int32_t)j) % MOST_SOLUTES;
        for (int i = 0; i < SOLUTION_STATES; i++) {
            double u = uniform(&seed, 0, 1), *amount = &to->amounts[j * SOLUTION_STATES + i];
            u *= u, u *= u, u *= u;
            *amount = (i + j) % 11 == 0 ? 0 : (ppm ? 690 : 0.1) * (u * u);
            if ((i + j) % 11 == 5) {
                *amount = uniform(&seed, ppm ? -6.9e-9 : -1e-12, 0);
            } else if (i == 17 && j == 1) {
                memset(amount, 0xff, sizeof *amount);
            } else if (i == 18 && j == 2) {
                *amount = ppm ? -3e-7 : -2e-12;
            } else if (i == 19 + (int)j % 2) {
                *amount = group % 2 ? -1e-310 : 1e-310;
            }
        }
    }
    add_steam(group, &seed, to);
}

static inline void amounts_of(const struct solutions *s, int i, double *amounts) {
    for (size_t j = 0; j < s->k; j++) {
        memcpy(&amounts[j], &s->amounts[j * SOLUTION_STATES + i], sizeof *amounts);
    }
}

static inline int32_t solutions_ph(const struct solutions *s, int i, double *ph) {
    double x[MOST_SOLUTES], a = s->a[i];
    amounts_of(s, i, x);
    return s->kind == 0   ? ionprod_ph_tp(a, s->b[i], s->options, s->k, s->solutes, x, ph)
           : s->kind == 1 ? ionprod_ph_sat_t(a, s->options, s->k, s->solutes, x, ph)
                          : ionprod_ph_sat_p(a, s->options, s->k, s->solutes, x, ph);
}

static inline int32_t solutions_dose(const struct solutions *s, int i, double *to) {
    double x[MOST_SOLUTES], a = s->a[i], target = s->targets[i];
    int32_t o = s->options, solute = 1 + DOSE_STRIDE * i % MOST_SOLUTES, id = s->aims[i];
    amounts_of(s, i, x);
    return s->kind == 0   ? ionprod_dose_tp(a, s->b[i], o, s->k, s->solutes, x, solute, id, target, to)
           : s->kind == 1 ? ionprod_dose_sat_t(a, o, s->k, s->solutes, x, solute, id, target, to)
                          : ionprod_dose_sat_p(a, o, s->k, s->solutes, x, solute, id, target, to);
}

static inline int32_t solutions_array(const struct solutions *s, double *values, int32_t *statuses) {
    const size_t n = SOLUTION_STATES, m = SOLUTION_IDS;
    if (s->kind == 0) {
        return ionprod_solution_tp_array(n, s->a, s->b, s->options, s->k, s->solutes, s->amounts, n,
                                         m, solution_ids, values, statuses);
    }
    return (s->kind == 1 ? ionprod_solution_sat_t_array : ionprod_solution_sat_p_array)(
        n, s->a, s->options, s->k, s->solutes, s->amounts, n, m, solution_ids, values, statuses);
}

/* The pH of state i as wet steam, by its pressure if that is how the saturated liquid is given. */
static inline int32_t wet_ph(const struct solutions *s, int i, double *ph) {
    double x[MOST_SOLUTES];
    amounts_of(s, i, x);
    return (s->kind == 2 ? ionprod_ph_px : ionprod_ph_tx)(s->a[i], s->x[i], s->options, s->k, s->solutes, x, ph);
}

static inline int32_t wet_state(const struct solutions *s) {
    return s->kind == 2 ? IONPROD_STATE_PX : IONPROD_STATE_TX;
}

/* A dose into that steam, with the constants, to a pH or a pH above neutral. */
static inline int32_t custom_dose(const struct solutions *s, int i, double *to) {
    static const double targets[5] = {7, 0.5, 5.5, 1.5, 9};
    double x[MOST_SOLUTES], constants[MOST_CONSTANTS];
    amounts_of(s, i, x);
    for (size_t j = 0; j < s->c; j++) {
        memcpy(&constants[j], &s->constants[j * SOLUTION_STATES + i], sizeof *constants);
    }
    return ionprod_custom_dose(wet_state(s), s->a[i], s->x[i], s->options, s->k, s->solutes, x, s->c,
                               s->constant_ids, constants, 1 + DOSE_STRIDE * i % MOST_SOLUTES,
                               dosed_ids[i % 5 % 2], targets[i % 5], to);
}

/* Every property of that steam, or else of its first solute, with the constants. */
static inline int32_t custom_array(const struct solutions *s, int of_solute, double *values,
                                   int32_t *statuses) {
    const size_t n = SOLUTION_STATES;
    int32_t ids[SOLUTE_IDS];
    for (int j = 0; j < SOLUTE_IDS; j++) {
        ids[j] = solute_ids[j] + (s->k ? s->solutes[0] : 1);
    }
    return ionprod_custom_solution(wet_state(s), n, s->a, s->x, s->options, s->k, s->solutes, s->amounts,
                                   n, s->c, s->constant_ids, s->constants, n,
                                   of_solute ? SOLUTE_IDS : SOLUTION_IDS,
                                   of_solute ? ids : solution_ids, values, n, statuses);
}

/* One to four readings of the water of state i, compensated or raw, as the library computes them.
   In every third state the first reading is the dose's target instead. */
static inline void readings_of(const struct solutions *s, int i, struct readings *to) {
    static const int32_t ids[2][4] = {{106, 107, 105, 108}, {113, 114, 101, 115}};
    static const int32_t bases[3] = {IONPROD_SOLUTE_AMMONIA, IONPROD_SOLUTE_LITHIUM,
                                     IONPROD_SOLUTE_MORPHOLINE};
    const int32_t needed[3] = {bases[i / 3 % 3], IONPROD_SOLUTE_CHLORIDE, IONPROD_SOLUTE_CARBON_DIOXIDE};
    const double p = 101325;
    to->t_sample = s->t_sample[i], to->options = s->options, to->k = s->k, to->r = 1 + (size_t)i % 4;
    memcpy(to->solutes, s->solutes, sizeof to->solutes);
    amounts_of(s, i, to->amounts);
    for (int n = 0; n < 3; n++) {
        size_t j = 0;
        while (j < to->k && to->solutes[j] != needed[n]) {
            j++;
        }
        if (j == to->k) {
            to->solutes[to->k++] = needed[n];
            memcpy(&to->amounts[j], &s->added[i][n], sizeof *to->amounts);
        }
    }
    for (int n = 0; n < 4; n++) {
        to->ids[n] = ids[(i / 4 + (n == 2 && i > 15)) % 2][n];
        to->sought[n] = needed[n % 2 == 0 ? 0 : n == 1 && to->r == 4 ? 2 : 1];
    }
    ionprod_solution_tp_array(1, &to->t_sample, &p, to->options, to->k, to->solutes, to->amounts, 1,
                              4, to->ids, to->values, NULL);
    if (i % 3 == 0) {
        memcpy(to->values, &s->targets[i], sizeof *to->values);
    }
}

static inline int32_t readings_infer(struct readings *r) {
    return ionprod_infer(r->t_sample, r->options, r->k, r->solutes, r->amounts, r->r, r->ids,
                         r->values, r->sought);
}

/* The digest of every call on these solutions. Only the library does arithmetic here, so the
   host's floating-point mode cannot change the inputs. */
static inline struct digest solutions_digest(const struct solutions *s) {
    static double values[SOLUTION_STATES * SOLUTION_IDS];
    static struct readings readings;
    int32_t statuses[SOLUTION_STATES + 1];
    struct digest digest = {2166136261u, 0};
    for (int call = 0; call < 3; call++) {
        statuses[SOLUTION_STATES] = call == 0 ? solutions_array(s, values, statuses)
                                              : custom_array(s, call == 2, values, statuses);
        absorb(&digest, values, sizeof values);
        absorb(&digest, statuses, sizeof statuses);
    }
    for (int i = 0; i < SOLUTION_STATES; i++) {
        statuses[0] = solutions_ph(s, i, &values[0]);
        statuses[1] = solutions_dose(s, i, &values[1]);
        statuses[2] = wet_ph(s, i, &values[2]);
        statuses[3] = custom_dose(s, i, &values[3]);
        readings_of(s, i, &readings);
        statuses[4] = readings_infer(&readings);
        digest.granted += (statuses[0] >= 0) + (statuses[2] >= 0) + (statuses[3] >= 0);
        absorb(&digest, values, 4 * sizeof *values);
        absorb(&digest, readings.amounts, readings.k * sizeof *values);
        absorb(&digest, statuses, 5 * sizeof *statuses);
    }
    return digest;
}
