/* Reactor coolant at 300 C with a site's own constants for boron and for water, beside the
   library's: the pH and each species. The site's values here are made up. */
#include <stdio.h>

#include <ionprod.h>

enum { B = IONPROD_SOLUTE_BORON, GIVEN = 4, WANTED = 5 };

int main(void) {
    const double t = 573.15, p = 15.5e6, ppm[2] = {1200, 2.2};
    const int32_t solutes[2] = {B, IONPROD_SOLUTE_LITHIUM};
    /* Values at this state, from whatever form the site's code has. The n-th pK is that of
       n B(OH)3 + H2O = Bn(OH)(3n+1)- + H+. */
    const int32_t given[GIVEN] = {IONPROD_PROP_PKW, IONPROD_PROP_PK_1 + B, IONPROD_PROP_PK_2 + B,
                                  IONPROD_PROP_PK_3 + B};
    const double constants[GIVEN] = {11.30, 9.50, 9.40, 9.45};
    const int32_t ids[WANTED] = {IONPROD_PROP_PH, IONPROD_PROP_SPECIES_1 + B, IONPROD_PROP_SPECIES_2 + B,
                                 IONPROD_PROP_SPECIES_3 + B, IONPROD_PROP_SPECIES_4 + B};

    puts("constants        pH      B(OH)3     B(OH)4-    B2(OH)7-   B3(OH)10-  / mol/kg");
    for (size_t c = 0; c <= GIVEN; c += GIVEN) {
        double v[WANTED];
        int32_t status = ionprod_custom_solution(IONPROD_STATE_TP, 1, &t, &p, IONPROD_PPM, 2, solutes,
                                                 ppm, 1, c, given, constants, 1, WANTED, ids, v, 1, NULL);
        if (status != IONPROD_OK) {
            fprintf(stderr, "%s\n", ionprod_status_message(status));
            return 1;
        }
        printf("%-9s%10.6f%12.4e%12.4e%12.4e%12.4e\n", c ? "site" : "library", v[0], v[1], v[2], v[3], v[4]);
    }
    return 0;
}
