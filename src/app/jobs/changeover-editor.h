/* The window in which a stage's or a machine's changeover times are edited. */
#pragma once

#include "app/session.h"

#include <gtk/gtk.h>

/* `owner` is any widget of the main window. `machine` is NULL for the stage's shared table. */
void gantry_changeover_editor_open(GtkWidget *owner, GantrySession *session, const char *stage,
                                   const char *machine);
