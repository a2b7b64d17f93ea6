#include "workloads.h"
#include "batch.h"
#include "eigen.h"
#include "linear.h"

#include <cstdio>
#include <map>
#include <numeric>
#include <unistd.h>

// A few coefficients are checked against their defining sums, and all of them by Parseval's identity.
static void cube_transform(int side, const Use &use)
{
    const size_t n = size_t(side) * side * side;
    Batch<double> batch(2 * n);
    auto solve = [&](double *a, int *icon) {
        const int shape[] = {side, side, side}, rank = 3;
        dcft_(a, a + n, shape, &rank, &ONE, icon);
    };
    auto right = [&](const double *result) {
        const double *a = batch.given();
        std::vector<Complex> roots(side);
        for (int k = 0; k < side; k++)
            roots[k] = std::polar(1.0, -2 * M_PI * k / side);
        auto energy = [&](const double *x) { return std::inner_product(x, x + 2 * n, x, 0.0); };
        bool holds = std::abs(energy(result) / energy(a) / n - 1) < 1e-9;
        for (size_t k : {n / 7, n / 3 + 1, n - 2}) {
            const int k0 = k % side, k1 = k / side % side, k2 = k / side / side;
            Complex sum = 0;
            for (int j2 = 0, j = 0; j2 < side; j2++)
                for (int j1 = 0; j1 < side; j1++)
                    for (int j0 = 0; j0 < side; j0++, j++)
                        sum += Complex(a[j], a[n + j]) * roots[(j0 * k0 + j1 * k1 + j2 * k2) % side];
            holds &= std::abs(sum - Complex(result[k], result[n + k])) < 1e-14 * n;
        }
        return holds;
    };
    use({"DCFT", batch.count, batch.contender("ssl2", batch.original, solve, right), {}});
}

static double in_child(const std::string &change, const std::string &routine, int size)
{
    const std::string command =
        "env " + change + " /proc/" + std::to_string(getpid()) + "/exe --workload " + routine + " " + std::to_string(size);
    FILE *child = popen(command.c_str(), "r");
    double seconds;
    if (!child || std::fscanf(child, "%lf", &seconds) != 1 || pclose(child) != 0)
        fail(command + " failed");
    return seconds;
}

void workload(const std::string &routine, int size, const Use &use)
{
    const std::map<std::string, Case> cases = {{"DMGGM", MGGM[0]}, {"DLAX", LAX[0]},     {"DLSX", LSX[0]},
                                               {"DEIG1", EIG1[0]}, {"DSEIG1", SEIG1[0]}, {"DCFT", cube_transform}};
    if (!cases.count(routine) || size < 2)
        fail("there is no workload " + workload_title(routine, size));
    cases.at(routine)(size, use);
}

std::string workload_title(const std::string &routine, int size)
{
    return routine + (routine == "DCFT" ? ", " + std::to_string(size) + "³" : ", n = " + std::to_string(size));
}

void time_workload(const std::string &routine, int size)
{
    workload(routine, size, [](const Match &match) { std::printf("%g\n", race({match.ours}, match.calls, 0.3, Clock::Wall)[0].seconds); });
}

std::pair<double, double> without_and_with(const std::string &setting, const std::string &routine, int size)
{
    double without = INFINITY, with = INFINITY;
    for (int round = 0; round < 2; round++) {
        without = std::min(without, in_child("-u " + setting.substr(0, setting.find('=')), routine, size));
        with = std::min(with, in_child(setting, routine, size));
    }
    return {without, with};
}
