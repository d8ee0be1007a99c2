/* A text file of numbers, read one after the other, as benchmark instances are.
 *
 * The first fault is kept in `error`; from then on, each read gives the least valid value. */
#pragma once

#include "model/units.h"

#define GANTRY_MOST_NUMBERS 4000000

typedef struct {
    const char *text;
    int line;
} GantryWord;

typedef struct {
    const char *name; /* of the file */
    char *buffer;
    GArray *words;       /* GantryWord, of the first instance and without captions and comments */
    bool more_instances; /* the file goes on with another instance */
    guint next;
    GError *error;
} GantryNumberRows;

/* `text` is decoded already. */
void gantry_number_rows_init(GantryNumberRows *rows, GBytes *text, const char *name);
void gantry_number_rows_clear(GantryNumberRows *rows);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GantryNumberRows, gantry_number_rows_clear)

/* Without moving on: how many words the line of word `index` has from there, and that word as a
 * count, or -1. */
guint gantry_number_rows_width(const GantryNumberRows *rows, guint index);
gint64 gantry_number_rows_peek(const GantryNumberRows *rows, guint index);

/* `what` names the value in a message. */
int gantry_number_rows_integer(GantryNumberRows *rows, const char *what, int least, int most);
GantryTime gantry_number_rows_time(GantryNumberRows *rows);

/* Passes over a number that has no bearing on the instance. */
void gantry_number_rows_skip(GantryNumberRows *rows);

/* It is a fault if any word is left. */
void gantry_number_rows_finish(GantryNumberRows *rows);

/* The line of the word last read, and a fault there. */
int gantry_number_rows_line(const GantryNumberRows *rows);
void gantry_number_rows_fail(GantryNumberRows *rows, const char *format, ...) G_GNUC_PRINTF(2, 3);
