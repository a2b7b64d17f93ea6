// What the floating-point guard, the catching of panics and the messages add to a call.
#include "harness.h"
#include "limits_chapter.h"

extern "C" void empty_(const double *, const double *, const int *, const int *, const int *, double *);

static const int CALLS = 20000;

template <class Call> static auto repeated(Call call)
{
    return [call] {
        for (int i = 0; i < CALLS; i++)
            call();
    };
}

void boundary_cost()
{
    const double target = 3;
    const int none = 0, one = 1;
    double x = 2, result;
    int icon;
    auto spoil = [&] { result = icon = -1; };
    const std::vector<Timing> timings =
        race({{"empty", repeated([&] { empty_(&x, &x, &none, &one, &one, &result); }), [&] { return result == -1; }, spoil},
              {"DSUM of no terms", repeated([&] { dsum_(&x, &x, &none, &one, &one, &result); }), [&] { return result == 0; }, spoil},
              {"DCGSM, n = 1", repeated([&] { dcgsm_(&x, &one, &one, &result, &icon); }), [&] { return icon == 0 && result == x; }, spoil}},
             CALLS);
    const Timing &empty = timings[0], &cheapest = fastest_peer(timings);
    const double added = cheapest.seconds / empty.seconds - 1;
    record("boundary", {{"Cheapest guarded call", cheapest.name},
                        {"ns", figure(1e9 * cheapest.seconds)},
                        {"Empty call, ns", figure(1e9 * empty.seconds)},
                        {"Empty calls added", judged(fixed(added, 1), added > target)},
                        {"Target, at most", fixed(target, 0)}});
}
