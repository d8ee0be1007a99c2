/* How many orders wait in front of each stage. As in the rule for buffers, an order waits from its
 * arrival at any step but its first until it enters the machine. */
#include "chart/build.h"

static void add_change(GArray *changes, GantryTime moment, int by)
{
    const GantryQueueLevel change = {moment, by};
    g_array_append_val(changes, change);
}

static void add_wait(const GantryChart *chart, GArray **changes, const GantryChartBar *before,
                     const GantryChartBar *bar)
{
    if (bar->machine == GANTRY_NONE || before->operation == GANTRY_NONE ||
        before->task->step + 1 != bar->task->step)
        return;
    const GantryShopMachine *machine = &chart->shop->machines[bar->machine];
    const GantryTime arrival =
        before->task->leave + chart->shop->operations[before->operation].transfer;
    const GantryTime entry =
        gantry_machine_needs_job(machine) ? bar->task->setup_start : bar->task->start;
    if (arrival >= entry)
        return;
    add_change(changes[machine->stage], arrival, 1);
    add_change(changes[machine->stage], entry, -1);
}

static int compare_changes(gconstpointer left, gconstpointer right)
{
    const GantryQueueLevel *a = left;
    const GantryQueueLevel *b = right;
    return (a->since > b->since) - (a->since < b->since);
}

/* Takes over `changes`, and sums them up in place. */
static GantryChartQueue sum_up(GArray *changes)
{
    g_array_sort(changes, compare_changes);
    const int count = (int)changes->len;
    GantryChartQueue queue = {.levels = (GantryQueueLevel *)g_array_free(changes, FALSE)};
    int waiting = 0;
    for (int i = 0; i < count; i++) {
        const GantryTime moment = queue.levels[i].since;
        waiting += queue.levels[i].waiting;
        if (i + 1 < count && queue.levels[i + 1].since == moment)
            continue;
        queue.levels[queue.n_levels++] = (GantryQueueLevel){moment, waiting};
        queue.most = MAX(queue.most, waiting);
    }
    return queue;
}

void gantry_chart_count_queues(GantryChart *chart)
{
    const int n_stages = chart->shop->n_stages;
    g_autofree GArray **changes = g_new(GArray *, n_stages);
    for (int s = 0; s < n_stages; s++)
        changes[s] = g_array_new(FALSE, FALSE, sizeof(GantryQueueLevel));
    for (int i = 0; i < chart->n_orders; i++) {
        const GantryChartOrder *order = &chart->orders[i];
        for (int step = 1; step < order->n_steps; step++)
            add_wait(chart, changes, order->steps[step - 1], order->steps[step]);
    }

    chart->queues = g_new(GantryChartQueue, n_stages);
    for (int s = 0; s < n_stages; s++) {
        chart->queues[s] = sum_up(changes[s]);
        if (chart->queues[s].most > 0)
            chart->marks |= GANTRY_MARK_QUEUE;
        const int places = chart->shop->stages[s].buffer;
        if (places != GANTRY_UNLIMITED && places > 0 && chart->queues[s].most >= places)
            chart->marks |= GANTRY_MARK_FULL;
    }
}

int gantry_chart_queue_seek(const GantryChartQueue *queue, GantryTime moment)
{
    int low = 0;
    int high = queue->n_levels;
    while (low < high) {
        const int middle = low + (high - low) / 2;
        if (queue->levels[middle].since <= moment)
            low = middle + 1;
        else
            high = middle;
    }
    return low - 1;
}
