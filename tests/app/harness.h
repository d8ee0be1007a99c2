/* Runs the real application inside a test, and works it as a user would: pointer and keys are real
 * X events. Start the test program through the script with-display.
 *
 * Whatever waits here runs the main loop, and fails the test if it waits in vain. */
#pragma once

#include "app/window.h"

typedef struct {
    GantryWindow *window; /* on the start page at first; NULL once it is closed */
    GantrySession *session;
    char *folder; /* empty at first, and the current directory */
} Harness;

typedef void (*HarnessTest)(Harness *harness);

/* Each case gets a new window and the default settings. */
void harness_add(const char *path, HarnessTest test);
int harness_run(void);

/* Waiting */

#define WAIT_UNTIL(condition)                                                                      \
    for (const gint64 since = g_get_monotonic_time(); !(condition);)                               \
    harness_wait_a_little(since, G_STRLOC ": " #condition)

void harness_wait_a_little(gint64 since, const char *what);

/* Until all events so far are handled and the window is laid out. */
void harness_settle(void);

/* Files, named relative to the harness's folder */

void harness_copy_example(const char *stem, const char *name);
void harness_write(const char *name, const char *content);
char *harness_read(const char *name);
GantryProject *harness_load(const char *name);

/* As `gantry NAME` does. */
void harness_open(const char *name);

/* Calls a "win." action over D-Bus, as a script does. `parameter` may be NULL. */
void harness_call(Harness *harness, const char *action, GVariant *parameter);

/* Finding widgets on screen, in any window or popover, the newest window first */

/* The label that reads `text` (without mnemonic), or the widget with that tooltip; or NULL. */
GtkWidget *harness_lookup(const char *text);

/* A label that contains `part`, or NULL. */
GtkWidget *harness_lookup_part(const char *part);

/* A widget of that type, or NULL. */
gpointer harness_lookup_type(GType type);

/* These wait for the widget. */
GtkWidget *harness_find(const char *text);
gpointer harness_find_type(GType type);

/* Pointer and keys. Points are in the widget's own coordinates. */

void harness_point_at(gpointer widget, double x, double y);
void harness_click_at(gpointer widget, double x, double y);
void harness_click(gpointer widget);
void harness_click_text(const char *text);
void harness_drag(gpointer widget, double from_x, double from_y, double to_x, double to_y);

/* To the newest window. `keys` are xdotool's, such as "ctrl+a Delete". */
void harness_press(const char *keys);
void harness_type(const char *text);

/* Any other line for xdotool, such as "keydown ctrl click 4 keyup ctrl". */
void harness_xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Forms. The last three first scroll to the row; filling in presses no Enter. */

GtkWidget *harness_find_control(const char *title);
void harness_scroll_to(gpointer widget);
void harness_click_in_form(const char *text);
void harness_fill_in(const char *title, const char *text);
void harness_choose(const char *title, const char *option);

/* Opens any drop-down and clicks the option. */
void harness_choose_in(gpointer menu, const char *option);

/* Answers the file dialog that asks where to save. */
void harness_save_as(const char *name);
