/* The two menus that choose the scenario and the saved schedule on show. Each is hidden while it
 * has nothing to choose from. */
#pragma once

#include "app/session.h"

#include <gtk/gtk.h>

#define GANTRY_TYPE_SCHEDULE_CHOOSER (gantry_schedule_chooser_get_type())
G_DECLARE_FINAL_TYPE(GantryScheduleChooser, gantry_schedule_chooser, GANTRY, SCHEDULE_CHOOSER,
                     GtkBox)

/* Shows the session's choices, and from then on changes them. The caller keeps it alive. */
void gantry_schedule_chooser_refresh(GantryScheduleChooser *self, GantrySession *session);
