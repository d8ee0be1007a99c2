/* A small, fast generator for the inner loops of a search: SplitMix64 (Steele, Lea, Flood 2014). */
#pragma once

#include <glib.h>
#include <math.h>
#include <stdbool.h>

typedef struct {
    guint64 state;
} GantryRandom;

static inline guint64 gantry_random_next(GantryRandom *random)
{
    random->state += 0x9e3779b97f4a7c15U;
    guint64 bits = random->state;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

/* Generators of one seed and different streams are unrelated. */
static inline GantryRandom gantry_random_seeded(guint32 seed, guint32 stream)
{
    GantryRandom random = {(guint64)seed << 32 | stream};
    return (GantryRandom){gantry_random_next(&random)};
}

/* From 0 to `count` - 1. */
static inline int gantry_random_below(GantryRandom *random, int count)
{
    return (int)((gantry_random_next(random) >> 32) * (guint64)count >> 32);
}

/* Above 0, up to 1. */
static inline double gantry_random_unit(GantryRandom *random)
{
    return (double)((gint64)(gantry_random_next(random) >> 11) + 1) * 0x1p-53;
}

static inline bool gantry_random_chance(GantryRandom *random, double probability)
{
    return gantry_random_unit(random) <= probability;
}

/* The largest loss that annealing at that temperature accepts this time. */
static inline double gantry_random_tolerance(GantryRandom *random, double temperature)
{
    return -temperature * logf((float)gantry_random_unit(random));
}

static inline void gantry_random_shuffle(GantryRandom *random, int *values, int count)
{
    for (int i = count - 1; i > 0; i--) {
        const int other = gantry_random_below(random, i + 1);
        const int value = values[i];
        values[i] = values[other];
        values[other] = value;
    }
}

/* A distance of at least 1, mostly small, in either direction. */
static inline int gantry_random_offset(GantryRandom *random)
{
    const guint64 bits = gantry_random_next(random);
    const int scale = __builtin_ctzll(bits | 1U << 12) / 2;
    const int distance = (1 << scale) + (int)(bits >> 32 & ((1U << scale) - 1));
    return bits >> 63 ? distance : -distance;
}
