/* The from/to grid of a stage's or a machine's changeovers. */
#pragma once

#include "app/grid/grid.h"

typedef enum {
    GANTRY_CHANGEOVERS_DIRECTED,
    GANTRY_CHANGEOVERS_SYMMETRIC,   /* a time that is typed goes into both directions */
    GANTRY_CHANGEOVERS_INDEPENDENT, /* one row serves for whatever ran before */
} GantryChangeoverMode;

typedef struct {
    GantrySession *session;
    const char *stage;
    const char *machine; /* or NULL */
    GantryChangeoverKey by;
    GantryChangeoverMode mode;
    GantryGrid *grid;

    /* As of the last refresh. */
    const GantryChangeovers *times; /* the table in use, or NULL */
    GantryTime longest;
} GantryChangeoverTable;

/* Makes the grid, once the first three members are set. */
void gantry_changeover_table_init(GantryChangeoverTable *self);

void gantry_changeover_table_refresh(GantryChangeoverTable *self);

/* The table in the draft, made if need be. */
GantryChangeovers *gantry_changeover_table_edit(const GantryChangeoverTable *self,
                                                GantryProject *draft);
