#include "limits_chapter.h"
#include "workloads.h"

static void narrower_vectors()
{
    const std::pair<const char *, int> cases[] = {{"DLAX", 16},  {"DLAX", 256},   {"DLSX", 256}, {"DMGGM", 32},
                                                  {"DEIG1", 64}, {"DSEIG1", 256}, {"DCFT", 64}};
    for (const auto &[routine, size] : cases) {
        const auto [widest, avx2] = without_and_with("SSL2_SIMD=avx2", routine, size);
        record("avx2", {{"Case", workload_title(routine, size)},
                        {"Default path, µs", figure(1e6 * widest)},
                        {"AVX2, µs", figure(1e6 * avx2)},
                        {"AVX2 over default", judged(fixed(avx2 / widest, 2), false, avx2 < 0.995 * widest)}});
    }
}

static Chapter chapter("limits", [] {
    arithmetic_ceiling();
    memory_ceiling();
    narrower_vectors();
    boundary_cost();
});
