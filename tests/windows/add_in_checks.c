/* Every function of the XLL, with each kind of argument, against the C interface. */
#include <ionprod.h>
#include <math.h>
#include <xmmintrin.h>

#include "excel_stand_in.h"

/* A counted text. The X after it shows whether the add-in reads too far. */
#define WORDS(literal) \
    ((oper){.is.text = counted((wchar_t[]){L"?" literal L"X"}), .type = TEXT})

static wchar_t *counted(wchar_t *text) {
    text[0] = (wchar_t)(wcslen(text) - 2);
    return text;
}

static oper number(double x) { return (oper){.is.number = x, .type = NUMBER}; }
static oper fault(int code) { return (oper){.is.error = code, .type = FAULT}; }
static oper range(oper *cells, int rows, int columns) {
    return (oper){.is.array = {cells, rows, columns}, .type = ARRAY};
}

/* The functions are registered as PKW, PROPERTY and STATUS, each for these four inputs. */
enum { TP, TRHO, SAT_T, SAT_P };
enum { PKW, PROPERTY, STATUS };
enum { OF_WATER = 3 * 4 };

static oper *ask(int index, oper first, oper second, oper units) {
    oper arguments[5] = {WORDS(L"Neutral pH")}, *next = arguments + (index / 4 == PROPERTY);
    *next++ = first;
    if (index % 4 < SAT_T) {
        *next++ = second;
    }
    *next++ = units;
    *next = (oper){.type = MISSING};
    return call(&functions[index], arguments);
}

static int is_fault(const oper *cell, int code) {
    return (cell->type & ~DLL_FREES) == FAULT && cell->is.error == code;
}

static int is_right(int index, const oper *cell, double first, double second) {
    const int32_t old = IONPROD_MARSHALL_FRANCK_1981;
    double pkw, t = first + 273.15;
    index % 4 == TP      ? ionprod_pkw_tp(t, second * 1e5, old, &pkw)
    : index % 4 == TRHO  ? ionprod_pkw_trho(t, second, old, &pkw)
    : index % 4 == SAT_T ? ionprod_pkw_sat_t(t, old, &pkw)
                         : ionprod_pkw_sat_p(first * 1e5, old, &pkw);
    if (index / 4 == STATUS) {
        return contains(cell, L"ok") && cell->is.text[0] == 2;
    }
    return (cell->type & ~DLL_FREES) == NUMBER && cell->is.number == pkw / (1 + index / 4);
}

/* The error, or from a status function the words. */
static int is_refusal(int index, const oper *cell, int code, const wchar_t *words) {
    return index / 4 == STATUS ? contains(cell, words) : is_fault(cell, code);
}

#define EXPECT(result, condition) \
    do {                          \
        oper *it = result;        \
        CHECK(condition);         \
        release(it);              \
    } while (0)

static void check_function(int f) {
    const oper units = WORDS(L"BAR \u00b0c kg/m3 Marshall-Franck"), blank = {.type = BLANK};
    const oper first = number(100), second = number(990);
    oper mixed[6] = {first, blank, WORDS(L"100"), fault(DIV0), number(-500), {.type = TRUTH}};
    oper many[300], seconds[300];

    EXPECT(ask(f, first, second, units), is_right(f, it, 100, 990));
    EXPECT(ask(f, blank, second, units), is_refusal(f, it, VALUE, L"blank"));
    EXPECT(ask(f, (oper){.type = MISSING}, second, units), is_refusal(f, it, VALUE, L"blank"));
    EXPECT(ask(f, first, second, WORDS(L"C psi")), is_refusal(f, it, VALUE, L"\"psi\""));
    EXPECT(ask(f, first, second, WORDS(L"IF97")), is_refusal(f, it, VALUE, L"no unit"));
    EXPECT(ask(f, first, second, blank), is_refusal(f, it, VALUE, L"units"));
    EXPECT(ask(f, first, second, range(mixed, 2, 1)), is_refusal(f, it, VALUE, L"units"));
    EXPECT(ask(f, range(mixed, 1 << 20, 10), second, units), is_refusal(f, it, VALUE, L"split it"));
    EXPECT(ask(f, first, second, fault(NA)), is_fault(it, NA));

    oper *result = ask(f, range(mixed, 2, 3), second, units), *cells = result->is.array.cells;
    CHECK(result->type == (ARRAY | DLL_FREES));
    CHECK(result->is.array.rows == 2 && result->is.array.columns == 3);
    CHECK(is_right(f, cells, 100, 990) && is_fault(cells + 3, DIV0));
    CHECK(is_refusal(f, cells + 1, VALUE, L"blank") && is_refusal(f, cells + 2, VALUE, L"number"));
    CHECK(is_refusal(f, cells + 4, NUM, L", the least") && is_refusal(f, cells + 5, VALUE, L"number"));
    release(result);

    for (int i = 0; i < 300; i++) {
        many[i] = number(50 + 0.5 * i);
        seconds[i] = number(990 - 0.1 * i);
    }
    result = ask(f, range(many, 300, 1), range(seconds, 300, 1), units);
    for (int i = 0; i < 300; i++) {
        CHECK(is_right(f, result->is.array.cells + i, many[i].is.number, seconds[i].is.number));
    }
    release(result);

    if (f % 4 < SAT_T) {
        EXPECT(ask(f, first, range(seconds, 1, 9), units),
               it->is.array.columns == 9 && is_right(f, it->is.array.cells + 8, 100, seconds[8].is.number));
        EXPECT(ask(f, range(many, 2, 3), range(seconds, 3, 2), units), is_refusal(f, it, VALUE, L"shape"));
        EXPECT(ask(f, blank, fault(NA), units), is_fault(it, NA));
    }
}

/* After those of water come PH, SOLUTION, DOSE and SOLUTION_STATUS, each for TP, SAT_T, SAT_P, TX
   and PX. */
enum { PH, SOLUTION, DOSE, SOLUTION_STATUS, FORMS = 5 };

/* At 310 C, 155 bar or both, and in wet steam at a quality of 0.1. A dose and its status are of
   lithium, for pH `target`. */
static oper *ask_solution(int family, int form, oper solutes, oper amounts, double target) {
    const oper lithium = WORDS(L"Li"), ph = WORDS(L"pH"), units = WORDS(L"C bar ppm");
    oper arguments[9] = {family == DOSE ? lithium : ph, ph, number(target)};
    oper *next = arguments + (family == DOSE ? 3 : family == SOLUTION);
    *next++ = number(form == 2 || form == 4 ? 155 : 310);
    if (form == 0 || form > 2) {
        *next++ = number(form == 0 ? 155 : 0.1);
    }
    *next++ = units;
    *next++ = solutes;
    *next++ = amounts;
    if (family == SOLUTION_STATUS) {
        *next++ = ph;
        *next++ = lithium;
        *next = number(target);
    }
    return call(&functions[OF_WATER + FORMS * family + form], arguments);
}

static int is_solved(int family, int form, const oper *cell) {
    const int32_t ppm = IONPROD_PPM, li = IONPROD_SOLUTE_LITHIUM, ph = IONPROD_PROP_PH;
    const int32_t solutes[2] = {IONPROD_SOLUTE_BORON, li};
    const double amounts[2] = {800, 2.2}, t = 310 + 273.15, p = 155e5;
    double right;
    if (family == SOLUTION_STATUS) {
        return contains(cell, L"ok") && cell->is.text[0] == 2;
    } else if (family == DOSE) {
        form == 0   ? ionprod_dose_tp(t, p, ppm, 1, solutes, amounts, li, ph, 7.2, &right)
        : form == 1 ? ionprod_dose_sat_t(t, ppm, 1, solutes, amounts, li, ph, 7.2, &right)
        : form == 2 ? ionprod_dose_sat_p(p, ppm, 1, solutes, amounts, li, ph, 7.2, &right)
        : form == 3 ? ionprod_dose_tx(t, 0.1, ppm, 1, solutes, amounts, li, ph, 7.2, &right)
                    : ionprod_dose_px(p, 0.1, ppm, 1, solutes, amounts, li, ph, 7.2, &right);
        CHECK(form != 0 || fabs(right - 3.7995) < 5e-5);
    } else {
        form == 0   ? ionprod_ph_tp(t, p, ppm, 2, solutes, amounts, &right)
        : form == 1 ? ionprod_ph_sat_t(t, ppm, 2, solutes, amounts, &right)
        : form == 2 ? ionprod_ph_sat_p(p, ppm, 2, solutes, amounts, &right)
        : form == 3 ? ionprod_ph_tx(t, 0.1, ppm, 2, solutes, amounts, &right)
                    : ionprod_ph_px(p, 0.1, ppm, 2, solutes, amounts, &right);
    }
    return (cell->type & ~DLL_FREES) == NUMBER && cell->is.number == right;
}

static void check_solution(int family, int form) {
    const oper missing = {.type = MISSING}, blank = {.type = BLANK}, li = number(2.2);
    const oper typed = WORDS(L"B=800ppm Li=2.2ppm");
    const int as = family == SOLUTION_STATUS ? 4 * STATUS : PKW;
    oper names[2] = {WORDS(L"Li"), WORDS(L"B (mg/kg)")};
    oper log[10] = {li, number(800), li, blank, li, WORDS(L"<50"), li, fault(NA), li, number(-1)};

    EXPECT(ask_solution(family, form, typed, missing, 7.2), is_solved(family, form, it));
    EXPECT(ask_solution(family, form, blank, missing, 7.2), is_refusal(as, it, VALUE, L"solutes"));
    if (family >= DOSE) {
        EXPECT(ask_solution(family, form, typed, missing, 3), is_refusal(as, it, NUM, L"can be from"));
    }

    oper *result = ask_solution(family, form, range(names, 1, 2), range(log, 5, 2), 7.2);
    CHECK(result->type == (ARRAY | DLL_FREES));
    CHECK(result->is.array.rows == 5 && result->is.array.columns == 1);
    const oper *cells = result->is.array.cells;
    CHECK(is_solved(family, form, cells) && is_refusal(as, cells + 1, VALUE, L"boron is blank"));
    CHECK(is_refusal(as, cells + 2, VALUE, L"not a number") && is_fault(cells + 3, NA));
    CHECK(is_refusal(as, cells + 4, NUM, L"negative"));
    release(result);
}

/* IONPROD_INFER and its status come last, each in three forms. */
static void check_readings(void) {
    const struct function *infer = &functions[OF_WATER + 4 * FORMS], *status = infer + 3;
    const oper missing = {.type = MISSING};
    oper arguments[8] = {WORDS(L"ph"),    WORDS(L"NH3"), number(230), number(180), WORDS(L"C bar"),
                         WORDS(L"SC=10.22uS/cm CC=11.96uS/cm"), missing, missing};
    EXPECT(call(infer, arguments), is_fault(it, NUM));
    EXPECT(call(status, arguments + 1), contains(it, L"ambiguous"));
    arguments[7] = WORDS(L"NaCl");
    EXPECT(call(infer, arguments),
           (it->type & ~DLL_FREES) == NUMBER && fabs(it->is.number - 6.132352) < 5e-7);
}

static DWORD WINAPI check_all(void *rounds) {
    for (int i = 0; i < *(int *)rounds * OF_WATER; i++) {
        check_function(i % OF_WATER);
    }
    CHECK(registered == OF_WATER + 4 * FORMS + 2 * 3);
    check_readings();
    for (int i = 0; i < *(int *)rounds * 4 * FORMS; i++) {
        check_solution(i / FORMS % 4, i % FORMS);
    }
    oper steam[5] = {WORDS(L"conductivity"), number(300), number(1), WORDS(L"C bar")};
    steam[4] = steam[0];
    EXPECT(call(&functions[4 * PROPERTY], steam), is_fault(it, NUM));
    EXPECT(call(&functions[4 * STATUS], steam + 1), contains(it, L"no value"));
    EXPECT(ask(4 * STATUS, number(345), number(155), WORDS(L"C bara")), contains(it, L"344.79 C"));
    steam[0] = WORDS(L"color");
    EXPECT(call(&functions[4 * PROPERTY], steam), is_fault(it, VALUE));
    return 0;
}

/* Another add-in may have left any rounding direction, or flush-to-zero. */
static void check_float_modes(void) {
    const unsigned usual = _mm_getcsr(), modes[4] = {0x2000, 0x4000, 0x6000, 0x8040}, flags = 0x3f;
    const oper units = WORDS(L"bar C kg/m3 Marshall-Franck");
    for (int i = 0; i < 4 * 8; i++) {
        const int f = i / 4;
        const unsigned mode = (usual | modes[i % 4]) & ~flags;
        _mm_setcsr(mode);
        oper *result = ask(f, number(100.1), number(990.1), units);
        CHECK((_mm_getcsr() & ~flags) == mode);
        _mm_setcsr(usual);
        EXPECT(result, is_right(f, it, 100.1, 990.1));
    }
}

static size_t heap_in_use(void) {
    PROCESS_HEAP_ENTRY entry = {0};
    size_t bytes = 0;
    while (HeapWalk(GetProcessHeap(), &entry)) {
        bytes += entry.wFlags & PROCESS_HEAP_ENTRY_BUSY ? entry.cbData : 0;
    }
    return bytes;
}

int main(int argc, char **argv) {
    HANDLE threads[4];
    int rounds = 20;
    CHECK(argc == 2);
    open_add_in(argv[1]);

    check_float_modes();

    /* Nothing leaks, and a result that is not released would be seen. */
    check_all(&rounds);
    size_t before = heap_in_use();
    check_all(&rounds);
    CHECK(heap_in_use() == before);
    EXPECT(ask(PKW, number(1), number(1), number(1)), heap_in_use() > before);

    for (int i = 0; i < 4; i++) {
        CHECK((threads[i] = CreateThread(NULL, 0, check_all, &rounds, 0, NULL)));
    }
    CHECK(WaitForMultipleObjects(4, threads, TRUE, INFINITE) == WAIT_OBJECT_0);
    puts("ok");
    return 0;
}
