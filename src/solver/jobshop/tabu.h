/* Tabu search on the critical path. It changes machines and their orders, but no routes. */
#pragma once

#include "solver/jobshop/graph.h"
#include "solver/run.h"

/* Searches from the graph's plan for the rest of the worker's slice, offers its records, and leaves
 * the best plan that it met in the graph. A change of machine is charged `thrift` times the work
 * that it adds. */
void gantry_tabu_improve(GantryWorker *worker, GantryGraph *graph, double thrift);
