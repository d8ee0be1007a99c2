/* The best drafts so far that differ enough from each other (Constantino, Segura 2022). */
#pragma once

#include "solver/jobshop/draft.h"

typedef struct {
    GPtrArray *members; /* GantryDraft, which it owns */
    int size;           /* that it is cut down to */
    double spread;      /* the mean distance when it was first full, or negative until then */
} GantryPopulation;

GantryPopulation *gantry_population_new(int size);
void gantry_population_free(GantryPopulation *population);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryPopulation, gantry_population_free)

static inline bool gantry_population_is_full(const GantryPopulation *population)
{
    return (int)population->members->len >= population->size;
}

/* Drops members until it has its size. The survivors keep a distance that shrinks to nothing as
 * `progress` goes from 0 to 1. The best of them comes first. */
void gantry_population_thin(GantryPopulation *population, double progress);
