#include "solver/permutation/kernels.h"

#ifdef __x86_64__

#define LANES_AVX2 1
#define LANES_NARROW 1

#include "solver/permutation/insert-kernel.h"

const GantryInsertKernel gantry_insert_kernel_narrow = {LANE_COUNT, true, insert};

#endif
