/* Prices for the time of parallel machines, and lower bounds on their makespan.
 *
 * Whatever the prices, every job costs at least its cheapest choice, and the machines cannot earn
 * more than by working until the makespan. The prices that make this bound highest also tell which
 * choices a good schedule is likely to use (van de Velde 1993). */
#pragma once

#include "solver/run.h"

/* When a machine can begin, in a shop whose jobs are all ready at once. */
static inline GantryTime gantry_parallel_opening(const GantryShop *shop, int machine)
{
    return MAX(shop->machines[machine].available, shop->jobs[0].ready);
}

/* Returns a positive price for each machine, and raises the worker's bound. Free it. */
double *gantry_parallel_prices(GantryWorker *worker);
