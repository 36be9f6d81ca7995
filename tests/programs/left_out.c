/* Prints the statuses of IAPWS-95, IF97, Model I, a derived property, pH, an inferred amount, wet
   steam, a given constant, a solute's pK, and the self-test. */
#include <stdio.h>

#include <ionprod.h>

int main(void) {
    const int32_t options[3] = {IONPROD_IAPWS95, IONPROD_IF97, IONPROD_BANDURA_LVOV_MODEL_I};
    const int32_t id = IONPROD_PROP_DELTA_G;
    double t = 300, p = 1e5, value;
    for (int i = 0; i < 3; i++) {
        printf("%d ", (int)ionprod_pkw_tp(t, p, options[i], &value));
        printf("%d ", (int)ionprod_pkw_tp_array(1, &t, &p, options[i], &value, NULL));
    }
    printf("%d ", (int)ionprod_properties_trho(t, 1000, 0, 1, &id, &value));
    int32_t built = ionprod_pkw_tp(t, p, 0, &value) == IONPROD_OK ? IONPROD_IAPWS95 : IONPROD_IF97;
    printf("%d ", (int)ionprod_ph_tp(t, p, built, 0, NULL, NULL, &value));
    const int32_t base = IONPROD_SOLUTE_AMMONIA, reading = IONPROD_PROP_CONDUCTIVITY_T;
    const double siemens_per_m = 8e-4;
    printf("%d ", (int)ionprod_infer(t, built, 1, &base, &value, 1, &reading, &siemens_per_m, &base));
    const int32_t pkw = IONPROD_PROP_PKW, pk = IONPROD_PROP_PK_1 + base;
    const double none = 0, own = 14;
    printf("%d ", (int)ionprod_ph_tx(t, 0.5, built, 0, NULL, NULL, &value));
    printf("%d ", (int)ionprod_custom_dose(IONPROD_STATE_TP, t, p, built, 0, NULL, NULL, 1, &pkw, &own,
                                           base, IONPROD_PROP_PH, 9, &value));
    printf("%d ", (int)ionprod_custom_solution(IONPROD_STATE_TP, 1, &t, &p, built, 1, &base, &none, 1,
                                               0, NULL, NULL, 1, 1, &pk, &value, 1, NULL));
    printf("%d\n", (int)ionprod_self_test());
    return 0;
}
