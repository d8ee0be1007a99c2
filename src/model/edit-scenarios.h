/* Edits of scenarios. Each leaves the draft fit to save. */
#pragma once

#include "model/project.h"

/* Each appends a scenario under an id and a name of its own. */
GantryScenario *gantry_edit_add_scenario(GantryProject *draft);
GantryScenario *gantry_edit_duplicate_scenario(GantryProject *draft, const char *id);

/* Its schedules go too, and so do the proposals that no other scenario uses. */
void gantry_edit_remove_scenario(GantryProject *draft, const char *id);

/* Whether a change with that verb can have the item as its target: only what is planned can be
 * added, and only what is there today can be removed. */
bool gantry_change_may_target(GantryChangeVerb verb, gconstpointer item);

/* Replaces the change at `index`, or appends one for -1. It fails, and spoils the draft, if a
 * machine would be like one that it cannot be like. */
bool gantry_edit_put_change(GantryProject *draft, const char *scenario, int index,
                            GantryChange change, GError **error);
void gantry_edit_remove_change(GantryProject *draft, const char *scenario, guint index);

/* The number of changes in all scenarios that name the item, as their target or their value. */
guint gantry_scenarios_count_mentions(const GantryProject *project, GantryKind kind,
                                      const char *id);

/* For the edits of other items. These drop from all scenarios the changes that name the item, those
 * of them with one verb, and those that make a machine like one that it cannot be like. */
void gantry_edit_forget_in_scenarios(GantryProject *draft, GantryKind kind, const char *id);
void gantry_edit_forget_verb(GantryProject *draft, GantryChangeVerb verb, GantryKind kind,
                             const char *id);
void gantry_edit_mend_likes(GantryProject *draft);
