/* Builds a plan by putting operations at the end of their machines, one after another, and keeps
 * their times as it goes. It settles who gets which buffer place.
 *
 * Where an operation cannot go on its machine yet, because a blocked job holds it or a pinned
 * operation comes first, the placer puts that other job's operation before it. So nearly any list
 * becomes a plan that can be carried out. */
#pragma once

#include "shop/timetable.h"

typedef enum {
    GANTRY_PLACER_FREE_ORDER,
    GANTRY_PLACER_NO_BUFFERS, /* as if every buffer were unlimited */
    GANTRY_PLACER_JOB_BY_JOB, /* the caller puts whole jobs, and their order is kept */
} GantryPlacerMode;

typedef struct {
    GantryTime free;
    int job;      /* its last, or GANTRY_NONE */
    int holder;   /* the operation whose job is still on it, or GANTRY_NONE */
    int next_pin; /* the first pinned operation that is still to come, or GANTRY_NONE */
} GantryPlacerMachine;

typedef struct {
    GantryTime free; /* GANTRY_NEVER while `occupant` is in it; negative if it was never used */
    int occupant;
} GantryPlacerPlace;

typedef struct {
    GantryTime ready; /* its arrival at its next operation, or its end */
    int placed;       /* its last operation so far, or GANTRY_NONE */
    bool busy;        /* one of its operations is being put */
} GantryPlacerJob;

typedef struct {
    GantryTime changeovers;
    GantryTime overrun; /* the sum of the times by which pins are missed */
    int length;
    /* Jobs trade machines somewhere, so the times may be too early, or the plan a deadlock: only
     * the timetable builder can tell. */
    bool is_estimate;
} GantryPlacerTotals;

typedef struct {
    const GantryShop *shop;
    GantryPlan *plan; /* the result; an operation's choice must be set before it is put */
    GantryPlacerTotals totals;
    GantryPlacerMachine *machines;
    GantryPlacerJob *jobs;
    GantryTime *start; /* by operation */
    GantryTime *end;

    /* Private. */
    GantryPlacerMode mode;
    bool blocks;
    GantryPlacerPlace *places;
    int *first_place; /* by stage, and one more */
    int *first_pin;   /* by machine */
    int *pin_after;   /* by operation */
    int *rank;        /* by operation: its position in the list being replayed */
} GantryPlacer;

/* It takes the pins, their machines and `now` from `start`. */
GantryPlacer *gantry_placer_new(const GantryPlan *start, GantryPlacerMode mode);
void gantry_placer_free(GantryPlacer *placer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryPlacer, gantry_placer_free)

/* Empties the plan; the choices stay. */
void gantry_placer_reset(GantryPlacer *placer);

/* Puts an operation after the earlier ones of its job, unless it has been put already. */
void gantry_placer_put(GantryPlacer *placer, int op);

/* Frees a machine if the job on it can move into the next buffer; returns whether it is free. */
bool gantry_placer_clear(GantryPlacer *placer, int machine);

/* Sets the choice of its job's next operation to the machine where it would end first, counting
 * `changeover_weight` times its changeover once more. It avoids a machine that another job holds. A
 * pinned operation keeps its machine, and one that waits in a buffer its stage. */
void gantry_placer_choose(GantryPlacer *placer, int op, double changeover_weight);

/* Resets, and puts the operations of `list` on its machines, in its order as far as possible. */
void gantry_placer_replay(GantryPlacer *placer, const GantryPlan *list);

/* The same, but leaves it to the caller to put the operations. */
void gantry_placer_begin_replay(GantryPlacer *placer, const GantryPlan *list);

/* Job by job only: the state between two jobs, to come back to. Restoring it takes back the jobs
 * that were put since; it does not bring back the plan's earlier operations if those changed. */
size_t gantry_placer_state_size(const GantryPlacer *placer);
void gantry_placer_save(const GantryPlacer *placer, void *state);
void gantry_placer_restore(GantryPlacer *placer, const void *state);

/* Job by job only: puts a whole route. `forced` holds, by operation, a choice or GANTRY_NONE for
 * the machine where it ends first; it may be NULL. */
void gantry_placer_put_route(GantryPlacer *placer, int route, const int *forced);
