/* The moves that may shorten a critical path, and the memory that forbids undoing recent ones. */
#pragma once

#include "solver/jobshop/graph.h"
#include "solver/random.h"

typedef struct GantryNeighbours GantryNeighbours;

/* The graph and the generator must outlive it. */
GantryNeighbours *gantry_neighbours_new(GantryGraph *graph, GantryRandom *random);
void gantry_neighbours_free(GantryNeighbours *neighbours);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryNeighbours, gantry_neighbours_free)

/* Allows every move again. From now on, a change of machine is also charged `thrift` times the
 * work that it adds. */
void gantry_neighbours_reset(GantryNeighbours *neighbours, double thrift);

/* Makes the most promising move that is allowed or that promises a value under `record`, or else
 * any. Returns false if the path has none at all. It adds the work that it took to `work`. */
bool gantry_neighbours_step(GantryNeighbours *neighbours, GantryTime record, gint64 *work);
