/* The moves that may shorten a critical path, and the memory that forbids undoing recent ones. */
#pragma once

#include "solver/jobshop/graph.h"
#include "solver/random.h"

typedef struct GantryNeighbours GantryNeighbours;

/* The graph and the generator must outlive it. A change of machine is charged `thrift` times the
 * work that it adds. */
GantryNeighbours *gantry_neighbours_new(GantryGraph *graph, GantryRandom *random, double thrift);
void gantry_neighbours_free(GantryNeighbours *neighbours);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryNeighbours, gantry_neighbours_free)

/* Allows every move again. */
void gantry_neighbours_forget(GantryNeighbours *neighbours);

/* Makes the most promising move that is allowed or that promises a value under `record`, or else
 * any. Returns false if the path has none at all. It adds the work that it took to `work`. */
bool gantry_neighbours_step(GantryNeighbours *neighbours, GantryTime record, gint64 *work);
