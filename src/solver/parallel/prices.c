#include "solver/parallel/prices.h"

#include "solver/scale.h"

#define N_PRICE_STEPS 600
#define FIRST_PRICE_STEP 0.2
#define LAST_PRICE_STEP 1e-4

/* Relative; far more than the sums lose by rounding. */
#define ROUNDING_MARGIN 1e-10

static GantryTime longest_job_bound(const GantryShop *shop)
{
    GantryTime bound = 0;
    for (int op = 0; op < shop->n_operations; op++) {
        GantryTime earliest = GANTRY_NEVER;
        for (int c = 0; c < shop->operations[op].n_choices; c++) {
            const GantryChoice *choice = &shop->operations[op].choices[c];
            earliest =
                MIN(earliest, gantry_parallel_opening(shop, choice->machine) + choice->duration);
        }
        bound = MAX(bound, earliest);
    }
    return bound;
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    const GantryTime first = *(const GantryTime *)a;
    const GantryTime second = *(const GantryTime *)b;
    return (first > second) - (first < second);
}

/* For each machine, a GArray of the durations that it can have. */
static GPtrArray *list_durations(const GantryShop *shop)
{
    GPtrArray *lists = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int m = 0; m < shop->n_machines; m++)
        g_ptr_array_add(lists, g_array_new(false, false, sizeof(GantryTime)));
    for (int op = 0; op < shop->n_operations; op++) {
        for (int c = 0; c < shop->operations[op].n_choices; c++) {
            const GantryChoice *choice = &shop->operations[op].choices[c];
            g_array_append_val(lists->pdata[choice->machine], choice->duration);
        }
    }
    return lists;
}

/* The first moment by which the machines could have done as many jobs as there are, if each did its
 * shortest ones. It is 0 if the budget ends first. */
static GantryTime counting_bound(GantryWorker *worker)
{
    const GantryShop *shop = worker->shop;
    const GantryTime makespan = llround(gantry_worker_best_value(worker) * GANTRY_MINUTE);
    g_autoptr(GPtrArray) lists = list_durations(shop);
    g_autoptr(GArray) ends = g_array_new(false, false, sizeof(GantryTime));
    for (int m = 0; m < shop->n_machines; m++) {
        GArray *durations = lists->pdata[m];
        if (!gantry_worker_spend(worker, 10L * durations->len))
            return 0;
        g_array_sort(durations, compare_times);
        GantryTime end = gantry_parallel_opening(shop, m);
        for (guint i = 0; i < durations->len && end <= makespan; i++) {
            end += g_array_index(durations, GantryTime, i);
            g_array_append_val(ends, end);
        }
    }
    g_array_sort(ends, compare_times);
    return g_array_index(ends, GantryTime, shop->n_jobs - 1);
}

/* In proportion to each machine's speed, which is right if that is all that they differ in. */
static double *first_prices(const GantryShop *shop)
{
    double *prices = g_new0(double, shop->n_machines);
    g_autofree double *work = g_new0(double, shop->n_machines);
    for (int op = 0; op < shop->n_operations; op++) {
        const GantryOperation *operation = &shop->operations[op];
        for (int c = 0; c < operation->n_choices; c++) {
            prices[operation->choices[c].machine] += (double)operation->shortest;
            work[operation->choices[c].machine] += (double)operation->choices[c].duration;
        }
    }
    for (int m = 0; m < shop->n_machines; m++)
        prices[m] = work[m] > 0 ? prices[m] / work[m] : ROUNDING_MARGIN;
    return prices;
}

static const GantryChoice *cheapest_choice(const GantryOperation *operation, const double *prices)
{
    int cheapest = 0;
    double least = INFINITY;
    for (int c = 0; c < operation->n_choices; c++) {
        const GantryChoice *choice = &operation->choices[c];
        const double cost = prices[choice->machine] * (double)choice->duration;
        cheapest = cost < least ? c : cheapest;
        least = MIN(least, cost);
    }
    return &operation->choices[cheapest];
}

/* Gives each job to its cheapest machine, fills in their `ends`, and returns the bound. A machine
 * that opens after the makespan need not work, so none counts as opening after the `known` bound.
 */
static double price_jobs(const GantryShop *shop, const double *prices, GantryTime known,
                         double *ends)
{
    for (int m = 0; m < shop->n_machines; m++)
        ends[m] = (double)MIN(gantry_parallel_opening(shop, m), known);
    for (int op = 0; op < shop->n_operations; op++) {
        const GantryChoice *choice = cheapest_choice(&shop->operations[op], prices);
        ends[choice->machine] += (double)choice->duration;
    }
    double earned = 0;
    double sum = 0;
    for (int m = 0; m < shop->n_machines; m++) {
        earned += prices[m] * ends[m];
        sum += prices[m];
    }
    return earned / sum;
}

/* Makes the machines that end late dearer, and the others cheaper. */
static void adjust_prices(double *prices, const double *ends, int count, double bound, double step)
{
    double largest = bound / 4;
    for (int m = 0; m < count; m++)
        largest = MAX(largest, fabs(ends[m] - bound));
    for (int m = 0; m < count; m++)
        prices[m] *= 1 + step * (ends[m] - bound) / largest;
}

static gint64 count_choices(const GantryShop *shop)
{
    gint64 count = 0;
    for (int op = 0; op < shop->n_operations; op++)
        count += shop->operations[op].n_choices;
    return count;
}

/* Improves the prices by ever smaller steps, and returns their bound. */
static double improve_prices(GantryWorker *worker, double *best_prices, GantryTime known)
{
    const GantryShop *shop = worker->shop;
    const gsize size = shop->n_machines * sizeof(double);
    const gint64 work = count_choices(shop) / 4 + shop->n_jobs + 2L * shop->n_machines;
    const int n_steps = (int)CLAMP(gantry_worker_capacity(worker) / (double)work, 1, N_PRICE_STEPS);
    g_autofree double *prices = g_memdup2(best_prices, size);
    g_autofree double *ends = g_malloc(size);
    double best = 0;
    for (int i = 0; i < n_steps && gantry_worker_spend(worker, work); i++) {
        const double bound = price_jobs(shop, prices, known, ends);
        if (bound > best) {
            best = bound;
            memcpy(best_prices, prices, size);
        }
        const double shrink = pow(LAST_PRICE_STEP / FIRST_PRICE_STEP, (double)i / n_steps);
        adjust_prices(prices, ends, shop->n_machines, bound, FIRST_PRICE_STEP * shrink);
    }
    return best;
}

double *gantry_parallel_prices(GantryWorker *worker)
{
    const GantryShop *shop = worker->shop;
    const GantryTime by_count = counting_bound(worker);
    const GantryTime by_length = longest_job_bound(shop);
    const GantryTime known = MAX(by_count, by_length);

    double *prices = first_prices(shop);
    const double priced = improve_prices(worker, prices, known) * (1 - ROUNDING_MARGIN);
    const GantryTime grain = gantry_time_grain(shop);
    const GantryTime by_price = grain * (GantryTime)ceil(priced / (double)grain);
    gantry_worker_raise_bound(worker, gantry_time_to_minutes(MAX(known, by_price)));
    return prices;
}
