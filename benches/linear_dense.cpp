// The dense routines of the linear algebra chapter other than DLAX.
#include "linear.h"

#include <complex>

using Complex = std::complex<double>;
using In = const int *;

extern "C" {
void scipy_sgesv_(In, In, float *, In, int *, float *, In, int *);
void scipy_zgesv_(In, In, double *, In, int *, double *, In, int *);
void scipy_sposv_(const char *, In, In, float *, In, float *, In, int *, size_t);
void scipy_dposv_(const char *, In, In, double *, In, double *, In, int *, size_t);
void scipy_dsysv_(const char *, In, In, double *, In, int *, double *, In, double *, In, int *, size_t);
void scipy_dgetrf_(In, In, double *, In, int *, int *);
void scipy_dgetri_(In, double *, In, In, double *, In, int *);
void scipy_dpotrf_(const char *, In, double *, In, int *, size_t);
void scipy_dpotri_(const char *, In, double *, In, int *, size_t);
void scipy_dgelsy_(In, In, In, double *, In, double *, In, int *, const double *, int *, double *, In, int *);
void scipy_dgesdd_(const char *, In, In, double *, In, double *, double *, In, double *, In, double *, In, int *, int *,
                   size_t);
void scipy_sgemm_(const char *, const char *, In, In, In, const float *, const float *, In, const float *, In,
                  const float *, float *, In, size_t, size_t);
void scipy_dgemm_(const char *, const char *, In, In, In, const double *, const double *, In, const double *, In,
                  const double *, double *, In, size_t, size_t);
void scipy_dgemv_(const char *, In, In, const double *, const double *, In, const double *, In, const double *, double *,
                  In, size_t);
}

static const int one = 1;
static double target(int n) { return n <= 32 ? 0.7 : 1.0; }
static Place order(const char *name, int n) { return by_order("dense", name, n); }

// A batch of m by n matrices, each followed by the product with a vector of ones.
template <class T> static Batch<T> systems(int m, int n, bool symmetric = false, double shift = 0)
{
    Batch<T> batch(size_t(m) * (n + 1));
    batch.edit([&](T *a) {
        for (int j = 0; j < n; j++) {
            a[j + j * m] += shift;
            for (int i = 0; symmetric && i < j; i++)
                a[i + j * m] = a[j + i * m];
        }
        for (int i = 0; i < m; i++) {
            double sum = 0;
            for (int j = 0; j < n; j++)
                sum += a[i + j * m];
            a[i + n * m] = sum;
        }
    });
    return batch;
}

// The same with the lower triangles packed by rows; the vectors stay where they are.
template <class T> static Batch<T> packed(Batch<T> batch, int n)
{
    batch.edit([&](T *a) {
        for (int i = 0; i < n; i++)
            std::copy_n(a + i * n, i + 1, a + i * (i + 1) / 2);
    });
    return batch;
}

static void single_system(int n)
{
    auto a = systems<float>(n, n);
    std::vector<float> vw(n);
    std::vector<int> ip(n);
    const float epsz = 0;
    int is;
    auto right = [&](const float *a, auto) { return all_near(a + n * n, n, 1, 0.3); };
    auto ours = [&](float *a, int *icon) { lax_(a, &n, &n, a + n * n, &epsz, &one, &is, vw.data(), ip.data(), icon); };
    auto peer = [&](float *a, int *info) { scipy_sgesv_(&n, &one, a, &n, ip.data(), a + n * n, &n, info); };
    compare(order("LAX", n), target(n), a.contender("ssl2", ours, right), a.contender("OpenBLAS sgesv", peer, right));
}

static void complex_system(int n)
{
    auto a = systems<double>(2 * n, n);
    Vector vw(2 * n);
    std::vector<int> ip(n);
    const double epsz = 0;
    int is;
    auto right = [&](const double *a, auto) {
        const Complex *x = reinterpret_cast<const Complex *>(a) + n * n;
        return std::all_of(x, x + n, [](Complex x) { return std::abs(x - 1.0) < 1e-8; });
    };
    auto ours = [&](double *a, int *icon) {
        auto *z = reinterpret_cast<Complex *>(a), *work = reinterpret_cast<Complex *>(vw.data());
        dlcx_(z, &n, &n, z + n * n, &epsz, &one, &is, work, ip.data(), icon);
    };
    auto peer = [&](double *a, int *info) { scipy_zgesv_(&n, &one, a, &n, ip.data(), a + 2 * n * n, &n, info); };
    compare(order("DLCX", n), target(n), a.contender("ssl2", ours, right), a.contender("OpenBLAS zgesv", peer, right));
}

template <class T, class Ours, class Peer>
static void definite_system(int n, const char *name, Ours lsx, const char *peer_name, Peer posv)
{
    auto a = systems<T>(n, n, true, 2 + 2 * std::sqrt(n)), p = packed(a, n);
    const T epsz = 0;
    auto right = [&](const T *a, auto) { return all_near(a + n * n, n, 1, 1e3 * std::numeric_limits<T>::epsilon()); };
    auto ours = [&](T *a, int *icon) { lsx(a, &n, a + n * n, &epsz, &one, icon); };
    auto peer = [&](T *a, int *info) { posv("L", &n, &one, a, &n, a + n * n, &n, info, 1); };
    compare(order(name, n), target(n), p.contender("ssl2", ours, right), a.contender(peer_name, peer, right));
}

static void indefinite_system(int n)
{
    auto a = systems<double>(n, n, true), p = packed(a, n);
    const int room = 128 * n;
    Vector vw(room);
    std::vector<int> ip(n), ivw(n);
    const double epsz = 0;
    auto right = [&](const double *a, auto) { return all_near(a + n * n, n, 1, 1e-8); };
    auto ours = [&](double *a, int *icon) { dlsix_(a, &n, a + n * n, &epsz, &one, vw.data(), ip.data(), ivw.data(), icon); };
    auto peer = [&](double *a, int *info) {
        scipy_dsysv_("L", &n, &one, a, &n, ip.data(), a + n * n, &n, vw.data(), &room, info, 1);
    };
    compare(order("DLSIX", n), target(n), p.contender("ssl2", ours, right), a.contender("OpenBLAS dsysv", peer, right));
}

// Whether the inverse, of which `entry(i, j)` is an entry, takes the right-hand side to ones.
template <class Entry> static bool inverts(int n, const double *b, Entry entry)
{
    Vector x(n);
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++)
            x[i] += entry(i, j) * b[j];
    return all_near(x.data(), n, 1, 1e-7);
}

static void inverses(int n)
{
    const int room = 128 * n;
    const double epsz = 0;
    Vector vw(room);
    int status, is;
    auto crout = systems<double>(n, n), doolittle = crout;
    std::vector<int> lists[2] = {std::vector<int>(n * crout.count), std::vector<int>(n * crout.count)};
    int *our_list = lists[0].data(), *peer_list = lists[1].data();
    crout.edit([&](double *a) { dalu_(a, &n, &n, &epsz, our_list, &is, vw.data(), &status), our_list += n; });
    doolittle.edit([&](double *a) { scipy_dgetrf_(&n, &n, a, &n, peer_list, &status), peer_list += n; });
    auto right = [&](const double *a, auto) { return inverts(n, a + n * n, [&](int i, int j) { return a[i + j * n]; }); };
    auto luiv = [&](double *a, int *icon) { dluiv_(a, &n, &n, &lists[0][crout.current * n], icon); };
    auto getri = [&](double *a, int *info) { scipy_dgetri_(&n, a, &n, &lists[1][doolittle.current * n], vw.data(), &room, info); };
    compare(order("DLUIV", n), target(n), crout.contender("ssl2", luiv, right), doolittle.contender("OpenBLAS dgetri", getri, right));

    auto a = systems<double>(n, n, true, 2 + 2 * std::sqrt(n)), p = packed(a, n);
    p.edit([&](double *a) { dsldl_(a, &n, &epsz, &status); });
    a.edit([&](double *a) { scipy_dpotrf_("L", &n, a, &n, &status, 1); });
    auto packed_right = [&](const double *a, auto) {
        return inverts(n, a + n * n, [&](int i, int j) { return a[std::max(i, j) * (std::max(i, j) + 1) / 2 + std::min(i, j)]; });
    };
    auto lower_right = [&](const double *a, auto) {
        return inverts(n, a + n * n, [&](int i, int j) { return a[std::max(i, j) + std::min(i, j) * n]; });
    };
    auto ldiv = [&](double *a, int *icon) { dldiv_(a, &n, icon); };
    auto potri = [&](double *a, int *info) { scipy_dpotri_("L", &n, a, &n, info, 1); };
    compare(order("DLDIV", n), target(n), p.contender("ssl2", ldiv, packed_right), a.contender("OpenBLAS dpotri", potri, lower_right));
}

static void least_squares(int n)
{
    const int m = 2 * n, room = 5 * n * n + 200 * n + 5000;
    auto a = systems<double>(m, n);
    Vector work(room);
    std::vector<int> list(8 * n);
    const double rcond = 1e-8;
    int rank;
    auto right = [&](const double *a, auto) { return all_near(a + m * n, n, 1, 1e-10); };
    auto laxl = [&](double *a, int *icon) { dlaxl_(a, &m, &m, &n, a + m * n, &one, work.data(), list.data(), icon); };
    auto gelsy = [&](double *a, int *info) {
        std::fill_n(list.begin(), n, 0);
        scipy_dgelsy_(&m, &n, &one, a, &m, a + m * n, &m, list.data(), &rcond, &rank, work.data(), &room, info);
    };
    compare(order("DLAXL, 2n by n", n), target(n), a.contender("ssl2", laxl, right), a.contender("OpenBLAS dgelsy", gelsy, right));

    // Only the factors of the last matrix are kept; V is transposed if the steps are (n, 1).
    Vector sig(n), u(m * n), v(n * n);
    auto factors_are_right = [&](int down, int across) {
        return [&, down, across](const double *stored, int index) {
            Vector x(n);
            for (int k = 0; k < n; k++) {
                const double weight = std::inner_product(&u[k * m], &u[k * m] + m, stored + m * n, 0.0) / sig[k];
                for (int i = 0; i < n; i++)
                    x[i] += weight * v[i * down + k * across];
            }
            return index + 1 < a.count || all_near(x.data(), n, 1, 1e-10);
        };
    };
    const int both = 11;
    auto asvd1 = [&](double *a, int *icon) { dasvd1_(a, &m, &m, &n, &both, sig.data(), u.data(), &m, v.data(), &n, work.data(), icon); };
    auto gesdd = [&](double *a, int *info) {
        scipy_dgesdd_("S", &m, &n, a, &m, sig.data(), u.data(), &m, v.data(), &n, work.data(), &room, list.data(), info, 1);
    };
    compare(order("DASVD1, 2n by n", n), target(n), a.contender("ssl2", asvd1, factors_are_right(1, n)),
            a.contender("OpenBLAS dgesdd", gesdd, factors_are_right(n, 1)));
}

template <class T, class Ours, class Peer> static void product(int n, const char *name, Ours mggm, const char *peer_name, Peer gemm)
{
    const int size = n * n;
    Batch<T> batch(3 * size_t(size));
    const T unit = 1, zero = 0;
    std::vector<T> vw(n);
    auto right = [&](const T *a, auto) {
        bool holds = true;
        for (int i = 0; i < n; i++) {
            double sum = 0;
            for (int k = 0; k < n; k++)
                sum += double(a[i + k * n]) * a[size + k + (n - 1 - i) * n];
            holds &= all_near(a + 2 * size + i + (n - 1 - i) * n, 1, sum, 4 * n * std::numeric_limits<T>::epsilon());
        }
        return holds;
    };
    auto ours = [&](T *a, int *icon) { mggm(a, &n, a + size, &n, a + 2 * size, &n, &n, &n, &n, vw.data(), icon); };
    auto peer = [&](T *a, int *) { gemm("N", "N", &n, &n, &n, &unit, a, &n, a + size, &n, &zero, a + 2 * size, &n, 1, 1); };
    compare(by_order("products", name, n), n <= 32 ? 1.3 : 1.0, batch.contender("ssl2", ours, right), batch.contender(peer_name, peer, right));
}

static void vector_product(int n)
{
    auto a = systems<double>(n, n);
    const Vector ones(n, 1.0);
    const double unit = 1, minus = -1;
    const int negative = -n;
    auto right = [&](const double *a, auto) { return all_near(a + n * n, n, 0, 1e-12); };
    auto ours = [&](double *a, int *icon) { dmav_(a, &n, &n, &negative, ones.data(), a + n * n, icon); };
    auto peer = [&](double *a, int *) { scipy_dgemv_("N", &n, &n, &minus, a, &n, ones.data(), &one, &unit, a + n * n, &one, 1); };
    compare(by_order("products", "DMAV", n), 4, a.contender("ssl2", ours, right), a.contender("OpenBLAS dgemv", peer, right));
}

void dense_benchmarks()
{
    const std::function<void(int)> families[] = {
        single_system,
        complex_system,
        [](int n) { definite_system<double>(n, "DLSX", dlsx_, "OpenBLAS dposv", scipy_dposv_); },
        [](int n) { definite_system<float>(n, "LSX", lsx_, "OpenBLAS sposv", scipy_sposv_); },
        indefinite_system,
        inverses,
        least_squares,
        [](int n) { product<double>(n, "DMGGM", dmggm_, "OpenBLAS dgemm", scipy_dgemm_); },
        [](int n) { product<float>(n, "MGGM", mggm_, "OpenBLAS sgemm", scipy_sgemm_); },
    };
    for (const auto &family : families)
        for (int n : {4, 9, 16, 32, 64, 256, 1000})
            family(n);
    vector_product(256);
}
