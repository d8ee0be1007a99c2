#include "solver/jobshop/draft.h"

/* What another machine counts in a distance, where another place on the same one counts 1. */
#define MACHINE_DISTANCE 3

GantryDraft *gantry_draft_new(const GantryShop *shop)
{
    GantryDraft *draft = g_new0(GantryDraft, 1);
    draft->shop = shop;
    draft->route = g_new0(int, shop->n_jobs);
    draft->choice = g_new0(int, shop->n_operations);
    draft->start = g_new0(GantryTime, shop->n_operations);
    draft->position = g_new0(int, shop->n_operations);
    return draft;
}

void gantry_draft_free(GantryDraft *draft)
{
    g_free(draft->route);
    g_free(draft->choice);
    g_free(draft->start);
    g_free(draft->position);
    g_free(draft);
}

static const GantryShopRoute *route_of(const GantryDraft *draft, int job)
{
    return &draft->shop->routes[draft->route[job]];
}

void gantry_draft_take(GantryDraft *draft, const GantryGraph *graph)
{
    const GantryPlan *plan = graph->plan;
    for (int rank = 0; rank < plan->length; rank++) {
        const int op = plan->order[rank];
        const GantryOperation *operation = &draft->shop->operations[op];
        const GantryVertex *node = &graph->nodes[op];
        draft->route[operation->job] = operation->route;
        draft->choice[op] = plan->choice[op];
        draft->start[op] = gantry_vertex_start(node);
        draft->position[op] =
            gantry_graph_is_anchor(graph, node->before) ? 0 : draft->position[node->before] + 1;
    }
    draft->value = graph->value;
    draft->work = graph->work;
}

static int compare_starts(gconstpointer a, gconstpointer b, gpointer starts)
{
    const GantryTime first = ((const GantryTime *)starts)[*(const int *)a];
    const GantryTime second = ((const GantryTime *)starts)[*(const int *)b];
    return (first > second) - (first < second);
}

GantryPlan *gantry_draft_to_plan(const GantryDraft *draft)
{
    GantryPlan *plan = gantry_plan_new(draft->shop);
    for (int j = 0; j < draft->shop->n_jobs; j++) {
        const GantryShopRoute *route = route_of(draft, j);
        for (int op = route->first; op < route->first + route->length; op++)
            gantry_plan_append(plan, op, draft->choice[op]);
    }
    /* The sort is stable, so steps that start together stay in order. */
    g_qsort_with_data(plan->order, plan->length, sizeof(int), compare_starts, draft->start);
    return plan;
}

/* Spreads the starts of a job's route evenly from `begin` to `end`. */
static void spread(GantryDraft *draft, int job, GantryTime begin, GantryTime end)
{
    const GantryShopRoute *route = route_of(draft, job);
    const double pace = (double)(end - begin) / (double)MAX(route->shortest, 1);
    for (int op = route->first; op < route->first + route->length; op++) {
        const GantryOperation *operation = &draft->shop->operations[op];
        const GantryTime done = route->shortest - operation->tail - operation->shortest;
        draft->start[op] = begin + (GantryTime)(pace * (double)done);
    }
}

void gantry_draft_reroute(GantryDraft *draft, int job, int route)
{
    const GantryShopRoute *old = route_of(draft, job);
    const int last = old->first + old->length - 1;
    const GantryTime end = draft->start[last] + draft->shop->operations[last].shortest;
    draft->route[job] = route;
    spread(draft, job, draft->start[old->first], end);
}

void gantry_draft_mutate(GantryDraft *draft, GantryRandom *random)
{
    const GantryShop *shop = draft->shop;
    int j = gantry_random_below(random, shop->n_jobs);
    while (shop->jobs[j].n_routes == 1)
        j = gantry_random_below(random, shop->n_jobs);
    const GantryShopJob *job = &shop->jobs[j];
    const int other = job->first_route + gantry_random_below(random, job->n_routes - 1);
    gantry_draft_reroute(draft, j, other + (other >= draft->route[j]));
}

void gantry_draft_scatter(GantryDraft *draft, GantryTime horizon, GantryRandom *random)
{
    const GantryShop *shop = draft->shop;
    for (int op = 0; op < shop->n_operations; op++)
        draft->choice[op] = gantry_random_below(random, shop->operations[op].n_choices);
    for (int j = 0; j < shop->n_jobs; j++) {
        const GantryShopJob *job = &shop->jobs[j];
        draft->route[j] = job->first_route + gantry_random_below(random, job->n_routes);
        const GantryTime length = route_of(draft, j)->shortest;
        const double slack = (double)MAX(horizon - job->ready - length, 0);
        const GantryTime begin = job->ready + (GantryTime)(slack * gantry_random_unit(random));
        spread(draft, j, begin, begin + length);
    }
}

void gantry_draft_blend(GantryDraft *child, const GantryDraft *a, const GantryDraft *b,
                        GantryRandom *random)
{
    for (int j = 0; j < child->shop->n_jobs; j++) {
        const double share = gantry_random_unit(random);
        const GantryDraft *giver = gantry_random_chance(random, share) ? b : a;
        const GantryDraft *from = a->route[j] == b->route[j] ? a : giver;
        const GantryDraft *to = a->route[j] == b->route[j] ? b : giver;
        const GantryShopRoute *route = route_of(giver, j);
        child->route[j] = giver->route[j];
        for (int op = route->first; op < route->first + route->length; op++) {
            child->choice[op] = giver->choice[op];
            child->start[op] =
                (GantryTime)((1 - share) * (double)from->start[op] + share * (double)to->start[op]);
        }
    }
}

int gantry_draft_distance(const GantryDraft *a, const GantryDraft *b)
{
    int distance = 0;
    for (int j = 0; j < a->shop->n_jobs; j++) {
        const GantryShopRoute *route = route_of(a, j);
        if (a->route[j] != b->route[j]) {
            distance += MACHINE_DISTANCE * (route->length + route_of(b, j)->length) / 2;
            continue;
        }
        for (int op = route->first; op < route->first + route->length; op++) {
            distance += a->choice[op] != b->choice[op] ? MACHINE_DISTANCE
                                                       : ABS(a->position[op] - b->position[op]);
        }
    }
    return distance;
}
