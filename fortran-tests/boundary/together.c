/* Runs copies of a test program, each loaded with variables of its own: first from OpenMP threads all at once, and then
 * from both sides of a fork. */

#include <assert.h>
#include <dlfcn.h>
#include <omp.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv)
{
    enum { THREADS = 8 };
    void (*copies[THREADS + 1])(void);
    assert(argc == THREADS + 2);
    for (int i = 0; i <= THREADS; i++)
        assert((copies[i] = dlsym(dlopen(argv[i + 1], RTLD_NOW), "entry_")));

    /* The first thread has the program's large stack, so it is an extra one. */
#pragma omp parallel num_threads(THREADS + 1)
    {
        assert(omp_get_num_threads() == THREADS + 1);
#pragma omp barrier
        if (omp_get_thread_num() > 0)
            copies[omp_get_thread_num()]();
    }

    int status = 0;
    const pid_t child = fork();
    /* The two must not share their files. */
    assert(child != 0 || (mkdir("child", 0700) == 0 && chdir("child") == 0));
    copies[0]();
    return child < 0 || (child > 0 && (waitpid(child, &status, 0) != child || status != 0));
}
