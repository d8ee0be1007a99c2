/* Edits of changeover tables. Keys are the interned ids of families, products or jobs. */
#pragma once

#include "model/project.h"

/* The kind of item that a table's keys name. */
GantryKind gantry_changeover_key_kind(GantryChangeoverKey by);

/* The index of the table that lists `machine` or, for NULL, of the stage's shared one; or -1. */
int gantry_changeovers_find(const GantryProject *project, const char *stage, const char *machine);

/* The same for the table that the machine uses: its own, that of its like, or the shared one. */
int gantry_changeovers_serving(const GantryProject *project, const char *stage,
                               const char *machine);

/* Its own table, ready to change. If there is none, it is made: a machine's as a copy of the table
 * that served it so far. */
GantryChangeovers *gantry_edit_changeovers(GantryProject *draft, const char *stage,
                                           const char *machine);

/* Takes the machine off its own table or, for NULL, removes the stage's shared one. */
void gantry_edit_remove_changeovers(GantryProject *draft, const char *stage, const char *machine);

/* Lets `other`, of the same stage, use the table of `machine` in place of its own. */
void gantry_edit_share_changeovers(GantryProject *draft, const char *stage, const char *machine,
                                   const char *other);

/* Another kind of key drops all times. */
void gantry_changeovers_set_by(GantryChangeovers *table, GantryChangeoverKey by);

/* The time between two keys as a schedule would have it. `from` is NULL for the initial row. */
GantryTime gantry_changeovers_get(const GantryChangeovers *table, const char *from, const char *to);

/* Sets that time and leaves all others as they were. */
void gantry_changeovers_set(GantryChangeovers *table, const char *from, const char *to,
                            GantryTime time);

/* The default row: the time into `to` from any other key that has no row of its own. */
GantryTime gantry_changeovers_get_default(const GantryChangeovers *table, const char *to);
void gantry_changeovers_set_default(GantryChangeovers *table, const char *to, GantryTime time);

/* Makes every change between two different keys of the project take `time`. */
void gantry_changeovers_fill(GantryChangeovers *table, const GantryProject *project,
                             GantryTime time);

/* Drops the rows, so that a time depends only on what comes next: each column gets its longest. */
void gantry_changeovers_make_independent(GantryChangeovers *table);

/* Gives both directions between two keys the longer of their times. */
void gantry_changeovers_make_symmetric(GantryChangeovers *table, const GantryProject *project);

/* Removes from all tables the rows and columns of keys that name neither an item nor what a machine
 * is set up for. Call it after either of those went. */
void gantry_edit_prune_changeovers(GantryProject *draft);

/* Gives `copy` the times of `original` in all tables. */
void gantry_edit_copy_key(GantryProject *draft, GantryKind kind, const char *original,
                          const char *copy);
