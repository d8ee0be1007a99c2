/* Edits of stages and machines. Each leaves the draft fit to save, with every reference mended.
 * Items are named by their ids, and must exist. */
#pragma once

#include "model/project.h"

/* The item with that id, ready for changes that nothing else depends on. */
gpointer gantry_edit_item(GantryProject *draft, GantryKind kind, const char *id);

/* `name` if no item of that kind has it, else the same with the next free number at its end. */
const char *gantry_project_unused_name(const GantryProject *project, GantryKind kind,
                                       const char *name);

/* The stage's machines (const GantryMachine *) in their order, without proposals. */
GPtrArray *gantry_stage_machines(const GantryProject *project, const char *stage);

/* A stage without machines, at `position` or, for -1, last. Without a `name` it is "Stage 4". */
GantryStage *gantry_edit_add_stage(GantryProject *draft, const char *name, int position);

/* The stage's new last machine. It is named after the stage, and works the hours of its
 * neighbours. */
GantryMachine *gantry_edit_add_machine(GantryProject *draft, const char *stage);

/* Each puts the copy behind the original and returns its id. A machine's copy can do the same steps
 * with the same changeovers. A stage's has copies of its machines and tables, and no steps yet. */
const char *gantry_edit_duplicate_machine(GantryProject *draft, const char *id);
const char *gantry_edit_duplicate_stage(GantryProject *draft, const char *id);

/* Puts the machine in `stage`, in front of the machine `before` or, for NULL, last. In another
 * stage it keeps the steps that name it, and leaves its changeovers behind. */
void gantry_edit_move_machine(GantryProject *draft, const char *id, const char *stage,
                              const char *before);

/* Machines that were like it keep its steps and changeovers. A step that only it could do keeps
 * its times and is left without a machine. */
void gantry_edit_remove_machine(GantryProject *draft, const char *id);

/* Its machines and tables go too, and so do the steps that nothing else can do. */
void gantry_edit_remove_stage(GantryProject *draft, const char *id);

/* Scenarios lose the additions and removals of the machine that no longer mean anything. */
void gantry_edit_set_machine_planned(GantryProject *draft, const char *id, bool planned);

/* Whether `machine` can be like `model`. */
bool gantry_machine_may_be_like(const GantryMachine *machine, const GantryMachine *model);

/* Sets a field of a stage or a machine. Machines that are named after a stage follow its name, and
 * those like a machine follow it to the one that it is now like. */
void gantry_edit_set_field(GantryProject *draft, const GantryField *field, const char *id,
                           GantryValue value);
