/* The rows of the form beside the drawing of the plant. */
#pragma once

#include "app/form/form.h"

void gantry_inspect_stage(GantryForm *form, const GantryProject *project, const GantryStage *stage);
void gantry_inspect_machine(GantryForm *form, const GantryProject *project,
                            const GantryMachine *machine);

/* The project's name, start, unit and goal, and the plant's rules. */
void gantry_inspect_project(GantryForm *form);
