/* Jobs on parallel machines that should all end by a target. Its cost is the priced work, plus a
 * penalty for each machine's time beyond the target. A job and its one operation share an index. */
#pragma once

#include "shop/plan.h"
#include "solver/random.h"

/* One of a job's choices. */
typedef struct {
    GantryTime duration;
    float surcharge; /* over the job's cheapest option */
    int machine;
} GantryOption;

/* What all workers share: each job's options, from the cheapest on. */
typedef struct {
    const GantryShop *shop;
    GantryOption *options;
    int *first_option; /* by job, with one more at the end */
    double *prices;    /* by machine; their mean is 1 */
    double regret;     /* the mean surcharge of the second options */
    GantryTime grain;
} GantryMenu;

GantryMenu *gantry_menu_new(const GantryShop *shop, const double *prices);
void gantry_menu_free(GantryMenu *menu);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryMenu, gantry_menu_free)

typedef struct {
    GantryTime work;
    GantryTime room; /* for work before the target */
    double penalty;  /* for a unit of work beyond that */
    int *jobs;
    int n_jobs;
} GantryBin;

typedef struct {
    const GantryMenu *menu;
    GantryBin *bins;             /* by machine */
    const GantryOption **chosen; /* by job */
    int *place;                  /* by job: in its bin's list */
    int n_overfull;
} GantryPacking;

/* Packs the jobs greedily. */
GantryPacking *gantry_packing_new(const GantryMenu *menu, GantryTime target);
void gantry_packing_free(GantryPacking *packing);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryPacking, gantry_packing_free)

void gantry_packing_aim(GantryPacking *packing, GantryTime target);
GantryTime gantry_packing_makespan(const GantryPacking *packing);

/* Fills the plan with the options in `chosen`, which is a packing's or a copy of it. */
void gantry_menu_fill_plan(const GantryMenu *menu, const GantryOption *const *chosen,
                           GantryPlan *plan);

/* Moves the job to another machine, where it may push out a second, which may push out a third, and
 * so on. The chain stays if it adds at most `tolerance` to the cost. Returns the work it took. */
int gantry_packing_try_chain(GantryPacking *packing, int job, double tolerance,
                             GantryRandom *random);
