/* Branch and bound for small shops of any kind. It appends operations in the order of their starts.
 *
 * It searches the shop without its buffer limits and rules of order. What it finds is therefore a
 * lower bound always, and a proof where those limits do not bite. */
#pragma once

#include "solver/run.h"

/* Searches below the worker's best plan until the slice is spent. If it gets through, it raises the
 * bound and returns true. The run must have no pins. */
bool gantry_exact_search(GantryWorker *worker);
