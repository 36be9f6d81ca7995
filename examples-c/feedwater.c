/* Feedwater that is dosed with ammonia: from two conductivities of a cooled sample to the amounts,
   and from those to the pH at 230 C and 180 bar. The impurity is taken to be chloride. */
#include <stdio.h>

#include <ionprod.h>

static const int32_t solutes[2] = {IONPROD_SOLUTE_CHLORIDE, IONPROD_SOLUTE_AMMONIA};
static const double t_sample = 298.15, p_sample = 101325, t_hot = 503.15, p_hot = 18e6;

/* The ppm of the two solutes, from readings in S/m. It returns the status. */
static int32_t infer(double conductivity, double cation_conductivity, double ppm[2]) {
    const int32_t cation = IONPROD_PROP_CATION_CONDUCTIVITY_25;
    double pure;
    int32_t status = ionprod_solution_tp_array(1, &t_sample, &p_sample, IONPROD_DEFAULT, 0, NULL,
                                               NULL, 1, 1, &cation, &pure, NULL);
    if (status < 0) {
        return status;
    }
    /* No dose reaches a reading below pure water's. Up to 5 % below is the instrument's error. */
    if (cation_conductivity < pure && cation_conductivity >= 0.95 * pure) {
        cation_conductivity = pure;
    }
    /* The exchanger removes the ammonia, so cation conductivity gives the chloride by itself. */
    status = ionprod_dose_tp(t_sample, p_sample, IONPROD_PPM, 0, NULL, NULL, solutes[0], cation,
                             cation_conductivity, &ppm[0]);
    if (status < 0) {
        return status;
    }
    return ionprod_dose_tp(t_sample, p_sample, IONPROD_PPM, 1, solutes, ppm, solutes[1],
                           IONPROD_PROP_CONDUCTIVITY_25, conductivity, &ppm[1]);
}

int main(void) {
    /* Conductivity and cation conductivity, in uS/cm. No water gives the last pair. */
    const double readings[3][2] = {{8, 0.6}, {8, 0.054}, {8, 0.04}};
    const int32_t ids[2] = {IONPROD_PROP_PH_25, IONPROD_PROP_PH};

    printf("   uS/cm  cation   NH3 / ppm    Cl / ppb     pH 25 C    pH 230 C\n");
    for (int i = 0; i < 3; i++) {
        double ppm[2], ph[2];
        int32_t status = infer(1e-4 * readings[i][0], 1e-4 * readings[i][1], ppm);
        if (status >= 0) {
            /* One state, two solutes in one row, and two properties. */
            status = ionprod_solution_tp_array(1, &t_hot, &p_hot, IONPROD_PPM, 2, solutes, ppm, 1,
                                               2, ids, ph, NULL);
        }
        printf("%8.3f%8.3f", readings[i][0], readings[i][1]);
        if (status >= 0) {
            printf("%12.5f%12.3f%12.6f%12.6f", ppm[1], 1e3 * ppm[0], ph[0], ph[1]);
        }
        printf("  %s\n", status == IONPROD_OK ? "" : ionprod_status_message(status));
    }
    return 0;
}
