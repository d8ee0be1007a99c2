/* A table that behaves like a spreadsheet. It draws only the cells in view, and holds no data: a
 * source describes each cell when asked, and writes what is typed into a draft of the project. The
 * grid commits that draft, so that one gesture is one undo step.
 *
 * The header and the first column stay in place. Rows are always numbered as the source has them,
 * however the grid is sorted or filtered.
 *
 * Signals:
 *     "selection-changed" ()
 *     "activated" (guint row, guint column): Enter or a double click on a read-only cell */
#pragma once

#include "app/grid/cell.h"
#include "app/session.h"

#include <gtk/gtk.h>

typedef enum {
    GANTRY_COLUMN_TEXT,
    GANTRY_COLUMN_NUMBER, /* set flush right; like the next two, it sorts by the cell's `value` */
    GANTRY_COLUMN_MOMENT, /* offers a calendar */
    GANTRY_COLUMN_CHECK,  /* a click or Space toggles it; see gantry_cell_parse_check() */
    GANTRY_COLUMN_CHOICE, /* offers the source's choices; other text still reaches `write` */
    GANTRY_COLUMN_COLOR,  /* offers a palette, and writes "#rrggbb" */
} GantryColumnKind;

typedef struct {
    const char *title;
    GantryColumnKind kind;
    int width; /* the least, in characters; text columns share the room that is left */
    bool read_only;
    const char *hint;       /* the header's tooltip, or NULL */
    GantryTime time_of_day; /* for a day picked from the calendar, if the cell has no time */
} GantryColumn;

/* Only the first two functions are needed; without `write` the grid is read-only. */
typedef struct {
    guint (*count_rows)(gpointer data);

    /* Fills in a blank cell. */
    void (*describe)(gpointer data, guint row, guint column, GantryCell *cell);

    /* `text` is without surrounding space, and empty to clear the cell. On failure the draft must
     * be as before; the grid then shows the text in the cell, with the reason. */
    bool (*write)(gpointer data, GantryProject *draft, guint row, guint column, const char *text,
                  GError **error);

    /* Appends a row to the draft. With it, the grid ends in a blank row to type or paste into. */
    void (*add_row)(gpointer data, GantryProject *draft);

    /* Removes rows (guint, ascending) as an undo step of its own, for Ctrl+Minus and the menu. */
    void (*remove_rows)(gpointer data, const GArray *rows);

    /* Appends the texts to offer in a choice cell; `row` may be the blank one. */
    void (*list_choices)(gpointer data, guint row, guint column, GStrvBuilder *choices);

    const char *edit_label; /* for undo; this and the next are marked with N_() */
    const char *add_label;  /* shown in the blank row */
    bool sortable;
} GantryGridSource;

#define GANTRY_TYPE_GRID (gantry_grid_get_type())
G_DECLARE_FINAL_TYPE(GantryGrid, gantry_grid, GANTRY, GRID, GtkWidget)

/* `name` is for screen readers. `source` and `data` must last as long as the grid. */
GantryGrid *gantry_grid_new(GantrySession *session, const char *name,
                            const GantryGridSource *source, gpointer data);

/* A scrolled window with the grid in it. */
GtkWidget *gantry_grid_scroller_new(GantryGrid *grid);

/* Copies the columns. Their titles and hints are translated already. */
void gantry_grid_set_columns(GantryGrid *self, const GantryColumn *columns, guint count);

/* Call one of these whenever the source's data changes. The first keeps the cursor, and keeps the
 * order of the rows while their number stays, so that none jumps away under an edit. The second is
 * for other content: it sorts again and goes to the top. */
void gantry_grid_refresh(GantryGrid *self);
void gantry_grid_reset(GantryGrid *self);

/* Shows only the rows in which each word of `text` occurs. */
void gantry_grid_set_filter(GantryGrid *self, const char *text);

/* The cursor's row, or -1 if it is on none of the source's; and its column. */
int gantry_grid_cursor_row(GantryGrid *self);
guint gantry_grid_cursor_column(GantryGrid *self);

/* The rows (guint, ascending) that have a selected cell. Unref the result. */
GArray *gantry_grid_selected_rows(GantryGrid *self);

/* Moves the cursor and scrolls there. The row after the last is the blank one. */
void gantry_grid_go_to(GantryGrid *self, guint row, guint column);

/* Where a cell lies in the widget, in view or not. The header is row -1. */
GdkRectangle gantry_grid_cell_area(GantryGrid *self, int row, guint column);

/* Opens the editor on the cursor's cell, with its text selected. */
void gantry_grid_start_editing(GantryGrid *self);

/* Has the source remove the selected rows. */
void gantry_grid_remove_rows(GantryGrid *self);

/* Writes `text` into that column of all selected rows. */
void gantry_grid_fill_column(GantryGrid *self, guint column, const char *text);

/* Commits what is being typed, if anything. The session's "finish-typing" does so too. */
void gantry_grid_finish_editing(GantryGrid *self);
void gantry_grid_cancel_editing(GantryGrid *self);
