/* A calendar's week, drawn as a bar for each day. A drag that begins on free time adds hours to the
 * days that it crosses, and one that begins on working time clears them. */
#pragma once

#include "app/form/form.h"

GtkWidget *gantry_week_grid_new(GantrySession *session, const GantrySubject *calendar);

/* Translated; 0 is Monday. */
const char *gantry_weekday_name(int day);
