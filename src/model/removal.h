/* Removing a stage, a machine, a calendar or a scenario, and saying what went with it. */
#pragma once

#include "model/project.h"

/* Returns a sentence or two for the user. Free it. */
char *gantry_edit_remove_and_describe(GantryProject *draft, GantryKind kind, const char *id);
