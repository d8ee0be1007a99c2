/* The main window: the start page, or the pages of one open project. */
#pragma once

#include "app/draft-file.h"
#include "app/session.h"

#include <adwaita.h>

#define GANTRY_TYPE_WINDOW (gantry_window_get_type())
G_DECLARE_FINAL_TYPE(GantryWindow, gantry_window, GANTRY, WINDOW, AdwApplicationWindow)

GantryWindow *gantry_window_new(GtkApplication *application);

GantrySession *gantry_window_session(GantryWindow *self);

/* Opens a project or a benchmark file, or says what is wrong with it. Asks about unsaved work. */
void gantry_window_open_file(GantryWindow *self, GFile *file);

/* The same for a project in memory; the arguments are those of gantry_session_open(). */
void gantry_window_open_project(GantryWindow *self, const GantryProject *project, const char *path,
                                const char *stem);

/* The same for a project that is to count as unsaved work, and for one that a crash left. */
void gantry_window_open_unsaved(GantryWindow *self, const GantryProject *project, const char *stem);
void gantry_window_recover(GantryWindow *self, const GantryOrphan *orphan);
