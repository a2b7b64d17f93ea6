/* The changes that are made to a valid call, and the verdict on each. Lines go to the file that SWEEP_REPORT names. */

#define _GNU_SOURCE
#include "sweep.h"

#include <complex.h>
#include <dlfcn.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* The valid calls of one routine that a program has swept, of which later ones continue a run or use another mode. */
enum { SWEEPS = 3, PROCESSOR_SECONDS = 10 };

struct change {
    enum { NONE, STARVE, SET, SCRAMBLE, SPREAD, ANSWER } what;
    int argument;
    /* The number within the argument; or the first call that gives the answer; or a seed. */
    size_t place;
    ssl2_int integer;
    double real;
};

struct result {
    bool is_skipped, has_returned;
    ssl2_int icon;
    struct effects effects;
};

/* A callback that goes wrong. It passes on more arguments than most have, which the calling conventions allow. */
static struct {
    void *function;
    const struct argument *argument;
    size_t width, calls_left;
    double answer;
} faulty;

#define PARAMETERS void *a, void *b, void *c, void *d, void *e, void *f, void *g, void *h
#define ORIGINAL(type) ((type(*)(PARAMETERS))faulty.function)(a, b, c, d, e, f, g, h)

static bool is_due(void) { return faulty.calls_left == 0 || faulty.calls_left-- == 0; }
static float faulty_float(PARAMETERS) { return is_due() ? faulty.answer : ORIGINAL(float); }
static double faulty_double(PARAMETERS) { return is_due() ? faulty.answer : ORIGINAL(double); }
static ssl2_complex faulty_complex(PARAMETERS) { return is_due() ? faulty.answer : ORIGINAL(ssl2_complex); }
static ssl2_double_complex faulty_double_complex(PARAMETERS) { return is_due() ? faulty.answer : ORIGINAL(ssl2_double_complex); }

static void faulty_subroutine(PARAMETERS)
{
    void *arguments[] = {a, b, c, d, e, f, g, h};
    ORIGINAL(void);
    if (is_due())
        for (int i = 0; i < 8; i++)
            if (faulty.argument->sets >> i & 1)
                store(arguments[i], faulty.width, faulty.answer);
}

static void *faulty_callback(const struct routine *routine, void *function, struct change change)
{
    faulty.function = function, faulty.argument = &routine->arguments[change.argument];
    faulty.width = number_width(routine, REAL), faulty.calls_left = change.place, faulty.answer = change.real;
    void *single[] = {[NOTHING] = faulty_subroutine, [REAL] = faulty_float, [COMPLEX] = faulty_complex};
    void *twice[] = {[NOTHING] = faulty_subroutine, [REAL] = faulty_double, [COMPLEX] = faulty_double_complex};
    return (routine->is_double ? twice : single)[faulty.argument->returns];
}

static void alter(struct array *array, struct change change)
{
    char *entry = array->first + change.place * array->width;
    if (change.what == SCRAMBLE) {
        srandom(change.place);
        for (size_t i = 0; i < array->rows * array->cols * array->width; i++)
            array->first[i] = random();
    } else if (array->argument->kind == INT) {
        *(ssl2_int *)entry = change.integer;
    } else {
        store(entry, array->width, change.real);
    }
}

static __attribute__((noinline)) void grow_stack(void)
{
    volatile char stack[1 << 20];
    stack[0] = 0, (void)stack[0];
}

/* Leaves the stack some room, and the heap none. */
static void starve(void)
{
    grow_stack();
    setrlimit(RLIMIT_AS, &(struct rlimit){0, 0});
    for (size_t size = 1 << 20; size; size /= 2)
        while (malloc(size)) {}
}

static void perform(struct routine *routine, void **given, struct change change, struct result *result)
{
    extent old[MAX_ARGUMENTS][2], new[MAX_ARGUMENTS][2];
    struct array arrays[MAX_ARGUMENTS];
    void *passed[MAX_ARGUMENTS];
    const int changed = change.what <= STARVE ? -1 : change.argument;
    memcpy(passed, given, routine->count * sizeof *passed);
    routine->measure(given, old);
    if (change.what == ANSWER) {
        passed[changed] = faulty_callback(routine, given[changed], change);
    } else if (changed >= 0) {
        if ((result->is_skipped = !place(&arrays[changed], routine, changed, given, old[changed], old[changed], 1)))
            return;
        alter(&arrays[changed], change);
        const int stride = routine->arguments[changed].stride;
        passed[changed] = arrays[changed].first;
        if (stride >= 0 && *(ssl2_int *)given[stride] < 0)
            passed[changed] += (old[changed][0] - 1) * arrays[changed].rows / old[changed][0] * arrays[changed].width;
    }
    routine->measure(passed, new);

    for (int i = 0; i < routine->count; i++) {
        const struct argument *argument = &routine->arguments[i];
        if (argument->kind == PROCEDURE)
            continue;
        if (i != changed) {
            const ssl2_int stride = argument->stride >= 0 ? *(ssl2_int *)passed[argument->stride] : 1;
            if ((result->is_skipped = !place(&arrays[i], routine, i, given, old[i], new[i], stride)))
                return;
            passed[i] = arrays[i].origin;
        }
        seal(&arrays[i]);
    }
    if (change.what == STARVE)
        starve();
    routine->call(routine->function, passed);
    result->has_returned = true;
    result->icon = routine->icon < 0 ? 0 : *(ssl2_int *)passed[routine->icon];
    for (int i = 0; i < routine->count; i++)
        if (routine->arguments[i].kind != PROCEDURE && i != routine->icon)
            add_effects(&result->effects, &arrays[i]);
}

static void report(const struct routine *routine, struct change change, const char *verdict, ssl2_int icon)
{
    static const char *const verbs[] = {"as given", "starved", "set", "scrambled", "spread", "answering"};
    static FILE *file;
    if (!file)
        setlinebuf(file = fopen(getenv("SWEEP_REPORT"), "a"));
    const struct argument *argument = &routine->arguments[change.argument];
    fprintf(file, "%s|%s|%s|%s at %zu to %g in call %d, ICON %lld\n", verdict, routine->name, argument->name, verbs[change.what],
            change.place, argument->kind == INT ? change.integer : change.real, routine->sweeps, (long long)icon);
}

/* The result of a changed call, in a process of its own, and its fault if it has one. */
static const char *attempt(struct routine *routine, void **given, struct change change, struct result *result)
{
    static struct result *shared;
    if (!shared)
        shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    *shared = (struct result){0};
    const pid_t child = fork();
    if (child == 0) {
        setrlimit(RLIMIT_CPU, &(struct rlimit){PROCESSOR_SECONDS, PROCESSOR_SECONDS + 1});
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        alarm(30 * PROCESSOR_SECONDS);
        perform(routine, given, change, shared);
        _exit(0);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child)
        abort();
    *result = *shared;
    const int allowed = change.what == SET || change.what == ANSWER ? routine->arguments[change.argument].propagates : NEITHER;
    const bool propagates = allowed == BOTH || (allowed == NAN_ALONE && isnan(change.real));
    if (WIFSIGNALED(status))
        return WTERMSIG(status) == SIGXCPU || WTERMSIG(status) == SIGALRM ? "hang" : "crash";
    if (!result->has_returned)
        return result->is_skipped ? NULL : "stop";
    if (result->effects.is_stray)
        return "stray write";
    if (result->icon == 29999)
        return "defect";
    if (result->icon == 30000 && result->effects.has_changed && !routine->stores_when_refusing)
        return "refusal that writes";
    return result->icon < 10000 && result->effects.is_not_finite && !propagates ? "false success" : NULL;
}

static void judge(struct routine *routine, void **given, struct change change, const struct result *usual)
{
    struct result result;
    const char *fault = attempt(routine, given, change, &result);
    const double gap = fabs(result.effects.digest - usual->effects.digest);
    if (!fault && change.what == SPREAD && !result.is_skipped && (result.icon != usual->icon || !(gap <= 1e-4 * usual->effects.digest)))
        fault = "wrong index";
    if (!fault && change.what == STARVE && result.icon != usual->icon && result.icon != 29990)
        fault = "wrong code";
    report(routine, change, fault ? fault : result.is_skipped ? "skipped" : "passed", result.icon);
}

static void sweep_argument(struct routine *routine, void **given, int index, extent shape[2], const struct result *usual)
{
    const struct argument *argument = &routine->arguments[index];
    const double largest = routine->is_double ? DBL_MAX : FLT_MAX, tiny = (routine->is_double ? DBL_MIN : FLT_MIN) / 8;
    const double reals[] = {NAN, INFINITY, -INFINITY, largest, tiny};
    const ssl2_int integers[] = {0, -1, sizeof(ssl2_int) == 4 ? INT32_MIN : (ssl2_int)INT64_MIN};
    if (argument->kind == PROCEDURE) {
        for (int k = 0; k < 10 && (argument->returns != NOTHING || argument->sets); k++)
            judge(routine, given, (struct change){ANSWER, index, k / 5 * (1 + random() % 9), 0, reals[k % 5]}, usual);
        return;
    } else if (argument->use == OUT || argument->use == WORK || argument->use == UNREAD || shape[0] <= 0 || shape[1] <= 0) {
        return;
    }

    const size_t count = shape[0] * shape[1] * (argument->kind == COMPLEX ? 2 : 1);
    const size_t places[] = {0, count - 1, random() % count};
    for (size_t p = 0; p < 3 && p < count; p++)
        for (int k = 0; k < (argument->kind == INT ? 3 : 5); k++)
            judge(routine, given, (struct change){SET, index, places[p], integers[k % 3], reals[k]}, usual);
    for (int seed = 1; seed <= 3 && argument->is_state; seed++)
        judge(routine, given, (struct change){SCRAMBLE, index, seed, 0, 0}, usual);
    for (int i = 0; i < routine->count; i++)
        if (routine->arguments[i].leading == index)
            return judge(routine, given, (struct change){SPREAD, index, 0, INT32_MAX, 0}, usual);
}

void intercept(struct routine *routine, void **given)
{
    static int depth;
    if (!routine->function)
        routine->function = dlsym(RTLD_NEXT, routine->name);
    if (depth++ == 0 && routine->sweeps < SWEEPS) {
        struct result usual;
        extent shapes[MAX_ARGUMENTS][2];
        const char *fault = attempt(routine, given, (struct change){NONE, 0, 0, 0, 0}, &usual);
        if (fault || usual.icon < 20000) {
            routine->sweeps++;
            report(routine, (struct change){NONE, 0, 0, 0, 0}, fault ? fault : usual.is_skipped ? "skipped" : "valid", usual.icon);
            judge(routine, given, (struct change){STARVE, 0, 0, 0, 0}, &usual);
            routine->measure(given, shapes);
            for (int i = 0; i < routine->count && !fault; i++)
                sweep_argument(routine, given, i, shapes[i], &usual);
        }
    }
    routine->call(routine->function, given);
    depth--;
}
