#include "app/harness.h"

GtkWidget *harness_find_control(const char *title)
{
    GtkWidget *titles = gtk_widget_get_parent(harness_find(title));
    return gtk_widget_get_next_sibling(titles);
}

void harness_scroll_to(gpointer widget)
{
    GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
    graphene_rect_t bounds;
    g_assert_true(gtk_widget_compute_bounds(widget, gtk_widget_get_first_child(viewport), &bounds));
    gtk_adjustment_set_value(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport)),
                             bounds.origin.y - gtk_widget_get_height(viewport) / 4.0);
    harness_settle();
}

void harness_click_in_form(const char *text)
{
    harness_scroll_to(harness_find(text));
    harness_click_text(text);
}

void harness_fill_in(const char *title, const char *text)
{
    GtkWidget *control = harness_find_control(title);
    harness_scroll_to(control);
    harness_click(control);
    harness_press("ctrl+a BackSpace");
    harness_type(text);
}

void harness_choose(const char *title, const char *option)
{
    GtkWidget *control = harness_find_control(title);
    harness_scroll_to(control);
    harness_choose_in(control, option);
}

void harness_choose_in(gpointer menu, const char *option)
{
    harness_click(menu);
    harness_find_type(GTK_TYPE_POPOVER);
    harness_click_text(option);
    WAIT_UNTIL(harness_lookup_type(GTK_TYPE_POPOVER) == NULL);
    /* GTK learns that the pointer is back in the window only when it moves there. */
    harness_xdotool("mousemove_relative -- -200 0 mousemove_relative -- -2 0");
}
