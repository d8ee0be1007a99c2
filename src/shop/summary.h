/* The key figures of any saved schedule, read from its tasks as they stand. It may be partial, or
 * out of date and name orders and machines that are gone; those count only towards the end and
 * the changeover time. */
#pragma once

#include "shop/shop.h"

typedef struct {
    GantryTime finish;   /* the end of its last task, or GANTRY_UNSET if it has none */
    GantryTime lateness; /* finish - due, or GANTRY_UNSET if it lacks either */
} GantryOrderSummary;

/* Working time between the moment that the machine is free and the end of the schedule. */
typedef struct {
    GantryTime open;
    GantryTime work;
    GantryTime changeover;
    GantryTime blocked;
} GantryLoad;

typedef struct {
    int n_orders; /* those of the shop that have a task */
    int n_late;
    bool has_due_dates; /* whether any of those could be late */
    bool out_of_date;
    GantryTime begin; /* of the first changeover or task; 0 in an empty schedule */
    GantryTime end;
    GantryTime changeover; /* working time, on all machines */
    int busiest_stage;     /* by utilisation, or GANTRY_NONE if nothing runs */

    /* Each by the shop's index. */
    GantryOrderSummary *orders;
    GantryLoad *machines;
    GantryLoad *stages;
} GantrySummary;

GantrySummary *gantry_summary_new(const GantryShop *shop, const GantrySchedule *schedule);
void gantry_summary_free(GantrySummary *summary);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantrySummary, gantry_summary_free)

/* The share of the open time, from 0 to 1, that goes to work and changeovers. */
double gantry_load_utilisation(const GantryLoad *load);

/* The working time from one moment to another; 0 unless `to` is later. `timeline` may be NULL. */
GantryTime gantry_working_time(const GantryTimeline *timeline, GantryTime from, GantryTime to);

static inline bool gantry_order_is_late(const GantryOrderSummary *order)
{
    return order->lateness > 0;
}
