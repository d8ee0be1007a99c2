/* Vectors of times, for the kernels' templates. The file that includes this sets LANES_AVX2 and
 * LANES_NARROW to 0 or 1. Narrow lanes hold 16 bits, and their sums stop at LANE_MAX. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#if LANES_AVX2
#include <immintrin.h>
#define VECTOR_BYTES 32
#define KERNEL static __attribute__((target("avx2")))
#else
#define VECTOR_BYTES 16
#define KERNEL static
#endif

/* For a part of a kernel, so that its constant arguments choose the code. */
#define KERNEL_PART KERNEL inline __attribute__((always_inline))

#if LANES_NARROW
typedef guint16 Lane;
#define LANE_MAX G_MAXUINT16
#else
typedef gint32 Lane;
#define LANE_MAX G_MAXINT32
#endif

#define LANE_COUNT (VECTOR_BYTES / (int)sizeof(Lane))

/* A mask is such a vector, with all bits or none in each lane. */
typedef Lane Lanes __attribute__((vector_size(VECTOR_BYTES), may_alias));
typedef guint32 Words __attribute__((vector_size(VECTOR_BYTES)));

KERNEL_PART Lanes lanes_of(int value)
{
    return (Lanes){0} + (Lane)value;
}

/* From 32 bits that hold the value once for each lane in them, which takes a load and no more. */
KERNEL_PART Lanes lanes_of_word(guint32 word)
{
    return (Lanes)((Words){0} + word);
}

KERNEL_PART Lanes lanes_counting_from(int first)
{
    Lanes lanes = {0};
    for (int lane = 0; lane < LANE_COUNT; lane++)
        lanes[lane] = (Lane)lane;
    return lanes + (Lane)first;
}

KERNEL_PART Lanes lanes_choose(Lanes mask, Lanes yes, Lanes no)
{
    return (yes & mask) | (no & ~mask);
}

KERNEL_PART Lanes lanes_add(Lanes a, Lanes b)
{
#if LANES_NARROW
    return (Lanes)_mm256_adds_epu16((__m256i)a, (__m256i)b);
#else
    return a + b;
#endif
}

KERNEL_PART Lanes lanes_max(Lanes a, Lanes b)
{
#if LANES_NARROW
    return (Lanes)_mm256_max_epu16((__m256i)a, (__m256i)b);
#elif LANES_AVX2
    return (Lanes)_mm256_max_epi32((__m256i)a, (__m256i)b);
#else
    return lanes_choose(a > b, a, b);
#endif
}

#if !LANES_NARROW

typedef float Floats __attribute__((vector_size(VECTOR_BYTES), may_alias));

KERNEL_PART Floats floats_of(Lanes lanes)
{
    return __builtin_convertvector(lanes, Floats);
}

KERNEL_PART Floats floats_above_zero(Floats values)
{
    return (Floats)((Lanes)values & (values > 0));
}

KERNEL_PART Lanes lanes_widen(const gint16 *values)
{
#if LANES_AVX2
    return (Lanes)_mm256_cvtepi16_epi32(_mm_loadu_si128((const __m128i *)values));
#else
    return (Lanes){values[0], values[1], values[2], values[3]};
#endif
}

/* One bit for each lane of a mask. */
KERNEL_PART guint lanes_bits(Lanes mask)
{
#if LANES_AVX2
    return _mm256_movemask_ps((__m256)mask);
#else
    return (mask[0] & 1) | (mask[1] & 2) | (mask[2] & 4) | (mask[3] & 8);
#endif
}

KERNEL_PART gint64 lanes_sum(Lanes lanes)
{
    gint64 sum = 0;
    for (int lane = 0; lane < LANE_COUNT; lane++)
        sum += lanes[lane];
    return sum;
}

#endif
