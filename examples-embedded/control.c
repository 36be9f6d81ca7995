/* Two control cycles. One turns temperature and pressure into neutral pH and conductivity. The
   other turns two conductivities of feedwater into its ammonia and its pH at temperature. */
#include <math.h>
#include <stdio.h>

#include <ionprod.h>

struct reading {
    const char *what;
    double celsius, bar;
};

/* These stand for the analog inputs. */
static const struct reading readings[] = {
    {"primary loop", 300, 155},
    {"sample line", 25, 2},
    {"converter fault", NAN, 155},
    {"open thermocouple", 3276.7, 155},
    {"open 4-20 mA loop", 300, -62.5},
    {"frozen line", -5, 2},
    {"pressure lost", 300, 1},
    {"primary loop", 290, 155},
};

/* A cooled sample of feedwater, in uS/cm. */
struct sample {
    const char *what;
    double conductivity, cation_conductivity;
};

static const struct sample samples[] = {
    {"feedwater", 8, 0.6},
    {"cation cell dry", 8, 0},
    {"cells swapped", 0.6, 8},
    {"very clean water", 8, 0.054},
};

/* The last outputs that could be trusted. */
static double ph, microsiemens_per_cm, feedwater_ph, ammonia_ppm;

static const char *cycle(struct reading reading) {
    static const int32_t ids[2] = {IONPROD_PROP_PH_NEUTRAL, IONPROD_PROP_CONDUCTIVITY};
    double values[2];
    int32_t status = ionprod_properties_tp(reading.celsius + 273.15, reading.bar * 1e5,
                                           IONPROD_DEFAULT, 2, ids, values);
    switch (status) {
    case IONPROD_OK:
        ph = values[0];
        microsiemens_per_cm = values[1] * 1e4;
        return "good";
    case IONPROD_ERR_TEMPERATURE:
        return "hold: check the temperature sensor";
    case IONPROD_ERR_PRESSURE:
        return "hold: check the pressure sensor";
    case IONPROD_ERR_UNDEFINED:
        /* Conductivity is defined only in dense water. An error hides the warnings, which say why. */
        status = ionprod_properties_tp(reading.celsius + 273.15, reading.bar * 1e5,
                                       IONPROD_DEFAULT, 1, ids, values);
        break;
    default:
        break;
    }
    if (status < 0) {
        return "trip: a fault in the software";
    }
    /* With a warning the numbers are finite, but they are not those of the plant's water. */
    if (status & IONPROD_WARN_LOW_DENSITY) {
        return "hold: steam in the line";
    }
    return reading.celsius < 0 ? "hold: the line may be frozen" : "hold: outside the known range";
}

/* The base is ammonia, the impurity is taken to be chloride, and the pipe is at 230 C and 180 bar. */
static const char *feedwater_cycle(struct sample sample) {
    static const int32_t solutes[2] = {IONPROD_SOLUTE_CHLORIDE, IONPROD_SOLUTE_AMMONIA};
    double ppm[2] = {0, 0}, hot_ph;
    int32_t status = ionprod_dose_tp(298.15, 1e5, IONPROD_PPM, 0, NULL, NULL, solutes[0],
                                     IONPROD_PROP_CATION_CONDUCTIVITY_25,
                                     1e-4 * sample.cation_conductivity, &ppm[0]);
    if (status == IONPROD_ERR_UNREACHABLE) {
        /* Pure water reads 0.055 uS/cm. Up to 5 % less is the cell's error, and means no chloride. */
        if (!(sample.cation_conductivity >= 0.95 * 0.055 && sample.cation_conductivity < 0.055)) {
            return "hold: check the cation conductivity cell";
        }
        ppm[0] = 0;
        status = IONPROD_OK;
    }
    if (status >= 0) {
        status = ionprod_dose_tp(298.15, 1e5, IONPROD_PPM, 1, solutes, ppm, solutes[1],
                                 IONPROD_PROP_CONDUCTIVITY_25, 1e-4 * sample.conductivity, &ppm[1]);
    }
    if (status == IONPROD_ERR_UNREACHABLE) {
        return "hold: no water gives both conductivities";
    }
    if (status >= 0) {
        status = ionprod_ph_tp(503.15, 18e6, IONPROD_PPM, 2, solutes, ppm, &hot_ph);
    }
    if (status != IONPROD_OK) {
        return status < 0 ? "trip: a fault in the software" : "hold: outside the known range";
    }
    feedwater_ph = hot_ph;
    ammonia_ppm = ppm[1];
    return "good";
}

int main(void) {
    if (ionprod_self_test() != IONPROD_OK) {
        puts("the self-test failed");
        return 1;
    }
    printf("ionprod %s passed its self-test\n", ionprod_version());
    for (size_t i = 0; i < sizeof readings / sizeof *readings; i++) {
        const char *action = cycle(readings[i]);
        printf("%-18s pH %.4f  %.4f uS/cm  %s\n", readings[i].what, ph, microsiemens_per_cm, action);
    }
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
        const char *action = feedwater_cycle(samples[i]);
        printf("%-18s pH %.6f  %.5f ppm  %s\n", samples[i].what, feedwater_ph, ammonia_ppm, action);
    }
    return 0;
}
