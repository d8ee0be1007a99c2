/* What window.c and its sibling files share. */
#pragma once

#include "app/banner.h"
#include "app/window.h"

typedef struct GantryDeparture GantryDeparture;
typedef struct GantrySave GantrySave;

struct _GantryWindow {
    AdwApplicationWindow parent_instance;

    GantrySession *session;
    GActionMap *project_actions;
    GantryDeparture *departure; /* what waits for the question about unsaved work, or NULL */
    GtkPrintSettings *print_settings;
    GtkPageSetup *page_setup;
    AdwToast *undo_toast; /* weak */

    char *checksum;   /* of the project's file as it was last read or written, or NULL */
    GantrySave *save; /* under way, or NULL */
    GantryDraftFile *draft;
    guint draft_timer;
    bool is_writing_draft;
    bool has_draft_failed;

    AdwToastOverlay *toasts;
    GtkStack *screens;
    AdwViewStack *pages;
    GtkLabel *place;
    GtkWidget *undo_button;
    GtkWidget *redo_button;
    AdwBin *solve_slot;
    AdwBin *problems_slot;
    GantryBanner *draft_banner;
};

/* window.c: a brief toast that goes with the next edit. */
void gantry_window_show_passing_toast(GantryWindow *self, const char *text);

/* window-actions.c */
void gantry_window_add_actions(GantryWindow *self);
void gantry_window_update_actions(GantryWindow *self);

/* window-files.c */
void gantry_window_choose_and_open(GantryWindow *self);
void gantry_window_accept_drops(GantryWindow *self);
void gantry_window_forget_departure(GantryWindow *self);
void gantry_window_depart_after_saving(GantryWindow *self);

/* Whether the window may close now. If not, it asks about unsaved work and then closes itself. */
bool gantry_window_may_close(GantryWindow *self);

/* window-save.c. Unless it `must_wait`, a large project is written on a thread. */
void gantry_window_save(GantryWindow *self, bool must_wait);
void gantry_window_save_as(GantryWindow *self);
void gantry_window_finish_saving(GantryWindow *self);

/* window-drafts.c */
void gantry_window_update_draft(GantryWindow *self);
void gantry_window_drop_draft(GantryWindow *self);
void gantry_window_offer_draft(GantryWindow *self);
void gantry_window_recover_open_file(GantryWindow *self);

/* window-print.c */
void gantry_window_print(GantryWindow *self);
void gantry_window_export(GantryWindow *self, const char *ending);
