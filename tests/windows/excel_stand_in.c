#include "excel_stand_in.h"

enum { XLF_REGISTER = 149, XL_FREE = 0x4000, XL_GET_NAME = 0x4009, INVALID_FUNCTION = 2 };

struct function functions[64];
int registered;

static HMODULE add_in;
static wchar_t *lent_name;

static void (*exported(const char *name))(void) {
    FARPROC address = GetProcAddress(add_in, name);
    CHECK(address);
    return (void (*)(void))address;
}

/* No text of a registration may be longer than 255. */
static char *narrow(const oper *text, char to[256]) {
    CHECK((text->type & ~DLL_FREES) == TEXT && text->is.text[0] <= 255);
    for (int i = 0; i <= text->is.text[0]; i++) {
        to[i] = i < text->is.text[0] ? (char)text->is.text[i + 1] : 0;
    }
    return to;
}

static void take_registration(int count, oper **given) {
    CHECK(registered < (int)(sizeof functions / sizeof *functions));
    struct function *function = &functions[registered++];
    char text[256], commas = 0;
    CHECK(count >= 10 && GetModuleHandleA(narrow(given[0], text)) == add_in);
    function->address = exported(narrow(given[1], text));
    function->count = (int)strspn(narrow(given[2], text), "Q") - 1;
    CHECK(strcmp(text + function->count + 1, "$") == 0);
    narrow(given[3], function->name);
    for (char *c = narrow(given[4], text); *c; c++) {
        commas += *c == ',';
    }
    CHECK(commas + 1 == function->count && given[5]->type == NUMBER && given[5]->is.number == 1);
    CHECK(count >= 10 + function->count);
    for (int i = 9; i < 10 + function->count; i++) {
        CHECK(strlen(narrow(given[i], text)) > 10);
    }
    printf("%s %d\n", function->name, function->count);
}

__declspec(dllexport) int __stdcall MdCallBack12(int function, int count, oper **given, oper *result) {
    switch (function) {
    case XL_GET_NAME:
        CHECK(!lent_name && (lent_name = malloc(2048)));
        lent_name[0] = (wchar_t)GetModuleFileNameW(add_in, lent_name + 1, 1023);
        *result = (oper){.is.text = lent_name, .type = TEXT};
        return 0;
    case XLF_REGISTER:
        take_registration(count, given);
        *result = (oper){.is.number = registered, .type = NUMBER};
        return 0;
    case XL_FREE:
        if (count == 1 && given[0]->type == TEXT) {
            CHECK(given[0]->is.text == lent_name);
            free(memset(lent_name, 0xff, 2048));
            given[0]->is.text = lent_name = NULL;
        }
        return 0;
    default:
        return INVALID_FUNCTION;
    }
}

void open_add_in(const char *path) {
    oper action = {.is.number = 1, .type = NUMBER};
    CHECK((add_in = LoadLibraryA(path)));
    CHECK(((int(__stdcall *)(void))exported("xlAutoOpen"))() == 1 && !lent_name);
    oper *name = ((oper * (__stdcall *)(oper *)) exported("xlAddInManagerInfo12"))(&action);
    CHECK(contains(name, L"ionprod 1."));
    release(name);
    /* A user who begins to quit may cancel, and go on calculating. */
    CHECK(((int(__stdcall *)(void))exported("xlAutoClose"))() == 1);
}

oper *call(const struct function *function, oper *a) {
    typedef oper *p;
    void (*f)(void) = function->address;
    switch (function->count) {
    case 2:
        return ((p(__stdcall *)(p, p))f)(a, a + 1);
    case 3:
        return ((p(__stdcall *)(p, p, p))f)(a, a + 1, a + 2);
    case 4:
        return ((p(__stdcall *)(p, p, p, p))f)(a, a + 1, a + 2, a + 3);
    case 5:
        return ((p(__stdcall *)(p, p, p, p, p))f)(a, a + 1, a + 2, a + 3, a + 4);
    case 6:
        return ((p(__stdcall *)(p, p, p, p, p, p))f)(a, a + 1, a + 2, a + 3, a + 4, a + 5);
    case 7:
        return ((p(__stdcall *)(p, p, p, p, p, p, p))f)(a, a + 1, a + 2, a + 3, a + 4, a + 5, a + 6);
    case 8:
        return ((p(__stdcall *)(p, p, p, p, p, p, p, p))f)(a, a + 1, a + 2, a + 3, a + 4, a + 5, a + 6, a + 7);
    }
    CHECK(!"a function has 2 to 8 arguments");
    return NULL;
}

void release(oper *result) {
    CHECK(result->type & DLL_FREES);
    ((void(__stdcall *)(oper *))exported("xlAutoFree12"))(result);
}

int contains(const oper *text, const wchar_t *words) {
    wchar_t copy[1024] = {0};
    if ((text->type & ~DLL_FREES) != TEXT || text->is.text[0] >= 1024) {
        return 0;
    }
    return wcsstr(memcpy(copy, text->is.text + 1, 2u * text->is.text[0]), words) != NULL;
}
