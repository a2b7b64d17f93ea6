// How often the integrators claim a success falsely, and how often they meet the tolerance, beside GSL's.
#include "quadrature_integrators.h"

// In per cent.
struct Rates {
    double false_claims = 0, met = 0;
};

static Rates rates(const Family &family, Integrator (*choose)(Kind))
{
    Rates rates;
    for (const Integral &integral : family.members) {
        current = &integral;
        for (double tolerance : {1e-3, 1e-6, 1e-9, 1e-12}) {
            const Answer answer = choose(integral.kind).run(integral, tolerance);
            const bool is_met = relative_error(answer) <= tolerance;
            rates.met += is_met, rates.false_claims += answer.claims_success && !is_met;
        }
    }
    const double runs = 4.0 * family.members.size();
    return {100 * rates.false_claims / runs, 100 * rates.met / runs};
}

void honesty()
{
    std::vector<Family> all = families(1000);
    all.insert(all.begin(), kahaner());
    for (const Family &family : all) {
        const Kind kind = family.members[0].kind;
        const bool is_mixed = &family == &all[0];
        const Rates theirs = rates(family, peer);
        auto cell = [&](Rates mine) {
            const bool is_worse = mine.false_claims > theirs.false_claims || mine.met < theirs.met;
            return judged(fixed(mine.false_claims, 2) + " / " + fixed(mine.met, 2), is_worse);
        };
        record("honesty", {{"Family", family.name},
                           {"Recommended", is_mixed ? "by class" : recommended<double>(kind).name},
                           {"False / met", cell(rates(family, recommended<double>))},
                           {"AQN9's", kind < Kind::HalfLine ? cell(rates(family, [](Kind) { return recommended<double>(Kind::Rough); })) : ""},
                           {"Against", is_mixed ? "by class" : peer(kind).name},
                           {"The peer's", cell(theirs)}});
    }
}
