#include "app/replan/prompt.h"

#include "app/application.h"
#include "app/moment-entry.h"
#include "app/rows.h"
#include "app/window.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>

#define FIELD_WIDTH 230
#define MOST_CHOICES_WITHOUT_SEARCH 12

struct _GantryPrompt {
    AdwWindow parent_instance;
    GtkLabel *explanation;
    GtkListBox *rows;
    GtkLabel *fault;
    GtkButton *button;

    GantrySession *session;
    GantryProject *project; /* as it was when the prompt opened */
    GantryPromptFunc submit;
    GPtrArray *fields; /* GtkWidget */
};

G_DEFINE_FINAL_TYPE(GantryPrompt, gantry_prompt, ADW_TYPE_WINDOW)

static void submit(GantryPrompt *self)
{
    g_autoptr(GError) error = NULL;
    if (gantry_session_project(self->session) != self->project)
        gantry_fail(&error, GANTRY_ERROR_INPUT, _("The project has changed. Please begin again."));
    else if (self->submit(self, self->session, &error)) {
        gtk_window_close(GTK_WINDOW(self));
        return;
    }
    gtk_label_set_text(self->fault, error->message);
    gtk_widget_set_visible(GTK_WIDGET(self->fault), TRUE);
}

static void gantry_prompt_finalize(GObject *object)
{
    GantryPrompt *self = GANTRY_PROMPT(object);
    g_ptr_array_unref(self->fields);
    gantry_project_unref(self->project);
    g_object_unref(self->session);
    G_OBJECT_CLASS(gantry_prompt_parent_class)->finalize(object);
}

static void gantry_prompt_class_init(GantryPromptClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = gantry_prompt_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, GANTRY_RESOURCES "/replan/prompt.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryPrompt, explanation);
    gtk_widget_class_bind_template_child(widget_class, GantryPrompt, rows);
    gtk_widget_class_bind_template_child(widget_class, GantryPrompt, fault);
    gtk_widget_class_bind_template_child(widget_class, GantryPrompt, button);
    gtk_widget_class_bind_template_callback(widget_class, submit);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void gantry_prompt_init(GantryPrompt *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->fields = g_ptr_array_new();
}

GantryPrompt *gantry_prompt_new(GtkWidget *window, const GantryPromptKind *kind)
{
    GantryPrompt *self =
        g_object_new(GANTRY_TYPE_PROMPT, "transient-for", window, "title", kind->title, NULL);
    self->session = g_object_ref(gantry_window_session(GANTRY_WINDOW(window)));
    self->project = gantry_project_ref(gantry_session_project(self->session));
    self->submit = kind->submit;
    gtk_button_set_label(self->button, kind->button);
    gtk_label_set_text(self->explanation, kind->explanation != NULL ? kind->explanation : "");
    gtk_widget_set_visible(GTK_WIDGET(self->explanation), kind->explanation != NULL);
    return self;
}

static void add_field(GantryPrompt *self, const char *label, GtkWidget *field)
{
    AdwActionRow *row = gantry_row_new(label, NULL);
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), FALSE);
    gtk_widget_set_focusable(GTK_WIDGET(row), FALSE);
    gtk_widget_set_valign(field, GTK_ALIGN_CENTER);
    gtk_widget_set_hexpand(field, FALSE);
    gtk_widget_set_size_request(field, FIELD_WIDTH, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(field), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
    adw_action_row_add_suffix(row, field);
    gtk_list_box_append(self->rows, GTK_WIDGET(row));
    g_ptr_array_add(self->fields, field);
    if (self->fields->len == 1)
        gtk_widget_grab_focus(field);
}

void gantry_prompt_add_text(GantryPrompt *self, const char *label, const char *text)
{
    add_field(self, label,
              g_object_new(GTK_TYPE_ENTRY, "text", text, "activates-default", TRUE, NULL));
}

void gantry_prompt_add_moment(GantryPrompt *self, const char *label, GantryTime moment,
                              GantryTime time_of_day)
{
    GtkWidget *entry = gantry_moment_entry_new(label, NULL, time_of_day);
    gantry_moment_entry_set(GANTRY_MOMENT_ENTRY(entry), self->project, moment);
    add_field(self, label, entry);
}

void gantry_prompt_add_choice(GantryPrompt *self, const char *label, GPtrArray *items)
{
    GtkStringList *labels = gtk_string_list_new(NULL);
    for (guint i = 0; i < items->len; i++)
        gtk_string_list_append(labels, gantry_item_label(g_ptr_array_index(items, i)));
    GtkWidget *choice = gtk_drop_down_new(
        G_LIST_MODEL(labels), gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string"));
    gtk_drop_down_set_enable_search(GTK_DROP_DOWN(choice),
                                    items->len > MOST_CHOICES_WITHOUT_SEARCH);
    g_object_set_data_full(G_OBJECT(choice), "items", items, (GDestroyNotify)g_ptr_array_unref);
    add_field(self, label, choice);
}

const char *gantry_prompt_text(GantryPrompt *self, guint field)
{
    return gtk_editable_get_text(g_ptr_array_index(self->fields, field));
}

bool gantry_prompt_moment(GantryPrompt *self, guint field, GantryTime *moment, GError **error)
{
    GantryMomentEntry *entry = g_ptr_array_index(self->fields, field);
    if (!gantry_moment_entry_commit(entry))
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("The marked time cannot be read"));
    *moment = gantry_moment_entry_get(entry);
    return true;
}

gconstpointer gantry_prompt_choice(GantryPrompt *self, guint field)
{
    GtkDropDown *choice = g_ptr_array_index(self->fields, field);
    const GPtrArray *items = g_object_get_data(G_OBJECT(choice), "items");
    return g_ptr_array_index(items, gtk_drop_down_get_selected(choice));
}
