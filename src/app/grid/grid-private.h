/* What the grid's files share. A *row* is the source's; a *line* is a place on screen. */
#pragma once

#include "app/grid/grid.h"

#define GANTRY_GRID_PADDING 8
#define GANTRY_GRID_BUTTON_WIDTH 20 /* at the end of the cursor's cell, to open its picker */
#define GANTRY_GRID_HEADER (-1)     /* as a line */

typedef struct {
    int line;
    int column;
} GantryPlace;

/* A text that the source refused. */
typedef struct {
    char *text;
    char *reason;
} GantryMistake;

typedef enum {
    GANTRY_GRID_BROWSING,
    GANTRY_GRID_REPLACING, /* typing began on the cell; arrows leave it */
    GANTRY_GRID_AMENDING,  /* F2 or a double click; arrows move in the text */
} GantryGridMode;

struct _GantryGrid {
    GtkWidget parent_instance;
    GantrySession *session;
    const GantryGridSource *source;
    gpointer data;

    GArray *columns; /* GantryColumn, with texts of their own */
    GArray *edges;   /* int: where each column begins, and the last one ends */
    int line_height;
    GtkAdjustment *adjustments[2]; /* by GtkOrientation */
    GskRenderNode *picture;        /* all but the editor, whose caret blinks */

    guint row_count;
    GArray *lines; /* guint: the row on each line */
    int sort_column;
    bool descending;
    GStrv filter;

    GantryPlace cursor;
    GantryPlace anchor;  /* the selection's other corner */
    GtkBitset *picked;   /* more selected lines, from clicks with Ctrl */
    int home_column;     /* where Enter returns to after a run of Tabs, or -1 */
    bool follows_cursor; /* scroll to it at the next layout */
    bool dragging;

    /* Has the focus even while browsing, unseen, so that input methods work from the first key. */
    GtkText *editor;
    GantryGridMode mode;
    bool composing;
    bool amended;
    GHashTable *mistakes;     /* from row and column */
    GantryPlace last_mistake; /* its reason is on show; the line is -1 for none */
    GtkWidget *popover;
};

/* grid.c */
const GantryColumn *gantry_grid_column(const GantryGrid *self, int column);
GdkRectangle gantry_grid_area_of(const GantryGrid *self, GantryPlace place);
GantryPlace gantry_grid_place_at(const GantryGrid *self, double x, double y); /* may be outside */
void gantry_grid_redraw(GantryGrid *self);
void gantry_grid_relayout(GantryGrid *self);
void gantry_grid_select(GantryGrid *self, GantryPlace anchor, GantryPlace cursor);
void gantry_grid_move(GantryGrid *self, GantryPlace place, bool extend);
void gantry_grid_select_all(GantryGrid *self);
bool gantry_grid_is_selected(const GantryGrid *self, GantryPlace place);

/* Edits the cursor's cell, toggles it, or emits "activated", whichever it takes. */
void gantry_grid_activate(GantryGrid *self);

/* grid-lines.c */
int gantry_grid_line_count(const GantryGrid *self);         /* with the blank one */
int gantry_grid_row_on(const GantryGrid *self, int line);   /* -1 for the blank one */
int gantry_grid_line_of(const GantryGrid *self, guint row); /* -1 if it is filtered out */
GArray *gantry_grid_selected_lines(const GantryGrid *self); /* int, ascending */
void gantry_grid_describe(const GantryGrid *self, GantryPlace place, GantryCell *cell);
void gantry_grid_sort_by(GantryGrid *self, int column);

/* grid-edit.c. All writes between begin and end make one undo step. */
typedef struct {
    GantryGrid *grid;
    GantryProject *draft;
    int old_lines; /* those that the source can describe */
    bool changed;
    guint refused;
} GantryGridEdit;

GantryGridEdit gantry_grid_edit_begin(GantryGrid *self);
void gantry_grid_edit_write(GantryGridEdit *edit, GantryPlace place, const char *text);
void gantry_grid_edit_end(GantryGridEdit *edit, const char *label);

void gantry_grid_add_editor(GantryGrid *self);
bool gantry_grid_is_writable(const GantryGrid *self, GantryPlace place);
const GantryMistake *gantry_grid_mistake_at(const GantryGrid *self, GantryPlace place);
bool gantry_grid_forget_mistake(GantryGrid *self, GantryPlace place);

/* Ends editing without writing, and returns the text. Free it. */
char *gantry_grid_take_typed_text(GantryGrid *self);

/* grid-blocks.c */
void gantry_grid_copy(GantryGrid *self);
void gantry_grid_cut(GantryGrid *self);
void gantry_grid_paste(GantryGrid *self);
void gantry_grid_clear(GantryGrid *self);
void gantry_grid_fill(GantryGrid *self, const char *text);
void gantry_grid_fill_down(GantryGrid *self);

/* grid-popovers.c */
bool gantry_grid_has_picker(const GantryGrid *self); /* for the cursor's cell */
void gantry_grid_open_picker(GantryGrid *self);
void gantry_grid_open_menu(GantryGrid *self, GdkRectangle near);
void gantry_grid_add_menu_actions(GantryGrid *self);

/* grid-keys.c, grid-pointer.c and grid-paint.c */
void gantry_grid_add_keys(GantryGrid *self);
void gantry_grid_add_pointer(GantryGrid *self);
void gantry_grid_paint(GantryGrid *self, GtkSnapshot *snapshot);
