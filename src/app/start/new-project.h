/* The New Project window: the kind of shop, then its stages and machines. */
#pragma once

#include "app/window.h"

#define GANTRY_TYPE_NEW_PROJECT (gantry_new_project_get_type())
G_DECLARE_FINAL_TYPE(GantryNewProject, gantry_new_project, GANTRY, NEW_PROJECT, AdwWindow)

/* The project opens in `parent`. */
void gantry_new_project_ask(GantryWindow *parent);
