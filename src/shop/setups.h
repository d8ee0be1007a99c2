/* A changeover table, indexed by integers. A machine's state is a key: its last job's. */
#pragma once

#include "model/units.h"

typedef struct {
    bool needs_job;
    int n_keys;        /* with one for all jobs that the table does not list, and `initial_key` */
    int initial_key;   /* the state of a machine that is set up for nothing */
    int *key_of_job;   /* by the shop's job index */
    GantryTime **rows; /* by key; those that the table does not give share the default row */
    GantryTime *diagonal;
    GHashTable *key_by_id;
    GPtrArray *storage;
} GantrySetups;

static inline GantryTime gantry_setups_between(const GantrySetups *setups, int from_key, int to_key)
{
    return from_key == to_key ? setups->diagonal[to_key] : setups->rows[from_key][to_key];
}
