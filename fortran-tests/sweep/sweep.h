/* The sweep stands between a test program and the library. Before it passes a valid call on, it repeats it many times in
 * forked processes, with one thing changed. `sweep_source.py` writes the descriptions from the declarations. */

#include <ssl2.h>
#include <stdbool.h>
#include <stddef.h>

#define MAX_ARGUMENTS 28

enum kind { NOTHING, INT, REAL, COMPLEX, DOUBLE, QUAD, PROCEDURE };
enum use { IN, OUT, INOUT, HINT, WORK, UNREAD };

struct argument {
    const char *name;
    enum kind kind;
    enum use use;
    int rank;
    /* The arguments that hold its leading dimension, and a stride that may walk backwards; or -1. */
    int leading, stride;
    /* It carries a run from call to call. */
    bool is_state;
    /* What may pass from it into the results of a successful call: NaN alone, or infinity and overflow too. */
    enum { NEITHER, NAN_ALONE, BOTH } propagates;
    /* Of a procedure: its result, and a bit for each real argument that it sets. */
    enum kind returns;
    unsigned sets;
};

/* Wide enough for any formula of the extents. */
typedef __int128 extent;

struct routine {
    const char *name;
    bool is_double, stores_when_refusing;
    int count, icon;
    const struct argument *arguments;
    /* Sets the rows and columns of each array. */
    void (*measure)(void **given, extent (*shapes)[2]);
    void (*call)(void *function, void **given);
    void *function;
    int sweeps;
};

void intercept(struct routine *routine, void **given);

/* An argument in memory of its own, which ends at an inaccessible page. */
struct array {
    const struct argument *argument;
    /* In numbers of `width` bytes, of which a complex entry has two. Only the first `rows` of a column are looked at. */
    size_t width, rows, stride, cols;
    char *first, *origin, *before;
};

size_t number_width(const struct routine *routine, enum kind kind);
double load(const void *place, size_t width);
void store(void *place, size_t width, double value);
/* Copies `given` from its old shape to the new, or says that this is too large. */
bool place(struct array *array, const struct routine *routine, int index, void **given, extent old[2], extent new[2], ssl2_int stride);
/* Notes the contents, and makes an input read-only. */
void seal(struct array *array);

struct effects {
    bool is_stray, has_changed, is_not_finite;
    double digest;
};

void add_effects(struct effects *effects, const struct array *array);
