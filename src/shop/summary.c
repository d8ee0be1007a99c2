#include "shop/summary.h"

GantryTime gantry_working_time(const GantryTimeline *timeline, GantryTime from, GantryTime to)
{
    from = MAX(from, 0);
    if (to <= from)
        return 0;
    return gantry_timeline_worked(timeline, to) - gantry_timeline_worked(timeline, from);
}

static void count_on_machine(GantrySummary *summary, const GantryShop *shop, const GantryTask *task)
{
    const int machine = gantry_shop_find_machine(shop, task->machine);
    if (machine == GANTRY_NONE) {
        summary->changeover += gantry_working_time(NULL, task->setup_start, task->start);
        return;
    }
    const GantryTimeline *timeline = shop->machines[machine].timeline;
    const GantryTime changeover = gantry_working_time(timeline, task->setup_start, task->start);
    GantryLoad *load = &summary->machines[machine];
    load->changeover += changeover;
    load->work += gantry_working_time(timeline, task->start, task->end);
    load->blocked += gantry_working_time(timeline, task->end, task->leave);
    summary->changeover += changeover;
}

static void count_tasks(GantrySummary *summary, const GantryShop *shop, const GArray *tasks)
{
    for (guint i = 0; i < tasks->len; i++) {
        const GantryTask *task = &g_array_index(tasks, GantryTask, i);
        summary->begin = i == 0 ? task->setup_start : MIN(summary->begin, task->setup_start);
        summary->end = MAX(summary->end, task->end);
        count_on_machine(summary, shop, task);

        const int job = gantry_shop_find_job(shop, task->job);
        if (job != GANTRY_NONE)
            summary->orders[job].finish = MAX(summary->orders[job].finish, task->end);
    }
}

static void count_orders(GantrySummary *summary, const GantryShop *shop)
{
    for (int job = 0; job < shop->n_jobs; job++) {
        GantryOrderSummary *order = &summary->orders[job];
        if (order->finish == GANTRY_UNSET)
            continue;
        summary->n_orders++;
        if (shop->jobs[job].due >= GANTRY_NEVER)
            continue;
        summary->has_due_dates = true;
        order->lateness = order->finish - shop->jobs[job].due;
        if (gantry_order_is_late(order))
            summary->n_late++;
    }
}

static void count_stages(GantrySummary *summary, const GantryShop *shop)
{
    for (int m = 0; m < shop->n_machines; m++) {
        const GantryShopMachine *machine = &shop->machines[m];
        GantryLoad *load = &summary->machines[m];
        load->open = gantry_working_time(machine->timeline, machine->available, summary->end);

        GantryLoad *stage = &summary->stages[machine->stage];
        stage->open += load->open;
        stage->work += load->work;
        stage->changeover += load->changeover;
        stage->blocked += load->blocked;
    }
}

static int find_busiest(const GantryLoad *loads, int count)
{
    int busiest = GANTRY_NONE;
    double most = 0;
    for (int i = 0; i < count; i++) {
        const double utilisation = gantry_load_utilisation(&loads[i]);
        if (utilisation > most) {
            most = utilisation;
            busiest = i;
        }
    }
    return busiest;
}

GantrySummary *gantry_summary_new(const GantryShop *shop, const GantrySchedule *schedule)
{
    GantrySummary *summary = g_new0(GantrySummary, 1);
    summary->out_of_date = gantry_shop_outdates(shop, schedule);
    summary->machines = g_new0(GantryLoad, shop->n_machines);
    summary->stages = g_new0(GantryLoad, shop->n_stages);
    summary->orders = g_new(GantryOrderSummary, shop->n_jobs);
    for (int job = 0; job < shop->n_jobs; job++)
        summary->orders[job] = (GantryOrderSummary){GANTRY_UNSET, GANTRY_UNSET};

    count_tasks(summary, shop, schedule->tasks);
    count_orders(summary, shop);
    count_stages(summary, shop);
    summary->busiest_stage = find_busiest(summary->stages, shop->n_stages);
    return summary;
}

void gantry_summary_free(GantrySummary *summary)
{
    if (summary == NULL)
        return;
    g_free(summary->orders);
    g_free(summary->machines);
    g_free(summary->stages);
    g_free(summary);
}

double gantry_load_utilisation(const GantryLoad *load)
{
    if (load->open <= 0)
        return 0;
    return MIN(1.0, (double)(load->work + load->changeover) / (double)load->open);
}
