/* The planning board: what the widgets of the Schedule page share. It holds the chart of the
 * session's schedule, the selection and the search, and takes hand edits to the document.
 *
 * Signal: "changed" (GantryBoardChange changes). What a getter returns holds until the next. */
#pragma once

#include "analysis/edit.h"
#include "analysis/explain.h"
#include "app/session.h"
#include "chart/emphasis.h"

typedef enum {
    GANTRY_BOARD_CHART = 1 << 0,    /* comes with the next */
    GANTRY_BOARD_EMPHASIS = 1 << 1, /* the selection, the search or the chain */
    GANTRY_BOARD_REVEAL = 1 << 2,   /* the selection is to be brought into view */
} GantryBoardChange;

#define GANTRY_TYPE_BOARD (gantry_board_get_type())
G_DECLARE_FINAL_TYPE(GantryBoard, gantry_board, GANTRY, BOARD, GObject)

GantryBoard *gantry_board_new(GantrySession *session);
GantrySession *gantry_board_session(GantryBoard *self);

/* Calls `changed` with the widget and the changes, for as long as the widget lives. */
void gantry_board_watch(GantryBoard *self, gpointer widget, GCallback changed);

/* The chart */

/* NULL without a schedule. Rows, colours and the like follow the settings. */
const GantryChart *gantry_board_chart(GantryBoard *self);

/* Makes the chart anew. That of a very large schedule arrives later, from another thread. */
void gantry_board_refresh(GantryBoard *self);

/* Forgets the chart, the folds and the selection, for another project. */
void gantry_board_clear(GantryBoard *self);

/* `stage` is the shop's index, or GANTRY_NONE for all. */
void gantry_board_fold(GantryBoard *self, int stage, bool folded);

/* Selection and search */

const GantryEmphasis *gantry_board_emphasis(GantryBoard *self);

/* `order` may be GANTRY_NONE, and `bar` NULL. The selection outlasts edits. */
void gantry_board_select(GantryBoard *self, int order, const GantryChartBar *bar);
void gantry_board_reveal(GantryBoard *self);

/* Lights the orders that match, and returns their number. An empty text ends the search. */
int gantry_board_search(GantryBoard *self, const char *text);

/* Selects and reveals the next (1) or previous (-1) order that matches. */
void gantry_board_find_next(GantryBoard *self, int direction);

/* While the board explains, the selected order's chain is lit. */
void gantry_board_set_explaining(GantryBoard *self, bool explaining);
bool gantry_board_is_explaining(GantryBoard *self);

/* NULL unless it explains, and an order with steps is selected. */
const GantryExplanation *gantry_board_explanation(GantryBoard *self);

/* Editing */

/* NULL, with the reason, while the schedule on show cannot be edited. */
const GantryEditor *gantry_board_editor(GantryBoard *self, GError **error);

/* Makes the edit one undo step with that label. If there is none, tells the user the `refusal`. */
void gantry_board_commit(GantryBoard *self, const GantryEdit *edit, const GError *refusal,
                         const char *label);
