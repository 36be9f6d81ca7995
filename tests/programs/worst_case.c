/* The stack and the instructions that calls take on a Cortex-M4, under QEMU's -icount. */
#include "check.h"
#include "solutions.h"

enum { PAINTED_WORDS = 4096, HARD_STATES = 16 };
static const uint32_t PAINT = 0xa5c3e187;

/* SysTick's control, reload and count. Under -icount it counts instructions, in steps. */
static volatile uint32_t *const systick = (volatile uint32_t *)0xe000e010;
static uint32_t instructions_a_tick;

struct cost {
    uint32_t stack, instructions;
};

enum call {
    PKW, ARRAY, PROPERTIES, SELF_TEST, TABLE, PH, DOSE, SOLUTIONS, TITRATION, INFER,
    WET_PH, CUSTOM_DOSE, CUSTOM_ARRAY
};

/* What the calls for solutions work on. They take the number of a state for a group. */
static struct solutions solutions;
static struct readings readings;

/* A solution of every solute, and the status of the last call that aimed at its conductivity. */
enum { SOLUTES = IONPROD_SOLUTE_CYCLOHEXYLAMINE, TITRATION_BISECTIONS = 36 };
static struct {
    int32_t solutes[SOLUTES], status;
    double amounts[SOLUTES];
} titration;

static int32_t titrate(int32_t solute, double target, double *amount) {
    return titration.status = ionprod_dose_tp(573.15, 15.5e6, 0, SOLUTES, titration.solutes, titration.amounts,
                                              solute, IONPROD_PROP_CONDUCTIVITY_25, target, amount);
}

__attribute__((noinline)) static struct cost measure(enum call call, int group, double a, double b) {
    static double values[SOLUTION_STATES * SOLUTION_IDS], first, second;
    static int32_t ids[DIGEST_IDS];
    for (int i = 0; i < DIGEST_IDS; i++) {
        ids[i] = i + 1;
    }
    volatile uint32_t *top, *word;
    first = a;
    second = b;
    __asm__ volatile("mov %0, sp" : "=r"(top));
    for (word = top - PAINTED_WORDS; word < top; word++) {
        *word = PAINT;
    }
    uint32_t start = systick[2];
    int32_t status = call == PKW          ? group_pkw(group, a, b, values)
                     : call == ARRAY      ? group_array(group, 1, &first, &second, values, NULL)
                     : call == PROPERTIES ? group_properties(group, a, b, values)
                     : call == PH         ? solutions_ph(&solutions, group, values)
                     : call == DOSE       ? solutions_dose(&solutions, group, values)
                     : call == SOLUTIONS  ? solutions_array(&solutions, values, NULL)
                     : call == TITRATION  ? titrate(group, a, values)
                     : call == INFER      ? (titration.status = readings_infer(&readings))
                     : call == WET_PH     ? wet_ph(&solutions, group, values)
                     : call == CUSTOM_DOSE  ? custom_dose(&solutions, group, values)
                     : call == CUSTOM_ARRAY ? custom_array(&solutions, group, values, NULL)
                     : call == SELF_TEST  ? ionprod_self_test()
                                          : ionprod_properties_tp_array(1, &first, &second, group,
                                                                        DIGEST_IDS, ids, values, NULL);
    uint32_t ticks = (start - systick[2]) & 0xffffff;
    for (word = top - PAINTED_WORDS; *word == PAINT; word++) {
    }
    CHECK(status != IONPROD_ERR_NO_CONVERGENCE && status != IONPROD_ERR_INTERNAL);
    return (struct cost){4 * (uint32_t)(top - word), ticks * instructions_a_tick};
}

static void raise_to(struct cost *most, struct cost cost) {
    most->stack = cost.stack > most->stack ? cost.stack : most->stack;
    most->instructions = cost.instructions > most->instructions ? cost.instructions : most->instructions;
}

static void print(const char *what, struct cost cost) {
    printf("| %s | %lu | %lu |\n", what, (unsigned long)cost.instructions, (unsigned long)cost.stack);
}

/* x, or anything from a tenth to 1e-14 of it away. */
static double near(uint32_t *seed, double x) {
    double distance = uniform(seed, -0.1, 0.1);
    for (int digits = (int)uniform(seed, 0, 14); digits > 0; digits--) {
        distance *= 0.1;
    }
    return x + x * distance;
}

/* A dose works hardest for a target at the bottom of a dip in conductivity, whether it then reaches
   or refuses it. Bisection closes in on that target. */
static void raise_to_dip(struct cost *most, int32_t solute) {
    const double molality = 3e-5;
    uint32_t seed = (uint32_t)solute;
    for (int j = 0; j < SOLUTES; j++) {
        titration.solutes[j] = j + 1;
        titration.amounts[j] = molality * uniform(&seed, 0, 1);
    }
    /* An excess of the opposite kind makes the dip. */
    int is_acid = solute >= IONPROD_SOLUTE_BORON && solute <= IONPROD_SOLUTE_SILICA;
    titration.amounts[(is_acid ? IONPROD_SOLUTE_POTASSIUM : IONPROD_SOLUTE_SULFATE) - 1] = 8 * molality;
    double refused = 0, reached = 500 * molality;
    for (int i = 0; i < TITRATION_BISECTIONS; i++) {
        double target = (refused + reached) / 2;
        raise_to(most, measure(TITRATION, solute, target, 0));
        *(titration.status < 0 ? &refused : &reached) = target;
    }
    CHECK(refused > 0 && reached < 500 * molality);
}

/* The same for four readings of that solution, of which three are raw. Bisection closes in on the
   lowest conductivity that passes, and then come those around the dip itself, 5 % above. */
static void raise_to_read_dip(struct cost *most, int32_t base) {
    const double p = 101325;
    struct readings exact = {.t_sample = 350, .k = SOLUTES, .r = 4, .ids = {113, 114, 105, 115},
                             .sought = {base, IONPROD_SOLUTE_CARBON_DIOXIDE, base, IONPROD_SOLUTE_PHOSPHATE}};
    memcpy(exact.solutes, titration.solutes, sizeof exact.solutes);
    memcpy(exact.amounts, titration.amounts, sizeof exact.amounts);
    CHECK(ionprod_solution_tp_array(1, &exact.t_sample, &p, 0, SOLUTES, exact.solutes, exact.amounts, 1,
                                    4, exact.ids, exact.values, NULL) >= 0);
    double refused = 0, reached = exact.values[0];
    for (int i = 0; i < 2 * TITRATION_BISECTIONS; i++) {
        readings = exact;
        readings.values[0] = (refused + reached) / 2;
        if (i >= TITRATION_BISECTIONS) {
            uint32_t seed = (uint32_t)i;
            readings.values[0] = near(&seed, reached / 0.95);
        }
        raise_to(most, measure(INFER, 0, 0, 0));
        if (i < TITRATION_BISECTIONS) {
            *(titration.status == IONPROD_ERR_UNREACHABLE ? &refused : &reached) = readings.values[0];
        }
    }
    CHECK(refused > 0 && reached < exact.values[0]);
}

int main(void) {
    struct cost pkw = {0, 0}, default_pkw = {0, 0}, properties = {0, 0};
    systick[1] = 0xffffff;
    systick[0] = 5;
    uint32_t rounds = 1000000, start = systick[2];
    __asm__ volatile("1: subs %0, #1\n bne 1b" : "+r"(rounds) : : "cc");
    instructions_a_tick = (uint32_t)(2e6 / ((start - systick[2]) & 0xffffff) + 0.5);

    for (int group = 0; group < DIGEST_GROUPS; group++) {
        uint32_t seed = (uint32_t)group;
        /* The solver works hardest from (T, p), and it is the same for every model. */
        int hard = group % 24 == 1 ? 100 * HARD_STATES : HARD_STATES;
        for (int i = 0; i < 2 * hard; i++) {
            double a, b;
            group_state(group, i, &seed, &a, &b);
            if (i >= hard) {
                a = near(&seed, group % 4 == 3 ? 22.064e6 : 647.096);
                /* Half of these lie along the critical isochore. */
                b = near(&seed, group % 4 == 0 ? 322 : 22.064e6 + i % 2 * 267.8e3 * (a - 647.096));
            }
            struct cost cost = measure(PKW, group, a, b);
            raise_to(group % 24 < 4 && group / 24 % 2 == 0 ? &default_pkw : &pkw, cost);
            if (i % hard < HARD_STATES || cost.instructions >= default_pkw.instructions) {
                raise_to(&pkw, measure(ARRAY, group, a, b));
                raise_to(&properties, measure(PROPERTIES, group, a, b));
            }
        }
    }
    /* Superheated liquid at its spinodal: the most steps that the long run met. */
    raise_to(&default_pkw, measure(PKW, 49, 636.1245155300066, 18567123.710671104));
    raise_to(&default_pkw, measure(PKW, 49, 646.5075215885307, 21901286.075501624));
    raise_to(&properties, measure(PROPERTIES, 57, 636.1245155300066, 18567123.710671104));
    raise_to(&properties, measure(PROPERTIES, 57, 646.5075215885307, 21901286.075501624));
    raise_to(&pkw, measure(ARRAY, 57, 646.5075215885307, 21901286.075501624));
    raise_to(&pkw, default_pkw);
    print("pKw at 300 C and 726 kg/m3", measure(PKW, 0, 573.15, 726));
    print("pKw at 300 C and 15.5 MPa", measure(PKW, 1, 573.15, 15.5e6));
    print("the same with IF97", measure(PKW, 25, 573.15, 15.5e6));
    print("pKw, worst found with R11-24 and IAPWS-95", default_pkw);
    print("pKw, worst found with any options", pkw);
    print("all 24 properties, worst found", properties);
    print("the self-test", measure(SELF_TEST, 0, 0, 0));

    struct cost table = {0, 0}, ph = {0, 0}, dose = {0, 0}, array = {0, 0}, infer = {0, 0};
    struct cost wet = {0, 0}, wet_dose = {0, 0}, wet_array = {0, 0};
    for (int model = 1; model <= 32; model *= 2) {
        raise_to(&table, measure(TABLE, model, 646.5, 21.9e6));
        raise_to(&table, measure(TABLE, model | IONPROD_IF97, 646.5, 21.9e6));
    }
    for (int group = 0; group < SOLUTION_GROUPS; group++) {
        group_solutions(group, &solutions);
        raise_to(&array, measure(SOLUTIONS, 0, 0, 0));
        raise_to(&wet_array, measure(CUSTOM_ARRAY, 0, 0, 0));
        raise_to(&wet_array, measure(CUSTOM_ARRAY, 1, 0, 0));
        for (int i = 0; i < SOLUTION_STATES; i++) {
            raise_to(&ph, measure(PH, i, 0, 0));
            raise_to(&dose, measure(DOSE, i, 0, 0));
            raise_to(&wet, measure(WET_PH, i, 0, 0));
            raise_to(solutions.c ? &wet_dose : &dose, measure(CUSTOM_DOSE, i, 0, 0));
            readings_of(&solutions, i, &readings);
            raise_to(&infer, measure(INFER, 0, 0, 0));
        }
    }
    raise_to_dip(&dose, IONPROD_SOLUTE_HYDRAZINE);
    raise_to_read_dip(&infer, IONPROD_SOLUTE_HYDRAZINE);
    raise_to_dip(&dose, IONPROD_SOLUTE_DIETHYLAMINOETHANOL);
    raise_to_read_dip(&infer, IONPROD_SOLUTE_DIETHYLAMINOETHANOL);
    raise_to_dip(&dose, IONPROD_SOLUTE_BORON);
    raise_to_dip(&dose, IONPROD_SOLUTE_PHOSPHATE);
    array.instructions /= SOLUTION_STATES;
    solutions = (struct solutions){.options = IONPROD_PPM, .k = 2, .a = {573.15}, .b = {15.5e6},
                                   .solutes = {IONPROD_SOLUTE_BORON, IONPROD_SOLUTE_LITHIUM},
                                   .amounts = {1200, [SOLUTION_STATES] = 2.2}};
    print("all 24 properties as an array of one, near the critical point", table);
    print("pH of boron and lithium at 300 C and 15.5 MPa", measure(PH, 0, 0, 0));
    print("pH, worst found", ph);
    print("every property of a solution, a state of the worst array found", array);
    print("a dose, worst found", dose);
    readings = (struct readings){.options = IONPROD_PPM, .k = 2, .r = 2, .ids = {106, 107},
                                 .solutes = {IONPROD_SOLUTE_AMMONIA, IONPROD_SOLUTE_CHLORIDE},
                                 .sought = {IONPROD_SOLUTE_AMMONIA, IONPROD_SOLUTE_CHLORIDE},
                                 .values = {8e-4, 0.6e-4}};
    print("ammonia and chloride from two conductivities", measure(INFER, 0, 0, 0));
    print("amounts from readings, worst found", infer);
    solutions = (struct solutions){.options = IONPROD_PPM, .k = 1, .a = {423.15}, .x = {0.9},
                                   .solutes = {IONPROD_SOLUTE_ETHANOLAMINE}, .amounts = {4}};
    wet_array.instructions /= SOLUTION_STATES;
    print("pH of wet steam with ethanolamine at 150 C", measure(WET_PH, 0, 0, 0));
    print("pH of wet steam, worst found", wet);
    print("every property of wet steam with given constants, a state of the worst array", wet_array);
    print("a dose into wet steam with given constants, worst found", wet_dose);
    return 0;
}
