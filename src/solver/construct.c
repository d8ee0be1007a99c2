#include "solver/construct.h"

#include "solver/heap.h"

#include <math.h>

/* What a route adds to the sum of the squared loads. Sets the choices that add least. */
static double weigh_route(GantryPlan *plan, const GantryShopRoute *route, const double *loads,
                          const bool *decided)
{
    double sum = 0;
    for (int op = route->first; op < route->first + route->length; op++) {
        const GantryOperation *operation = &plan->shop->operations[op];
        double least = INFINITY;
        for (int c = 0; c < operation->n_choices && !decided[op]; c++) {
            const double duration = (double)operation->choices[c].duration;
            const double added = duration * (2 * loads[operation->choices[c].machine] + duration);
            if (added < least) {
                least = added;
                plan->choice[op] = c;
            }
        }
        sum += decided[op] ? 0 : least;
    }
    return sum;
}

static int choose_route(GantryPlan *plan, const GantryShopJob *job, int fixed, const double *loads,
                        const bool *decided)
{
    int best = fixed;
    double least = INFINITY;
    for (int r = job->first_route; r < job->first_route + job->n_routes; r++) {
        if (fixed != GANTRY_NONE && r != fixed)
            continue;
        const double added = weigh_route(plan, &plan->shop->routes[r], loads, decided);
        if (added < least) {
            least = added;
            best = r;
        }
    }
    return best;
}

int *gantry_choose_routes(GantryPlan *plan)
{
    const GantryShop *shop = plan->shop;
    g_autofree bool *decided = g_new0(bool, shop->n_operations);
    for (int i = 0; i < plan->length; i++)
        decided[plan->order[i]] = true;
    int *routes = g_new(int, shop->n_jobs);
    for (int j = 0; j < shop->n_jobs; j++)
        routes[j] = GANTRY_NONE;
    for (int op = 0; op < shop->n_operations; op++) {
        decided[op] |= plan->pin[op] != GANTRY_UNSET;
        if (decided[op])
            routes[shop->operations[op].job] = shop->operations[op].route;
    }

    g_autofree double *loads = g_new0(double, shop->n_machines);
    for (int j = 0; j < shop->n_jobs; j++) {
        routes[j] = choose_route(plan, &shop->jobs[j], routes[j], loads, decided);
        const GantryShopRoute *route = &shop->routes[routes[j]];
        for (int op = route->first; op < route->first + route->length; op++)
            loads[gantry_plan_machine(plan, op)] += (double)gantry_plan_choice(plan, op)->duration;
    }
    return routes;
}

GantryPlan *gantry_complete_plan(const GantryPlan *start)
{
    const GantryShop *shop = start->shop;
    g_autoptr(GantryPlan) decided = gantry_plan_copy(start);
    g_autofree int *routes = gantry_choose_routes(decided);
    g_autoptr(GantryPlacer) placer = gantry_placer_new(decided, GANTRY_PLACER_NO_BUFFERS);
    gantry_placer_replay(placer, decided);
    for (int j = 0; j < shop->n_jobs; j++) {
        const GantryShopRoute *route = &shop->routes[routes[j]];
        for (int op = route->first; op < route->first + route->length; op++) {
            if (placer->jobs[j].placed >= op)
                continue;
            gantry_placer_choose(placer, op, 0);
            gantry_placer_put(placer, op);
        }
    }
    return gantry_plan_copy(placer->plan);
}

/* A graph whose arcs say that a group (a job or a family) comes before another on some machine. */
typedef struct {
    int *first_seen; /* by group: its first position in the plan */
    int *n_before;   /* by group */
    int *first_arc;  /* by group */
    int *next_arc;   /* by position in the plan, where an arc ends */
} Precedences;

static void find_precedences(const GantryPlan *plan, const int *group_of_job, Precedences *graph)
{
    const GantryShop *shop = plan->shop;
    g_autofree int *last = g_new(int, shop->n_machines);
    for (int m = 0; m < shop->n_machines; m++)
        last[m] = GANTRY_NONE;
    for (int group = 0; group < shop->n_jobs; group++)
        graph->first_arc[group] = graph->first_seen[group] = GANTRY_NONE;

    for (int i = 0; i < plan->length; i++) {
        const int group = group_of_job[shop->operations[plan->order[i]].job];
        int *before = &last[gantry_plan_machine(plan, plan->order[i])];
        if (graph->first_seen[group] == GANTRY_NONE)
            graph->first_seen[group] = i;
        if (*before != GANTRY_NONE && *before != group) {
            graph->next_arc[i] = graph->first_arc[*before];
            graph->first_arc[*before] = i;
            graph->n_before[group]++;
        }
        *before = group;
    }
}

/* Each group's rank in an order that the machines agree with. Where they contradict each other,
 * the groups follow their first operations. */
static int *rank_groups(const GantryPlan *plan, const int *group_of_job, int n_groups)
{
    const int n_jobs = plan->shop->n_jobs;
    g_autofree int *first_seen = g_new(int, n_jobs);
    g_autofree int *n_before = g_new0(int, n_jobs);
    g_autofree int *first_arc = g_new(int, n_jobs);
    g_autofree int *next_arc = g_new(int, plan->length);
    find_precedences(plan, group_of_job, &(Precedences){first_seen, n_before, first_arc, next_arc});

    g_auto(GantryHeap) ready = {0};
    for (int group = 0; group < n_groups; group++) {
        if (n_before[group] == 0)
            gantry_heap_push(&ready, first_seen[group], group);
    }
    int *ranks = g_new0(int, n_jobs);
    int n_ranked = 0;
    while (ready.length > 0) {
        const int group = gantry_heap_remove(&ready, 0).value;
        ranks[group] = n_ranked++;
        for (int arc = first_arc[group]; arc != GANTRY_NONE; arc = next_arc[arc]) {
            const int later = group_of_job[plan->shop->operations[plan->order[arc]].job];
            if (--n_before[later] == 0)
                gantry_heap_push(&ready, first_seen[later], later);
        }
    }
    for (int group = 0; n_ranked < n_groups && group < n_groups; group++)
        ranks[group] = first_seen[group];
    return ranks;
}

int *gantry_job_order_of(const GantryPlan *plan, int *routes)
{
    const GantryShop *shop = plan->shop;
    for (int i = 0; i < plan->length; i++)
        routes[shop->operations[plan->order[i]].job] = shop->operations[plan->order[i]].route;

    g_autofree int *selves = g_new0(int, shop->n_jobs);
    g_autofree int *blocks = g_new0(int, shop->n_jobs);
    for (int j = 0; j < shop->n_jobs; j++) {
        selves[j] = j;
        blocks[j] = shop->families_together ? shop->jobs[j].block : 0;
    }
    g_autofree int *job_ranks = rank_groups(plan, selves, shop->n_jobs);
    g_autofree int *block_ranks =
        rank_groups(plan, blocks, shop->families_together ? shop->n_blocks : 1);

    g_auto(GantryHeap) sorted = {0};
    for (int j = 0; j < shop->n_jobs; j++)
        gantry_heap_push(&sorted, (double)block_ranks[blocks[j]] * plan->length + job_ranks[j], j);
    int *order = g_new0(int, shop->n_jobs);
    for (int i = 0; i < shop->n_jobs; i++)
        order[i] = gantry_heap_remove(&sorted, 0).value;
    return order;
}

static GantryPlan *job_by_job(const GantryPlan *list)
{
    g_autofree int *routes = g_new0(int, list->shop->n_jobs);
    g_autofree int *order = gantry_job_order_of(list, routes);
    g_autoptr(GantryPlacer) placer = gantry_placer_new(list, GANTRY_PLACER_JOB_BY_JOB);
    for (int i = 0; i < list->shop->n_jobs; i++)
        gantry_placer_put_route(placer, routes[order[i]], NULL);
    return gantry_plan_copy(placer->plan);
}

GantryPlan *gantry_feasible_plan_of(const GantryPlacer *placer)
{
    const GantryShop *shop = placer->shop;
    if (shop->same_job_order || shop->families_together)
        return job_by_job(placer->plan);
    if (placer->totals.is_estimate) {
        g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
        if (!gantry_timetable_build(timetable, placer->plan, NULL))
            return job_by_job(placer->plan);
    }
    return gantry_plan_copy(placer->plan);
}

GantryPlan *gantry_make_feasible(const GantryPlan *list)
{
    if (list->shop->same_job_order || list->shop->families_together)
        return job_by_job(list);

    g_autoptr(GantryPlacer) placer = gantry_placer_new(list, GANTRY_PLACER_FREE_ORDER);
    gantry_placer_replay(placer, list);
    return gantry_feasible_plan_of(placer);
}
