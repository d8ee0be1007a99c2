/* Saved schedules and comparisons. They are records: they outlive the data that they were made
 * for, so any id in them may name something that is gone. */
#pragma once

#include "model/item.h"
#include "model/objective.h"

typedef struct {
    const char *job;
    const char *route; /* NULL for the job's first */
    const char *machine;
    int step; /* from 1 */
    bool pinned;
    GantryDecimal quantity; /* its part of a split lot, or GANTRY_UNSET for the whole lot */
    GantryTime setup_start;
    GantryTime start;
    GantryTime end;
    GantryTime leave;
} GantryTask;

/* How a schedule was made and how good it is. */
typedef struct {
    const char *method;
    gint64 seed;   /* or GANTRY_UNSET */
    bool measured; /* whether the members below are known */
    GantryObjective objective;
    GantryMeasures measures;
    double lower_bound; /* for `objective`, or NAN */
    bool optimal;       /* proved */
    double seconds;     /* of search */
} GantryFigures;

typedef struct {
    GantryItem item;
    const char *scenario;    /* NULL for today's plant */
    const char *fingerprint; /* of the data that it was made for; NULL counts as today's data */
    GantryTime now;          /* the moment that it was re-planned from, or GANTRY_UNSET */
    bool partial;            /* need not hold every step */
    bool edited;             /* changed by hand */
    bool in_force;           /* the plan that the floor follows; at most one in a project */
    GantryFigures figures;
    GArray *tasks; /* GantryTask */
} GantrySchedule;

typedef struct {
    const char *schedule; /* id */
    const char *name;     /* the schedule's label when it was compared */
    const char *scenario; /* its scenario's label at that time */
    GantryFigures figures;
} GantryComparisonEntry;

typedef struct {
    GantryItem item;
    GantryClock date; /* or GANTRY_UNSET */
    const char *base; /* the `schedule` of the entry that the others are measured against */
    const char *notes;
    GArray *entries; /* GantryComparisonEntry */
} GantryComparison;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantrySchedule, gantry_item_unref)
