/* What session.c and session-search.c share. */
#pragma once

#include "app/search.h"
#include "app/session.h"

/* What becomes of a search's result. */
typedef struct {
    const char *label; /* of its undo step, or NULL to join the last one */
    bool in_force;
} GantrySessionOutcome;

struct _GantrySession {
    GObject parent_instance;

    GantryDocument *document;
    GantryProject *announced; /* the version that listeners last heard of */
    bool is_by_hand; /* the version being committed has the same shop and a checked schedule */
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
    GantrySessionOutcome outcome;
    GantrySchedule *best_so_far;
};

void gantry_session_announce(GantrySession *self, GantrySessionChange changes);

/* Ends a running search and forgets what it found. */
void gantry_session_abandon_search(GantrySession *self);
