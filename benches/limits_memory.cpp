// The share of one core's memory bandwidth that the sparse product and the band solvers reach.
#include "ceilings.h"
#include "limits_chapter.h"
#include "linear.h"
#include "residuals.h"
#include "sparse.h"

static const int ROWS = 1000000;

static void bandwidth_row(const std::string &title, double bytes_per_row, double rate, const std::string &share)
{
    record("memory", {{"Case", title},
                      {"Bytes a row", bytes_per_row ? fixed(bytes_per_row, 0) : ""},
                      {"GB/s", figure(1e-9 * rate)},
                      {"Of the bandwidth", share}});
}

static void share_row(const std::string &title, double bytes_per_row, double seconds, double bandwidth)
{
    const double rate = bytes_per_row * ROWS / seconds;
    bandwidth_row(title, bytes_per_row, rate, fixed(100 * rate / bandwidth, 0) + "%");
}

// A = 3^d I - B, where B sums over the box of 3^d points about each point of a mesh, with an eigenvector of sines.
struct Stencil {
    int points, iop;
    size_t entries;
    double eigenvalue;
    Vector mode = Vector(ROWS, 1);

    Stencil(int dimensions, int side) : points(std::lround(std::pow(3, dimensions)))
    {
        const double angle = 7 * M_PI / (side + 1);
        eigenvalue = points - std::pow(1 + 2 * std::cos(angle), dimensions);
        Sparse a;
        for (int row = 0; row < ROWS; row++) {
            for (int axis = 0, stride = 1; axis < dimensions; axis++, stride *= side)
                mode[row] *= std::sin(angle * (row / stride % side + 1));
            for (int point = 0; point < points; point++) {
                int column = 0;
                bool is_inside = true;
                for (int axis = 0, stride = 1, digits = point; axis < dimensions; axis++, stride *= side, digits /= 3) {
                    const int at = row / stride % side + digits % 3 - 1;
                    is_inside &= at >= 0 && at < side, column += at * stride;
                }
                if (is_inside)
                    a.add(column, column == row ? points - 1 : -1);
            }
            a.end_row();
        }
        entries = a.values.size(), iop = a.with_values(a.values);
    }

    ~Stencil()
    {
        int icon;
        dkfree_(&iop, &icon);
    }
};

// No routine exports the product alone. A term of KEXPV's Chebyshev series is one product and two passes over vectors,
// and the difference between a long series and a short one leaves out the set-up.
static void sparse_product(int dimensions, int side, double bandwidth)
{
    const Stencil a(dimensions, side);
    Vector y(ROWS);
    int info[2][10], icon;
    auto series = [&](int which, double norm) -> Contender {
        const double t = norm / a.points, eps = 1e-8;
        auto run = [&, which, t, eps] {
            const int chebyshev = 7;
            dkexpv_(&a.iop, &ROWS, a.mode.data(), &t, &ONE, y.data(), &ROWS, &eps, &chebyshev, info[which], &icon);
        };
        auto check = [&, decay = std::exp(-t * a.eigenvalue)] {
            auto is_near = [=](double y, double v) { return std::abs(y - decay * v) < 1e-6; };
            return icon == 0 && std::equal(y.begin(), y.end(), a.mode.begin(), is_near);
        };
        return {"DKEXPV", run, check};
    };
    const std::vector<Timing> timings = race({series(0, 1), series(1, 150)}, 1);
    share_row("DKCSR's product, " + std::to_string(a.points) + "-point stencil", 8.0 * a.entries / ROWS + 16,
              (timings[1].seconds - timings[0].seconds) / (info[1][0] - info[0][0]), bandwidth);
}

void memory_ceiling()
{
    const Ceilings loops = widest_ceilings();
    // 1 GB, far beyond the caches.
    Vector large(125000000 / 64 * 64, 1);
    const double bytes = 8.0 * large.size();
    double sum, level = 1;
    auto read = [&] { sum = loops.sum(large.data(), large.size()); };
    const std::vector<Timing> timings =
        race({{"Reading", read, [&] { return sum == level * large.size(); }},
              {"Updating", [&] { loops.increment(large.data(), large.size()), level++; },
               [&] { return all_near(large.data(), large.size(), level, 0); }}},
             1, 2);
    const double reading = bytes / timings[0].seconds, updating = 2 * bytes / timings[1].seconds;

    bandwidth_row("Reading 1 GB", 0, reading, "");
    sparse_product(2, 1000, reading);
    sparse_product(3, 100, reading);

    bandwidth_row("Reading and rewriting 1 GB", 0, updating, "");
    for (const auto &solver : {std::pair{NARROW_LSBX[0], 4}, {NARROW_LBX1[0], 7}, {LSTX[0], 2}, {LTX[0], 3}}) {
        const int diagonals = solver.second;
        solver.first(ROWS, [&](const Match &match) {
            Contender from_memory = match.ours;
            from_memory.prepare = [&] { match.ours.prepare(), read(); };
            share_row(match.routine, 16 * (diagonals + 1), race({from_memory}, match.calls, 0.5)[0].seconds, updating);
        });
    }
}
