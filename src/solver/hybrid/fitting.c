#include "solver/hybrid/fitting.h"

#include "solver/heap.h"
#include "solver/placer.h"

#include <string.h>

#define WIDEST_BEAM 1024
#define WIDENING 4

/* Some first jobs of a plan. `order` holds all jobs, with those in front. */
typedef struct {
    int *order;
    void *state; /* the placer's */
    GantryTime work;
} Node;

typedef struct {
    GantryWorker *worker;
    GantryPlacer *placer;
    Node *parents;
    Node *children;
    int n_parents;
    int width;
} Beam;

static int route_of(const Beam *beam, int job)
{
    return beam->worker->shop->jobs[job].first_route;
}

/* Puts the job at `position` of the node's order next, and returns the work of all so far. */
static GantryTime extend(Beam *beam, const Node *node, int position)
{
    const int route = route_of(beam, node->order[position]);
    const GantryShopRoute *steps = &beam->worker->shop->routes[route];
    gantry_placer_restore(beam->placer, node->state);
    gantry_placer_put_route(beam->placer, route, NULL);
    GantryTime work = node->work;
    for (int op = steps->first; op < steps->first + steps->length; op++)
        work += beam->worker->shop->operations[op].shortest;
    return work;
}

/* A machine that is still unused counts as idle until the last job started beside it; else the beam
 * would gain by putting off its first job. */
static GantryTime waste_of(const Beam *beam, int last_job, GantryTime work)
{
    const GantryShop *shop = beam->worker->shop;
    const GantryPlacer *placer = beam->placer;
    GantryTime taken = 0;
    for (int m = 0; m < shop->n_machines; m++)
        taken += placer->machines[m].free;
    for (int op = shop->routes[route_of(beam, last_job)].first; op != GANTRY_NONE;
         op = shop->operations[op].next) {
        for (int c = 0; c < shop->operations[op].n_choices; c++) {
            const GantryPlacerMachine *machine =
                &placer->machines[shop->operations[op].choices[c].machine];
            if (machine->job == GANTRY_NONE)
                taken += MAX(placer->start[op] - machine->free, 0);
        }
    }
    return taken - work;
}

/* Lists each way to go on, as parent times jobs plus position; false if the slice is spent. */
static bool rank_children(Beam *beam, int depth, GantryHeap *ranking)
{
    const GantryShop *shop = beam->worker->shop;
    const gint64 work_per_child = 8 * shop->n_operations / shop->n_jobs + shop->n_machines;
    for (int parent = 0; parent < beam->n_parents; parent++) {
        for (int position = depth; position < shop->n_jobs; position++) {
            const GantryTime work = extend(beam, &beam->parents[parent], position);
            const GantryTime waste = waste_of(beam, beam->parents[parent].order[position], work);
            /* The work breaks ties, so that twins come out one after the other. */
            const double key = (double)waste - 1e-6 * (double)work;
            gantry_heap_push(ranking, key, parent * shop->n_jobs + position);
        }
        if (!gantry_worker_spend(beam->worker, (shop->n_jobs - depth) * work_per_child))
            return false;
    }
    return true;
}

static void make_child(Beam *beam, Node *child, int depth, int way)
{
    const int n_jobs = beam->worker->shop->n_jobs;
    const Node *parent = &beam->parents[way / n_jobs];
    const int position = way % n_jobs;
    child->work = extend(beam, parent, position);
    gantry_placer_save(beam->placer, child->state);
    memcpy(child->order, parent->order, n_jobs * sizeof *child->order);
    child->order[depth] = parent->order[position];
    child->order[position] = parent->order[depth];
}

static bool grow(Beam *beam, int depth)
{
    g_auto(GantryHeap) ranking = {0};
    if (!rank_children(beam, depth, &ranking))
        return false;
    int count = 0;
    double last_key = NAN;
    while (count < beam->width && ranking.length > 0) {
        const GantryHeapEntry entry = gantry_heap_remove(&ranking, 0);
        if (entry.key != last_key)
            make_child(beam, &beam->children[count++], depth, entry.value);
        last_key = entry.key;
    }
    Node *spare = beam->parents;
    beam->parents = beam->children;
    beam->children = spare;
    beam->n_parents = count;
    return true;
}

static void run_beam(Beam *beam)
{
    const int n_jobs = beam->worker->shop->n_jobs;
    gantry_placer_reset(beam->placer);
    gantry_placer_save(beam->placer, beam->parents[0].state);
    for (int job = 0; job < n_jobs; job++)
        beam->parents[0].order[job] = job;
    for (int depth = 0; depth < n_jobs; depth++) {
        if (!grow(beam, depth))
            return;
    }
    for (int i = 0; i < beam->n_parents && gantry_worker_spend(beam->worker, 0); i++) {
        gantry_placer_reset(beam->placer);
        for (int position = 0; position < n_jobs; position++)
            gantry_placer_put_route(beam->placer, route_of(beam, beam->parents[i].order[position]),
                                    NULL);
        gantry_worker_offer(beam->worker, beam->placer->plan);
    }
}

void gantry_fit_profiles(GantryWorker *worker)
{
    const int n_jobs = worker->shop->n_jobs;
    g_autoptr(GantryPlacer) placer = gantry_placer_new(worker->start, GANTRY_PLACER_JOB_BY_JOB);
    const size_t state_size = gantry_placer_state_size(placer);
    for (int width = 1 + worker->index % WIDENING;
         width <= WIDEST_BEAM && gantry_worker_spend(worker, 0); width *= WIDENING) {
        g_autofree Node *nodes = g_new(Node, 2 * width);
        g_autofree int *orders = g_new(int, (size_t)2 * width * n_jobs);
        g_autofree char *states = g_malloc_n(2L * width, state_size);
        for (int i = 0; i < 2 * width; i++)
            nodes[i] = (Node){&orders[(size_t)i * n_jobs], &states[i * state_size]};
        run_beam(&(Beam){worker, placer, nodes, nodes + width, 1, width});
    }
}
