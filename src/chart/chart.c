#include "chart/chart.h"

#include "chart/build.h"

#include <stdlib.h>

/* The chart starts at time zero unless more than this share of it would be empty. */
#define MOST_LEAD_IN 0.1

/* A bar for each task, as yet in the schedule's order. */
static void list_bars(GantryChart *chart)
{
    const GArray *tasks = chart->schedule->tasks;
    chart->n_bars = (int)tasks->len;
    chart->bars = g_new(GantryChartBar, chart->n_bars + 1);
    for (int i = 0; i < chart->n_bars; i++) {
        const GantryTask *task = &g_array_index(tasks, GantryTask, i);
        chart->bars[i] = (GantryChartBar){
            .task = task,
            .begin = chart->by_order ? task->start : task->setup_start,
            .machine = gantry_shop_find_machine(chart->shop, task->machine),
            .operation = gantry_shop_find_operation(chart->shop, task),
        };
    }
}

static int compare_bars(const void *left, const void *right)
{
    const GantryChartBar *a = left;
    const GantryChartBar *b = right;
    if (a->begin != b->begin)
        return a->begin < b->begin ? -1 : 1;
    if (a->task->leave != b->task->leave)
        return a->task->leave < b->task->leave ? -1 : 1;
    return (a->task > b->task) - (a->task < b->task);
}

static void sort_bars(GantryChartBar *bars, int count)
{
    qsort(bars, count, sizeof *bars, compare_bars);
    GantryTime reach = G_MININT64;
    for (int i = 0; i < count; i++) {
        reach = MAX(reach, bars[i].task->leave);
        bars[i].reach = reach;
    }
}

static void sort_into_rows(GantryChart *chart)
{
    g_autofree GantryChartBar *unsorted = chart->bars;
    chart->bars = g_new(GantryChartBar, chart->n_bars + 1);
    for (int i = 0; i < chart->n_bars; i++)
        chart->rows[unsorted[i].row].n_bars++;

    g_autofree int *next_bar = g_new(int, chart->n_rows);
    for (int r = 0, first = 0; r < chart->n_rows; r++) {
        next_bar[r] = first;
        chart->rows[r].bars = chart->bars + first;
        first += chart->rows[r].n_bars;
    }
    for (int i = 0; i < chart->n_bars; i++)
        chart->bars[next_bar[unsorted[i].row]++] = unsorted[i];
    for (int r = 0; r < chart->n_rows; r++)
        sort_bars(chart->bars + next_bar[r] - chart->rows[r].n_bars, chart->rows[r].n_bars);
}

/* Keeps the steps sorted; an order has few. */
static void insert_step(GantryChartOrder *order, const GantryChartBar *bar)
{
    int place = order->n_steps++;
    for (; place > 0 && order->steps[place - 1]->task->step > bar->task->step; place--)
        order->steps[place] = order->steps[place - 1];
    order->steps[place] = bar;
}

static void list_steps(GantryChart *chart)
{
    chart->steps = g_new(const GantryChartBar *, chart->n_bars + 1);
    for (int i = 0; i < chart->n_bars; i++)
        chart->orders[chart->bars[i].order].n_steps++;
    for (int i = 0, first = 0; i < chart->n_orders; i++) {
        chart->orders[i].steps = chart->steps + first;
        first += chart->orders[i].n_steps;
        chart->orders[i].n_steps = 0;
    }
    for (int i = 0; i < chart->n_bars; i++)
        insert_step(&chart->orders[chart->bars[i].order], &chart->bars[i]);
}

static void add_done_step(GantryChart *chart, const GantryJob *job, const GantryDoneStep *step)
{
    const GantryShop *shop = chart->shop;
    const int machine =
        step->machine != NULL ? gantry_shop_find_machine(shop, step->machine) : GANTRY_NONE;
    if (machine == GANTRY_NONE || step->start == GANTRY_UNSET || step->end <= 0)
        return;
    const GantryChartDone done = {
        .name = chart->by_order ? gantry_item_label(shop->machines[machine].source)
                                : gantry_item_label(job),
        .row = chart->by_order ? gantry_shop_find_job(shop, job->item.id)
                               : chart->row_of_machine[machine],
        .start = MAX(step->start, 0),
        .end = step->end,
    };
    if (done.row != GANTRY_NONE)
        g_array_append_val(chart->done, done);
}

static void list_done_steps(GantryChart *chart)
{
    const GantryProject *project = chart->shop->project;
    chart->done = g_array_new(FALSE, FALSE, sizeof(GantryChartDone));
    for (guint j = 0; j < gantry_project_count(project, GANTRY_KIND_JOB); j++) {
        const GantryJob *job = gantry_project_get(project, GANTRY_KIND_JOB, j);
        for (guint i = 0; i < job->done->len; i++)
            add_done_step(chart, job, &g_array_index(job->done, GantryDoneStep, i));
    }
}

/* A chart that is still being filled reaches as far as its orders may: to the last due date, and to
 * twice the time that the longest order or the average machine needs. */
static GantryTime room_to_fill(const GantryShop *shop)
{
    GantryTime end = 0;
    GantryTime work = 0;
    for (int j = 0; j < shop->n_jobs; j++) {
        const GantryShopJob *job = &shop->jobs[j];
        const GantryTime shortest = job->n_routes > 0 ? shop->routes[job->first_route].shortest : 0;
        work += shortest;
        end = MAX(end, job->ready + 2 * shortest);
        if (job->due < GANTRY_NEVER)
            end = MAX(end, job->due);
    }
    return MAX(end, 2 * work / MAX(shop->n_machines, 1));
}

static void find_period(GantryChart *chart)
{
    const GantrySummary *summary = chart->summary;
    const bool long_lead_in = (double)summary->begin > MOST_LEAD_IN * (double)summary->end;
    chart->begin = long_lead_in ? summary->begin : MIN(summary->begin, 0);
    chart->end = summary->end;
    for (int i = 0; i < chart->n_bars; i++)
        chart->end = MAX(chart->end, chart->bars[i].reach);
    for (guint i = 0; i < chart->done->len; i++) {
        const GantryChartDone *done = &g_array_index(chart->done, GantryChartDone, i);
        chart->begin = MIN(chart->begin, done->start);
        chart->end = MAX(chart->end, done->end);
    }
    if (chart->schedule->partial) {
        chart->begin = MIN(chart->begin, 0);
        chart->end = MAX(chart->end, room_to_fill(chart->shop));
    }
    if (chart->end <= chart->begin)
        chart->end = chart->begin + GANTRY_HOUR;
}

static GantryMarks marks_of_task(const GantryChart *chart, const GantryTask *task,
                                 const GantryTimeline *timeline)
{
    GantryMarks marks = 0;
    if (task->setup_start < task->start)
        marks |= GANTRY_MARK_CHANGEOVER;
    if (task->leave > task->end)
        marks |= GANTRY_MARK_BLOCKED;
    if (gantry_chart_shows_pin(chart, task))
        marks |= GANTRY_MARK_PINNED;
    if (task->start == task->end)
        marks |= GANTRY_MARK_INSTANT;
    if (gantry_working_time(timeline, task->start, task->end) < task->end - task->start)
        marks |= GANTRY_MARK_PAUSED;
    return marks;
}

static GantryMarks marks_of_machine(const GantryChart *chart, const GantryShopMachine *machine)
{
    GantryMarks marks = 0;
    if (machine->source->calendar != NULL || machine->available > chart->begin)
        marks |= GANTRY_MARK_CLOSED;
    for (guint i = 0; i < machine->source->down->len; i++) {
        const GantryPeriod *down = &g_array_index(machine->source->down, GantryPeriod, i);
        if (down->from < chart->end && down->to > chart->begin)
            marks |= GANTRY_MARK_DOWN;
    }
    return marks;
}

static void find_marks(GantryChart *chart)
{
    chart->marks = chart->summary->n_late > 0 ? GANTRY_MARK_LATE : 0;
    if (chart->done->len > 0)
        chart->marks |= GANTRY_MARK_DONE;
    for (int m = 0; m < chart->shop->n_machines; m++)
        chart->marks |= marks_of_machine(chart, &chart->shop->machines[m]);
    for (int i = 0; i < chart->n_bars; i++) {
        const GantryChartBar *bar = &chart->bars[i];
        chart->marks |= marks_of_task(chart, bar->task, gantry_chart_timeline(chart, bar->machine));
    }
    if (chart->by_order) {
        chart->marks &= ~(GANTRY_MARK_CHANGEOVER | GANTRY_MARK_CLOSED | GANTRY_MARK_DOWN);
        chart->marks |= GANTRY_MARK_RELEASE | (chart->summary->has_due_dates ? GANTRY_MARK_DUE : 0);
    }
}

GantryChart *gantry_chart_new(const GantryShop *shop, const GantrySchedule *schedule)
{
    return gantry_chart_new_with_options(shop, schedule, &(GantryChartOptions){0});
}

GantryChart *gantry_chart_new_with_options(const GantryShop *shop, const GantrySchedule *schedule,
                                           const GantryChartOptions *options)
{
    g_return_val_if_fail(shop != NULL && schedule != NULL, NULL);

    GantryChart *chart = g_atomic_rc_box_new0(GantryChart);
    chart->shop = gantry_shop_ref(shop);
    chart->schedule = gantry_item_ref(schedule);
    chart->summary = gantry_summary_new(shop, schedule);
    chart->by_order = options->by_order;
    chart->foldable = options->foldable;

    list_bars(chart);
    gantry_chart_list_orders(chart);
    gantry_chart_choose_fills(chart, options->coloring);
    gantry_chart_list_rows(chart, options);
    sort_into_rows(chart);
    list_steps(chart);
    list_done_steps(chart);
    find_period(chart);
    find_marks(chart);
    if (options->with_queues && chart->n_lanes < chart->n_rows)
        gantry_chart_count_queues(chart);
    if (options->hide_closed)
        chart->gaps = gantry_gaps_new(shop, schedule, chart->end);
    return chart;
}

GantryChart *gantry_chart_ref(const GantryChart *chart)
{
    return g_atomic_rc_box_acquire((GantryChart *)chart);
}

static void clear_chart(gpointer data)
{
    GantryChart *chart = data;
    for (int s = 0; chart->queues != NULL && s < chart->shop->n_stages; s++)
        g_free(chart->queues[s].levels);
    g_free(chart->queues);
    gantry_gaps_free(chart->gaps);
    g_array_unref(chart->done);
    g_free(chart->steps);
    g_free(chart->row_of_machine);
    g_free(chart->rows);
    g_free(chart->bars);
    g_free(chart->orders);
    g_free(chart->swatches);
    gantry_summary_free((GantrySummary *)chart->summary);
    gantry_item_unref(chart->schedule);
    gantry_shop_unref(chart->shop);
}

void gantry_chart_unref(const GantryChart *chart)
{
    g_atomic_rc_box_release_full((GantryChart *)chart, clear_chart);
}

int gantry_chart_row_seek(const GantryChartRow *row, GantryTime moment)
{
    int low = 0;
    int high = row->n_bars;
    while (low < high) {
        const int middle = low + (high - low) / 2;
        if (row->bars[middle].reach < moment)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const GantryTimeline *gantry_chart_timeline(const GantryChart *chart, int machine)
{
    return machine == GANTRY_NONE ? NULL : chart->shop->machines[machine].timeline;
}

const char *gantry_chart_machine_name(const GantryChart *chart, const GantryChartBar *bar)
{
    if (bar->machine == GANTRY_NONE)
        return bar->task->machine;
    return gantry_item_label(chart->shop->machines[bar->machine].source);
}

const GantryChartQueue *gantry_chart_row_queue(const GantryChart *chart, const GantryChartRow *row)
{
    if (chart->queues == NULL || row->kind != GANTRY_ROW_HEADING || row->stage == GANTRY_NONE)
        return NULL;
    return &chart->queues[row->stage];
}
