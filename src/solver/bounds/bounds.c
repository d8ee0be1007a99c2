#include "solver/bounds/bounds.h"

#include "solver/bounds/assignment.h"
#include "solver/bounds/demand.h"
#include "solver/bounds/job-cost.h"
#include "solver/heap.h"
#include "solver/scale.h"

/* The cubes of the assignment problems' sizes add up to no more than this. */
#define ASSIGNMENT_BUDGET 8e6

static int compare_times(gconstpointer a, gconstpointer b)
{
    const GantryTime first = *(const GantryTime *)a;
    const GantryTime second = *(const GantryTime *)b;
    return (first > second) - (first < second);
}

static int compare_heads(gconstpointer a, gconstpointer b)
{
    return compare_times(&((const GantryStay *)a)->head, &((const GantryStay *)b)->head);
}

static GantryStay *stay_at(const GArray *stays, guint index)
{
    return &g_array_index(stays, GantryStay, index);
}

/* One machine that may interrupt always runs the stay with the longest tail (Carlier 1982). */
static double one_machine_bound(GArray *stays)
{
    g_array_sort(stays, compare_heads);
    g_auto(GantryHeap) ready = {0};
    double bound = -INFINITY;
    GantryTime now = 0;
    for (guint next = 0; next < stays->len || ready.length > 0;) {
        if (ready.length == 0)
            now = MAX(now, stay_at(stays, next)->head);
        for (; next < stays->len && stay_at(stays, next)->head <= now; next++)
            gantry_heap_push(&ready, (double)-stay_at(stays, next)->tail, (int)next);

        GantryStay *running = stay_at(stays, ready.entries[0].value);
        const GantryTime done = next < stays->len
                                    ? MIN(running->work, stay_at(stays, next)->head - now)
                                    : running->work;
        now += done;
        running->work -= done;
        if (running->work == 0) {
            bound = MAX(bound, (double)(now + running->tail));
            gantry_heap_remove(&ready, 0);
        }
    }
    return bound;
}

/* Each machine has a first head, its work and a last tail (Santos, Hunsucker, Deal 1995). This
 * takes the best over the sets of all stays from some head on. */
static double shared_work_bound(GArray *stays, const GantryGroup *group)
{
    g_array_sort(stays, compare_heads);
    const int count = group->n_machines;
    const int n_ends = group->has_joined_stays ? 1 : count;
    g_auto(GantryHeap) least_tails = {0};
    double bound = -INFINITY;
    double work = 0;
    double heads = 0;
    double tails = 0;
    for (guint i = stays->len; i-- > 0;) {
        const GantryStay *stay = stay_at(stays, i);
        work += (double)stay->work;
        heads += (double)stay->head;
        tails += (double)stay->tail;
        gantry_heap_push(&least_tails, (double)-stay->tail, 0);
        if (least_tails.length > n_ends) {
            heads -= (double)stay_at(stays, i + n_ends)->head;
            tails += gantry_heap_remove(&least_tails, 0).key;
        }
        if (least_tails.length == n_ends)
            bound = MAX(bound, (work + (heads + tails) * count / n_ends) / count);
    }
    return bound;
}

static double maximum_bound(const GantryShop *shop, const GantryGroup *group,
                            GantryObjective objective)
{
    g_autoptr(GArray) stays = g_array_new(FALSE, FALSE, sizeof(GantryStay));
    for (guint i = 0; i < group->stays->len; i++) {
        GantryStay stay = *stay_at(group->stays, i);
        const GantryTime due =
            objective == GANTRY_OBJECTIVE_MAKESPAN ? 0 : shop->jobs[stay.job].due;
        stay.tail -= due;
        if (due != GANTRY_NEVER)
            g_array_append_val(stays, stay);
    }
    if (group->n_machines == 1)
        return one_machine_bound(stays);

    const double forward = shared_work_bound(stays, group);
    for (guint i = 0; i < stays->len; i++) {
        GantryStay *stay = stay_at(stays, i);
        *stay = (GantryStay){stay->job, stay->tail, stay->work, stay->head};
    }
    const double backward = shared_work_bound(stays, group);
    return MAX(forward, backward);
}

/* One stay for each job that has any, with all its work and its last tail. */
static GArray *join_by_job(const GantryGroup *group)
{
    GArray *joined = g_array_new(FALSE, FALSE, sizeof(GantryStay));
    for (guint i = 0; i < group->stays->len; i++) {
        const GantryStay *stay = stay_at(group->stays, i);
        GantryStay *last = joined->len > 0 ? stay_at(joined, joined->len - 1) : NULL;
        if (last != NULL && last->job == stay->job)
            *last = (GantryStay){stay->job, MIN(last->head, stay->head), last->work + stay->work,
                                 stay->tail};
        else
            g_array_append_vals(joined, stay, 1);
    }
    return joined;
}

/* The k-th job to leave a group waits for at least the k shortest stays; the jobs are given their
 * ranks as cheaply as can be. Returns what that adds to their costs alone. */
static double queueing_cost(const GantryShop *shop, const GantryDemand *demand, const GArray *stays,
                            int n_machines, GantryObjective objective)
{
    const int size = (int)stays->len;
    g_autoptr(GArray) works = g_array_new(FALSE, FALSE, sizeof(GantryTime));
    GantryTime least_head = GANTRY_NEVER;
    for (int i = 0; i < size; i++) {
        g_array_append_val(works, stay_at(stays, i)->work);
        least_head = MIN(least_head, stay_at(stays, i)->head);
    }
    g_array_sort(works, compare_times);

    g_autofree double *costs = g_new(double, (size_t)size *size);
    for (int i = 0; i < size; i++) {
        const GantryStay *stay = stay_at(stays, i);
        const GantryShopJob *job = &shop->jobs[stay->job];
        const GantryTime alone = demand->job_end[stay->job];
        GantryTime ahead = 0;
        for (int rank = 0; rank < size; rank++) {
            const GantryTime shortest = g_array_index(works, GantryTime, rank);
            const GantryTime left = least_head + (ahead + MAX(shortest, stay->work)) / n_machines;
            costs[(size_t)i * size + rank] =
                gantry_job_cost(job, objective, MAX(left + stay->tail, alone)) -
                gantry_job_cost(job, objective, alone);
            ahead += shortest;
        }
    }
    return gantry_cheapest_assignment(costs, size);
}

static double worst_queueing_cost(const GantryShop *shop, const GantryDemand *demand,
                                  GantryObjective objective)
{
    double worst = 0;
    double budget = ASSIGNMENT_BUDGET;
    for (guint g = 0; g < demand->groups->len; g++) {
        const GantryGroup *group = &g_array_index(demand->groups, GantryGroup, g);
        g_autoptr(GArray) stays = join_by_job(group);
        const double effort = pow(stays->len, 3);
        if (stays->len < 2 || effort > budget)
            continue;
        budget -= effort;
        const double cost = queueing_cost(shop, demand, stays, group->n_machines, objective);
        worst = MAX(worst, cost);
    }
    return worst;
}

static double changeover_bound(const GantryShop *shop, const GantryDemand *demand)
{
    GantryTime sum = 0;
    for (int j = 0; j < shop->n_jobs; j++) {
        const GantryShopJob *job = &shop->jobs[j];
        GantryTime least = GANTRY_NEVER;
        for (int r = job->first_route; r < job->first_route + job->n_routes; r++) {
            GantryTime along = 0;
            for (int op = shop->routes[r].first; op != GANTRY_NONE; op = shop->operations[op].next)
                along += demand->least_changeover[op];
            least = MIN(least, along);
        }
        sum += least;
    }
    return (double)sum;
}

/* A best schedule can start everything as early as possible, so its makespan lies on the grain. */
static double round_up(const GantryPlan *start, GantryObjective objective, double bound)
{
    const bool is_on_grain = objective == GANTRY_OBJECTIVE_MAKESPAN && start->now == GANTRY_UNSET &&
                             !gantry_plan_has_pins(start);
    const double grain = is_on_grain ? (double)gantry_time_grain(start->shop) : 1;
    return ceil(bound / grain - 1e-6) * grain;
}

double gantry_lower_bound(const GantryPlan *start, GantryObjective objective)
{
    const GantryShop *shop = start->shop;
    g_autoptr(GantryDemand) demand = gantry_demand_new(start);
    if (objective == GANTRY_OBJECTIVE_CHANGEOVER_TIME)
        return gantry_cost_to_value(objective, changeover_bound(shop, demand));

    double bound = gantry_cost_of_none(objective);
    for (int j = 0; j < shop->n_jobs; j++)
        bound = gantry_cost_add(objective, bound,
                                gantry_job_cost(&shop->jobs[j], objective, demand->job_end[j]));
    if (!gantry_objective_is_maximum(objective))
        return gantry_cost_to_value(objective,
                                    bound + worst_queueing_cost(shop, demand, objective));

    for (guint g = 0; g < demand->groups->len; g++) {
        const GantryGroup *group = &g_array_index(demand->groups, GantryGroup, g);
        if (group->work > 0)
            bound = gantry_cost_add(objective, bound, maximum_bound(shop, group, objective));
    }
    return gantry_cost_to_value(objective, round_up(start, objective, bound) + 0.0);
}
