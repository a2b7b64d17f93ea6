// The peers as C functions, such as boost_BJ0, for tools/special_accuracy.py. A failure gives NaN.
#include "../special_peers.h"

#include <csetjmp>
#include <csignal>
#include <sys/time.h>

using Real = double;

static sigjmp_buf escape;

// Some peers loop for minutes at huge arguments, so a call gets a fifth of a second of processor time.
template <class Function> static double patiently(Function function)
{
    const itimerval limit{{0, 0}, {0, 200000}}, off{};
    gsl_set_error_handler_off();
    std::signal(SIGVTALRM, [](int) { siglongjmp(escape, 1); });
    if (sigsetjmp(escape, 1))
        return NAN;
    setitimer(ITIMER_VIRTUAL, &limit, nullptr);
    double value;
    try {
        value = function();
    } catch (const std::exception &) {
        value = NAN;
    }
    setitimer(ITIMER_VIRTUAL, &off, nullptr);
    return value;
}

#define EXPORT(symbol, formula)                                                                                        \
    extern "C" double symbol(double a, [[maybe_unused]] double b, [[maybe_unused]] double c)                           \
    {                                                                                                                  \
        return patiently([=] { return formula; });                                                                     \
    }

// A case has up to three peers, each of which becomes a prefix and a formula.
#define BOOST(formula) boost_, formula
#define GSL(formula) gsl_, formula
#define GLIBC(formula) glibc_, formula
#define THREE(NAME, p, f, q, g, r, h, ...) EXPORT(p##NAME, f) EXPORT(q##NAME, g) EXPORT(r##NAME, h)
#define CASE(NAME, routine, inputs, arguments, ...) THREE(NAME, __VA_ARGS__, none_, a * NAN, neither_, a * NAN, )

SPECIAL_CASES
EXPORT(gsl_KUMU, gsl_sf_hyperg_U(a, b, c))
