/* What becomes of the routes' steps when machines and stages come and go. */
#pragma once

#include "model/project.h"

/* Lets `heir` do the steps that name `machine`, in the same times, unless they name it already. */
void gantry_steps_share_machine(GantryProject *draft, const char *machine, const char *heir);

/* A step that named no other machine is left with its times and no place to run. */
void gantry_steps_forget_machine(GantryProject *draft, const char *machine);

/* Removes the steps that only the stage's machines can do. */
void gantry_steps_forget_stage(GantryProject *draft, const char *stage);

/* How many steps the two functions above would leave without a machine, and remove. */
guint gantry_steps_count_only_on(const GantryProject *project, const char *machine);
guint gantry_steps_count_only_at(const GantryProject *project, const char *stage);
