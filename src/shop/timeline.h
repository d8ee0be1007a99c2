/* A machine's working time: its calendar less its down time, from time zero on, without end.
 *
 * Every function takes NULL for a machine that is always open. A moment that never comes, because
 * the working time runs out, is GANTRY_NEVER. */
#pragma once

#include "model/plant.h"

typedef struct {
    GantryTime begin;
    GantryTime end;
    GantryTime worked; /* working time from zero to `begin` */
} GantrySpan;

/* The spans are written out up to `horizon`; from there on, the last week repeats. */
typedef struct {
    GantrySpan *spans; /* sorted, and closed by an empty one at GANTRY_NEVER */
    int n_spans;
    GantryTime horizon;
    GantryTime weekly_work;
    int *first_span; /* by moment >> bucket_shift: the first span that may end after the moment */
    int bucket_shift;
} GantryTimeline;

/* `calendar` may be NULL; `down` holds GantryPeriod. Returns NULL if the machine never pauses. */
GantryTimeline *gantry_timeline_new(const GantryCalendar *calendar, const GArray *down,
                                    GantryClock start);
void gantry_timeline_free(GantryTimeline *timeline);

/* The working time from zero to `moment`. */
GantryTime gantry_timeline_worked(const GantryTimeline *timeline, GantryTime moment);

/* The earliest and the latest moment at which the working time since zero is `work`. */
GantryTime gantry_timeline_first_reaching(const GantryTimeline *timeline, GantryTime work);
GantryTime gantry_timeline_last_reaching(const GantryTimeline *timeline, GantryTime work);

/* The first pause that ends after `moment`, cut off at `moment`; false if none follows. */
bool gantry_timeline_next_pause(const GantryTimeline *timeline, GantryTime moment,
                                GantryTime *begin, GantryTime *end);

/* The first span that ends after `moment`, which lies from zero to before the horizon. */
static inline const GantrySpan *gantry_timeline_span_at(const GantryTimeline *timeline,
                                                        GantryTime moment)
{
    const GantrySpan *span =
        &timeline->spans[timeline->first_span[moment >> timeline->bucket_shift]];
    while (span->end <= moment)
        span++;
    return span;
}

void gantry_timeline_fit_across_pauses(const GantryTimeline *timeline, GantryTime earliest,
                                       GantryTime work, GantryTime *start, GantryTime *end);

/* When `work` starts and ends if it may start at `earliest`. No work needs no working time. */
static inline void gantry_timeline_fit(const GantryTimeline *timeline, GantryTime earliest,
                                       GantryTime work, GantryTime *start, GantryTime *end)
{
    if (timeline == NULL || work == 0) {
        *start = earliest;
        *end = earliest + work;
        return;
    }
    if (earliest < timeline->horizon) {
        const GantrySpan *span = gantry_timeline_span_at(timeline, earliest);
        *start = MAX(earliest, span->begin);
        *end = *start + work;
        if (*end <= span->end)
            return;
        *end = span[1].begin + (*end - span->end);
        if (*end <= span[1].end)
            return;
    }
    gantry_timeline_fit_across_pauses(timeline, earliest, work, start, end);
}

/* The earliest moment at which `work`, begun at `earliest`, is done. */
static inline GantryTime gantry_timeline_advance(const GantryTimeline *timeline,
                                                 GantryTime earliest, GantryTime work)
{
    GantryTime start = 0;
    GantryTime end = 0;
    gantry_timeline_fit(timeline, earliest, work, &start, &end);
    return end;
}

/* The latest moment at which `work` can begin and be done by `deadline`. */
static inline GantryTime gantry_timeline_retreat(const GantryTimeline *timeline,
                                                 GantryTime deadline, GantryTime work)
{
    if (timeline == NULL || work == 0 || deadline >= GANTRY_NEVER)
        return deadline - work;
    return gantry_timeline_last_reaching(timeline,
                                         gantry_timeline_worked(timeline, deadline) - work);
}
