#define LANES_AVX2 0
#define LANES_NARROW 0

#include "solver/permutation/beam-kernel.h"
#include "solver/permutation/insert-kernel.h"
#include "solver/permutation/shift-kernel.h"

const GantryKernels *gantry_kernels_portable(void)
{
    static const GantryInsertKernel wide = {LANE_COUNT, false, insert};
    static const GantryKernels kernels = {
        LANE_COUNT, &wide, NULL, shift, bound_end, score_end, sum_prices, score_prefix,
    };
    return &kernels;
}
