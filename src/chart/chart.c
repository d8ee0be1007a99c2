#include "chart/chart.h"

#include "chart/orders.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

/* The chart starts at time zero unless more than this share of it would be empty. */
#define MOST_LEAD_IN 0.1

/* The rows of a chart while they are listed. */
typedef struct {
    GArray *rows;
    GHashTable *lane_by_machine; /* id to row */
    int heading;
    int n_lanes;
} RowList;

static void add_heading(RowList *list, const char *name, int stage, const GantryLoad *load)
{
    list->heading = (int)list->rows->len;
    const GantryChartRow row = {
        .kind = GANTRY_ROW_HEADING,
        .name = name,
        .stage = stage,
        .machine = GANTRY_NONE,
        .heading = list->heading,
        .lanes_above = list->n_lanes,
        .load = load,
    };
    g_array_append_val(list->rows, row);
}

static void add_lane(RowList *list, const char *id, GantryChartRow row)
{
    row.kind = GANTRY_ROW_LANE;
    row.heading = list->heading;
    row.lanes_above = list->n_lanes++;
    g_hash_table_insert(list->lane_by_machine, (gpointer)id, GINT_TO_POINTER(list->rows->len));
    g_array_append_val(list->rows, row);
}

/* Headings would say nothing where stages have no names and group nothing, as in a flow shop. */
static bool needs_headings(const GantryShop *shop)
{
    for (int s = 0; s < shop->n_stages; s++) {
        const GantryShopStage *stage = &shop->stages[s];
        if (stage->source->item.name != NULL || (stage->n_machines > 1 && shop->n_stages > 1))
            return true;
    }
    return false;
}

static void add_machines(RowList *list, const GantryChart *chart)
{
    const GantryShop *shop = chart->shop;
    const bool headings = needs_headings(shop);
    for (int m = 0; m < shop->n_machines; m++) {
        const GantryShopMachine *machine = &shop->machines[m];
        const GantryShopStage *stage = &shop->stages[machine->stage];
        if (headings && m == stage->first_machine)
            add_heading(list, gantry_item_label(stage->source), machine->stage,
                        &chart->summary->stages[machine->stage]);
        add_lane(list, machine->source->item.id,
                 (GantryChartRow){
                     .name = gantry_item_label(machine->source),
                     .stage = machine->stage,
                     .machine = m,
                     .load = &chart->summary->machines[m],
                 });
    }
}

/* Adds a lane for a machine that is gone. */
static int find_lane(RowList *list, const GantryShop *shop, const char *id)
{
    gpointer row = NULL;
    if (g_hash_table_lookup_extended(list->lane_by_machine, id, NULL, &row))
        return GPOINTER_TO_INT(row);
    if (list->n_lanes == shop->n_machines)
        add_heading(list, _("Removed machines"), GANTRY_NONE, NULL);
    add_lane(list, id, (GantryChartRow){.name = id, .stage = GANTRY_NONE, .machine = GANTRY_NONE});
    return (int)list->rows->len - 1;
}

/* Returns the row of each task. */
static int *list_rows(GantryChart *chart)
{
    g_autoptr(GHashTable) lane_by_machine = g_hash_table_new(g_str_hash, g_str_equal);
    RowList list = {
        .rows = g_array_new(FALSE, FALSE, sizeof(GantryChartRow)),
        .lane_by_machine = lane_by_machine,
        .heading = GANTRY_NONE,
    };
    add_machines(&list, chart);

    const GArray *tasks = chart->schedule->tasks;
    int *row_of_task = g_new(int, tasks->len);
    for (guint i = 0; i < tasks->len; i++) {
        row_of_task[i] = find_lane(&list, chart->shop, g_array_index(tasks, GantryTask, i).machine);
        g_array_index(list.rows, GantryChartRow, row_of_task[i]).n_bars++;
    }

    chart->n_lanes = list.n_lanes;
    chart->n_rows = (int)list.rows->len;
    chart->rows = (GantryChartRow *)g_array_free(list.rows, FALSE);
    return row_of_task;
}

static int compare_bars(const void *left, const void *right)
{
    const GantryTask *a = ((const GantryChartBar *)left)->task;
    const GantryTask *b = ((const GantryChartBar *)right)->task;
    if (a->setup_start != b->setup_start)
        return a->setup_start < b->setup_start ? -1 : 1;
    if (a->leave != b->leave)
        return a->leave < b->leave ? -1 : 1;
    return (a > b) - (a < b);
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

static void place_bars(GantryChart *chart, const int *row_of_task, const int *order_of_task)
{
    const GArray *tasks = chart->schedule->tasks;
    chart->n_bars = (int)tasks->len;
    chart->bars = g_new(GantryChartBar, chart->n_bars + 1);

    g_autofree int *next_bar = g_new(int, chart->n_rows);
    for (int r = 0, first = 0; r < chart->n_rows; r++) {
        next_bar[r] = first;
        chart->rows[r].bars = chart->bars + first;
        first += chart->rows[r].n_bars;
    }
    for (int i = 0; i < chart->n_bars; i++)
        chart->bars[next_bar[row_of_task[i]]++] = (GantryChartBar){
            .task = &g_array_index(tasks, GantryTask, i),
            .order = order_of_task[i],
        };
    for (int r = 0; r < chart->n_rows; r++)
        sort_bars(chart->bars + next_bar[r] - chart->rows[r].n_bars, chart->rows[r].n_bars);
}

static void find_period(GantryChart *chart)
{
    const GantrySummary *summary = chart->summary;
    const bool long_lead_in = (double)summary->begin > MOST_LEAD_IN * (double)summary->end;
    chart->begin = long_lead_in ? summary->begin : MIN(summary->begin, 0);
    chart->end = summary->end;
    for (int i = 0; i < chart->n_bars; i++)
        chart->end = MAX(chart->end, chart->bars[i].reach);
    if (chart->end <= chart->begin)
        chart->end = chart->begin + GANTRY_HOUR;
}

static GantryMarks marks_of_task(const GantryTask *task, const GantryTimeline *timeline)
{
    GantryMarks marks = 0;
    if (task->setup_start < task->start)
        marks |= GANTRY_MARK_CHANGEOVER;
    if (task->leave > task->end)
        marks |= GANTRY_MARK_BLOCKED;
    if (task->pinned)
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
    for (int m = 0; m < chart->shop->n_machines; m++)
        chart->marks |= marks_of_machine(chart, &chart->shop->machines[m]);
    for (int r = 0; r < chart->n_rows; r++) {
        const GantryChartRow *row = &chart->rows[r];
        for (int i = 0; i < row->n_bars; i++)
            chart->marks |= marks_of_task(row->bars[i].task, gantry_chart_row_timeline(chart, row));
    }
}

GantryChart *gantry_chart_new(const GantryShop *shop, const GantrySchedule *schedule)
{
    g_return_val_if_fail(shop != NULL && schedule != NULL, NULL);

    GantryChart *chart = g_atomic_rc_box_new0(GantryChart);
    chart->shop = gantry_shop_ref(shop);
    chart->schedule = gantry_item_ref(schedule);
    chart->summary = gantry_summary_new(shop, schedule);

    g_autofree int *order_of_task = gantry_chart_list_orders(chart);
    g_autofree int *row_of_task = list_rows(chart);
    place_bars(chart, row_of_task, order_of_task);
    find_period(chart);
    find_marks(chart);
    return chart;
}

GantryChart *gantry_chart_ref(const GantryChart *chart)
{
    return g_atomic_rc_box_acquire((GantryChart *)chart);
}

static void clear_chart(gpointer data)
{
    GantryChart *chart = data;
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

const GantryTimeline *gantry_chart_row_timeline(const GantryChart *chart, const GantryChartRow *row)
{
    return row->machine == GANTRY_NONE ? NULL : chart->shop->machines[row->machine].timeline;
}
