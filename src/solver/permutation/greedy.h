/* Iterated greedy for the makespan of a line (Ruiz, Stützle 2007), with a descent on the partial
 * order too (Dubois-Lacoste, Pagnozzi, Stützle 2017). */
#pragma once

#include "solver/permutation/insert.h"
#include "solver/permutation/order.h"

/* Builds one order by inserting the jobs, longest first (Nawaz, Enscore, Ham 1983). */
void gantry_greedy_construct(GantryRecord *record, const GantryInsertTables *tables);

/* Searches from the record for the rest of the worker's slice. */
void gantry_greedy_search(GantryRecord *record, const GantryInsertTables *tables);
