#include "app/harness.h"

#include <gdk/x11/gdkx.h>

#define DRAG_STEPS 4

static void on_finished(GObject *process, GAsyncResult *result, gpointer finished)
{
    g_autoptr(GError) error = NULL;
    g_subprocess_wait_check_finish(G_SUBPROCESS(process), result, &error);
    g_assert_no_error(error);
    *(bool *)finished = true;
}

static void run(const char *const *arguments)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocess) process = g_subprocess_newv(arguments, G_SUBPROCESS_FLAGS_NONE, &error);
    g_assert_no_error(error);
    bool finished = false;
    g_subprocess_wait_check_async(process, NULL, on_finished, &finished);
    WAIT_UNTIL(finished);
    harness_settle();
}

void harness_xdotool(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *words = g_strdup_vprintf(format, values);
    va_end(values);
    g_autofree char *line = g_strconcat("xdotool ", words, NULL);
    g_auto(GStrv) arguments = g_strsplit(line, " ", -1);
    run((const char *const *)arguments);
}

static unsigned long window_id(GtkNative *native)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(native));
}

void harness_point_at(gpointer widget, double x, double y)
{
    GtkNative *native = gtk_widget_get_native(widget);
    graphene_point_t point = {0};
    g_assert_true(gtk_widget_compute_point(widget, GTK_WIDGET(native),
                                           &GRAPHENE_POINT_INIT((float)x, (float)y), &point));
    double left = 0;
    double top = 0;
    gtk_native_get_surface_transform(native, &left, &top);
    harness_xdotool("mousemove --window %lu %d %d", window_id(native), (int)(left + point.x),
                    (int)(top + point.y));
}

void harness_click_at(gpointer widget, double x, double y)
{
    harness_point_at(widget, x, y);
    harness_xdotool("mousedown 1 mouseup 1");
}

void harness_click(gpointer widget)
{
    harness_click_at(widget, gtk_widget_get_width(widget) / 2.0,
                     gtk_widget_get_height(widget) / 2.0);
}

void harness_click_text(const char *text)
{
    harness_click(harness_find(text));
}

void harness_drag(gpointer widget, double from_x, double from_y, double to_x, double to_y)
{
    harness_point_at(widget, from_x, from_y);
    harness_xdotool("mousedown 1");
    for (int step = 1; step <= DRAG_STEPS; step++) {
        const double share = (double)step / DRAG_STEPS;
        harness_point_at(widget, from_x + (to_x - from_x) * share,
                         from_y + (to_y - from_y) * share);
    }
    harness_xdotool("mouseup 1");
}

/* There is no window manager to do it. */
static void focus_newest_window(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(windows); i > 0; i--) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i - 1);
        if (!gtk_widget_get_mapped(GTK_WIDGET(window)))
            continue;
        if (!gtk_window_is_active(window))
            harness_xdotool("windowfocus --sync %lu", window_id(GTK_NATIVE(window)));
        return;
    }
    g_assert_not_reached();
}

void harness_press(const char *keys)
{
    focus_newest_window();
    harness_xdotool("key %s", keys);
}

void harness_type(const char *text)
{
    focus_newest_window();
    run((const char *const[]){"xdotool", "type", "--", text, NULL});
}

void harness_save_as(const char *name)
{
    GtkFileChooser *chooser = harness_find_type(GTK_TYPE_FILE_CHOOSER_WIDGET);
    g_autofree char *path = g_canonicalize_filename(name, NULL);
    gtk_file_chooser_set_current_name(chooser, path);

    /* The dialog ignores Save until it has read the folder. */
    const gint64 since = g_get_monotonic_time();
    while (harness_lookup_type(GTK_TYPE_FILE_CHOOSER_WIDGET) != NULL) {
        harness_press("Return");
        harness_wait_a_little(since, "the file dialog to close");
    }
}
