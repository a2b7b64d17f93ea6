#include "harness.h"

#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
#include <boost/math/special_functions/bessel.hpp>
#include <gsl/gsl_sf_bessel.h>

static void bessel_i()
{
    const int count = 4000;
    const Vector x = uniform(count, 0.1, 30), real_orders = uniform(count + 1, 2, 21);
    const std::vector<int> n(real_orders.begin(), real_orders.end());
    Vector values(count);

    auto check = [&] {
        bool right = true;
        for (int i = 0; i < count; i++)
            right &= std::abs(values[i] / std::cyl_bessel_il(n[i], x[i]) - 1) < 1e-13;
        return right;
    };
    auto over_all = [&](auto function) {
        return [&, function] {
            for (int i = 0; i < count; i++)
                values[i] = function(n[i], x[i]);
        };
    };
    auto ours = [](int n, double x) {
        double value;
        int icon;
        dbin_(&x, &n, &value, &icon);
        return icon == 0 ? value : NAN;
    };
    auto boost = [](int n, double x) { return boost::math::cyl_bessel_i(n, x); };
    report("DBIN, x in 0.1..30, n in 2..20",
           race({{"ssl2", over_all(ours), check},
                 {"Boost.Math", over_all(boost), check},
                 {"GSL", over_all(gsl_sf_bessel_In), check}},
                count),
           1.0);
}

static Chapter chapter("special", bessel_i);
