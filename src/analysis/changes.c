#include "analysis/changes.h"

#include "shop/summary.h"

static void list_orders(const GantrySummary *before, const GantrySummary *after, int n_jobs,
                        GArray *orders)
{
    for (int job = 0; job < n_jobs; job++) {
        const GantryOrderSummary *old = &before->orders[job];
        const GantryOrderSummary *order = &after->orders[job];
        const GantryOrderChange change = {job, old->finish, order->finish,
                                          gantry_order_is_late(old), gantry_order_is_late(order)};
        if (order->finish != GANTRY_UNSET && order->finish != old->finish)
            g_array_append_val(orders, change);
    }
}

static GantryMoveKind classify(const GantryMovedStep *step, bool is_new_order)
{
    if (is_new_order)
        return GANTRY_MOVE_NEW;
    if (step->old == NULL || !g_str_equal(step->old->machine, step->task->machine))
        return GANTRY_MOVE_MACHINE;
    return step->old->start != step->task->start ? GANTRY_MOVE_TIME : GANTRY_MOVE_NONE;
}

static int compare_starts(gconstpointer a, gconstpointer b)
{
    const GantryTime first = ((const GantryMovedStep *)a)->task->start;
    const GantryTime second = ((const GantryMovedStep *)b)->task->start;
    return (first > second) - (first < second);
}

static void list_steps(const GantryShop *shop, const GantrySchedule *before,
                       const GantrySchedule *after, const GantrySummary *old_summary, GArray *steps)
{
    g_autofree const GantryTask **old_task = g_new0(const GantryTask *, shop->n_operations);
    for (guint t = 0; t < before->tasks->len; t++) {
        const GantryTask *task = &g_array_index(before->tasks, GantryTask, t);
        const int op = gantry_shop_find_operation(shop, task);
        if (op != GANTRY_NONE)
            old_task[op] = task;
    }
    for (guint t = 0; t < after->tasks->len; t++) {
        const GantryTask *task = &g_array_index(after->tasks, GantryTask, t);
        const int op = gantry_shop_find_operation(shop, task);
        if (op == GANTRY_NONE)
            continue;
        GantryMovedStep step = {.task = task, .old = old_task[op]};
        step.kind =
            classify(&step, old_summary->orders[shop->operations[op].job].finish == GANTRY_UNSET);
        g_array_append_val(steps, step);
    }
    g_array_sort(steps, compare_starts);
}

/* Marks the steps of one machine that lie outside its longest run in the old order. */
static void mark_other_turns(const GPtrArray *lane)
{
    GantryMovedStep *const *steps = (GantryMovedStep *const *)lane->pdata;
    g_autofree int *run_end = g_new(int, lane->len); /* by length - 1 */
    g_autofree int *previous = g_new(int, lane->len);
    int longest = 0;
    for (int i = 0; i < (int)lane->len; i++) {
        int length = longest;
        while (length > 0 && steps[run_end[length - 1]]->old->start > steps[i]->old->start)
            length--;
        previous[i] = length > 0 ? run_end[length - 1] : GANTRY_NONE;
        run_end[length] = i;
        longest = MAX(longest, length + 1);
    }
    int in_run = longest > 0 ? run_end[longest - 1] : GANTRY_NONE;
    for (int i = (int)lane->len - 1; i >= 0; i--) {
        if (i == in_run)
            in_run = previous[i];
        else
            steps[i]->kind = GANTRY_MOVE_TURN;
    }
}

static void find_other_turns(const GantryShop *shop, GArray *steps)
{
    g_autoptr(GPtrArray) lanes = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    for (int m = 0; m < shop->n_machines; m++)
        g_ptr_array_add(lanes, g_ptr_array_new());
    for (guint i = 0; i < steps->len; i++) {
        GantryMovedStep *step = &g_array_index(steps, GantryMovedStep, i);
        const int machine = gantry_shop_find_machine(shop, step->task->machine);
        if (machine != GANTRY_NONE && step->kind <= GANTRY_MOVE_TIME)
            g_ptr_array_add(g_ptr_array_index(lanes, machine), step);
    }
    for (int m = 0; m < shop->n_machines; m++)
        mark_other_turns(g_ptr_array_index(lanes, m));
}

GantryChanges *gantry_changes_new(const GantryShop *shop, const GantrySchedule *before,
                                  const GantrySchedule *after)
{
    g_autoptr(GantrySummary) old_summary = gantry_summary_new(shop, before);
    g_autoptr(GantrySummary) summary = gantry_summary_new(shop, after);
    GantryChanges *changes = g_new0(GantryChanges, 1);
    changes->steps = g_array_new(FALSE, FALSE, sizeof(GantryMovedStep));
    changes->orders = g_array_new(FALSE, FALSE, sizeof(GantryOrderChange));
    list_orders(old_summary, summary, shop->n_jobs, changes->orders);
    list_steps(shop, before, after, old_summary, changes->steps);
    find_other_turns(shop, changes->steps);
    for (guint i = 0; i < changes->steps->len; i++)
        changes->n_steps[g_array_index(changes->steps, GantryMovedStep, i).kind]++;
    return changes;
}

void gantry_changes_free(GantryChanges *changes)
{
    g_array_unref(changes->steps);
    g_array_unref(changes->orders);
    g_free(changes);
}
