/* Two control cycles. One turns temperature and pressure into neutral pH and conductivity. The
   other turns the readings of a sample of feedwater into its ammonia and its pH at temperature. */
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

/* A cooled sample of feedwater: two conductivities in uS/cm, its pH, and its sodium in ppb. An
   instrument that knows itself to be out gives NaN. */
struct sample {
    const char *what;
    double conductivity, cation_conductivity, ph, sodium;
};

static const struct sample samples[] = {
    {"feedwater", 8, 0.6, 9.45, 0},
    {"cation cell dry", 8, 0, 9.45, 0},
    {"cells swapped", 0.6, 8, 9.45, 0},
    {"electrode cracked", 8, 0.6, 7, 0},
    {"electrode out", 8, 0.054, NAN, 0},
    {"analyser out", 8, 0.6, 9.45, NAN},
    {"dosing lost", 11.96, 11.96, 4.55, 0},
    {"and electrode out", 11.96, 11.96, NAN, 0},
    {"condenser leak", 10.22, 11.96, 9.39, 648.684},
    {"and analyser out", 10.22, 11.96, 9.39, NAN},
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
    enum { AMMONIA = IONPROD_SOLUTE_AMMONIA, CHLORIDE = IONPROD_SOLUTE_CHLORIDE };
    static const int32_t solutes[3] = {AMMONIA, CHLORIDE, IONPROD_SOLUTE_SODIUM};
    static const int32_t ids[3] = {IONPROD_PROP_CONDUCTIVITY_25,
                                   IONPROD_PROP_CATION_CONDUCTIVITY_25, IONPROD_PROP_PH_25};
    static const int32_t sought[3] = {AMMONIA, CHLORIDE, AMMONIA};
    const double values[3] = {1e-4 * sample.conductivity, 1e-4 * sample.cation_conductivity,
                              sample.ph};
    /* An analyser reads a little below zero in clean water. */
    double ppm[3] = {0, 0, sample.sodium > 0 ? 1e-3 * sample.sodium : 0}, hot_ph = 0;
    /* With no sodium or no pH, the library still answers unless that reading would matter. */
    size_t k = sample.sodium > -1 ? 3 : 2;
    int32_t status = ionprod_infer(298.15, IONPROD_PPM, k, solutes, ppm, 3, ids, values, sought);
    if (status >= 0) {
        status = ionprod_ph_tp(503.15, 18e6, IONPROD_PPM, k, solutes, ppm, &hot_ph);
    }
    switch (status) {
    case IONPROD_ERR_UNREACHABLE:
        /* The amounts that were found before the reading in doubt still stand. */
        return isnan(ppm[1]) ? "hold: check the cation conductivity cell"
                             : "hold: no water gives both conductivities";
    case IONPROD_ERR_AMBIGUOUS:
        return k < 3 ? "hold: ambiguous without the sodium" : "hold: ambiguous without the pH";
    case IONPROD_ERR_INCONSISTENT:
        return "hold: the pH is inconsistent with the conductivity";
    case IONPROD_ERR_AMOUNT:
        return "hold: check the sodium analyser";
    default:
        break;
    }
    if (status < 0) {
        return "trip: a fault in the software";
    }
    /* Here a warning means a less certain pH, which is still better than an old one. */
    feedwater_ph = hot_ph;
    ammonia_ppm = ppm[0];
    return status == IONPROD_OK ? "good" : "good, but less certain";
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
