#include "solver/bounds/demand.h"

/* Each group costs a pass over all choices; this caps the product. */
#define MOST_CHOICES_VISITED 8000000

GantryTime *gantry_least_changeovers(const GantryShop *shop, int machine)
{
    GantryTime *least = g_new0(GantryTime, shop->n_jobs);
    const GantrySetups *setups = shop->machines[machine].setups;
    if (setups == NULL)
        return least;

    /* A key follows itself only if it has two visits to the machine. */
    g_autofree int *visits = g_new0(int, setups->n_keys);
    for (int op = 0; op < shop->n_operations; op++) {
        if (gantry_shop_find_choice(shop, op, machine) != GANTRY_NONE)
            visits[setups->key_of_job[shop->operations[op].job]]++;
    }
    g_autofree GantryTime *by_key = g_new0(GantryTime, setups->n_keys);
    for (int to = 0; to < setups->n_keys; to++) {
        by_key[to] = gantry_setups_between(setups, shop->machines[machine].first_key, to);
        for (int from = 0; from < setups->n_keys && by_key[to] > 0; from++) {
            if (visits[from] > (from == to ? 1 : 0))
                by_key[to] = MIN(by_key[to], gantry_setups_between(setups, from, to));
        }
    }
    for (int j = 0; j < shop->n_jobs; j++)
        least[j] = by_key[setups->key_of_job[j]];
    return least;
}

static void find_least_stays(GantryDemand *demand, const GantryShop *shop, gint64 n_choices)
{
    const bool is_affordable = n_choices * shop->n_machines <= 10 * MOST_CHOICES_VISITED;
    g_autoptr(GPtrArray) by_machine = g_ptr_array_new_with_free_func(g_free);
    for (int m = 0; m < shop->n_machines; m++) {
        const bool counts = is_affordable && shop->machines[m].setups != NULL;
        g_ptr_array_add(by_machine, counts ? gantry_least_changeovers(shop, m) : NULL);
    }
    for (int index = 0; index < shop->n_operations; index++) {
        const GantryOperation *op = &shop->operations[index];
        demand->least_changeover[index] = demand->least_stay[index] = GANTRY_NEVER;
        for (int c = 0; c < op->n_choices; c++) {
            const GantryTime *least = g_ptr_array_index(by_machine, op->choices[c].machine);
            const GantryTime changeover = least != NULL ? least[op->job] : 0;
            demand->least_changeover[index] = MIN(demand->least_changeover[index], changeover);
            demand->least_stay[index] =
                MIN(demand->least_stay[index], changeover + op->choices[c].duration);
        }
    }
}

static void find_earliest_ends(GantryDemand *demand, const GantryPlan *start)
{
    const GantryShop *shop = start->shop;
    for (int j = 0; j < shop->n_jobs; j++)
        demand->job_end[j] = G_MAXINT64;
    for (int op = 0; op < shop->n_operations; op++) {
        const GantryOperation *operation = &shop->operations[op];
        const GantryTime arrival = operation->previous == GANTRY_NONE
                                       ? shop->jobs[operation->job].ready
                                       : demand->earliest_end[op - 1] + operation[-1].transfer;
        demand->earliest_end[op] =
            gantry_plan_earliest_end(start, op, arrival, demand->least_changeover[op]);
        if (operation->next == GANTRY_NONE)
            demand->job_end[operation->job] =
                MIN(demand->job_end[operation->job], demand->earliest_end[op]);
    }
}

static bool is_confined(const GantryOperation *op, const bool *is_member)
{
    for (int c = 0; c < op->n_choices; c++) {
        if (!is_member[op->choices[c].machine])
            return false;
    }
    return true;
}

static GantryStay stay_of(const GantryDemand *demand, const GantryShop *shop, int op)
{
    return (GantryStay){shop->operations[op].job,
                        MAX(demand->earliest_end[op] - demand->least_stay[op], 0),
                        demand->least_stay[op], shop->operations[op].tail};
}

static void add_stay(GantryGroup *group, GantryStay stay)
{
    if (stay.work == 0)
        return;
    g_array_append_val(group->stays, stay);
    group->work += stay.work;
}

static void add_job(const GantryDemand *demand, const GantryShop *shop, int j,
                    const bool *is_member, GantryGroup *group)
{
    const GantryShopJob *job = &shop->jobs[j];
    GantryStay joined = {j, GANTRY_NEVER, G_MAXINT64, GANTRY_NEVER};
    for (int r = job->first_route; r < job->first_route + job->n_routes; r++) {
        GantryTime work = 0;
        for (int op = shop->routes[r].first; op != GANTRY_NONE; op = shop->operations[op].next) {
            if (!is_confined(&shop->operations[op], is_member))
                continue;
            const GantryStay stay = stay_of(demand, shop, op);
            if (job->n_routes == 1)
                add_stay(group, stay);
            joined.head = MIN(joined.head, stay.head);
            joined.tail = MIN(joined.tail, stay.tail);
            work += stay.work;
        }
        joined.work = MIN(joined.work, work);
    }
    if (job->n_routes > 1 && joined.work > 0) {
        add_stay(group, joined);
        group->has_joined_stays = true;
    }
}

/* `members` holds a bool for each machine. */
static void add_group(GantryDemand *demand, const GantryShop *shop, GBytes *members)
{
    const bool *is_member = g_bytes_get_data(members, NULL);
    GantryGroup group = {.stays = g_array_new(FALSE, FALSE, sizeof(GantryStay))};
    for (int m = 0; m < shop->n_machines; m++)
        group.n_machines += is_member[m];
    for (int j = 0; j < shop->n_jobs; j++)
        add_job(demand, shop, j, is_member, &group);
    g_array_append_val(demand->groups, group);
}

static void add_new_group(GantryDemand *demand, const GantryShop *shop, GHashTable *seen,
                          bool *is_member)
{
    GBytes *members = g_bytes_new_take(is_member, shop->n_machines * sizeof(bool));
    if (g_hash_table_add(seen, members))
        add_group(demand, shop, members);
}

/* The whole plant, each stage, and the sets of machines that operations have, as far as affordable.
 */
static void find_groups(GantryDemand *demand, const GantryShop *shop, gint64 n_choices)
{
    const guint most = (guint)MAX(MOST_CHOICES_VISITED / n_choices, 4);
    g_autoptr(GHashTable) seen =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    for (int stage = -1; stage < shop->n_stages && demand->groups->len < most; stage++) {
        bool *is_member = g_new0(bool, shop->n_machines);
        for (int m = 0; m < shop->n_machines; m++)
            is_member[m] = stage < 0 || shop->machines[m].stage == stage;
        add_new_group(demand, shop, seen, is_member);
    }
    const int stride = shop->n_operations / 2000 + 1;
    for (int op = 0; op < shop->n_operations && demand->groups->len < most; op += stride) {
        bool *is_member = g_new0(bool, shop->n_machines);
        for (int c = 0; c < shop->operations[op].n_choices; c++)
            is_member[shop->operations[op].choices[c].machine] = true;
        add_new_group(demand, shop, seen, is_member);
    }
}

static int compare_loads(gconstpointer a, gconstpointer b)
{
    const GantryGroup *first = a;
    const GantryGroup *second = b;
    const GantryTime first_load = first->work / MAX(first->n_machines, 1);
    const GantryTime second_load = second->work / MAX(second->n_machines, 1);
    return (first_load < second_load) - (first_load > second_load);
}

static void clear_group(gpointer data)
{
    g_array_unref(((GantryGroup *)data)->stays);
}

GantryDemand *gantry_demand_new(const GantryPlan *start)
{
    const GantryShop *shop = start->shop;
    GantryDemand *demand = g_new(GantryDemand, 1);
    demand->least_changeover = g_new0(GantryTime, shop->n_operations);
    demand->least_stay = g_new0(GantryTime, shop->n_operations);
    demand->earliest_end = g_new0(GantryTime, shop->n_operations);
    demand->job_end = g_new0(GantryTime, shop->n_jobs);
    demand->groups = g_array_new(FALSE, FALSE, sizeof(GantryGroup));
    g_array_set_clear_func(demand->groups, clear_group);

    gint64 n_choices = 1;
    for (int op = 0; op < shop->n_operations; op++)
        n_choices += shop->operations[op].n_choices;
    find_least_stays(demand, shop, n_choices);
    find_earliest_ends(demand, start);
    find_groups(demand, shop, n_choices);
    g_array_sort(demand->groups, compare_loads);
    return demand;
}

void gantry_demand_free(GantryDemand *demand)
{
    g_free(demand->least_changeover);
    g_free(demand->least_stay);
    g_free(demand->earliest_end);
    g_free(demand->job_end);
    g_array_unref(demand->groups);
    g_free(demand);
}
