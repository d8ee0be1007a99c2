/* The widget that shows and takes a form row's value. */
#include "app/form/form-private.h"

#include "app/moment-entry.h"
#include "model/edit-time.h"
#include "model/typing.h"
#include "model/wording.h"

#define CONTROL_WIDTH 218
#define SEARCH_FROM_OPTIONS 12

void gantry_control_complain(GantryBinding *binding, const char *reason)
{
    if (reason == NULL && !gtk_widget_has_css_class(binding->control, "error"))
        return;
    gtk_label_set_text(binding->complaint, reason != NULL ? reason : "");
    gtk_widget_set_visible(GTK_WIDGET(binding->complaint), reason != NULL);
    if (reason != NULL)
        gtk_widget_add_css_class(binding->control, "error");
    else
        gtk_widget_remove_css_class(binding->control, "error");
}

/* Text */

static bool is_typed_in(const GantryBinding *binding)
{
    return g_strcmp0(gtk_editable_get_text(GTK_EDITABLE(binding->control)), binding->text) != 0;
}

static void enter_text(GantryBinding *binding)
{
    const GantryProject *project = gantry_binding_project(binding);
    if (project == NULL)
        return;
    if (!is_typed_in(binding)) {
        gantry_control_complain(binding, NULL);
        return;
    }
    const char *text = gtk_editable_get_text(GTK_EDITABLE(binding->control));
    const GantryField *field = binding->row.subject.field;
    GantryValue value = {.text = gantry_typing_name(project, text)};
    g_autoptr(GError) error = NULL;
    if (field == NULL || gantry_field_parse_typed(project, field, text, &value, &error))
        gantry_binding_enter(binding, value);
    else
        gantry_control_complain(binding, error->message);
}

static gboolean on_entry_key(GantryBinding *binding, guint key)
{
    if (key != GDK_KEY_Escape || !is_typed_in(binding))
        return GDK_EVENT_PROPAGATE;
    gtk_editable_set_text(GTK_EDITABLE(binding->control), binding->text);
    gantry_control_complain(binding, NULL);
    return GDK_EVENT_STOP;
}

static GtkWidget *new_entry(GantryBinding *binding)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "placeholder-text", binding->row.blank,
                                    "enable-undo", FALSE, "width-chars", 8, "max-width-chars",
                                    binding->row.subject.field != NULL ? 8 : 44, NULL);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(enter_text), binding);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(enter_text), binding);
    gtk_widget_add_controller(entry, focus);
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_entry_key), binding);
    gtk_widget_add_controller(entry, keys);
    return entry;
}

static void show_entry(GantryBinding *binding, const GantryProject *project)
{
    if (binding->is_shown)
        return;
    const GantryField *field = binding->row.subject.field;
    g_free(binding->text);
    binding->text = field != NULL
                        ? gantry_field_show(project, field, binding->value)
                        : g_strdup(binding->value.text != NULL ? binding->value.text : "");
    if (is_typed_in(binding)) {
        gtk_editable_set_text(GTK_EDITABLE(binding->control), binding->text);
        gtk_editable_set_position(GTK_EDITABLE(binding->control), -1);
    }
}

/* Moments and clocks. A clock is shown as a moment from the project's start, or the usual one. */

static GantryClock origin_of(const GantryProject *project)
{
    return project->start != GANTRY_UNSET ? project->start : gantry_usual_start();
}

static gint64 blank_moment(const GantryBinding *binding)
{
    const GantryField *field = binding->row.subject.field;
    return field != NULL ? field->fallback : GANTRY_UNSET;
}

static void enter_moment(GantryBinding *binding)
{
    const GantryProject *project = gantry_binding_project(binding);
    if (project == NULL)
        return;
    GantryTime moment = gantry_moment_entry_get(GANTRY_MOMENT_ENTRY(binding->control));
    if (moment == GANTRY_UNSET)
        moment = blank_moment(binding);
    else if (binding->row.control == GANTRY_CONTROL_CLOCK)
        moment += origin_of(project);
    gantry_binding_enter(binding, (GantryValue){.number = moment});
}

static GtkWidget *new_moment_entry(GantryBinding *binding)
{
    const GantryFormRow *row = &binding->row;
    GtkWidget *entry = gantry_moment_entry_new(row->title, row->blank, row->time_of_day);
    g_signal_connect_swapped(entry, "changed", G_CALLBACK(enter_moment), binding);
    return entry;
}

static void show_moment(GantryBinding *binding, const GantryProject *project)
{
    g_autoptr(GantryProject) frame = gantry_project_new();
    frame->start = project->start;
    frame->unit = project->unit;
    GantryTime moment = binding->value.number;
    if (binding->row.control == GANTRY_CONTROL_CLOCK)
        frame->start = origin_of(project);
    if (moment == blank_moment(binding))
        moment = GANTRY_UNSET;
    else if (binding->row.control == GANTRY_CONTROL_CLOCK)
        moment -= frame->start;
    gantry_moment_entry_set(GANTRY_MOMENT_ENTRY(binding->control), frame, moment);
    gantry_control_complain(binding, NULL);
}

/* Switches and choices */

static void enter_switch(GantryBinding *binding)
{
    const bool is_on = gtk_switch_get_active(GTK_SWITCH(binding->control));
    gantry_binding_enter(binding, (GantryValue){.number = is_on});
}

static GtkWidget *new_switch(GantryBinding *binding)
{
    GtkWidget *toggle = gtk_switch_new();
    g_signal_connect_swapped(toggle, "notify::active", G_CALLBACK(enter_switch), binding);
    return toggle;
}

static void enter_choice(GantryBinding *binding)
{
    const guint chosen = gtk_drop_down_get_selected(GTK_DROP_DOWN(binding->control));
    if (chosen < binding->options->len)
        gantry_binding_enter(binding, g_array_index(binding->options, GantryOption, chosen).value);
}

static void set_up_chosen_label(GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                               PANGO_ELLIPSIZE_END, "max-width-chars", 24, NULL));
}

static void bind_chosen_label(GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static GtkWidget *new_drop_down(GantryBinding *binding)
{
    GtkExpression *text = gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string");
    GtkDropDown *menu = GTK_DROP_DOWN(gtk_drop_down_new(NULL, text));

    /* A long name is cut short in the button, and whole in the list. */
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_chosen_label), NULL);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_chosen_label), NULL);
    gtk_drop_down_set_list_factory(menu, gtk_drop_down_get_factory(menu));
    gtk_drop_down_set_factory(menu, factory);

    binding->options = g_array_new(FALSE, FALSE, sizeof(GantryOption));
    g_signal_connect_swapped(menu, "notify::selected", G_CALLBACK(enter_choice), binding);
    return GTK_WIDGET(menu);
}

static void offer_options(GantryBinding *binding, GArray *options)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    for (guint i = 0; i < options->len; i++)
        gtk_string_list_append(labels, g_array_index(options, GantryOption, i).label);
    g_array_unref(binding->options);
    binding->options = g_array_ref(options);
    gtk_drop_down_set_model(GTK_DROP_DOWN(binding->control), G_LIST_MODEL(labels));
    gtk_drop_down_set_enable_search(GTK_DROP_DOWN(binding->control),
                                    options->len >= SEARCH_FROM_OPTIONS);
}

static void show_choice(GantryBinding *binding, const GantryProject *project)
{
    g_autoptr(GArray) options = g_array_new(FALSE, FALSE, sizeof(GantryOption));
    binding->row.access->list(project, &binding->row.subject, options);
    if (options->len != binding->options->len ||
        (options->len > 0 &&
         memcmp(options->data, binding->options->data, options->len * sizeof(GantryOption)) != 0))
        offer_options(binding, options);

    for (guint i = 0; i < options->len; i++) {
        const GantryValue value = g_array_index(options, GantryOption, i).value;
        if (value.number == binding->value.number &&
            g_strcmp0(value.text, binding->value.text) == 0) {
            gtk_drop_down_set_selected(GTK_DROP_DOWN(binding->control), i);
            break;
        }
    }
    gantry_control_complain(binding, NULL);
}

/* Any control */

static GtkWidget *new_input(GantryBinding *binding)
{
    switch (binding->row.control) {
    case GANTRY_CONTROL_TEXT:
        return new_entry(binding);
    case GANTRY_CONTROL_SWITCH:
        return new_switch(binding);
    case GANTRY_CONTROL_CHOICE:
        return new_drop_down(binding);
    default:
        return new_moment_entry(binding);
    }
}

GtkWidget *gantry_control_new(GantryBinding *binding, GantrySession *session)
{
    const GantryFormRow *row = &binding->row;
    if (row->control == GANTRY_CONTROL_PICTURE)
        return row->make_picture(session, &row->subject);
    if (row->access == NULL)
        return g_object_new(ADW_TYPE_BIN, "visible", FALSE, NULL);

    GtkWidget *input = new_input(binding);
    gtk_widget_set_valign(input, GTK_ALIGN_CENTER);
    gtk_widget_set_hexpand(input, row->untitled && !row->continues);
    if (row->control != GANTRY_CONTROL_SWITCH && !row->untitled)
        gtk_widget_set_size_request(input, CONTROL_WIDTH, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(input), GTK_ACCESSIBLE_PROPERTY_LABEL, row->title,
                                   -1);
    return input;
}

void gantry_control_show(GantryBinding *binding, const GantryProject *project)
{
    switch (binding->row.control) {
    case GANTRY_CONTROL_TEXT:
        show_entry(binding, project);
        break;
    case GANTRY_CONTROL_MOMENT:
    case GANTRY_CONTROL_CLOCK:
        show_moment(binding, project);
        break;
    case GANTRY_CONTROL_SWITCH:
        gtk_switch_set_active(GTK_SWITCH(binding->control), binding->value.number != 0);
        break;
    case GANTRY_CONTROL_CHOICE:
        show_choice(binding, project);
        break;
    default:
        gtk_widget_queue_draw(binding->control);
    }
    if (!binding->is_shown)
        gantry_control_complain(binding, NULL);
}

void gantry_control_finish_typing(GantryBinding *binding)
{
    if (binding->row.control == GANTRY_CONTROL_TEXT)
        enter_text(binding);
    else if (GANTRY_IS_MOMENT_ENTRY(binding->control))
        gantry_moment_entry_commit(GANTRY_MOMENT_ENTRY(binding->control));
}
