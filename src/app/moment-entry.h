/* A field for a moment, which is typed or picked from a calendar. Where the project has no start,
 * it takes a time since zero. A wrong entry stays, marked, with the reason as its tooltip.
 *
 * Signal "changed" (): the user gave another moment, by Enter, by leaving, or in the calendar. */
#pragma once

#include "model/project.h"

#include <gtk/gtk.h>

#define GANTRY_TYPE_MOMENT_ENTRY (gantry_moment_entry_get_type())
G_DECLARE_FINAL_TYPE(GantryMomentEntry, gantry_moment_entry, GANTRY, MOMENT_ENTRY, GtkBox)

/* `name` is for screen readers. With a `placeholder`, the field may be left empty, which gives
 * GANTRY_UNSET. A date without a time gets `time_of_day`. */
GtkWidget *gantry_moment_entry_new(const char *name, const char *placeholder,
                                   GantryTime time_of_day);

/* Call this before the field is shown. It emits no signal. */
void gantry_moment_entry_set(GantryMomentEntry *self, const GantryProject *project,
                             GantryTime moment);

/* Takes in what is being typed. False if that is wrong. */
bool gantry_moment_entry_commit(GantryMomentEntry *self);

GantryTime gantry_moment_entry_get(GantryMomentEntry *self);
