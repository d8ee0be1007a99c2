/* The events of a week, as edits to a draft of the project (see model/document.h). Schedules,
 * machines and products are given by id. */
#pragma once

#include "model/project.h"

void gantry_add_down_time(GantryProject *draft, const char *machine, GantryPeriod period);

typedef struct {
    const char *name;        /* or NULL */
    const GantryItem *model; /* a product, or an order whose routes it copies */
    GantryDecimal quantity;
    GantryTime release;
    GantryTime due;
} GantryRushOrder;

/* Appends an order that weighs more than any other. */
void gantry_add_rush_order(GantryProject *draft, const GantryRushOrder *order);

/* Makes the schedule with that id the only one in force; for NULL, none is. */
void gantry_put_in_force(GantryProject *draft, const char *id);

/* The schedule to re-plan from, at `now`: a copy of the saved one without the pins that the data no
 * longer allows. If even the past no longer fits, its finished steps are marked done in the draft.
 * `notes` gets a translated sentence for each such measure. */
GantrySchedule *gantry_prepare_replan(GantryProject *draft, const char *schedule, GantryTime now,
                                      GPtrArray *notes);

/* Makes `moment` time zero, taking the schedule as carried out until then. Finished orders go,
 * the others keep their remaining steps, and each machine keeps its set-up. A step that is running
 * counts as done, and holds its machine and its order until it ends. The rest of the schedule keeps
 * its dates. A failure spoils the draft. */
bool gantry_roll_on(GantryProject *draft, const char *schedule, GantryTime moment, GError **error);
