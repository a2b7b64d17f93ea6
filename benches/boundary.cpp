// What the floating-point guard, the catching of panics and the messages add to a call.
#include "harness.h"
#include "limits_chapter.h"

extern "C" void empty_(const int *, const int *);

static const int CALLS = 20000;

template <class Call> static auto repeated(Call call)
{
    return [call] {
        for (int i = 0; i < CALLS; i++)
            call();
    };
}

// With messages off, MGSSL is the boundary and the test for a message alone. DSUM is the least that computes something.
void boundary_cost()
{
    const int none = 0, one = 1, code[6] = {};
    double x = 3, square = 0;
    const std::vector<Timing> timings =
        race({{"empty", repeated([&] { empty_(&none, code); })},
              {"MGSSL, which prints nothing", repeated([&] { mgssl_(&none, code); })},
              {"DSUM of one term", repeated([&] { dsum_(&x, &x, &one, &one, &one, &square); }), [&] { return square == x * x; }}},
             CALLS);
    auto show = [&](const Timing &call, double target) {
        const double added = call.seconds / timings[0].seconds - 1;
        record("boundary", {{"Call", call.name},
                            {"ns", figure(1e9 * call.seconds)},
                            {"Empty call, ns", figure(1e9 * timings[0].seconds)},
                            {"Empty calls added", judged(fixed(added, 1), added > target)},
                            {"Target, at most", std::isfinite(target) ? fixed(target, 0) : ""}});
    };
    show(timings[1], 3), show(timings[2], INFINITY);
}
