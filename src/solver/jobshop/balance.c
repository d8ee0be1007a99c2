#include "solver/jobshop/balance.h"

typedef struct {
    GantryDraft *draft;
    const GantryShop *shop;
    GantryRandom *random;
    double *loads; /* by machine, as shares of the present makespan */
    double unit;   /* the share that a unit of time is */
    double temperature;
    int *old_choices;
} Balance;

/* Steep enough to even out the loads, and smooth enough to reward less work anywhere. Near a load
 * of 1 it rises as the load does. */
static double cost_of(double load)
{
    const double square = load * load;
    const double fourth = square * square;
    return fourth * fourth / 8;
}

static double cost_of_adding(const Balance *balance, const GantryChoice *choice, int sign)
{
    const double load = balance->loads[choice->machine];
    return cost_of(load + sign * balance->unit * (double)choice->duration) - cost_of(load);
}

/* Adds an operation's load, or takes it away for a `sign` of -1, and returns the change in cost. */
static double add_operation(Balance *balance, int op, int sign)
{
    const GantryChoice *choice = &balance->shop->operations[op].choices[balance->draft->choice[op]];
    const double change = cost_of_adding(balance, choice, sign);
    balance->loads[choice->machine] += sign * balance->unit * (double)choice->duration;
    return change;
}

static double add_route(Balance *balance, const GantryShopRoute *route, int sign)
{
    double change = 0;
    for (int op = route->first; op < route->first + route->length; op++)
        change += add_operation(balance, op, sign);
    return change;
}

static int cheapest_choice(Balance *balance, const GantryOperation *operation)
{
    int cheapest = 0;
    double least = INFINITY;
    for (int c = 0; c < operation->n_choices; c++) {
        const double noise = 2 * balance->temperature * gantry_random_unit(balance->random);
        const double cost = cost_of_adding(balance, &operation->choices[c], 1) + noise;
        if (cost < least) {
            least = cost;
            cheapest = c;
        }
    }
    return cheapest;
}

/* Takes a job's load away and puts it back greedily, along the given route. */
static void try_route(Balance *balance, int job, int r)
{
    GantryDraft *draft = balance->draft;
    const GantryShopRoute *old = &balance->shop->routes[draft->route[job]];
    const GantryShopRoute *route = &balance->shop->routes[r];
    memcpy(balance->old_choices, &draft->choice[old->first], old->length * sizeof(int));
    double change = add_route(balance, old, -1);
    for (int op = route->first; op < route->first + route->length; op++) {
        draft->choice[op] = cheapest_choice(balance, &balance->shop->operations[op]);
        change += add_operation(balance, op, 1);
    }

    if (change > gantry_random_tolerance(balance->random, balance->temperature)) {
        add_route(balance, route, -1);
        memcpy(&draft->choice[old->first], balance->old_choices, old->length * sizeof(int));
        add_route(balance, old, 1);
    } else if (route != old) {
        gantry_draft_reroute(draft, job, r);
    }
}

static void add_all_jobs(Balance *balance)
{
    const GantryShop *shop = balance->shop;
    for (int m = 0; m < shop->n_machines; m++)
        balance->loads[m] = MIN(balance->unit * (double)shop->machines[m].available, 1);
    for (int j = 0; j < shop->n_jobs; j++)
        add_route(balance, &shop->routes[balance->draft->route[j]], 1);
}

static double mean_duration(const GantryShop *shop)
{
    double sum = 0;
    for (int op = 0; op < shop->n_operations; op++)
        sum += (double)shop->operations[op].shortest;
    return sum / shop->n_operations;
}

void gantry_balance_draft(GantryDraft *draft, GantryWorker *worker, int n_tries, double heat)
{
    const GantryShop *shop = draft->shop;
    const double makespan = worker->best_measures.of[GANTRY_OBJECTIVE_MAKESPAN] * GANTRY_MINUTE;
    g_autofree double *loads = g_new(double, shop->n_machines);
    g_autofree int *old_choices = g_new(int, shop->n_operations);
    Balance balance = {draft, shop, &worker->random, loads, 1 / MAX(makespan, 1), 0, old_choices};
    add_all_jobs(&balance);

    const double hottest = heat * mean_duration(shop) * balance.unit;
    const double latest_end = worker->objective == GANTRY_OBJECTIVE_MAKESPAN ? makespan : INFINITY;
    for (int left = n_tries; left > 0; left--) {
        const int j = gantry_random_below(&worker->random, shop->n_jobs);
        const GantryShopJob *job = &shop->jobs[j];
        const int r = job->first_route + gantry_random_below(&worker->random, job->n_routes);
        const GantryShopRoute *route = &shop->routes[r];
        balance.temperature = hottest * left / n_tries;
        if ((double)(job->ready + route->shortest) <= latest_end)
            try_route(&balance, j, r);
        const gint64 work = 5 + route->length * (3 + shop->operations[route->first].n_choices);
        if (!gantry_worker_spend(worker, work))
            return;
    }
}
