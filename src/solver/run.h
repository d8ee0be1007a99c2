/* One run of a method: its budget, its threads and the best plan that they share.
 *
 * The budget is a time or an amount of counted work, and `clock` is the share of it that is spent.
 * A method divides it into rounds. In a round each worker searches alone, and sees only what was
 * known when the round began; that is why a counted run repeats exactly, whatever the threads do.
 */
#pragma once

#include "shop/timetable.h"
#include "solver/random.h"

#include <gio/gio.h>

/* A unit of work is about what it costs to time one operation: some ten nanoseconds. */
#define GANTRY_WORK_PER_ITERATION 1000

typedef struct {
    GantryObjective objective;
    double seconds;    /* negative for no limit */
    gint64 iterations; /* for each worker, or 0 for no limit */
    int threads;
    guint32 seed;
    GCancellable *cancellable; /* may be NULL */
} GantryRunOptions;

typedef struct GantryRun GantryRun;

typedef struct {
    GantryRun *run;
    const GantryShop *shop;
    const GantryPlan *start; /* the plan to start from, with its pins; often empty */
    GantryObjective objective;
    int index; /* from 0 */
    int count; /* of all workers */
    GantryRandom random;

    GantryPlan *best; /* the best that it knows, or NULL */
    GantryMeasures best_measures;
    double lower_bound; /* the best that it knows */

    /* Private. */
    GantryTimetable *timetable;
    double last_value;
    gint64 work;
    gint64 next_look; /* the work at which it next looks at the clock */
    double clock;
    double began;
    double until;
    bool ignores_proof;
} GantryWorker;

/* ---- For whoever starts a run and watches it ---- */

/* `start` belongs to the caller. The clock runs from here. */
GantryRun *gantry_run_new(const GantryPlan *start, const GantryRunOptions *options);
void gantry_run_free(GantryRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryRun, gantry_run_free)

/* Tells the watcher that the method has returned. */
void gantry_run_finish(GantryRun *run);

/* Blocks until there is a better plan than the one last copied, but at least until `not_before`
 * (monotonic time). Returns false when the run has finished and there is nothing new. */
bool gantry_run_wait(GantryRun *run, gint64 not_before);

/* A copy of the best plan, or NULL. */
GantryPlan *gantry_run_copy_best(GantryRun *run);

/* The best lower bound on the objective, or -INFINITY. */
double gantry_run_lower_bound(GantryRun *run);

/* Why the last plan that was turned down could not be carried out, or NULL. */
const GError *gantry_run_last_fault(GantryRun *run);

double gantry_run_seconds(const GantryRun *run);
GCancellable *gantry_run_cancellable(const GantryRun *run);

/* Whether a bound shows that no schedule is better than that value. */
bool gantry_bound_proves(double lower_bound, double value);

/* ---- For a method ---- */

typedef void (*GantryRoundFunc)(GantryWorker *worker, gpointer data);

/* The first worker, for what the method does on its own thread between rounds. It knows the best
 * plan and bound so far, and has the rest of the budget. */
GantryWorker *gantry_run_leader(GantryRun *run);

/* Calls `func` for every worker at once, each knowing the best so far, with the budget up to the
 * clock `until`. It ends early if the best is proved optimal, unless `ignores_proof`. */
void gantry_run_round(GantryRun *run, double until, bool ignores_proof, GantryRoundFunc func,
                      gpointer data);

/* Between rounds: whether the budget is spent or the run is cancelled; whether the best is proved
 * optimal; the share of the budget that is spent. */
bool gantry_run_is_over(GantryRun *run);
bool gantry_run_is_proved(GantryRun *run);
double gantry_run_clock(GantryRun *run);

/* About how much work each worker can do with the whole budget. */
double gantry_run_capacity(const GantryRun *run);

/* A run without limits takes its budget in portions. This sets the clock back for a longer one and
 * returns true; for any other run it returns false. */
bool gantry_run_renew(GantryRun *run);

/* ---- For an engine ---- */

/* Times a complete plan and keeps it if it is the best so far, which it returns. It costs about as
 * much as five units of work for each operation. A plan that cannot be carried out is ignored. */
bool gantry_worker_offer(GantryWorker *worker, const GantryPlan *plan);

/* The objective's value for the plan that was offered last; INFINITY if that was ignored. */
double gantry_worker_last_value(const GantryWorker *worker);

/* Reports a proved lower bound on the objective. */
void gantry_worker_raise_bound(GantryWorker *worker, double lower_bound);

bool gantry_worker_look_at_clock(GantryWorker *worker);

/* Counts work, and returns false when the engine must offer its best and return. An engine calls it
 * at least every few milliseconds; it is cheap. */
static inline bool gantry_worker_spend(GantryWorker *worker, gint64 work)
{
    worker->work += work;
    return worker->work < worker->next_look || gantry_worker_look_at_clock(worker);
}

/* How far the worker is through its present slice of the budget, from 0 to 1. */
static inline double gantry_worker_progress(const GantryWorker *worker)
{
    const double length = worker->until - worker->began;
    return length > 0 ? MIN((worker->clock - worker->began) / length, 1) : 1;
}

/* About how much work is left in the slice. */
double gantry_worker_capacity(const GantryWorker *worker);

typedef struct {
    double began;
    double until;
} GantrySlice;

/* Narrows the slice to a share of what is left of it (or to about that much work), and returns the
 * slice to restore afterwards.
 */
GantrySlice gantry_worker_narrow(GantryWorker *worker, double share);
GantrySlice gantry_worker_narrow_to(GantryWorker *worker, double work);
void gantry_worker_restore(GantryWorker *worker, GantrySlice slice);

/* The objective's value for the best plan that the worker knows, or INFINITY. */
static inline double gantry_worker_best_value(const GantryWorker *worker)
{
    return worker->best != NULL ? worker->best_measures.of[worker->objective] : INFINITY;
}
