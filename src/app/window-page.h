/* The base of the window's pages. It gives a page its session, and spares a hidden page all work.
 *
 * A new page derives from it, fills in `refresh`, and takes a row in the table of window.c. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define GANTRY_TYPE_WINDOW_PAGE (gantry_window_page_get_type())
G_DECLARE_DERIVABLE_TYPE(GantryWindowPage, gantry_window_page, GANTRY, WINDOW_PAGE, AdwBin)

struct _GantryWindowPageClass {
    AdwBinClass parent_class;

    /* Brings the widgets up to date. Called only while a project is open and the page is on screen,
     * with all that changed since the last call; the first has every flag. */
    void (*refresh)(GantryWindowPage *self, GantrySessionChange changes);

    /* Selects the spot and scrolls to it. Called on a page that is on screen and up to date. */
    void (*reveal)(GantryWindowPage *self, const GantrySpot *spot);
};

GtkWidget *gantry_window_page_new(GType type, GantrySession *session);

void gantry_window_page_reveal(GantryWindowPage *self, const GantrySpot *spot);

/* Set once the page is constructed, so not yet in its init function. */
GantrySession *gantry_window_page_session(GantryWindowPage *self);
