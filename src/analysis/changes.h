/* What differs between two schedules. The older may be out of date. */
#pragma once

#include "shop/shop.h"

typedef struct {
    int job;               /* the shop's index */
    GantryTime old_finish; /* or GANTRY_UNSET for an order that is new */
    GantryTime finish;
    bool was_late;
    bool is_late;
} GantryOrderChange;

typedef enum {
    GANTRY_MOVE_NONE,
    GANTRY_MOVE_TIME,    /* it keeps its turn, and starts earlier or later */
    GANTRY_MOVE_TURN,    /* one of the fewest steps that explain its machine's new order */
    GANTRY_MOVE_MACHINE, /* or another route */
    GANTRY_MOVE_NEW,
} GantryMoveKind;

#define GANTRY_MOVE_KIND_COUNT 5

typedef struct {
    GantryMoveKind kind;
    const GantryTask *task;
    const GantryTask *old; /* NULL if its order or route is new */
} GantryMovedStep;

typedef struct {
    int n_steps[GANTRY_MOVE_KIND_COUNT];
    GArray *steps;  /* GantryMovedStep: all of the newer schedule, by start */
    GArray *orders; /* GantryOrderChange: those that are new or end at another time */
} GantryChanges;

/* Both schedules must outlive the result. */
GantryChanges *gantry_changes_new(const GantryShop *shop, const GantrySchedule *before,
                                  const GantrySchedule *after);
void gantry_changes_free(GantryChanges *changes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryChanges, gantry_changes_free)
