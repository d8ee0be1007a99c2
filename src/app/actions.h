/* Small helpers for actions and menus. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* Gives `widget` and its children the actions "PREFIX.NAME", whose callbacks get the widget. The
 * widget owns the result. Unlike the window's own actions, these are not offered on D-Bus. */
GActionMap *gantry_actions_install(GtkWidget *widget, const char *prefix,
                                   const GActionEntry *entries, int count);

void gantry_actions_enable(GActionMap *map, const char *name, bool enabled);

/* Sets the state of an action that stands for a choice among strings. */
void gantry_actions_select(GActionMap *map, const char *name, const char *choice);

/* Appends one such choice. `label` may be the user's text: it gets no mnemonic. */
void gantry_menu_append_choice(GMenu *menu, const char *label, const char *action,
                               const char *choice);
