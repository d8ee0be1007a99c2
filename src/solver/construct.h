/* The steps from a rough list of operations to a plan that keeps every rule. */
#pragma once

#include "solver/placer.h"

/* Chooses a route for each job (an index into the shop's routes, by job) so that the machines'
 * loads are even, and sets a fitting choice in `plan` for each operation that is not pinned. A job
 * keeps the route that its pins, or its operations in `plan`, lie on. */
int *gantry_choose_routes(GantryPlan *plan);

/* `start` with the operations that it lacks added after its own, each where it ends first. */
GantryPlan *gantry_complete_plan(const GantryPlan *start);

/* The jobs of a complete plan in an order that its machines agree with, if there is one, and with
 * each family together if the shop asks for that. `routes` receives each job's route. */
int *gantry_job_order_of(const GantryPlan *plan, int *routes);

/* A complete plan made fit for the shop's buffers and rules of order. It stays close to `list` if
 * it can, and else takes the jobs one by one, which never deadlocks. Pins may still be missed. */
GantryPlan *gantry_make_feasible(const GantryPlan *list);

/* The same for the complete plan of a placer that has minded the buffers. */
GantryPlan *gantry_feasible_plan_of(const GantryPlacer *placer);
