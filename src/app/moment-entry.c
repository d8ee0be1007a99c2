#include "app/moment-entry.h"

#include "app/day-picker.h"
#include "model/typing.h"

#include <glib/gi18n-lib.h>

#define WIDTH_CHARS 16

struct _GantryMomentEntry {
    GtkBox parent_instance;
    GtkEntry *entry;
    GtkMenuButton *button;
    GantryProject *project;
    GantryTime moment;
    GantryTime time_of_day;
};

G_DEFINE_FINAL_TYPE(GantryMomentEntry, gantry_moment_entry, GTK_TYPE_BOX)

static guint changed_signal;

static void mark(GantryMomentEntry *self, const char *reason)
{
    if (reason != NULL)
        gtk_widget_add_css_class(GTK_WIDGET(self->entry), "error");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self->entry), "error");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->entry), reason);
    gtk_entry_set_icon_from_icon_name(self->entry, GTK_ENTRY_ICON_SECONDARY,
                                      reason != NULL ? "dialog-warning-symbolic" : NULL);
}

static void show(GantryMomentEntry *self, GantryTime moment)
{
    self->moment = moment;
    const GantryPhrase shown =
        moment != GANTRY_UNSET ? gantry_typing_moment(self->project, moment) : (GantryPhrase){""};
    gtk_editable_set_text(GTK_EDITABLE(self->entry), shown.text);
    mark(self, NULL);
}

static void change(GantryMomentEntry *self, GantryTime moment)
{
    const bool differs = moment != self->moment;
    show(self, moment);
    if (differs)
        g_signal_emit(self, changed_signal, 0);
}

bool gantry_moment_entry_commit(GantryMomentEntry *self)
{
    if (self->project == NULL)
        return false;
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry))));
    const bool is_cleared = *text == '\0' && gtk_entry_get_placeholder_text(self->entry) != NULL;
    g_autoptr(GError) error = NULL;
    GantryTime moment = GANTRY_UNSET;
    if (!is_cleared &&
        !gantry_typing_parse_moment(self->project, text, self->time_of_day, &moment, &error)) {
        mark(self, error->message);
        return false;
    }
    change(self, moment);
    return true;
}

static GantryClock current_clock(const GantryMomentEntry *self)
{
    const GantryClock start = self->project->start;
    if (self->moment != GANTRY_UNSET)
        return start + self->moment;
    return start - start % GANTRY_DAY + self->time_of_day;
}

static void on_day(gpointer data, GantryClock day)
{
    GantryMomentEntry *self = data;
    const GantryTime moment = day + current_clock(self) % GANTRY_DAY - self->project->start;
    gtk_menu_button_popdown(self->button);
    change(self, CLAMP(moment, -GANTRY_TIME_LIMIT, GANTRY_TIME_LIMIT));
}

static void make_calendar(GtkMenuButton *button, gpointer data)
{
    GtkWidget *picker = gantry_day_picker_new(current_clock(data), on_day, data);
    gtk_menu_button_set_popover(button, g_object_new(GTK_TYPE_POPOVER, "child", picker, NULL));
}

static void gantry_moment_entry_dispose(GObject *object)
{
    g_clear_pointer(&GANTRY_MOMENT_ENTRY(object)->project, gantry_project_unref);
    G_OBJECT_CLASS(gantry_moment_entry_parent_class)->dispose(object);
}

static gboolean gantry_moment_entry_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(GANTRY_MOMENT_ENTRY(widget)->entry));
}

static void gantry_moment_entry_class_init(GantryMomentEntryClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gantry_moment_entry_dispose;
    GTK_WIDGET_CLASS(klass)->grab_focus = gantry_moment_entry_grab_focus;
    changed_signal = g_signal_new("changed", GANTRY_TYPE_MOMENT_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
}

static void on_done_typing(GantryMomentEntry *self)
{
    gantry_moment_entry_commit(self);
}

static void gantry_moment_entry_init(GantryMomentEntry *self)
{
    self->moment = GANTRY_UNSET;
    self->entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", WIDTH_CHARS, "max-width-chars",
                               WIDTH_CHARS, "hexpand", TRUE, "activates-default", TRUE, NULL);
    g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(on_done_typing), self);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_done_typing), self);
    gtk_widget_add_controller(GTK_WIDGET(self->entry), focus);

    self->button = g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "x-office-calendar-symbolic",
                                "tooltip-text", _("Pick a Day"), NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Pick a Day"), -1);
    gtk_menu_button_set_create_popup_func(self->button, make_calendar, self, NULL);

    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->entry));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->button));
    gtk_widget_add_css_class(GTK_WIDGET(self), "linked");
}

GtkWidget *gantry_moment_entry_new(const char *name, const char *placeholder,
                                   GantryTime time_of_day)
{
    GantryMomentEntry *self =
        g_object_new(GANTRY_TYPE_MOMENT_ENTRY, "valign", GTK_ALIGN_CENTER, "hexpand", FALSE, NULL);
    self->time_of_day = time_of_day;
    if (placeholder != NULL)
        gtk_entry_set_placeholder_text(self->entry, placeholder);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                   -1);
    return GTK_WIDGET(self);
}

void gantry_moment_entry_set(GantryMomentEntry *self, const GantryProject *project,
                             GantryTime moment)
{
    g_autoptr(GantryProject) before = self->project;
    self->project = gantry_project_ref(project);
    gtk_widget_set_visible(GTK_WIDGET(self->button), project->start != GANTRY_UNSET);
    show(self, moment);
}

GantryTime gantry_moment_entry_get(GantryMomentEntry *self)
{
    return self->moment;
}
