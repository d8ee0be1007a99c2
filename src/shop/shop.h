/* One scenario of a project as flat arrays, indexed by integers. A shop never changes, so threads
 * share it without locks.
 *
 * It holds the work that is left: a job's finished steps have no operations, and a job with only
 * finished steps is not in it. */
#pragma once

#include "model/project.h"
#include "shop/problem.h"
#include "shop/setups.h"
#include "shop/timeline.h"

/* No job, operation, machine or place. */
#define GANTRY_NONE (-1)

typedef struct {
    const GantryStage *source;
    int first_machine;
    int n_machines;
    int buffer; /* places, or GANTRY_UNLIMITED */
} GantryShopStage;

typedef struct {
    const GantryMachine *source;
    int stage;
    int buffer; /* its stage's */
    GantryTime available;
    const GantryTimeline *timeline; /* NULL if it is always open */
    const GantrySetups *setups;     /* NULL if it has no changeovers */
    int first_key;                  /* its state in `setups` at time zero */
} GantryShopMachine;

/* A machine that can do an operation. */
typedef struct {
    int machine;
    GantryTime duration;
} GantryChoice;

/* One step of one route of one job. Those of a route are consecutive. */
typedef struct {
    int job;
    int route;    /* index into the shop's routes */
    int previous; /* operation, or GANTRY_NONE */
    int next;
    int n_choices;
    int number; /* of the step in its route, from 1 */
    const GantryChoice *choices;
    GantryTime transfer; /* to the next operation; 0 on the last */
    GantryTime shortest; /* duration among the choices */
    GantryTime tail;     /* the least time from its end to the end of its route */
    const GantryStep *source;
} GantryOperation;

/* A route that the scenario's machines can carry out; the shop holds no others. */
typedef struct {
    const GantryRoute *source;
    int first; /* operation */
    int length;
    GantryTime shortest; /* the least time from the start of its first operation to its end */
} GantryShopRoute;

typedef struct {
    const GantryJob *source;
    const GantryProduct *product; /* or NULL */
    const GantryFamily *family;   /* or NULL */
    int block; /* equal for the jobs of a family; a job without one has a number of its own */
    int first_route;
    int n_routes; /* 0 only in a shop with problems */
    GantryTime release;
    GantryTime ready; /* for its first operation: the release, or the end of its finished steps */
    GantryTime due;   /* GANTRY_NEVER if it has none */
    double weight;
} GantryShopJob;

typedef struct {
    const GantryProject *project; /* with the scenario applied; it owns every `source` */
    const char *scenario;         /* id, or NULL for today's plant */
    const char *fingerprint;      /* of all that bears on a schedule: not names, colours or goal */
    GArray *problems;             /* GantryProblem; a shop with any can be drawn but not solved */

    int n_stages;
    int n_machines; /* sorted by stage */
    int n_jobs;
    int n_routes;
    int n_operations;
    int n_blocks;
    GantryShopStage *stages;
    GantryShopMachine *machines;
    GantryShopJob *jobs;
    GantryShopRoute *routes;
    GantryOperation *operations;

    bool same_job_order;
    bool families_together;
    bool has_pauses;
    bool has_setups;
    bool has_limited_buffers; /* in front of some operation that is not a route's first */

    /* Private. */
    GantryChoice *choices;
    GPtrArray *timelines;
    GPtrArray *setups;
    GHashTable *job_by_id;
    GHashTable *machine_by_id;
} GantryShop;

/* The shop of the scenario with that id, or of today's plant for NULL. It fails only if the
 * project has no such scenario. */
GantryShop *gantry_shop_new(const GantryProject *project, const char *scenario, GError **error);
GantryShop *gantry_shop_ref(const GantryShop *shop);
void gantry_shop_unref(const GantryShop *shop);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryShop, gantry_shop_unref)

/* Each gives an index, or GANTRY_NONE. */
int gantry_shop_find_job(const GantryShop *shop, const char *id);
int gantry_shop_find_machine(const GantryShop *shop, const char *id);
int gantry_shop_find_operation(const GantryShop *shop, const GantryTask *task);
int gantry_shop_find_choice(const GantryShop *shop, int operation, int machine);

/* The times that an operation has on a machine that can do it, before the machine's speed. */
GantryStepTimes gantry_shop_step_times(const GantryShop *shop, int operation, int machine);

/* Whether the schedule was made for other data than the shop's. */
bool gantry_shop_outdates(const GantryShop *shop, const GantrySchedule *schedule);

/* The changeover on a machine before `job`, after the job `before` or as its first (GANTRY_NONE).
 */
static inline GantryTime gantry_machine_changeover(const GantryShopMachine *machine, int before,
                                                   int job)
{
    const GantrySetups *setups = machine->setups;
    if (setups == NULL)
        return 0;
    const int from_key = before == GANTRY_NONE ? machine->first_key : setups->key_of_job[before];
    return gantry_setups_between(setups, from_key, setups->key_of_job[job]);
}

/* Whether a job must be at the machine for its changeover. */
static inline bool gantry_machine_needs_job(const GantryShopMachine *machine)
{
    return machine->setups != NULL && machine->setups->needs_job;
}

/* Whether a job that stays on a machine from `op` to its next operation needs a buffer place
 * meanwhile, because the changeover between the two outlasts its transfer. */
static inline bool gantry_machine_needs_place(const GantryShopMachine *machine,
                                              const GantryOperation *op)
{
    return !gantry_machine_needs_job(machine) &&
           gantry_machine_changeover(machine, op->job, op->job) > op->transfer;
}
