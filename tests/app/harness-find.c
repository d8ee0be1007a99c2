#include "app/harness.h"

typedef bool (*Match)(GtkWidget *widget, gconstpointer wanted);

static GtkWidget *search_tree(GtkWidget *widget, Match matches, gconstpointer wanted)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    /* Children first and the last of them first, which puts popovers before their buttons. */
    for (GtkWidget *child = gtk_widget_get_last_child(widget); child != NULL;
         child = gtk_widget_get_prev_sibling(child)) {
        GtkWidget *found = search_tree(child, matches, wanted);
        if (found != NULL)
            return found;
    }
    return matches(widget, wanted) ? widget : NULL;
}

static GtkWidget *search(Match matches, gconstpointer wanted)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(windows); i > 0; i--) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i - 1);
        GtkWidget *found = search_tree(window, matches, wanted);
        if (found != NULL)
            return found;
    }
    return NULL;
}

static bool reads(GtkWidget *widget, gconstpointer text)
{
    if (GTK_IS_LABEL(widget) && g_str_equal(gtk_label_get_text(GTK_LABEL(widget)), text))
        return true;
    return g_strcmp0(gtk_widget_get_tooltip_text(widget), text) == 0;
}

static bool contains(GtkWidget *widget, gconstpointer part)
{
    return GTK_IS_LABEL(widget) && strstr(gtk_label_get_text(GTK_LABEL(widget)), part) != NULL;
}

static bool has_type(GtkWidget *widget, gconstpointer type)
{
    return g_type_is_a(G_OBJECT_TYPE(widget), *(const GType *)type);
}

GtkWidget *harness_lookup(const char *text)
{
    return search(reads, text);
}

GtkWidget *harness_lookup_part(const char *part)
{
    return search(contains, part);
}

gpointer harness_lookup_type(GType type)
{
    return search(has_type, &type);
}

static GtkWidget *await(Match matches, gconstpointer wanted, const char *what)
{
    const gint64 since = g_get_monotonic_time();
    for (;;) {
        if (search(matches, wanted) != NULL)
            harness_settle();
        GtkWidget *found = search(matches, wanted);
        if (found != NULL)
            return found;
        harness_wait_a_little(since, what);
    }
}

GtkWidget *harness_find(const char *text)
{
    return await(reads, text, text);
}

gpointer harness_find_type(GType type)
{
    return await(has_type, &type, g_type_name(type));
}
