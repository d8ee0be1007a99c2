/* The Solve button, which becomes Stop, with its menu of goal, time and method. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define GANTRY_TYPE_SOLVE_BUTTON (gantry_solve_button_get_type())
G_DECLARE_FINAL_TYPE(GantrySolveButton, gantry_solve_button, GANTRY, SOLVE_BUTTON, AdwBin)

GtkWidget *gantry_solve_button_new(GantrySession *session);
