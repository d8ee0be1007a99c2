/* The inner loops of the searches on a line. Each is written once, in a `*-kernel.h`, and compiled
 * for AVX2 and for any processor. All builds give the same results. */
#pragma once

#include "solver/permutation/line.h"

typedef struct GantryInserter GantryInserter;
typedef struct GantryInsertions GantryInsertions;
typedef struct GantryShifter GantryShifter;
typedef struct GantryShifts GantryShifts;
typedef struct GantryColumns GantryColumns;
typedef struct GantryBeamEnd GantryBeamEnd;
typedef struct GantryBeamPrefix GantryBeamPrefix;
typedef struct GantryChildren GantryChildren;

typedef struct {
    int n_lanes;
    bool is_narrow;
    void (*insert)(const GantryInserter *inserter, int pack, GantryInsertions *insertions);
} GantryInsertKernel;

typedef struct {
    int n_lanes;
    const GantryInsertKernel *wide_insert;
    const GantryInsertKernel *narrow_insert; /* or NULL */
    int (*shift)(const GantryShifter *shifter, int first_lane, GantryShifts *shifts);
    void (*bound_end)(const GantryColumns *columns, GantryBeamEnd *end);
    void (*score_end)(const GantryColumns *columns, const GantryBeamEnd *end,
                      GantryChildren *children);
    gint64 (*sum_prices)(const GantryColumns *columns, const GantryBeamPrefix *prefix);
    void (*score_prefix)(const GantryColumns *columns, const GantryBeamPrefix *prefix,
                         GantryChildren *children);
} GantryKernels;

const GantryKernels *gantry_kernels_portable(void);

/* The fastest that this processor can run. */
const GantryKernels *gantry_kernels_fastest(void);

#ifdef __x86_64__
extern const GantryInsertKernel gantry_insert_kernel_narrow;
#endif

/* Zeroed memory that a kernel may use as vectors. Release it with g_aligned_free(). */
static inline gpointer gantry_vectors_new(gsize count, gsize size)
{
    return g_aligned_alloc0(count, size, 64);
}
