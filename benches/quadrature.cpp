#include "harness.h"

#include <cmath>
#include <gsl/gsl_integration.h>

static double integrand(double x) { return std::log(x) / std::sqrt(x); }

static void singular_end()
{
    const double a = 0, b = 1, absolute = 0, relative = 1e-10, exact = -4;
    const int least = 20, most = 641, repeats = 20;
    double value, error;
    int status, calls;
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(100);
    gsl_function function = {[](double x, void *) { return integrand(x); }, nullptr};

    auto ours = [&] {
        for (int i = 0; i < repeats; i++)
            daqe_(&a, &b, [](const double *x) { return integrand(*x); }, &absolute, &relative, &least, &most, &value,
                  &error, &calls, &status);
    };
    auto peer = [&] {
        for (int i = 0; i < repeats; i++)
            status = gsl_integration_qags(&function, a, b, absolute, relative, 100, workspace, &value, &error);
    };
    auto check = [&] { return status == 0 && std::abs(value / exact - 1) <= relative; };
    report({"time", "DAQE, log(x)/sqrt(x) at 1e-10"}, race({{"ssl2", ours, check}, {"GSL QAGS", peer, check}}, repeats), 0.5);
    gsl_integration_workspace_free(workspace);
}

void quadrature_families();

static Chapter chapter("quadrature", [] {
    singular_end();
    quadrature_families();
});
