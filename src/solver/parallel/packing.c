#include "solver/parallel/packing.h"

#include "solver/parallel/prices.h"
#include "solver/scale.h"

#define LONGEST_CHAIN 6
#define FIRST_PENALTY 3.0

static int compare_options(const void *a, const void *b)
{
    const GantryOption *first = a;
    const GantryOption *second = b;
    if (first->surcharge != second->surcharge)
        return first->surcharge < second->surcharge ? -1 : 1;
    return first->machine - second->machine;
}

static void list_options(GantryMenu *menu, int job)
{
    const GantryOperation *operation = &menu->shop->operations[job];
    GantryOption *options = &menu->options[menu->first_option[job]];
    double least = INFINITY;
    for (int c = 0; c < operation->n_choices; c++) {
        const GantryChoice *choice = &operation->choices[c];
        least = MIN(least, menu->prices[choice->machine] * (double)choice->duration);
    }
    for (int c = 0; c < operation->n_choices; c++) {
        const GantryChoice *choice = &operation->choices[c];
        const double cost = menu->prices[choice->machine] * (double)choice->duration;
        options[c] = (GantryOption){choice->duration, (float)(cost - least), choice->machine};
    }
    qsort(options, operation->n_choices, sizeof *options, compare_options);
    if (operation->n_choices > 1)
        menu->regret += options[1].surcharge / (double)menu->shop->n_jobs;
}

GantryMenu *gantry_menu_new(const GantryShop *shop, const double *prices)
{
    GantryMenu *menu = g_new0(GantryMenu, 1);
    menu->shop = shop;
    menu->grain = gantry_time_grain(shop);
    menu->prices = g_new(double, shop->n_machines);
    double sum = 0;
    for (int m = 0; m < shop->n_machines; m++)
        sum += prices[m];
    for (int m = 0; m < shop->n_machines; m++)
        menu->prices[m] = prices[m] * shop->n_machines / sum;

    menu->first_option = g_new0(int, shop->n_jobs + 1);
    for (int j = 0; j < shop->n_jobs; j++)
        menu->first_option[j + 1] = menu->first_option[j] + shop->operations[j].n_choices;
    menu->options = g_new(GantryOption, menu->first_option[shop->n_jobs]);
    for (int j = 0; j < shop->n_jobs; j++)
        list_options(menu, j);
    return menu;
}

void gantry_menu_free(GantryMenu *menu)
{
    g_free(menu->options);
    g_free(menu->first_option);
    g_free(menu->prices);
    g_free(menu);
}

void gantry_menu_fill_plan(const GantryMenu *menu, const GantryOption *const *chosen,
                           GantryPlan *plan)
{
    plan->length = 0;
    for (int j = 0; j < menu->shop->n_jobs; j++)
        gantry_plan_append(plan, j, gantry_shop_find_choice(menu->shop, j, chosen[j]->machine));
}

static inline bool is_overfull(const GantryBin *bin)
{
    return bin->work > bin->room;
}

/* What it costs to add work to a bin; both may be negative. */
static inline double penalty_for(const GantryBin *bin, GantryTime work)
{
    const GantryTime excess = bin->work - bin->room;
    return bin->penalty * (double)(MAX(excess + work, 0) - MAX(excess, 0));
}

static inline void add_work(GantryPacking *packing, GantryBin *bin, GantryTime work)
{
    packing->n_overfull -= is_overfull(bin);
    bin->work += work;
    packing->n_overfull += is_overfull(bin);
}

static void list_job(GantryPacking *packing, int job, const GantryOption *option)
{
    GantryBin *bin = &packing->bins[option->machine];
    packing->chosen[job] = option;
    packing->place[job] = bin->n_jobs;
    bin->jobs[bin->n_jobs++] = job;
}

static void unlist_job(GantryPacking *packing, int job)
{
    GantryBin *bin = &packing->bins[packing->chosen[job]->machine];
    const int last = bin->jobs[--bin->n_jobs];
    bin->jobs[packing->place[job]] = last;
    packing->place[last] = packing->place[job];
}

static void pack_greedily(GantryPacking *packing, int job)
{
    const GantryMenu *menu = packing->menu;
    const GantryOption *best = &menu->options[menu->first_option[job]];
    double least = INFINITY;
    for (int i = menu->first_option[job]; i < menu->first_option[job + 1]; i++) {
        const GantryOption *option = &menu->options[i];
        const GantryBin *bin = &packing->bins[option->machine];
        const double excess = (double)MAX(bin->work + option->duration - bin->room, 0);
        const double cost = option->surcharge + bin->penalty * excess;
        if (cost < least) {
            least = cost;
            best = option;
        }
    }
    list_job(packing, job, best);
    add_work(packing, &packing->bins[best->machine], best->duration);
}

GantryPacking *gantry_packing_new(const GantryMenu *menu, GantryTime target)
{
    const GantryShop *shop = menu->shop;
    GantryPacking *packing = g_new0(GantryPacking, 1);
    packing->menu = menu;
    packing->bins = g_new0(GantryBin, shop->n_machines);
    packing->chosen = g_new(const GantryOption *, shop->n_jobs);
    packing->place = g_new(int, shop->n_jobs);

    g_autofree int *n_options = g_new0(int, shop->n_machines);
    for (int i = 0; i < menu->first_option[shop->n_jobs]; i++)
        n_options[menu->options[i].machine]++;
    for (int m = 0; m < shop->n_machines; m++) {
        packing->bins[m].jobs = g_new(int, n_options[m]);
        packing->bins[m].penalty = FIRST_PENALTY * menu->prices[m];
    }
    gantry_packing_aim(packing, target);
    for (int j = 0; j < shop->n_jobs; j++)
        pack_greedily(packing, j);
    return packing;
}

void gantry_packing_free(GantryPacking *packing)
{
    for (int m = 0; m < packing->menu->shop->n_machines; m++)
        g_free(packing->bins[m].jobs);
    g_free(packing->bins);
    g_free((gpointer)packing->chosen);
    g_free(packing->place);
    g_free(packing);
}

void gantry_packing_aim(GantryPacking *packing, GantryTime target)
{
    const GantryShop *shop = packing->menu->shop;
    packing->n_overfull = 0;
    for (int m = 0; m < shop->n_machines; m++) {
        packing->bins[m].room = MAX(target - gantry_parallel_opening(shop, m), 0);
        packing->n_overfull += is_overfull(&packing->bins[m]);
    }
}

GantryTime gantry_packing_makespan(const GantryPacking *packing)
{
    const GantryShop *shop = packing->menu->shop;
    GantryTime makespan = 0;
    for (int m = 0; m < shop->n_machines; m++) {
        if (packing->bins[m].n_jobs > 0)
            makespan = MAX(makespan, gantry_parallel_opening(shop, m) + packing->bins[m].work);
    }
    return makespan;
}

/* ---- Ejection chains ---- */

/* While it grows, only the bins' work follows it; their lists do once it is kept. */
typedef struct {
    int jobs[LONGEST_CHAIN];
    const GantryOption *options[LONGEST_CHAIN];
    int length;
    double budget; /* what it may still add to the cost */
    int work;
} Chain;

static inline bool holds(const Chain *chain, int job)
{
    for (int i = 0; i < chain->length; i++) {
        if (chain->jobs[i] == job)
            return true;
    }
    return false;
}

static inline double cost_of_option(const GantryPacking *packing, const GantryOption *option)
{
    return option->surcharge + penalty_for(&packing->bins[option->machine], option->duration);
}

/* The cheapest new option for a job that is off its machine, if the budget pays for it. Otherwise a
 * random one whose surcharge it pays for, or NULL. */
static inline const GantryOption *draw_option(const GantryPacking *packing, Chain *chain, int job,
                                              GantryRandom *random)
{
    const GantryMenu *menu = packing->menu;
    const GantryOption *first = &menu->options[menu->first_option[job]];
    const GantryOption *end = &menu->options[menu->first_option[job + 1]];
    const GantryOption *old = packing->chosen[job];
    const GantryOption *cheapest = NULL;
    double least = chain->budget;
    const GantryOption *option = first;
    for (; option < end && option->surcharge <= least; option++) {
        const double cost = cost_of_option(packing, option);
        if (cost <= least && option != old) {
            least = cost;
            cheapest = option;
        }
    }
    chain->work += 4 + (int)(option - first) / 2;
    const int count = (int)(option - first) - (old < option);
    if (cheapest != NULL || count == 0)
        return cheapest;
    /* The cheaper ones are likelier. */
    const GantryOption *drawn =
        first + gantry_random_below(random, 1 + gantry_random_below(random, count));
    return drawn + (drawn >= old);
}

/* Moves one more job, and returns the bin that it went to, or NULL if it can go nowhere. */
static inline GantryBin *extend(GantryPacking *packing, Chain *chain, int job, GantryRandom *random)
{
    const GantryOption *old = packing->chosen[job];
    GantryBin *from = &packing->bins[old->machine];
    chain->budget += old->surcharge - penalty_for(from, -old->duration);
    const GantryOption *option = draw_option(packing, chain, job, random);
    if (option == NULL)
        return NULL;

    GantryBin *to = &packing->bins[option->machine];
    chain->budget -= cost_of_option(packing, option);
    chain->jobs[chain->length] = job;
    chain->options[chain->length++] = option;
    add_work(packing, from, -old->duration);
    add_work(packing, to, option->duration);
    return to;
}

static void keep_chain(GantryPacking *packing, const Chain *chain)
{
    for (int i = 0; i < chain->length; i++) {
        unlist_job(packing, chain->jobs[i]);
        list_job(packing, chain->jobs[i], chain->options[i]);
    }
}

static void undo_chain(GantryPacking *packing, const Chain *chain)
{
    for (int i = 0; i < chain->length; i++) {
        const GantryOption *old = packing->chosen[chain->jobs[i]];
        add_work(packing, &packing->bins[chain->options[i]->machine], -chain->options[i]->duration);
        add_work(packing, &packing->bins[old->machine], old->duration);
    }
}

int gantry_packing_try_chain(GantryPacking *packing, int job, double tolerance,
                             GantryRandom *random)
{
    Chain chain = {.budget = tolerance};
    while (chain.length < LONGEST_CHAIN && !holds(&chain, job)) {
        const GantryBin *bin = extend(packing, &chain, job, random);
        if (bin != NULL && chain.budget >= 0) {
            keep_chain(packing, &chain);
            return chain.work;
        }
        if (bin == NULL || bin->n_jobs == 0)
            break;
        job = bin->jobs[gantry_random_below(random, bin->n_jobs)];
    }
    undo_chain(packing, &chain);
    return chain.work;
}
