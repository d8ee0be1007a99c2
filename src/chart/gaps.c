#include "chart/gaps.h"

/* Breaks stay in the picture: cutting them out would gain little and fray the axis. */
#define SHORTEST_GAP (2 * GANTRY_HOUR)

static void keep(GArray *kept, GantryTime from, GantryTime to)
{
    const GantryPeriod period = {.from = from, .to = to};
    if (from < to)
        g_array_append_val(kept, period);
}

static void keep_working_time(GArray *kept, const GantryTimeline *timeline, GantryTime end)
{
    GantryTime moment = 0;
    GantryTime pause_begin = 0;
    GantryTime pause_end = 0;
    while (moment < end && gantry_timeline_next_pause(timeline, moment, &pause_begin, &pause_end)) {
        keep(kept, moment, pause_begin);
        moment = pause_end;
    }
    keep(kept, moment, end);
}

/* Returns whether any machine has a calendar. */
static bool keep_open_time(GArray *kept, const GantryShop *shop, GantryTime end)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (int m = 0; m < shop->n_machines; m++) {
        const GantryShopMachine *machine = &shop->machines[m];
        if (machine->source->calendar != NULL &&
            g_hash_table_add(seen, (gpointer)machine->timeline))
            keep_working_time(kept, machine->timeline, end);
    }
    return g_hash_table_size(seen) > 0;
}

static void keep_other_work(GArray *kept, const GantryShop *shop, const GantrySchedule *schedule)
{
    for (guint i = 0; i < schedule->tasks->len; i++) {
        const GantryTask *task = &g_array_index(schedule->tasks, GantryTask, i);
        const int machine = gantry_shop_find_machine(shop, task->machine);
        if (machine == GANTRY_NONE || shop->machines[machine].source->calendar == NULL)
            keep(kept, task->setup_start, task->end);
    }
}

static int compare_periods(gconstpointer left, gconstpointer right)
{
    const GantryPeriod *a = left;
    const GantryPeriod *b = right;
    return (a->from > b->from) - (a->from < b->from);
}

static GArray *gaps_between(GArray *kept, GantryTime end)
{
    GArray *gaps = g_array_new(FALSE, FALSE, sizeof(GantryGap));
    GantryGap gap = {0};
    g_array_sort(kept, compare_periods);
    for (guint i = 0; i < kept->len; i++) {
        const GantryPeriod *period = &g_array_index(kept, GantryPeriod, i);
        gap.to = period->from;
        if (gap.to - gap.from >= SHORTEST_GAP && gap.to < end) {
            g_array_append_val(gaps, gap);
            gap.hidden_before += gap.to - gap.from;
        }
        gap.from = MAX(gap.from, period->to);
    }
    return gaps;
}

GantryGaps *gantry_gaps_new(const GantryShop *shop, const GantrySchedule *schedule, GantryTime end)
{
    g_autoptr(GArray) kept = g_array_new(FALSE, FALSE, sizeof(GantryPeriod));
    if (!keep_open_time(kept, shop, end))
        return NULL;
    keep_other_work(kept, shop, schedule);
    g_autoptr(GArray) found = gaps_between(kept, end);
    if (found->len == 0)
        return NULL;

    GantryGaps *gaps = g_new(GantryGaps, 1);
    gaps->count = (int)found->len;
    gaps->gaps = g_array_steal(found, NULL);
    return gaps;
}

void gantry_gaps_free(GantryGaps *gaps)
{
    if (gaps != NULL)
        g_free(gaps->gaps);
    g_free(gaps);
}

/* The last gap that begins at or before `time`, or NULL. */
static const GantryGap *last_begun(const GantryGaps *gaps, GantryTime time, bool is_shown_time)
{
    int low = 0;
    int high = gaps != NULL ? gaps->count : 0;
    while (low < high) {
        const int middle = low + (high - low) / 2;
        const GantryGap *gap = &gaps->gaps[middle];
        if (gap->from - (is_shown_time ? gap->hidden_before : 0) <= time)
            low = middle + 1;
        else
            high = middle;
    }
    return low > 0 ? &gaps->gaps[low - 1] : NULL;
}

const GantryGap *gantry_gaps_find(const GantryGaps *gaps, GantryTime moment)
{
    const GantryGap *gap = last_begun(gaps, moment, false);
    return gap != NULL && moment < gap->to ? gap : NULL;
}

GantryTime gantry_gaps_to_shown(const GantryGaps *gaps, GantryTime moment)
{
    const GantryGap *gap = last_begun(gaps, moment, false);
    return gap == NULL ? moment : moment - gap->hidden_before - (MIN(moment, gap->to) - gap->from);
}

GantryTime gantry_gaps_to_moment(const GantryGaps *gaps, GantryTime shown)
{
    const GantryGap *gap = last_begun(gaps, shown, true);
    return gap == NULL ? shown : shown + gap->hidden_before + (gap->to - gap->from);
}
