/* What window.c and its sibling files share. */
#pragma once

#include "app/window.h"

typedef struct GantryDeparture GantryDeparture;

struct _GantryWindow {
    AdwApplicationWindow parent_instance;

    GantrySession *session;
    GActionMap *project_actions;
    GantryDeparture *departure; /* what waits for the question about unsaved work, or NULL */
    GtkPrintSettings *print_settings;
    GtkPageSetup *page_setup;
    AdwToast *undo_toast; /* weak */

    AdwToastOverlay *toasts;
    GtkStack *screens;
    AdwViewStack *pages;
    GtkLabel *place;
    GtkWidget *undo_button;
    GtkWidget *redo_button;
    AdwBin *solve_slot;
};

/* window-actions.c */
void gantry_window_add_actions(GantryWindow *self);
void gantry_window_update_actions(GantryWindow *self);

/* window-files.c */
void gantry_window_choose_and_open(GantryWindow *self);
void gantry_window_save(GantryWindow *self);
void gantry_window_save_as(GantryWindow *self);
void gantry_window_accept_drops(GantryWindow *self);
void gantry_window_forget_departure(GantryWindow *self);

/* Whether the window may close now. If not, it asks about unsaved work and then closes itself. */
bool gantry_window_may_close(GantryWindow *self);

/* window-print.c */
void gantry_window_print(GantryWindow *self);
void gantry_window_export(GantryWindow *self, const char *ending);
