#include "solver/bounds/exact.h"

#include "solver/bounds/demand.h"
#include "solver/bounds/job-cost.h"
#include "solver/construct.h"

typedef struct {
    GantryTime free;
    int job; /* its last */
} Machine;

typedef struct {
    GantryTime ready;
    int last; /* operation, or GANTRY_NONE */
} Job;

/* What a stage has left to do. */
typedef struct {
    GantryTime work;
    GantryTime head;
    GantryTime tail;
} Load;

typedef struct {
    int operation;
    int choice;
    GantryTime changeover;
    GantryTime start;
    GantryTime end;
} Branch;

typedef struct {
    GantryWorker *worker;
    const GantryShop *shop;
    GantryObjective objective;
    GantryDemand *demand;
    GantryPlan *plan;
    Machine *machines;
    Job *jobs;
    GantryTime **least_changeovers; /* by machine and job */
    int *stage_of;                  /* by operation: the stage of all its choices, or GANTRY_NONE */
    Load *loads;
    Branch *branches; /* room for each choice at each depth */
    int n_choices;
    GantryTime changeovers;
    double best; /* a value, as in GantryMeasures */
    gint64 work;
} Search;

/* The operations that a job could do next: one for each route until it has begun. */
static int count_candidates(const Search *search, int j)
{
    const int last = search->jobs[j].last;
    if (last == GANTRY_NONE)
        return search->shop->jobs[j].n_routes;
    return search->shop->operations[last].next != GANTRY_NONE;
}

static int candidate(const Search *search, int j, int index)
{
    const int last = search->jobs[j].last;
    return last != GANTRY_NONE
               ? last + 1
               : search->shop->routes[search->shop->jobs[j].first_route + index].first;
}

static GantryTime earliest_end(Search *search, const GantryOperation *op, GantryTime arrival)
{
    GantryTime least = G_MAXINT64;
    for (int c = 0; c < op->n_choices; c++) {
        const int m = op->choices[c].machine;
        GantryTime start = 0;
        GantryTime end = 0;
        /* A changeover that needs the job may begin before `arrival`, which bounds only the start.
         */
        const GantryTimeline *timeline = search->shop->machines[m].timeline;
        const GantryTime set_up = gantry_timeline_advance(timeline, search->machines[m].free,
                                                          search->least_changeovers[m][op->job]);
        gantry_timeline_fit(timeline, MAX(set_up, arrival), op->choices[c].duration, &start, &end);
        least = MIN(least, end);
    }
    search->work += op->n_choices;
    return least;
}

static void add_load(Search *search, int op, GantryTime end)
{
    const GantryOperation *operation = &search->shop->operations[op];
    const double to_cost =
        gantry_job_cost(&search->shop->jobs[operation->job], search->objective, 0);
    if (search->stage_of[op] == GANTRY_NONE || isinf(to_cost))
        return;
    Load *load = &search->loads[search->stage_of[op]];
    load->work += search->demand->least_stay[op];
    load->head = MIN(load->head, end - search->demand->least_stay[op]);
    load->tail = MIN(load->tail, operation->tail + (GantryTime)to_cost);
}

/* The job's earliest end if nothing starts before `floor`; adds to the least changeovers. */
static GantryTime project_job(Search *search, int j, GantryTime floor, GantryTime *changeovers)
{
    const int count = count_candidates(search, j);
    GantryTime least = count > 0 ? G_MAXINT64 : search->jobs[j].ready;
    for (int i = 0; i < count; i++) {
        GantryTime ready = MAX(search->jobs[j].ready, floor);
        for (int op = candidate(search, j, i); op != GANTRY_NONE;
             op = search->shop->operations[op].next) {
            const GantryTime end = earliest_end(search, &search->shop->operations[op], ready);
            ready = end + search->shop->operations[op].transfer;
            if (count == 1 && gantry_objective_is_maximum(search->objective))
                add_load(search, op, end);
            *changeovers += count == 1 ? search->demand->least_changeover[op] : 0;
        }
        least = MIN(least, ready);
    }
    return least;
}

/* The level to which a stage's work fills its machines, like water. */
static double stage_bound(const Search *search, int stage)
{
    const Load *load = &search->loads[stage];
    const Machine *machines = &search->machines[search->shop->stages[stage].first_machine];
    double level = INFINITY;
    for (;;) {
        GantryTime sum = load->work;
        int count = 0;
        for (int m = 0; m < search->shop->stages[stage].n_machines; m++) {
            const GantryTime from = MAX(machines[m].free, load->head);
            if ((double)from <= level) {
                sum += from;
                count++;
            }
        }
        if ((double)sum / count >= level)
            return level + (double)load->tail;
        level = (double)sum / count;
    }
}

/* No completion of the plan has a lower value; for a complete plan this is its value. */
static double bound(Search *search, GantryTime floor)
{
    const GantryShop *shop = search->shop;
    for (int s = 0; s < shop->n_stages; s++)
        search->loads[s] = (Load){0, GANTRY_NEVER, GANTRY_NEVER};
    double total = gantry_cost_of_none(search->objective);
    GantryTime changeovers = search->changeovers;
    for (int j = 0; j < shop->n_jobs; j++) {
        const GantryTime end = project_job(search, j, floor, &changeovers);
        total = gantry_cost_add(search->objective, total,
                                gantry_job_cost(&shop->jobs[j], search->objective, end));
    }
    for (int s = 0; s < shop->n_stages; s++) {
        if (search->loads[s].work > 0)
            total = gantry_cost_add(search->objective, total, stage_bound(search, s));
    }
    if (search->objective == GANTRY_OBJECTIVE_CHANGEOVER_TIME)
        total = (double)changeovers;
    return gantry_cost_to_value(search->objective, total);
}

/* Of two operations that start together and have nothing in common, the lower comes first. */
static bool is_in_turn(const Search *search, const Branch *last, const Branch *next)
{
    if (last == NULL || next->start != last->start)
        return last == NULL || next->start > last->start;
    const GantryOperation *first = &search->shop->operations[last->operation];
    const GantryOperation *second = &search->shop->operations[next->operation];
    return next->operation > last->operation ||
           first->choices[last->choice].machine == second->choices[next->choice].machine;
}

static Branch time_branch(const Search *search, int op, int c)
{
    const GantryOperation *operation = &search->shop->operations[op];
    const GantryShopMachine *machine = &search->shop->machines[operation->choices[c].machine];
    const Machine *state = &search->machines[operation->choices[c].machine];
    Branch branch = {op, c, gantry_machine_changeover(machine, state->job, operation->job)};
    gantry_machine_fit(machine, state->free, search->jobs[operation->job].ready, branch.changeover,
                       operation->choices[c].duration, &branch.start, &branch.end);
    return branch;
}

/* Lists the branches by their starts. Without changeovers, nothing need start after a moment by
 * which some other operation could be done (Giffler, Thompson 1960). */
static int list_branches(Search *search, const Branch *last, Branch *branches)
{
    int count = 0;
    GantryTime too_late = G_MAXINT64;
    for (int j = 0; j < search->shop->n_jobs; j++) {
        for (int i = 0; i < count_candidates(search, j); i++) {
            const int op = candidate(search, j, i);
            for (int c = 0; c < search->shop->operations[op].n_choices; c++) {
                const Branch branch = time_branch(search, op, c);
                if (!search->shop->has_setups && count_candidates(search, j) == 1)
                    too_late = MIN(too_late, MAX(branch.end, branch.start + 1));
                if (!is_in_turn(search, last, &branch))
                    continue;
                int hole = count++;
                for (; hole > 0 && branches[hole - 1].start > branch.start; hole--)
                    branches[hole] = branches[hole - 1];
                branches[hole] = branch;
            }
        }
    }
    while (count > 0 && branches[count - 1].start >= too_late)
        count--;
    return count;
}

static void record(Search *search, double value)
{
    search->best = value;
    if (gantry_worker_offer(search->worker, search->plan))
        return;
    g_autoptr(GantryPlan) feasible = gantry_make_feasible(search->plan);
    gantry_worker_offer(search->worker, feasible);
}

/* Returns false when the slice is spent. */
static bool descend(Search *search, const Branch *last)
{
    const double value = bound(search, last != NULL ? last->start : 0);
    const gint64 work = search->work + search->shop->n_jobs;
    search->work = 0;
    if (!gantry_worker_spend(search->worker, work))
        return false;
    if (gantry_bound_proves(value, search->best))
        return true;
    if (gantry_plan_is_complete(search->plan)) {
        record(search, value);
        return true;
    }

    Branch *branches = &search->branches[(size_t)search->plan->length * search->n_choices];
    const int count = list_branches(search, last, branches);
    bool goes_on = true;
    for (const Branch *branch = branches; branch < branches + count && goes_on; branch++) {
        const GantryOperation *op = &search->shop->operations[branch->operation];
        Machine *machine = &search->machines[op->choices[branch->choice].machine];
        const Machine machine_before = *machine;
        const Job job_before = search->jobs[op->job];
        *machine = (Machine){branch->end, op->job};
        search->jobs[op->job] = (Job){branch->end + op->transfer, branch->operation};
        search->changeovers += branch->changeover;
        gantry_plan_append(search->plan, branch->operation, branch->choice);

        goes_on = descend(search, branch);

        search->plan->length--;
        search->changeovers -= branch->changeover;
        search->jobs[op->job] = job_before;
        *machine = machine_before;
    }
    return goes_on;
}

static int common_stage(const GantryShop *shop, const GantryOperation *op)
{
    const int stage = shop->machines[op->choices[0].machine].stage;
    for (int c = 1; c < op->n_choices; c++) {
        if (shop->machines[op->choices[c].machine].stage != stage)
            return GANTRY_NONE;
    }
    return stage;
}

bool gantry_exact_search(GantryWorker *worker)
{
    const GantryShop *shop = worker->shop;
    g_autoptr(GantryPlan) plan = gantry_plan_new(shop);
    g_autoptr(GantryDemand) demand = gantry_demand_new(plan);
    g_autoptr(GPtrArray) least_changeovers = g_ptr_array_new_with_free_func(g_free);
    g_autofree Machine *machines = g_new(Machine, shop->n_machines);
    for (int m = 0; m < shop->n_machines; m++) {
        machines[m] = (Machine){shop->machines[m].available, GANTRY_NONE};
        g_ptr_array_add(least_changeovers, gantry_least_changeovers(shop, m));
    }
    g_autofree Job *jobs = g_new(Job, shop->n_jobs);
    for (int j = 0; j < shop->n_jobs; j++)
        jobs[j] = (Job){shop->jobs[j].ready, GANTRY_NONE};
    g_autofree int *stage_of = g_new(int, shop->n_operations);
    int n_choices = 0;
    for (int op = 0; op < shop->n_operations; op++) {
        stage_of[op] = common_stage(shop, &shop->operations[op]);
        n_choices += shop->operations[op].n_choices;
    }
    g_autofree Load *loads = g_new(Load, shop->n_stages);
    g_autofree Branch *branches = g_new(Branch, (size_t)shop->n_operations * n_choices);

    Search search = {
        .worker = worker,
        .shop = shop,
        .objective = worker->objective,
        .demand = demand,
        .plan = plan,
        .machines = machines,
        .jobs = jobs,
        .least_changeovers = (GantryTime **)least_changeovers->pdata,
        .stage_of = stage_of,
        .loads = loads,
        .branches = branches,
        .n_choices = n_choices,
        .best = gantry_worker_best_value(worker),
    };
    if (!descend(&search, NULL))
        return false;
    gantry_worker_raise_bound(worker, search.best);
    return true;
}
