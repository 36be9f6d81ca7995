/* Feedwater that is dosed with ammonia: from two conductivities of a cooled sample to the amounts,
   and from those to the pH at 230 C and 180 bar. The impurity is taken to be chloride. */
#include <stdio.h>

#include <ionprod.h>

int main(void) {
    /* Reading i is property ids[i], and gives the amount of solutes[i]. */
    const int32_t ids[2] = {IONPROD_PROP_CONDUCTIVITY_25, IONPROD_PROP_CATION_CONDUCTIVITY_25};
    const int32_t solutes[2] = {IONPROD_SOLUTE_AMMONIA, IONPROD_SOLUTE_CHLORIDE};
    /* In S/m. No water gives the third pair. Acid alone gives the last, and so does ammonia in it. */
    const double readings[4][2] = {
        {8e-4, 0.6e-4}, {8e-4, 0.054e-4}, {8e-4, 0.04e-4}, {11.96e-4, 11.96e-4}};

    printf("   uS/cm  cation   NH3 / ppm    Cl / ppb    pH 230 C\n");
    for (int i = 0; i < 4; i++) {
        double ppm[2] = {0, 0}, ph = 0;
        int32_t status =
            ionprod_infer(298.15, IONPROD_PPM, 2, solutes, ppm, 2, ids, readings[i], solutes);
        if (status >= 0) {
            status = ionprod_ph_tp(503.15, 18e6, IONPROD_PPM, 2, solutes, ppm, &ph);
        }
        printf("%8.3f%8.3f", 1e4 * readings[i][0], 1e4 * readings[i][1]);
        if (status >= 0) {
            printf("%12.5f%12.3f%12.6f", ppm[0], 1e3 * ppm[1], ph);
        }
        printf("  %s\n", status == IONPROD_OK ? "" : ionprod_status_message(status));
    }
    return 0;
}
