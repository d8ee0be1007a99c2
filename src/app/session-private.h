/* What session.c and session-search.c share. */
#pragma once

#include "app/search.h"
#include "app/session.h"

struct _GantrySession {
    GObject parent_instance;

    GantryDocument *document;
    GantryProject *announced; /* the version that listeners last heard of */
    char *path;
    char *stem;

    /* Interned by the project. */
    const char *scenario;
    const char *chosen_schedule;

    /* Made on demand. */
    GantryShop *shop;
    bool checked;
    GError *fault;

    const GantryMethod *method;
    GantrySearch *search;
    GantrySchedule *best_so_far;
};

void gantry_session_announce(GantrySession *self, GantrySessionChange changes);

/* Ends a running search and forgets what it found. */
void gantry_session_abandon_search(GantrySession *self);
