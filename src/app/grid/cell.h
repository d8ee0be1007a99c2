/* What one cell of a grid shows. */
#pragma once

#include "model/typing.h"

typedef struct {
    GString *text;
    GantryPhrase plain;  /* for the clipboard, where a spreadsheet would not understand `text` */
    double value;        /* to sort by; NAN sorts last */
    double shade;        /* from 0 to 1: how strongly the accent colour tints it */
    const char *color;   /* "#rrggbb" for a swatch before the text, or NULL */
    const char *warning; /* marks the cell and is its tooltip, or NULL */
    bool dim;            /* a default or inherited value, of which only `plain` is copied */
    bool read_only;
} GantryCell;

GantryCell *gantry_cell_new_blank(void);
void gantry_cell_destroy(GantryCell *cell);
void gantry_cell_blank(GantryCell *cell);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryCell, gantry_cell_destroy)

/* What the clipboard gets. */
const char *gantry_cell_copied_text(const GantryCell *cell);

/* `text` may be NULL, and the numbers GANTRY_UNSET, which leaves the cell blank. */
void gantry_cell_set_text(GantryCell *cell, const char *text);
void gantry_cell_set_number(GantryCell *cell, GantryDecimal number);
void gantry_cell_set_duration(GantryCell *cell, const GantryProject *project, GantryTime duration);
void gantry_cell_set_per_piece(GantryCell *cell, const GantryProject *project,
                               GantryDecimal minutes);
void gantry_cell_set_moment(GantryCell *cell, const GantryProject *project, GantryTime moment);
void gantry_cell_set_check(GantryCell *cell, bool checked);

/* A dim text that stands for no value. */
void gantry_cell_set_placeholder(GantryCell *cell, const char *text);

/* "yes", "x", "1", "true" and their opposites; an empty text is no. */
bool gantry_cell_parse_check(const char *text, bool *checked, GError **error);
