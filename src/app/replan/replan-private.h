#pragma once

#include "app/replan/replan.h"

/* Commits `draft` under `label` if that is not NULL, then re-plans the schedule on show from `now`,
 * and reports what changed when the search ends. Takes over `draft`. */
void gantry_replan_start(GantryWindow *window, GantryProject *draft, const char *label,
                         GantryTime now);

/* Each opens a dialog. */
void gantry_ask_replan(GtkWidget *window);
void gantry_ask_machine_down(GtkWidget *window);
void gantry_ask_rush_order(GtkWidget *window);
void gantry_ask_mark_done(GtkWidget *window);
void gantry_ask_roll_on(GtkWidget *window);
void gantry_ask_schedule_name(GtkWidget *window);

/* For the saved schedule on show. */
void gantry_duplicate_schedule(GantrySession *session);
void gantry_delete_schedule(GantrySession *session);
void gantry_toggle_plan_in_force(GantrySession *session);

/* `notes` holds sentences to show first. */
void gantry_show_changes(GtkWidget *window, const GantryShop *shop, const GantrySchedule *before,
                         const GantrySchedule *after, const GPtrArray *notes);
