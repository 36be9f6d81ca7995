/* Calls each FORTRAN 77 subroutine as Compaq Fortran does, and the compiler decorates the names.
   It uses no C library, so its exit code is the number of the check that failed. Compile it with
   -O0, which keeps the stack pointer still. */
#include <ionprod.h>

#ifdef _WIN64
#define READ_STACK(to) __asm__ volatile("mov %%rsp, %0" : "=r"(to))
#else
#define READ_STACK(to) __asm__ volatile("mov %%esp, %0" : "=r"(to))
#endif

#define CHECK(condition)            \
    if (checks++, !(condition)) {   \
        return 1 + checks % 255;    \
    }

#define BALANCED(call)  \
    READ_STACK(before); \
    call;               \
    READ_STACK(after);  \
    CHECK(before == after)

struct arguments {
    double t, p, rho, amounts, target, t_sample, readings, x, first, second, constants;
    int32_t options, n, k, m, rows, ids, solutes, solute, id, r, sought;
    int32_t state, c, constant_ids, lda, ldc, ldv;
    double pkw, ph, values, amount;
    int32_t statuses, status;
};

static void reset(struct arguments *a, const char *subroutine) {
    a->t = 523.15, a->p = 8e6, a->rho = 800, a->amounts = 0.05, a->target = 7;
    a->options = IONPROD_IF97, a->n = a->k = a->m = a->rows = 1, a->ids = IONPROD_PROP_DELTA_H;
    a->solutes = IONPROD_SOLUTE_BORON, a->solute = IONPROD_SOLUTE_LITHIUM, a->id = IONPROD_PROP_PH;
    a->pkw = a->ph = a->values = a->amount = 0, a->statuses = a->status = -99;
    a->t_sample = 313.15, a->readings = 1e-4, a->r = 1, a->sought = a->solutes;
    a->state = IONPROD_STATE_TX, a->first = a->t, a->second = a->x = 0.5;
    a->c = a->lda = a->ldc = a->ldv = 1, a->constant_ids = IONPROD_PROP_PKW, a->constants = 11.5;
    /* Only ionprodf_infer has an i after its prefix, and only the custom calls a c. */
    if (subroutine[sizeof "ionprodf"] == 'i') {
        a->ids = IONPROD_PROP_CATION_CONDUCTIVITY_T;
    } else if (subroutine[sizeof "ionprodf"] == 'c') {
        a->ids = IONPROD_PROP_PH;
    }
}

#define TWIN(lower, upper, types, arguments) \
    void lower types;                        \
    void __stdcall upper types;
#include "twins.h"
#undef TWIN
void __stdcall IONPRODF_STATUS_MESSAGE(const int32_t *status, char *text, int32_t length);
void __stdcall IONPRODF_VERSION(char *text, int32_t length);

int check(void) {
    struct arguments plain, twin, *a;
    intptr_t before, after;
    int checks = 0;
    char text[9];
    double pkw;

    CHECK(ionprod_pkw_tp(573.15, 15.5e6, 0, &pkw) == 0 && pkw > 11.194558 && pkw < 11.194559)

#define TWIN(lower, upper, types, arguments)                                                   \
    reset(a = &plain, #lower);                                                                 \
    lower arguments;                                                                           \
    reset(a = &twin, #lower);                                                                  \
    BALANCED(upper arguments)                                                                  \
    CHECK(twin.status >= 0 && twin.status == plain.status && twin.statuses == plain.statuses)  \
    CHECK(twin.pkw == plain.pkw && twin.ph == plain.ph && twin.values == plain.values &&       \
          twin.amount == plain.amount && twin.amounts == plain.amounts)
#include "twins.h"

    twin.status = IONPROD_ERR_TEMPERATURE;
    text[4] = text[8] = '!';
    BALANCED(IONPRODF_STATUS_MESSAGE(&twin.status, text, 4))
    CHECK(text[0] == 't' && text[3] == 'p' && text[4] == '!')
    BALANCED(IONPRODF_VERSION(text, 8))
    CHECK(text[0] == '1' && text[1] == '.' && text[7] == ' ' && text[8] == '!')
    return 0;
}
