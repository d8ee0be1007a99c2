/* The plant drawn from left to right: a column of machine cards for each stage, with its buffer in
 * front. Cards and stage titles are selected, dragged, duplicated and removed here.
 *
 * Signal "selected" (const char *field): the user chose another item or none; `field` names the one
 * to edit at once, or is NULL. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define GANTRY_TYPE_LAYOUT (gantry_layout_get_type())
G_DECLARE_FINAL_TYPE(GantryLayout, gantry_layout, GANTRY, LAYOUT, AdwBin)

GantryLayout *gantry_layout_new(GantrySession *session);

/* Call this after each change of the project. */
void gantry_layout_refresh(GantryLayout *self);

/* The selected stage or machine of the current version, or NULL. */
const GantryItem *gantry_layout_selection(GantryLayout *self);

/* Selects the item, or nothing for a NULL id, and scrolls to it. It emits no signal. */
void gantry_layout_select(GantryLayout *self, GantryKind kind, const char *id);
