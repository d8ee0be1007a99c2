/* A hybrid flow shop in small whole numbers: every job passes the stages in one direction, and may
 * skip some. Its stages are the runs of machines that compete for operations, whatever stages the
 * project names. Times are in grains, and the longest schedule fits an int.
 *
 * The mirror of a line has the stages and the changeovers reversed. A schedule of it, read
 * backwards, is one of the shop. It has no releases, availabilities or first changeovers, so where
 * the shop has those, or changeovers that need the job, its makespan is only an estimate. */
#pragma once

#include "shop/plan.h"

typedef struct {
    int machine; /* the shop's */
    int available;
    int first_key;
    int n_keys;
    const int *key_of_job;
    const int *changeovers; /* by the key before, then by the key after */
    bool needs_job;
    int kind; /* equal for machines of a stage that can take over each other's work unchanged */
} GantryHybridMachine;

typedef struct {
    int n_machines;
    GantryHybridMachine *machines;
    int buffer;      /* places, at most one for each job */
    int *operations; /* by job; GANTRY_NONE for one that skips the stage */
    int *transfers;  /* by job: to its next stage */
    int *durations;  /* by job, then by machine; negative where the machine cannot do it */
} GantryHybridStage;

typedef struct {
    const GantryShop *shop;
    bool is_mirror;
    int n_jobs;
    int n_stages;
    GantryHybridStage *stages;
    int *releases; /* by job */

    GantryTime grain;
    int horizon; /* no schedule without needless waiting ends later */
    int longest; /* of all single times */
    double mean_duration;

    /* The machines of each stage are alike, and there are no releases, availabilities, transfers or
     * changeovers. */
    bool is_plain;
    bool has_skips;
    bool has_unlike_machines; /* in one stage */

    /* Private. */
    GPtrArray *storage;
} GantryHybrid;

/* NULL if the shop is no such line. One with limited buffers must be plain, and all of its jobs
 * must begin at the first stage; if any of them skips a stage, it has no mirror. */
GantryHybrid *gantry_hybrid_new(const GantryShop *shop, bool is_mirror);
void gantry_hybrid_free(GantryHybrid *line);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryHybrid, gantry_hybrid_free)

/* Appends a job's operation on the stage's machine `k`. */
void gantry_hybrid_append(const GantryHybrid *line, GantryPlan *plan, int stage, int job, int k);

/* Makes what was appended in the order of the line a plan of the shop. */
void gantry_hybrid_finish_plan(const GantryHybrid *line, GantryPlan *plan);

static inline int gantry_hybrid_duration(const GantryHybridStage *stage, int job, int k)
{
    return stage->durations[job * stage->n_machines + k];
}

static inline int gantry_hybrid_changeover(const GantryHybridMachine *machine, int key_before,
                                           int job)
{
    return machine->changeovers[key_before * machine->n_keys + machine->key_of_job[job]];
}
