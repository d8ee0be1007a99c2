#include "solver/permutation/kernels.h"

#ifdef __x86_64__

#define LANES_AVX2 1
#define LANES_NARROW 0

#include "solver/permutation/beam-kernel.h"
#include "solver/permutation/insert-kernel.h"
#include "solver/permutation/shift-kernel.h"

static const GantryInsertKernel wide = {LANE_COUNT, false, insert};

static const GantryKernels avx2 = {
    .n_lanes = LANE_COUNT,
    .wide_insert = &wide,
    .narrow_insert = &gantry_insert_kernel_narrow,
    .shift = shift,
    .bound_end = bound_end,
    .score_end = score_end,
    .sum_prices = sum_prices,
    .score_prefix = score_prefix,
};

#endif

const GantryKernels *gantry_kernels_fastest(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        return &avx2;
#endif
    return gantry_kernels_portable();
}
