/* How the general engines share a budget. They take every shop, objective and pin. */
#pragma once

#include "solver/run.h"

/* Improves on the best plan until the clock `until`. */
void gantry_general_strategy(GantryRun *run, double until);

/* One worker's part of that, for the rest of its slice: for a strategy that wants the general
 * engine beside its own. It starts from the best plan, and stays near it. */
void gantry_general_refine(GantryWorker *worker);

/* The same, but hot enough at first to forget where it started. */
void gantry_general_anneal(GantryWorker *worker);

/* Searches from a plan that misses pins until one keeps them, for at most the worker's slice. */
void gantry_general_repair(GantryWorker *worker, const GantryPlan *plan);

/* Among the plans that are as good as the best, looks for the one that a planner would prefer. */
void gantry_general_polish(GantryRun *run);
