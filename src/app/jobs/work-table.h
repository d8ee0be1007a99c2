/* The tables of the Jobs page. Each has a row for every job, product or family. */
#pragma once

#include "app/grid/grid.h"

#include <glib/gi18n-lib.h>

typedef struct GantryWorkTable GantryWorkTable;

typedef struct {
    const char *name;
    const char *title; /* this and the columns' texts are marked with N_() */
    const char *advice;
    GantryKind kind;
    GantryGridSource source; /* its data is the table, which counts, sorts and removes rows */
    const GantryColumn *columns;
    guint column_count;
    void (*update_columns)(GantryWorkTable *table); /* where they depend on the project */
} GantryWorkTableClass;

struct GantryWorkTable {
    const GantryWorkTableClass *class;
    GantrySession *session;
    GantryGridSource source;
    GantryGrid *grid;

    /* For the table of times. */
    bool by_machine;
    GPtrArray *places; /* the stage or machine of each column but the first */
};

extern const GantryWorkTableClass gantry_order_table;
extern const GantryWorkTableClass gantry_time_table;
extern const GantryWorkTableClass gantry_product_table;
extern const GantryWorkTableClass gantry_family_table;

void gantry_work_table_init(GantryWorkTable *table, const GantryWorkTableClass *class,
                            GantrySession *session);

/* Gives the grid columns whose texts are yet to be translated. */
void gantry_set_translated_columns(GantryGrid *grid, const GantryColumn *columns, guint count);

/* Parts that the sources share. */

const GantryProject *gantry_work_table_project(const GantryWorkTable *table);
gconstpointer gantry_work_table_item(const GantryWorkTable *table, guint row);
guint gantry_work_table_count_rows(gpointer table);
bool gantry_work_table_rename(const GantryWorkTable *table, GantryProject *draft, guint row,
                              const char *text, GError **error);

void gantry_list_labels(const GantryProject *project, GantryKind kind, GStrvBuilder *labels);

/* Shows the item with that id, which may be NULL; a family with its colour. */
void gantry_cell_set_item(GantryCell *cell, const GantryProject *project, GantryKind kind,
                          const char *id);

/* The id of the family with that name, which is added if it is new; NULL for no name. */
const char *gantry_family_named(GantryProject *draft, const char *text);
