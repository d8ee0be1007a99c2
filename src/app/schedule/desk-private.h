/* What desk.c and desk-emphasis.c share. */
#pragma once

#include "app/schedule/desk.h"

struct _GantryDesk {
    GObject parent_instance;
    GantrySession *session;

    GantryChart *chart;   /* or NULL */
    GantryEditor *editor; /* for that chart, made on demand */
    GHashTable *folded;   /* the set of the ids of folded stages */
    GCancellable *build;  /* set while a thread makes a chart */
    bool build_again;

    /* The selection and the search as the user made them, and what they are in this chart. */
    char *order_id;
    int step; /* from 1, or 0 for none */
    char *search;
    bool explaining;
    GantryEmphasis emphasis;
    bool *found;
    GPtrArray *chain;
    GantryExplanation *explanation;
};

void gantry_desk_announce(GantryDesk *self, GantryDeskChange changes);

/* Finds the selection and the search again in a new chart, which may be NULL. */
void gantry_desk_restore_emphasis(GantryDesk *self);
