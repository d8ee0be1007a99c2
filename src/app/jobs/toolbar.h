/* The bars above tables, and their buttons. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

GtkBox *gantry_toolbar_new(void);

/* Appends a button for an action; `name` is its tooltip and its accessible name. */
GtkWidget *gantry_toolbar_add_icon(GtkBox *bar, const char *icon, const char *name,
                                   const char *action);

/* Appends a label that takes the spare room, and shortens its text to fit. */
GtkLabel *gantry_toolbar_add_caption(GtkBox *bar);

GtkDropDown *gantry_toolbar_add_choice(GtkBox *bar, const char *name, const char *const *choices);

typedef bool (*GantryPromptFunc)(gpointer data, const char *text, GError **error);

/* Appends a button that asks for one text. A refused text stays, with the reason. `extra` is a
 * widget to show before the entry, or NULL. */
GtkWidget *gantry_toolbar_add_prompt(GtkBox *bar, const char *label, const char *question,
                                     GtkWidget *extra, GantryPromptFunc answered, gpointer data);

/* A button with three dots for a menu. */
GtkWidget *gantry_toolbar_new_menu(const char *name, GMenuModel *menu);

/* What stands in for a table without rows: a few words, and a button for the action that helps. */
GtkWidget *gantry_empty_state_new(const char *title, const char *advice, const char *label,
                                  const char *action);
