#include "shop/timeline.h"

/* Plans of up to half a year never leave the fast look-up table. */
#define LEAST_HORIZON (26 * GANTRY_WEEK)
#define BUCKETS_PER_SPAN 8

static void add_span(GArray *spans, GantryTime begin, GantryTime end, GantryTime horizon)
{
    const GantrySpan span = {MAX(begin, 0), MIN(end, horizon)};
    if (span.begin < span.end)
        g_array_append_val(spans, span);
}

static void add_periods(GArray *spans, const GArray *periods, GantryTime horizon)
{
    for (guint i = 0; i < periods->len; i++) {
        const GantryPeriod *period = &g_array_index(periods, GantryPeriod, i);
        add_span(spans, period->from, period->to, horizon);
    }
}

static int compare_spans(gconstpointer a, gconstpointer b)
{
    const GantryTime first = ((const GantrySpan *)a)->begin;
    const GantryTime second = ((const GantrySpan *)b)->begin;
    return (first > second) - (first < second);
}

/* Sorts the spans and joins those that touch. */
static void merge(GArray *spans)
{
    g_array_sort(spans, compare_spans);
    GantrySpan *all = (GantrySpan *)spans->data;
    guint kept = 0;
    for (guint i = 0; i < spans->len; i++) {
        if (kept > 0 && all[i].begin <= all[kept - 1].end)
            all[kept - 1].end = MAX(all[kept - 1].end, all[i].end);
        else
            all[kept++] = all[i];
    }
    g_array_set_size(spans, kept);
}

static void cut_out(GArray *spans, const GArray *periods, GantryTime horizon)
{
    g_autoptr(GArray) holes = g_array_new(FALSE, FALSE, sizeof(GantrySpan));
    add_periods(holes, periods, horizon);
    merge(holes);
    merge(spans);
    g_autoptr(GArray) whole = g_array_copy(spans);
    g_array_set_size(spans, 0);

    guint next_hole = 0;
    for (guint i = 0; i < whole->len; i++) {
        GantrySpan rest = g_array_index(whole, GantrySpan, i);
        for (; next_hole < holes->len; next_hole++) {
            const GantrySpan *hole = &g_array_index(holes, GantrySpan, next_hole);
            add_span(spans, rest.begin, MIN(rest.end, hole->begin), horizon);
            rest.begin = MAX(rest.begin, hole->end);
            if (hole->end >= rest.end)
                break;
        }
        add_span(spans, rest.begin, rest.end, horizon);
    }
}

static void add_shifts(GArray *spans, const GArray *shifts, GantryClock start, GantryTime horizon)
{
    /* A week early, for a night shift that began before time zero. */
    const GantryTime first_monday = -(start % GANTRY_WEEK) - GANTRY_WEEK;
    for (int day = 0; first_monday + day * GANTRY_DAY < horizon; day++) {
        const GantryTime midnight = first_monday + day * GANTRY_DAY;
        for (guint i = 0; i < shifts->len; i++) {
            const GantryShift *shift = &g_array_index(shifts, GantryShift, i);
            const GantryTime end = shift->to + (shift->to <= shift->from ? GANTRY_DAY : 0);
            if (shift->days & (1U << (day % 7)))
                add_span(spans, midnight + shift->from, midnight + end, horizon);
        }
    }
}

static GantryTime last_end(const GArray *periods, GantryTime at_least)
{
    for (guint i = 0; i < periods->len; i++)
        at_least = MAX(at_least, g_array_index(periods, GantryPeriod, i).to);
    return at_least;
}

/* Takes over `spans`. */
static GantryTimeline *index_spans(GArray *spans, GantryTime horizon)
{
    GantryTimeline *timeline = g_new0(GantryTimeline, 1);
    timeline->horizon = horizon;
    timeline->n_spans = (int)spans->len;

    /* Two closing spans, since gantry_timeline_fit() looks one ahead. */
    const GantrySpan closing[] = {{GANTRY_NEVER, GANTRY_NEVER}, {GANTRY_NEVER, GANTRY_NEVER}};
    g_array_append_vals(spans, closing, G_N_ELEMENTS(closing));
    timeline->spans = (GantrySpan *)g_array_free(spans, FALSE);
    for (int i = 0; i <= timeline->n_spans; i++) {
        const GantrySpan *span = &timeline->spans[i];
        timeline->spans[i + 1].worked = span->worked + span->end - span->begin;
    }

    while (horizon >> timeline->bucket_shift > BUCKETS_PER_SPAN * (timeline->n_spans + 1L))
        timeline->bucket_shift++;
    const GantryTime n_buckets = (horizon >> timeline->bucket_shift) + 1;
    timeline->first_span = g_new(int, n_buckets);
    int first = 0;
    for (GantryTime bucket = 0; bucket < n_buckets; bucket++) {
        while (timeline->spans[first].end <= bucket << timeline->bucket_shift)
            first++;
        timeline->first_span[bucket] = first;
    }

    timeline->weekly_work = timeline->spans[timeline->n_spans].worked -
                            gantry_timeline_worked(timeline, horizon - GANTRY_WEEK);
    return timeline;
}

GantryTimeline *gantry_timeline_new(const GantryCalendar *calendar, const GArray *down,
                                    GantryClock start)
{
    GantryTime horizon = last_end(down, LEAST_HORIZON);
    if (calendar != NULL)
        horizon = last_end(calendar->open, last_end(calendar->closed, horizon));
    horizon += GANTRY_WEEK;

    g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(GantrySpan));
    if (calendar == NULL) {
        add_span(spans, 0, horizon, horizon);
    } else {
        add_shifts(spans, calendar->shifts, start == GANTRY_UNSET ? 0 : start, horizon);
        cut_out(spans, calendar->closed, horizon);
        add_periods(spans, calendar->open, horizon);
    }
    cut_out(spans, down, horizon);

    const GantrySpan *first = (const GantrySpan *)spans->data;
    if (spans->len == 1 && first->begin == 0 && first->end == horizon)
        return NULL;
    return index_spans(g_steal_pointer(&spans), horizon);
}

void gantry_timeline_free(GantryTimeline *timeline)
{
    if (timeline == NULL)
        return;
    g_free(timeline->spans);
    g_free(timeline->first_span);
    g_free(timeline);
}

/* How many weeks to go back from `moment` to reach the spans that are written out. */
static gint64 weeks_beyond(const GantryTimeline *timeline, GantryTime moment)
{
    return moment < timeline->horizon ? 0 : (moment - timeline->horizon) / GANTRY_WEEK + 1;
}

GantryTime gantry_timeline_worked(const GantryTimeline *timeline, GantryTime moment)
{
    if (timeline == NULL || moment <= 0)
        return MAX(moment, 0);
    const gint64 weeks = weeks_beyond(timeline, moment);
    moment -= weeks * GANTRY_WEEK;
    const GantrySpan *span = gantry_timeline_span_at(timeline, moment);
    return weeks * timeline->weekly_work + span->worked + MAX(moment - span->begin, 0);
}

GantryTime gantry_timeline_last_reaching(const GantryTimeline *timeline, GantryTime work)
{
    if (timeline == NULL || work < 0)
        return work;

    const GantryTime written_out = timeline->spans[timeline->n_spans].worked;
    gint64 weeks = 0;
    if (work >= written_out) {
        if (timeline->weekly_work == 0)
            return GANTRY_NEVER;
        weeks = (work - written_out) / timeline->weekly_work + 1;
        if (weeks >= GANTRY_NEVER / GANTRY_WEEK)
            return GANTRY_NEVER;
        work -= weeks * timeline->weekly_work;
    }

    const GantrySpan *span = timeline->spans;
    for (int count = timeline->n_spans; count > 1; count -= count / 2) {
        if (span[count / 2].worked <= work)
            span += count / 2;
    }
    return MIN(weeks * GANTRY_WEEK + span->begin + work - span->worked, GANTRY_NEVER);
}

GantryTime gantry_timeline_first_reaching(const GantryTimeline *timeline, GantryTime work)
{
    /* The last tick of the work begins at the latest moment that leaves it undone. */
    return MIN(gantry_timeline_last_reaching(timeline, work - 1) + 1, GANTRY_NEVER);
}

void gantry_timeline_fit_across_pauses(const GantryTimeline *timeline, GantryTime earliest,
                                       GantryTime work, GantryTime *start, GantryTime *end)
{
    const GantryTime before = gantry_timeline_worked(timeline, earliest);
    *start = gantry_timeline_last_reaching(timeline, before);
    *end = gantry_timeline_first_reaching(timeline, before + work);
}

bool gantry_timeline_next_pause(const GantryTimeline *timeline, GantryTime moment,
                                GantryTime *begin, GantryTime *end)
{
    if (timeline == NULL)
        return false;

    /* Steps from span to span, since one that the horizon cuts goes on in the repeated week. */
    *begin = MAX(moment, 0);
    for (;;) {
        const gint64 weeks = weeks_beyond(timeline, *begin);
        if (*begin >= GANTRY_NEVER || (weeks > 0 && timeline->weekly_work == GANTRY_WEEK))
            return false;
        const GantryTime offset = weeks * GANTRY_WEEK;
        const GantrySpan *span = gantry_timeline_span_at(timeline, *begin - offset);
        if (span->begin + offset > *begin)
            break;
        *begin = span->end + offset;
    }
    *end = gantry_timeline_last_reaching(timeline, gantry_timeline_worked(timeline, *begin));
    return true;
}
