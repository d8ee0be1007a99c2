/* The parts that a project is made of. docs/format.md gives the meaning of each member.
 *
 * Items are reference-counted and shared between versions of a project, so a const item never
 * changes; gantry_project_edit() hands out one that may. Every string belongs to the project
 * (gantry_project_intern()) and is NULL when not given. Items name each other by id. An array is
 * never NULL unless its comment says so, and frees what its elements own. */
#pragma once

#include "model/units.h"

typedef enum {
    GANTRY_KIND_CALENDAR,
    GANTRY_KIND_STAGE,
    GANTRY_KIND_MACHINE,
    GANTRY_KIND_CHANGEOVERS,
    GANTRY_KIND_FAMILY,
    GANTRY_KIND_PRODUCT,
    GANTRY_KIND_JOB,
    GANTRY_KIND_SCENARIO,
    GANTRY_KIND_SCHEDULE,
    GANTRY_KIND_COMPARISON,
} GantryKind;

#define GANTRY_KIND_COUNT 10

/* The first member of every item. */
typedef struct {
    gatomicrefcount references;
    GantryKind kind;
    const char *id; /* NULL for a changeover table, and for a schedule that is in no project yet */
    const char *name;
    int line; /* where it stood in the file that it was read from, or 0 */
} GantryItem;

/* An item of that kind, with the format's defaults. */
gpointer gantry_item_new(GantryKind kind);

/* A deep copy that shares only the strings. */
gpointer gantry_item_copy(gconstpointer item);

gpointer gantry_item_ref(gconstpointer item);
void gantry_item_unref(gconstpointer item);

/* What a user calls the item: its name, or else its id. */
const char *gantry_item_label(gconstpointer item);

/* The kind's element name in a project file, such as "machine". */
const char *gantry_kind_name(GantryKind kind);
