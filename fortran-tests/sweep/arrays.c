/* Guarded copies of the arguments, and what a call has done to them. */

#include "sweep.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { PAGE = 1 << 16, MARGIN = 256, JUNK = 0xf7, MOST_ENTRIES = 1 << 22 };

size_t number_width(const struct routine *routine, enum kind kind)
{
    return kind == INT ? sizeof(ssl2_int) : kind == QUAD ? 16 : kind == DOUBLE || routine->is_double ? 8 : 4;
}

double load(const void *place, size_t width)
{
    return width == 4 ? *(float *)place : width == 8 ? *(double *)place : (double)*(ssl2_quad *)place;
}

void store(void *place, size_t width, double value)
{
    if (width == 4)
        *(float *)place = value;
    else
        *(double *)place = value;
}

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

static char *column(const struct array *array, size_t j) { return array->first + j * array->stride * array->width; }

bool place(struct array *array, const struct routine *routine, int index, void **given, extent old[2], extent new[2], ssl2_int stride)
{
    const struct argument *argument = &routine->arguments[index];
    const size_t parts = argument->kind == COMPLEX ? 2 : 1, width = number_width(routine, argument->kind);
    const bool is_empty = new[0] <= 0 || new[1] <= 0;
    /* The spare rows of a vast leading dimension cost nothing while nobody touches them. */
    const extent rows = is_empty ? 0 : argument->leading >= 0 && new[0] > old[0] ? old[0] : new[0];
    if (!is_empty && (rows > MOST_ENTRIES || rows * new[1] > MOST_ENTRIES))
        return false;
    *array = (struct array){argument, width, rows * parts, new[0] * parts, is_empty ? 0 : new[1], NULL, NULL, NULL};

    const size_t bytes = array->stride * array->cols * width, mapped = (bytes + MARGIN + PAGE - 1) / PAGE * PAGE;
    char *start = mmap(NULL, mapped + PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (start == MAP_FAILED || mprotect(start + mapped, PAGE, PROT_NONE))
        return false;
    array->first = start + mapped - bytes;
    array->origin = stride < 0 && bytes ? start + mapped - parts * width : array->first;
    memset(array->first - MARGIN, JUNK, MARGIN);

    const bool is_read = argument->use == IN || argument->use == INOUT || argument->use == HINT;
    const size_t old_bytes = old[0] > 0 ? old[0] * parts * width : 0;
    const char *from = given[index];
    if (argument->stride >= 0 && *(ssl2_int *)given[argument->stride] < 0)
        from -= old_bytes - parts * width;
    for (size_t j = 0; j < array->cols; j++) {
        memset(column(array, j), JUNK, array->rows * width);
        if (is_read && (extent)j < old[1])
            memcpy(column(array, j), from + j * old_bytes, least(old_bytes, array->rows * width));
    }
    return true;
}

void seal(struct array *array)
{
    const size_t bytes = array->rows * array->width;
    array->before = malloc(bytes * array->cols + 1);
    for (size_t j = 0; j < array->cols; j++)
        memcpy(array->before + j * bytes, column(array, j), bytes);
    char *start = (char *)((uintptr_t)array->first / 4096 * 4096);
    if (array->argument->use == IN || array->argument->use == UNREAD)
        mprotect(start, column(array, array->cols) - start, array->argument->use == IN ? PROT_READ : PROT_NONE);
}

void add_effects(struct effects *effects, const struct array *array)
{
    const struct argument *argument = array->argument;
    if (argument->use == IN || argument->use == UNREAD)
        return;
    for (int i = 1; i <= MARGIN; i++)
        effects->is_stray |= (unsigned char)array->first[-i] != JUNK;
    for (size_t k = 0; k < array->rows * array->cols; k++) {
        const char *entry = column(array, k / array->rows) + k % array->rows * array->width;
        if (!memcmp(entry, array->before + k * array->width, array->width))
            continue;
        effects->has_changed = true;
        if (argument->kind != INT && argument->use != WORK && !argument->is_state) {
            effects->is_not_finite |= !isfinite(load(entry, array->width));
            effects->digest += fabs(load(entry, array->width)) * (2 + sin(k));
        }
    }
}
