/* Fields and scenario changes in a planner's words, both ways. */
#pragma once

#include "model/display.h"

/* Translated: what the field is called, and what it means to leave it empty (or NULL). */
const char *gantry_field_title(const GantryField *field);
const char *gantry_field_blank(const GantryField *field);

/* The value as it is edited, or "" for a blank. Free it. */
char *gantry_field_show(const GantryProject *project, const GantryField *field, GantryValue value);

/* Reads what was typed for a name, a count of places or a decimal. */
bool gantry_field_parse_typed(const GantryProject *project, const GantryField *field,
                              const char *text, GantryValue *value, GError **error);

/* "Add the machine “Lathe 3”". Free it. */
char *gantry_change_describe(const GantryProject *project, const GantryChange *change);
