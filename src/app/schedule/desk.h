/* The planning desk: what the widgets of the Schedule page share. It holds the chart of the
 * session's schedule, the selection and the search, and takes hand edits to the document.
 *
 * Signal: "changed" (GantryDeskChange changes). What a getter returns holds until the next. */
#pragma once

#include "analysis/edit.h"
#include "analysis/explain.h"
#include "app/session.h"
#include "chart/emphasis.h"

typedef enum {
    GANTRY_DESK_CHART = 1 << 0,    /* comes with the next */
    GANTRY_DESK_EMPHASIS = 1 << 1, /* the selection, the search or the chain */
    GANTRY_DESK_REVEAL = 1 << 2,   /* the selection is to be brought into view */
} GantryDeskChange;

#define GANTRY_TYPE_DESK (gantry_desk_get_type())
G_DECLARE_FINAL_TYPE(GantryDesk, gantry_desk, GANTRY, DESK, GObject)

GantryDesk *gantry_desk_new(GantrySession *session);
GantrySession *gantry_desk_session(GantryDesk *self);

/* Calls `changed` with the widget and the changes, for as long as the widget lives. */
void gantry_desk_watch(GantryDesk *self, gpointer widget, GCallback changed);

/* The chart */

/* NULL without a schedule. Rows, colours and the like follow the settings. */
const GantryChart *gantry_desk_chart(GantryDesk *self);

/* Makes the chart anew. That of a very large schedule arrives later, from another thread. */
void gantry_desk_refresh(GantryDesk *self);

/* Forgets the chart, the folds and the selection, for another project. */
void gantry_desk_clear(GantryDesk *self);

/* `stage` is the shop's index, or GANTRY_NONE for all. */
void gantry_desk_fold(GantryDesk *self, int stage, bool folded);

/* Selection and search */

const GantryEmphasis *gantry_desk_emphasis(GantryDesk *self);

/* `order` may be GANTRY_NONE, and `bar` NULL. The selection outlasts edits. */
void gantry_desk_select(GantryDesk *self, int order, const GantryChartBar *bar);
void gantry_desk_reveal(GantryDesk *self);

/* Lights the orders that match, and returns their number. An empty text ends the search. */
int gantry_desk_search(GantryDesk *self, const char *text);

/* Selects and reveals the next (1) or previous (-1) order that matches. */
void gantry_desk_find_next(GantryDesk *self, int direction);

/* While the desk explains, the selected order's chain is lit. */
void gantry_desk_set_explaining(GantryDesk *self, bool explaining);
bool gantry_desk_is_explaining(GantryDesk *self);

/* NULL unless it explains, and an order with steps is selected. */
const GantryExplanation *gantry_desk_explanation(GantryDesk *self);

/* Editing */

/* NULL, with the reason, while the schedule on show cannot be edited. */
const GantryEditor *gantry_desk_editor(GantryDesk *self, GError **error);

/* Makes the edit one undo step with that label. If there is none, tells the user the `refusal`. */
void gantry_desk_commit(GantryDesk *self, const GantryEdit *edit, const GError *refusal,
                        const char *label);
