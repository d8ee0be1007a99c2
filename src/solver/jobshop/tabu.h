/* Tabu search on the critical path, for the makespan or the maximum lateness. It changes machines
 * and their orders, but no routes. The shop must pass gantry_graph_models(), and plans have no
 * pins. */
#pragma once

#include "solver/jobshop/graph.h"
#include "solver/run.h"

/* Searches from a complete plan for the rest of the worker's slice, and offers what it finds. */
void gantry_tabu_search(GantryWorker *worker, const GantryPlan *from);

/* The same from the plan in a graph, in which it leaves the best one that it met. A change of
 * machine is charged `thrift` times the work that it adds. */
void gantry_tabu_improve(GantryWorker *worker, GantryGraph *graph, double thrift);
