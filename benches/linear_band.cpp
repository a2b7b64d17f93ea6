// The band and tridiagonal solvers. Each problem starts with its right-hand side, and its solution is all ones.
#include "linear.h"

using In = const int *;

extern "C" {
void scipy_dpbsv_(const char *, In, In, In, double *, In, double *, In, int *, size_t);
void scipy_dgbsv_(In, In, In, In, double *, In, int *, double *, In, int *);
void scipy_dptsv_(In, In, double *, double *, double *, In, int *);
void scipy_dgtsv_(In, In, double *, double *, double *, double *, In, int *);
}

static const int one = 1;
static const double epsz = 0;

// A random band of half-width h. `place(i, j)` says where an entry goes, and is negative to leave it out.
template <class Place> static Batch<double> band(int n, int h, bool definite, int room, Place place)
{
    const int w = 2 * h + 1;
    const Vector values = uniform(size_t(n) * w, -1, 1);
    Batch<double> batch(size_t(n) * (room + 1));
    batch.edit([&](double *b) {
        std::fill_n(b, batch.size, 0);
        for (int i = 0; i < n; i++)
            for (int j = std::max(0, i - h); j <= std::min(n - 1, i + h); j++) {
                const int row = definite ? std::max(i, j) : i, column = i + j - row;
                const double entry = values[size_t(row) * w + column - row + h] + (definite && i == j ? w : 0);
                b[i] += entry;
                if (place(i, j) >= 0)
                    b[n + place(i, j)] = entry;
            }
    });
    return batch;
}

static void bands(int n, int h, const BandUse &use)
{
    const std::string width = ", half-width " + std::to_string(h);
    const int w = 2 * h + 1, height = h + 1, tall = 3 * h + 1;
    auto right = [&](const double *x, auto) { return all_near(x, n, 1, 1e-4); };
    auto rows = band(n, h, true, height, [&](int i, int j) {
        return j > i ? -1 : i <= h ? i * (i + 1) / 2 + j : i * h - h * (h - 1) / 2 + j;
    });
    auto columns = band(n, h, true, height, [&](int i, int j) { return j > i ? -1 : i - j + j * height; });
    auto lsbx = [&](double *b, int *icon) { dlsbx_(b + n, &n, &h, b, &epsz, &one, icon); };
    auto pbsv = [&](double *b, int *info) { scipy_dpbsv_("L", &n, &h, &one, b + n, &height, b, &n, info, 1); };
    use("DLSBX" + width, height, rows.contender("ssl2", lsbx, right), columns.contender("OpenBLAS dpbsv", pbsv, right));

    auto ours = band(n, h, false, w, [&](int i, int j) { return i * w + j - std::max(0, i - h); });
    auto theirs = band(n, h, false, tall, [&](int i, int j) { return 2 * h + i - j + j * tall; });
    Vector fl(size_t(n) * h), vw(n);
    std::vector<int> ip(n);
    int is;
    auto lbx1 = [&](double *b, int *icon) {
        dlbx1_(b + n, &n, &h, &h, b, &epsz, &one, &is, fl.data(), vw.data(), ip.data(), icon);
    };
    auto gbsv = [&](double *b, int *info) { scipy_dgbsv_(&n, &h, &h, &one, b + n, &tall, ip.data(), b, &n, info); };
    use("DLBX1" + width, w, ours.contender("ssl2", lbx1, right), theirs.contender("OpenBLAS dgbsv", gbsv, right));
}

static void tridiagonals(int n, const BandUse &use)
{
    auto right = [&](const double *x, auto) { return all_near(x, n, 1, 1e-4); };
    auto place = [&](int i, int j) { return (j - i + 1) * n + std::min(i, j); };
    auto definite = band(n, 1, true, 3, place), general = band(n, 1, false, 3, place);
    Vector vw(n);
    std::vector<int> ip(n);
    int is;
    auto lstx = [&](double *b, int *icon) { dlstx_(b + 2 * n, b + n, &n, b, &epsz, &one, icon); };
    auto ptsv = [&](double *b, int *info) { scipy_dptsv_(&n, &one, b + 2 * n, b + n, b, &n, info); };
    use("DLSTX", 2, definite.contender("ssl2", lstx, right), definite.contender("OpenBLAS dptsv", ptsv, right));
    auto ltx = [&](double *b, int *icon) {
        dltx_(b + n, b + 2 * n, b + 3 * n, &n, b, &epsz, &one, &is, ip.data(), vw.data(), icon);
    };
    auto gtsv = [&](double *b, int *info) { scipy_dgtsv_(&n, &one, b + n, b + 2 * n, b + 3 * n, b, &n, info); };
    use("DLTX", 3, general.contender("ssl2", ltx, right), general.contender("OpenBLAS dgtsv", gtsv, right));
}

void narrow_bands(int n, const BandUse &use)
{
    bands(n, 3, use);
    tridiagonals(n, use);
}

void band_benchmarks()
{
    auto compare_at = [](int n) -> BandUse {
        return [n](const std::string &routine, int, const Entrant &ours, const Entrant &peer) {
            compare(by_order("band", routine, n), 1, ours, peer);
        };
    };
    bands(20000, 60, compare_at(20000));
    // The longer ones show that the time is linear in n.
    for (int n : {20000, 100000, 1000000})
        narrow_bands(n, compare_at(n));
}
