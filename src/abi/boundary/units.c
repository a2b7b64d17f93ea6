/* Writing to a Fortran unit. This is C because stable Rust has no weak references. */

#include <pthread.h>
#include <stddef.h>
#include <stdio.h>

/* Weak, so that C programs need no libgfortran. Returns -1 for a unit that is not open. */
extern int _gfortran_fputc(const int *unit, const char *character, size_t length) __attribute__((weak));

/* A static libgfortran calls these through weak references once any of pthread is linked in, as it is by us,
 * and crashes at exit if they were left out. */
typedef void (*function)(void);
__attribute__((used, retain)) static const function needed_by_static_libgfortran[] = {
    (function)pthread_mutex_init, (function)pthread_mutex_destroy, (function)pthread_mutex_trylock,
    (function)pthread_cond_init,  (function)pthread_cond_destroy,  (function)pthread_cond_wait,
    (function)pthread_cond_broadcast, (function)pthread_create,    (function)pthread_join,
    (function)pthread_self,
};

/* Through the Fortran runtime, which keeps the text in order with the program's own WRITEs. */
static int write_to_open_unit(int unit, const char *text, size_t length)
{
    if (!_gfortran_fputc || _gfortran_fputc(&unit, text, 1) != 0)
        return 0;
    for (size_t i = 1; i < length; i++)
        _gfortran_fputc(&unit, text + i, 1);
    return 1;
}

static void write_to_default_file(int unit, const char *text, size_t length)
{
    char name[32];
    snprintf(name, sizeof name, "fort.%d", unit);
    FILE *standard = unit == 6 ? stdout : unit == 0 ? stderr : NULL;
    FILE *file = standard ? standard : fopen(name, "a");
    if (!file)
        return;
    fwrite(text, 1, length, file);
    if (standard)
        fflush(file);
    else
        fclose(file);
}

void ssl2_write_to_unit(int unit, const char *text, size_t length)
{
    /* The runtime takes one character at a time; the lines of different threads must not mix. */
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&lock);
    if (!write_to_open_unit(unit, text, length))
        write_to_default_file(unit, text, length);
    pthread_mutex_unlock(&lock);
}
