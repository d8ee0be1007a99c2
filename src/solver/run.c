#include "solver/run.h"

#include "shop/checker.h"

#define WORK_BETWEEN_LOOKS 20000
#define WORK_PER_SECOND 1e8
#define FIRST_PORTION_SECONDS 10.0
#define CACHE_LINE 64

struct GantryRun {
    GantryRunOptions options;
    GantryWorker **workers;
    gint64 started;
    gint64 portion_started;
    double portion_seconds;
    int proved; /* atomic */

    GMutex lock;
    GCond news;
    GantryPlan *best;
    GantryMeasures best_measures;
    int finder; /* the worker that found `best` in this round, or -1 */
    double lower_bound;
    GError *fault;
    bool has_news;
    bool finished;
};

static GantryWorker *worker_new(GantryRun *run, const GantryPlan *start, int index)
{
    /* Padded, so that two workers' counters never share a cache line. */
    GantryWorker *worker = g_malloc0(sizeof(GantryWorker) + CACHE_LINE);
    worker->run = run;
    worker->shop = start->shop;
    worker->start = start;
    worker->objective = run->options.objective;
    worker->index = index;
    worker->count = run->options.threads;
    worker->random = gantry_random_seeded(run->options.seed, index);
    worker->lower_bound = -INFINITY;
    return worker;
}

GantryRun *gantry_run_new(const GantryPlan *start, const GantryRunOptions *options)
{
    g_return_val_if_fail(options->threads > 0, NULL);

    GantryRun *run = g_new0(GantryRun, 1);
    run->options = *options;
    run->started = g_get_monotonic_time();
    run->portion_started = run->started;
    run->portion_seconds = options->seconds < 0 ? FIRST_PORTION_SECONDS : options->seconds;
    run->finder = -1;
    run->lower_bound = -INFINITY;
    g_mutex_init(&run->lock);
    g_cond_init(&run->news);
    run->workers = g_new(GantryWorker *, options->threads);
    for (int i = 0; i < options->threads; i++)
        run->workers[i] = worker_new(run, start, i);
    return run;
}

void gantry_run_free(GantryRun *run)
{
    for (int i = 0; i < run->options.threads; i++) {
        g_clear_pointer(&run->workers[i]->best, gantry_plan_free);
        g_clear_pointer(&run->workers[i]->timetable, gantry_timetable_free);
        g_free(run->workers[i]);
    }
    g_free(run->workers);
    g_clear_pointer(&run->best, gantry_plan_free);
    g_clear_error(&run->fault);
    g_mutex_clear(&run->lock);
    g_cond_clear(&run->news);
    g_free(run);
}

void gantry_run_finish(GantryRun *run)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->lock);
    run->finished = true;
    g_cond_signal(&run->news);
}

bool gantry_run_wait(GantryRun *run, gint64 not_before)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->lock);
    while (!run->finished && g_get_monotonic_time() < not_before)
        g_cond_wait_until(&run->news, &run->lock, not_before);
    while (!run->finished && !run->has_news)
        g_cond_wait(&run->news, &run->lock);
    return run->has_news;
}

GantryPlan *gantry_run_copy_best(GantryRun *run)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->lock);
    run->has_news = false;
    return run->best != NULL ? gantry_plan_copy(run->best) : NULL;
}

double gantry_run_lower_bound(GantryRun *run)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->lock);
    return run->lower_bound;
}

const GError *gantry_run_last_fault(GantryRun *run)
{
    return run->fault;
}

static double seconds_since(gint64 moment)
{
    return (double)(g_get_monotonic_time() - moment) / G_USEC_PER_SEC;
}

double gantry_run_seconds(const GantryRun *run)
{
    return seconds_since(run->started);
}

GCancellable *gantry_run_cancellable(const GantryRun *run)
{
    return run->options.cancellable;
}

bool gantry_bound_proves(double lower_bound, double value)
{
    const double rounding = 1e-12;
    return isfinite(value) && value <= lower_bound + rounding * fabs(value);
}

static bool is_counted(const GantryRun *run)
{
    return run->options.iterations > 0;
}

double gantry_run_capacity(const GantryRun *run)
{
    if (is_counted(run))
        return (double)run->options.iterations * GANTRY_WORK_PER_ITERATION;
    return run->portion_seconds * WORK_PER_SECOND;
}

static double read_clock(const GantryWorker *worker)
{
    const GantryRun *run = worker->run;
    if (g_cancellable_is_cancelled(run->options.cancellable))
        return INFINITY;
    if (run->options.seconds >= 0 && gantry_run_seconds(run) >= run->options.seconds)
        return INFINITY;
    if (is_counted(run))
        return (double)worker->work / gantry_run_capacity(run);
    return seconds_since(run->portion_started) / run->portion_seconds;
}

bool gantry_worker_look_at_clock(GantryWorker *worker)
{
    worker->clock = read_clock(worker);
    /* Another worker's proof comes at no fixed point of this one's count. */
    const bool proved =
        is_counted(worker->run)
            ? gantry_bound_proves(worker->lower_bound, gantry_worker_best_value(worker))
            : g_atomic_int_get(&worker->run->proved) != 0;
    const bool goes_on = worker->clock < worker->until && (worker->ignores_proof || !proved);
    const double interval = MIN(WORK_BETWEEN_LOOKS, gantry_run_capacity(worker->run) / 200);
    worker->next_look = goes_on ? worker->work + (gint64)interval : 0;
    return goes_on;
}

double gantry_worker_capacity(const GantryWorker *worker)
{
    return MAX(worker->until - worker->clock, 0) * gantry_run_capacity(worker->run);
}

GantrySlice gantry_worker_narrow(GantryWorker *worker, double share)
{
    const GantrySlice whole = {worker->began, worker->until};
    const double now = MIN(read_clock(worker), whole.until);
    gantry_worker_restore(worker, (GantrySlice){now, now + share * (whole.until - now)});
    return whole;
}

GantrySlice gantry_worker_narrow_to(GantryWorker *worker, double work)
{
    return gantry_worker_narrow(worker, MIN(work / MAX(gantry_worker_capacity(worker), 1), 1));
}

void gantry_worker_restore(GantryWorker *worker, GantrySlice slice)
{
    worker->began = slice.began;
    worker->until = slice.until;
    gantry_worker_look_at_clock(worker);
}

static void keep(GantryPlan **kept, const GantryPlan *plan)
{
    if (*kept == NULL)
        *kept = gantry_plan_new(plan->shop);
    gantry_plan_assign(*kept, plan);
}

static void begin_slice(GantryWorker *worker, double until, bool ignores_proof)
{
    const GantryRun *run = worker->run;
    if (run->best != NULL)
        keep(&worker->best, run->best);
    worker->best_measures = run->best_measures;
    worker->lower_bound = run->lower_bound;
    worker->ignores_proof = ignores_proof;
    gantry_worker_restore(worker, (GantrySlice){MIN(read_clock(worker), until), until});
}

GantryWorker *gantry_run_leader(GantryRun *run)
{
    begin_slice(run->workers[0], 1, false);
    return run->workers[0];
}

typedef struct {
    GantryWorker *worker;
    GantryRoundFunc func;
    gpointer data;
    GThread *thread;
} Assignment;

static gpointer carry_out(gpointer data)
{
    const Assignment *assignment = data;
    assignment->func(assignment->worker, assignment->data);
    return NULL;
}

void gantry_run_round(GantryRun *run, double until, bool ignores_proof, GantryRoundFunc func,
                      gpointer data)
{
    const int count = run->options.threads;
    g_autofree Assignment *assignments = g_new0(Assignment, count);
    run->finder = -1;
    for (int i = 0; i < count; i++) {
        run->workers[i]->work = run->workers[0]->work;
        begin_slice(run->workers[i], MIN(until, 1), ignores_proof);
        assignments[i] = (Assignment){run->workers[i], func, data};
    }
    for (int i = 1; i < count; i++)
        assignments[i].thread = g_thread_new("gantry-search", carry_out, &assignments[i]);
    func(run->workers[0], data);
    for (int i = 1; i < count; i++) {
        g_thread_join(assignments[i].thread);
        run->workers[0]->work = MAX(run->workers[0]->work, run->workers[i]->work);
    }
}

double gantry_run_clock(GantryRun *run)
{
    return read_clock(run->workers[0]);
}

bool gantry_run_is_over(GantryRun *run)
{
    return gantry_run_clock(run) >= 1;
}

bool gantry_run_is_proved(GantryRun *run)
{
    return g_atomic_int_get(&run->proved) != 0;
}

bool gantry_run_renew(GantryRun *run)
{
    if (is_counted(run) || run->options.seconds >= 0 ||
        g_cancellable_is_cancelled(run->options.cancellable))
        return false;
    run->portion_started = g_get_monotonic_time();
    run->portion_seconds *= 2;
    return true;
}

/* Call with the lock held. */
static void note_proof(GantryRun *run)
{
    if (run->best != NULL &&
        gantry_bound_proves(run->lower_bound, run->best_measures.of[run->options.objective]))
        g_atomic_int_set(&run->proved, 1);
}

static void publish(const GantryWorker *worker)
{
    GantryRun *run = worker->run;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->lock);
    const GantryMeasures *own = &worker->best_measures;
    const bool is_better =
        run->best == NULL || gantry_measures_better(own, &run->best_measures, worker->objective);
    /* A tie goes to the lower index, not to the faster thread. */
    const bool wins_tie = worker->index < run->finder &&
                          !gantry_measures_better(&run->best_measures, own, worker->objective);
    if (!is_better && !wins_tie)
        return;
    keep(&run->best, worker->best);
    run->best_measures = *own;
    run->finder = worker->index;
    note_proof(run);
    if (is_better && !run->has_news) {
        run->has_news = true;
        g_cond_signal(&run->news);
    }
}

static bool turn_down(GantryRun *run, const GError *fault)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->lock);
    g_clear_error(&run->fault);
    run->fault = g_error_copy(fault);
    return false;
}

/* Whether the plan lists whole jobs, and whole families if it must: then any rule of order holds.
 */
static bool goes_job_by_job(const GantryPlan *plan)
{
    const GantryShop *shop = plan->shop;
    int n_job_runs = 1;
    int n_family_runs = 1;
    for (int i = 1; i < plan->length; i++) {
        const int before = shop->operations[plan->order[i - 1]].job;
        const int job = shop->operations[plan->order[i]].job;
        n_job_runs += job != before;
        n_family_runs += shop->jobs[job].block != shop->jobs[before].block;
    }
    return n_job_runs == shop->n_jobs &&
           (!shop->families_together || n_family_runs == shop->n_blocks);
}

/* The builder knows the rules of time only. */
static bool keeps_order_rules(const GantryWorker *worker, const GantryPlan *plan, GError **error)
{
    const bool has_rules = worker->shop->same_job_order || worker->shop->families_together;
    if (!has_rules || goes_job_by_job(plan))
        return true;
    g_autoptr(GantrySchedule) schedule = gantry_timetable_to_schedule(worker->timetable, plan);
    return gantry_check_schedule(worker->shop, schedule, NULL, error);
}

bool gantry_worker_offer(GantryWorker *worker, const GantryPlan *plan)
{
    g_assert(gantry_plan_is_complete(plan));
    if (worker->timetable == NULL)
        worker->timetable = gantry_timetable_new(worker->shop);
    worker->work += 5L * plan->length;

    worker->last_value = INFINITY;
    g_autoptr(GError) fault = NULL;
    if (!gantry_timetable_build(worker->timetable, plan, &fault))
        return turn_down(worker->run, fault);
    const GantryMeasures *measures = &worker->timetable->measures;
    worker->last_value = measures->of[worker->objective];
    if (worker->best != NULL &&
        !gantry_measures_better(measures, &worker->best_measures, worker->objective))
        return false;
    if (!keeps_order_rules(worker, plan, &fault))
        return turn_down(worker->run, fault);

    keep(&worker->best, plan);
    worker->best_measures = *measures;
    worker->next_look = 0;
    publish(worker);
    return true;
}

double gantry_worker_last_value(const GantryWorker *worker)
{
    return worker->last_value;
}

void gantry_worker_raise_bound(GantryWorker *worker, double lower_bound)
{
    GantryRun *run = worker->run;
    worker->lower_bound = MAX(worker->lower_bound, lower_bound);
    worker->next_look = 0;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->lock);
    run->lower_bound = MAX(run->lower_bound, lower_bound);
    note_proof(run);
}
