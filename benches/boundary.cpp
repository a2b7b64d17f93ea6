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

// With messages off, MGSSL is the boundary and the test for a message, and computes nothing.
void boundary_cost()
{
    const double target = 3;
    const int none = 0, code[6] = {};
    const std::vector<Timing> timings =
        race({{"ssl2", repeated([&] { mgssl_(&none, code); })}, {"empty", repeated([&] { empty_(&none, code); })}}, CALLS);
    const double added = timings[0].seconds / timings[1].seconds - 1;
    record("boundary", {{"Call", "MGSSL, with messages off"},
                        {"ns", figure(1e9 * timings[0].seconds)},
                        {"Empty call, ns", figure(1e9 * timings[1].seconds)},
                        {"Empty calls added", judged(fixed(added, 1), added > target)},
                        {"Target, at most", fixed(target, 0)}});
}
