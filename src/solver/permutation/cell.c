#include "solver/permutation/cell.h"

#include "solver/permutation/order.h"

#define MOST_STATES 1e6

typedef struct {
    int machine;
    int key;
    bool needs_job;
    const GantrySetups *setups; /* or NULL */
    GantryTime duration;
    GantryTime transfer;
} Step;

typedef struct {
    GantryTime free;
    int key;
} MachineState;

struct GantryCell {
    const GantryShop *shop;
    GantryObjective objective;
    Step *steps;           /* by operation */
    MachineState *states;  /* of the kept order, by position and machine */
    double *values;        /* of the kept order, before each position */
    MachineState *scratch; /* by machine */
};

bool gantry_cell_models(const GantryShop *shop, GantryObjective objective)
{
    return gantry_order_decides(shop, objective) && !shop->has_limited_buffers &&
           (double)shop->n_jobs * shop->n_machines <= MOST_STATES;
}

static Step step_of(const GantryShop *shop, const GantryOperation *op)
{
    const GantryShopMachine *machine = &shop->machines[op->choices->machine];
    return (Step){
        .machine = op->choices->machine,
        .key = machine->setups != NULL ? machine->setups->key_of_job[op->job] : 0,
        .needs_job = gantry_machine_needs_job(machine),
        .setups = machine->setups,
        .duration = op->choices->duration,
        .transfer = op->transfer,
    };
}

GantryCell *gantry_cell_new(const GantryShop *shop, GantryObjective objective)
{
    GantryCell *cell = g_new0(GantryCell, 1);
    cell->shop = shop;
    cell->objective = objective;
    cell->steps = g_new(Step, shop->n_operations);
    for (int op = 0; op < shop->n_operations; op++)
        cell->steps[op] = step_of(shop, &shop->operations[op]);
    cell->states = g_new0(MachineState, (gsize)shop->n_jobs * shop->n_machines);
    for (int m = 0; m < shop->n_machines; m++)
        cell->states[m] = (MachineState){shop->machines[m].available, shop->machines[m].first_key};
    cell->values = g_new0(double, shop->n_jobs);
    cell->scratch = g_new0(MachineState, shop->n_machines);
    return cell;
}

void gantry_cell_free(GantryCell *cell)
{
    g_free(cell->steps);
    g_free(cell->states);
    g_free(cell->values);
    g_free(cell->scratch);
    g_free(cell);
}

/* Returns the job's end. */
static GantryTime run_job(const GantryCell *cell, int job, MachineState *states)
{
    const GantryShopRoute *route = gantry_only_route(cell->shop, job);
    const Step *step = &cell->steps[route->first];
    GantryTime time = cell->shop->jobs[job].ready;
    for (const Step *end = step + route->length; step < end; step++) {
        MachineState *state = &states[step->machine];
        GantryTime ready = state->free;
        if (step->setups != NULL) {
            const GantryTime changeover =
                gantry_setups_between(step->setups, state->key, step->key);
            ready += changeover;
            time += step->needs_job ? changeover : 0;
            state->key = step->key;
        }
        state->free = MAX(ready, time) + step->duration;
        time = state->free + step->transfer;
    }
    return time;
}

static double add_job(const GantryCell *cell, double value, int j, GantryTime end)
{
    const GantryShopJob *job = &cell->shop->jobs[j];
    if (cell->objective == GANTRY_OBJECTIVE_MAKESPAN)
        return MAX(value, (double)end);
    const GantryTime since =
        cell->objective == GANTRY_OBJECTIVE_FLOW_TIME ? job->release : job->due;
    return value + job->weight * (double)MAX(end - since, 0);
}

static GantryCellResult time_order(GantryCell *cell, const int *order, int position, bool keeps)
{
    const gsize m = cell->shop->n_machines;
    GantryCellResult result = {cell->values[position]};
    memcpy(cell->scratch, &cell->states[position * m], m * sizeof(MachineState));
    for (int k = position; k < cell->shop->n_jobs; k++) {
        if (keeps) {
            memcpy(&cell->states[k * m], cell->scratch, m * sizeof(MachineState));
            cell->values[k] = result.value;
        }
        result.value =
            add_job(cell, result.value, order[k], run_job(cell, order[k], cell->scratch));
    }
    for (gsize i = 0; i < m; i++)
        result.mean_free += (double)cell->scratch[i].free;
    result.mean_free /= (double)m;
    return result;
}

GantryCellResult gantry_cell_try(GantryCell *cell, const int *order, int position)
{
    return time_order(cell, order, position, false);
}

GantryCellResult gantry_cell_keep(GantryCell *cell, const int *order, int position)
{
    return time_order(cell, order, position, true);
}
