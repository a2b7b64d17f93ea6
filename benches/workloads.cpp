#include "workloads.h"

#include <complex>
#include <cstdio>
#include <map>
#include <memory>
#include <unistd.h>

namespace {

const int one = 1;
const double epsz = 0;

using Problems = std::shared_ptr<Batch<double>>;

// `right` takes a result and its problem as it was given. The entrant keeps the batch alive.
template <class Solve, class Right> Entrant entrant(Problems batch, Solve solve, Right right)
{
    auto holds = [batch, right](const double *result, int m) { return right(result, &batch->original[m * batch->size]); };
    return batch->contender("ssl2", solve, holds);
}

Problems problems(size_t size) { return std::make_shared<Batch<double>>(size); }

Vector times(int n, const double *a, const double *x)
{
    Vector y(n);
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++)
            y[i] += a[i + size_t(j) * n] * x[j];
    return y;
}

// The lower triangle of A is packed by rows.
Vector packed_times(int n, const double *a, const double *x)
{
    Vector y(n);
    for (int i = 0; i < n; i++)
        for (int j = 0; j <= i; j++, a++)
            y[i] += *a * x[j], y[j] += j < i ? *a * x[i] : 0;
    return y;
}

bool agree(const Vector &x, const double *y, double tolerance)
{
    return std::equal(x.begin(), x.end(), y, [=](double x, double y) { return std::abs(x - y) <= tolerance; });
}

double one_norm(int n, const double *x)
{
    return std::accumulate(x, x + n, 0.0, [](double sum, double x) { return sum + std::abs(x); });
}

Entrant product(int n)
{
    const size_t size = size_t(n) * n;
    auto solve = [=](double *a, int *icon) { dmggm_(a, &n, a + size, &n, a + 2 * size, &n, &n, &n, &n, a + 3 * size, icon); };
    return entrant(problems(3 * size + n), solve, [=](const double *result, const double *a) {
        const Vector x = uniform(n, -1, 1);
        return agree(times(n, a, times(n, a + size, x.data()).data()), times(n, result + 2 * size, x.data()).data(), 1e-14 * n * n);
    });
}

Entrant general_system(int n)
{
    const size_t size = size_t(n) * n;
    auto solve = [=, ip = std::make_shared<std::vector<int>>(n)](double *a, int *icon) {
        int is;
        dlax_(a, &n, &n, a + size, &epsz, &one, &is, a + size + n, ip->data(), icon);
    };
    return entrant(problems(size + 2 * n), solve, [=](const double *result, const double *a) {
        return agree(times(n, a, result + size), a + size, 1e-15 * n * one_norm(n, result + size));
    });
}

Entrant definite_system(int n)
{
    const size_t size = size_t(n) * (n + 1) / 2;
    const Problems batch = problems(size + n);
    batch->edit([=](double *a) {
        for (size_t i = 1; i <= size_t(n); i++)
            a[i * (i + 1) / 2 - 1] += 2 + 2 * std::sqrt(n);
    });
    auto solve = [=](double *a, int *icon) { dlsx_(a, &n, a + size, &epsz, &one, icon); };
    return entrant(batch, solve, [=](const double *result, const double *a) {
        return agree(packed_times(n, a, result + size), a + size, 1e-14 * n);
    });
}

Entrant symmetric_eigenproblem(int n)
{
    const size_t values = size_t(n) * (n + 1) / 2, work = values + n, vectors = work + 2 * n;
    auto solve = [=](double *a, int *icon) {
        int found;
        dseig1_(a, &n, a + values, a + vectors, &n, &found, a + work, icon);
    };
    return entrant(problems(vectors + size_t(n) * n), solve, [=](const double *result, const double *a) {
        bool right = true;
        for (int j = 0; j < n; j += 1 + n / 32) {
            const double *x = result + vectors + size_t(j) * n;
            Vector scaled(x, x + n);
            for (double &entry : scaled)
                entry *= result[values + j];
            right &= agree(packed_times(n, a, x), scaled.data(), 1e-14 * n);
            right &= std::abs(std::inner_product(x, x + n, x, 0.0) - 1) < 1e-12;
        }
        return right;
    });
}

Entrant general_eigenproblem(int n)
{
    const size_t re = size_t(n) * n, im = re + n, work = im + n, vectors = work + 2 * n;
    auto solve = [=](double *a, int *icon) {
        const int balanced = 0;
        deig1_(a, &n, &n, &balanced, a + re, a + im, a + vectors, a + work, icon);
    };
    return entrant(problems(vectors + re), solve, [=](const double *result, const double *a) {
        bool right = true;
        for (int j = 0; j < n; j++) {
            // The real part of A x = lambda x for the first of a pair, and the imaginary part for the second.
            const double wr = result[re + j], wi = result[im + j], *x = result + vectors + size_t(j) * n;
            const double *other = wi > 0 ? x + n : wi < 0 ? x - n : x;
            Vector scaled(n);
            for (int i = 0; i < n; i++)
                scaled[i] = wr * x[i] - wi * other[i];
            right &= agree(times(n, a, x), scaled.data(), 1e-14 * n) && one_norm(n, x) + one_norm(n, other) > 0.99;
        }
        return right;
    });
}

// A few coefficients are checked against their defining sums, and all of them by Parseval's identity.
Entrant cube_transform(int side)
{
    using Complex = std::complex<double>;
    const size_t n = size_t(side) * side * side;
    auto solve = [=](double *a, int *icon) {
        const int shape[] = {side, side, side}, rank = 3;
        dcft_(a, a + n, shape, &rank, &one, icon);
    };
    return entrant(problems(2 * n), solve, [=](const double *result, const double *a) {
        std::vector<Complex> roots(side);
        for (int k = 0; k < side; k++)
            roots[k] = std::polar(1.0, -2 * M_PI * k / side);
        auto energy = [&](const double *x) { return std::inner_product(x, x + 2 * n, x, 0.0); };
        bool right = std::abs(energy(result) / energy(a) / n - 1) < 1e-9;
        for (size_t k : {n / 7, n / 3 + 1, n - 2}) {
            const int k0 = k % side, k1 = k / side % side, k2 = k / side / side;
            Complex sum = 0;
            for (int j2 = 0, j = 0; j2 < side; j2++)
                for (int j1 = 0; j1 < side; j1++)
                    for (int j0 = 0; j0 < side; j0++, j++)
                        sum += Complex(a[j], a[n + j]) * roots[(j0 * k0 + j1 * k1 + j2 * k2) % side];
            right &= std::abs(sum - Complex(result[k], result[n + k])) < 1e-14 * n;
        }
        return right;
    });
}

double in_child(const std::string &change, const std::string &routine, int size)
{
    const std::string command =
        "env " + change + " /proc/" + std::to_string(getpid()) + "/exe --workload " + routine + " " + std::to_string(size);
    FILE *child = popen(command.c_str(), "r");
    double seconds;
    if (!child || std::fscanf(child, "%lf", &seconds) != 1 || pclose(child) != 0)
        fail(command + " failed");
    return seconds;
}

} // namespace

Entrant workload(const std::string &routine, int size)
{
    const std::map<std::string, Entrant (*)(int)> makers = {
        {"DMGGM", product},              {"DLAX", general_system},           {"DLSX", definite_system},
        {"DEIG1", general_eigenproblem}, {"DSEIG1", symmetric_eigenproblem}, {"DCFT", cube_transform}};
    if (!makers.count(routine) || size < 2)
        fail("there is no workload " + workload_title(routine, size));
    Entrant made = makers.at(routine)(size);
    made.contender.name = workload_title(routine, size);
    return made;
}

std::string workload_title(const std::string &routine, int size)
{
    return routine + (routine == "DCFT" ? ", " + std::to_string(size) + "³" : ", n = " + std::to_string(size));
}

void time_workload(const std::string &routine, int size)
{
    const Entrant ours = workload(routine, size);
    std::printf("%g\n", race({ours.contender}, ours.calls, 0.3, Clock::Wall)[0].seconds);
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
