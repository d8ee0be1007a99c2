/* A list of the project's items of one kind, with a form for the chosen one beside it. */
#pragma once

#include "app/form/form.h"

/* The texts are marked for translation, and not yet translated. */
typedef struct {
    GantryKind kind;
    const char *add_label;
    const char *empty_icon;
    const char *empty_title;
    const char *empty_hint;
    void (*add)(GantrySession *session);
    void (*describe)(GantryForm *form, const GantryProject *project, gconstpointer item);
} GantryBrowserTopic;

#define GANTRY_TYPE_BROWSER (gantry_browser_get_type())
G_DECLARE_FINAL_TYPE(GantryBrowser, gantry_browser, GANTRY, BROWSER, AdwBin)

/* `topic` must be static. */
GantryBrowser *gantry_browser_new(GantrySession *session, const GantryBrowserTopic *topic);

/* Call this after each change of the project, while the browser is on screen. */
void gantry_browser_refresh(GantryBrowser *self);

/* Chooses the item, and puts the cursor in its name. */
void gantry_browser_reveal(GantryBrowser *self, const char *id);
