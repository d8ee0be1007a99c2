#include "app/jobs/toolbar.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

#define SPACING 6

static void name_widget(gpointer widget, const char *name)
{
    gtk_widget_set_tooltip_text(widget, name);
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

GtkBox *gantry_toolbar_new(void)
{
    GtkWidget *bar = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_add_css_class(bar, "toolbar");
    gtk_widget_add_css_class(bar, "table-bar");
    return GTK_BOX(bar);
}

GtkWidget *gantry_toolbar_add_icon(GtkBox *bar, const char *icon, const char *name,
                                   const char *action)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "action-name", action, NULL);
    name_widget(button, name);
    gtk_box_append(bar, button);
    return button;
}

GtkLabel *gantry_toolbar_add_caption(GtkBox *bar)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                                    PANGO_ELLIPSIZE_END, "margin-start", SPACING, NULL);
    gtk_widget_add_css_class(label, "dim-label");
    gtk_box_append(bar, label);
    return GTK_LABEL(label);
}

GtkDropDown *gantry_toolbar_add_choice(GtkBox *bar, const char *name, const char *const *choices)
{
    GtkWidget *choice = gtk_drop_down_new_from_strings(choices);
    name_widget(choice, name);
    gtk_box_append(bar, choice);
    return GTK_DROP_DOWN(choice);
}

typedef struct {
    GtkMenuButton *button;
    GtkWidget *entry;
    GtkWidget *reason;
    GantryPromptFunc answered;
    gpointer data;
} Prompt;

static void on_answer(const Prompt *prompt)
{
    g_autofree char *text =
        g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(prompt->entry))));
    g_autoptr(GError) error = NULL;
    const bool accepted = prompt->answered(prompt->data, text, &error);
    gtk_widget_set_visible(prompt->reason, !accepted);
    if (accepted)
        gtk_menu_button_popdown(prompt->button);
    else
        gtk_label_set_text(GTK_LABEL(prompt->reason), error->message);
}

static GtkWidget *new_answer_row(Prompt *prompt, const char *question, GtkWidget *extra)
{
    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SPACING));
    if (extra != NULL)
        gtk_box_append(row, extra);
    prompt->entry = g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(prompt->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   question, -1);
    g_signal_connect_swapped(prompt->entry, "activate", G_CALLBACK(on_answer), prompt);
    gtk_box_append(row, prompt->entry);

    GtkWidget *apply = gtk_button_new_with_label(_("Apply"));
    gtk_widget_add_css_class(apply, "suggested-action");
    g_signal_connect_swapped(apply, "clicked", G_CALLBACK(on_answer), prompt);
    gtk_box_append(row, apply);
    return GTK_WIDGET(row);
}

GtkWidget *gantry_toolbar_add_prompt(GtkBox *bar, const char *label, const char *question,
                                     GtkWidget *extra, GantryPromptFunc answered, gpointer data)
{
    Prompt *prompt = g_new(Prompt, 1);
    *prompt = (Prompt){.answered = answered, .data = data};
    prompt->reason = g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "xalign", 0.0, "wrap", TRUE,
                                  "max-width-chars", 30, NULL);
    gtk_widget_add_css_class(prompt->reason, "error");

    GtkBox *content = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, SPACING));
    gtk_box_append(content, g_object_new(GTK_TYPE_LABEL, "label", question, "xalign", 0.0, NULL));
    gtk_box_append(content, new_answer_row(prompt, question, extra));
    gtk_box_append(content, prompt->reason);

    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", content, NULL);
    g_signal_connect_data(popover, "show", G_CALLBACK(gtk_widget_grab_focus), prompt->entry, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    prompt->button = g_object_new(GTK_TYPE_MENU_BUTTON, "label", label, "popover", popover, NULL);
    g_object_set_data_full(G_OBJECT(prompt->button), "prompt", prompt, g_free);
    gtk_box_append(bar, GTK_WIDGET(prompt->button));
    return GTK_WIDGET(prompt->button);
}

GtkWidget *gantry_toolbar_new_menu(const char *name, GMenuModel *menu)
{
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic",
                                     "menu-model", menu, NULL);
    name_widget(button, name);
    return button;
}

GtkWidget *gantry_empty_state_new(const char *title, const char *advice, const char *label,
                                  const char *action)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", label, "action-name", action,
                                     "halign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(button, "pill");
    gtk_widget_add_css_class(button, "suggested-action");
    GtkWidget *page = g_object_new(ADW_TYPE_STATUS_PAGE, "title", title, "description", advice,
                                   "child", button, "vexpand", TRUE, NULL);
    gtk_widget_add_css_class(page, "compact");
    return page;
}
