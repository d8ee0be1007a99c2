/* The widgets of the plant's drawing. */
#include "app/plant/layout-private.h"

#include "app/plant/commands.h"
#include "model/edit-changeovers.h"
#include "model/edit-plant.h"
#include "model/typing.h"

#include <glib/gi18n-lib.h>

#define CARD_CHARACTERS 13

void gantry_card_free(gpointer card)
{
    g_free(((GantryCard *)card)->id);
    g_free(card);
}

/* What the cards say */

static void set_name(GtkWidget *button, const char *name)
{
    gtk_widget_set_tooltip_text(button, name);
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void set_style(GtkWidget *widget, const char *style, bool applies)
{
    if (applies)
        gtk_widget_add_css_class(widget, style);
    else
        gtk_widget_remove_css_class(widget, style);
}

static void add_fact(GString *facts, const char *fact)
{
    g_string_append_printf(facts, "%s%s", facts->len > 0 ? " · " : "", fact);
}

static void describe_machine(GString *facts, const GantryProject *project,
                             const GantryMachine *machine)
{
    if (machine->planned)
        add_fact(facts, _("Planned"));
    if (machine->speed != GANTRY_ONE)
        add_fact(facts, gantry_phrase("%s×", gantry_typing_number(machine->speed).text).text);
    gconstpointer calendar = gantry_project_find(project, GANTRY_KIND_CALENDAR, machine->calendar);
    add_fact(facts, calendar != NULL ? gantry_item_label(calendar) : _("At all hours"));
    if (machine->down->len > 0)
        add_fact(facts, _("Down time"));
}

static void describe_stage(GString *facts, const GantryProject *project, const GantryStage *stage)
{
    g_autoptr(GPtrArray) machines = gantry_stage_machines(project, stage->item.id);
    const guint count = machines->len;
    if (count == 0)
        add_fact(facts, _("No machine yet"));
    else if (gantry_changeovers_find(project, stage->item.id, NULL) >= 0)
        add_fact(facts, _("With changeovers"));
    else
        add_fact(facts, gantry_phrase(ngettext("%u machine", "%u machines", count), count).text);
}

static void show_buffer(GtkWidget *button, const GantryStage *stage)
{
    const bool is_limited = stage->buffer != GANTRY_UNLIMITED;
    const guint places = (guint)stage->buffer;
    const char *label = gantry_item_label(stage);
    g_autofree char *name = is_limited
                                ? g_strdup_printf(ngettext("%u buffer place before %s",
                                                           "%u buffer places before %s", places),
                                                  places, label)
                                : g_strdup_printf(_("Unlimited buffer before %s"), label);
    gtk_button_set_label(GTK_BUTTON(button), is_limited ? gantry_phrase("%u", places).text : "∞");
    set_style(button, "limited", is_limited);
    set_name(button, name);
}

void gantry_card_show(const GantryCard *card, const GantryProject *project, gconstpointer item)
{
    g_autoptr(GString) facts = g_string_new(NULL);
    if (card->kind == GANTRY_KIND_MACHINE) {
        describe_machine(facts, project, item);
        set_style(card->button, "planned", ((const GantryMachine *)item)->planned);
    } else {
        describe_stage(facts, project, item);
        if (card->buffer != NULL)
            show_buffer(card->buffer, item);
    }
    /* Setting a label costs a new layout of the whole drawing, even if the text is the same. */
    if (!g_str_equal(gtk_label_get_text(card->title), gantry_item_label(item)) ||
        !g_str_equal(gtk_label_get_text(card->caption), facts->str)) {
        gtk_label_set_text(card->title, gantry_item_label(item));
        gtk_label_set_text(card->caption, facts->str);
        g_autofree char *name = g_strjoin("\n", gantry_item_label(item), facts->str, NULL);
        set_name(card->button, name);
    }
}

/* Building */

static void on_card_clicked(GantryCard *card)
{
    gantry_layout_choose(card->layout, card, NULL);
}

/* A tooltip that repeats the card would only hide the next one. */
static gboolean on_card_tooltip(GantryCard *card)
{
    if (!pango_layout_is_ellipsized(gtk_label_get_layout(card->title)) &&
        !pango_layout_is_ellipsized(gtk_label_get_layout(card->caption)))
        g_signal_stop_emission_by_name(card->button, "query-tooltip");
    return FALSE;
}

static void on_buffer_clicked(GantryCard *stage)
{
    gantry_layout_choose(stage->layout, stage, "buffer");
}

static void on_add_machine(GantryCard *stage)
{
    g_autofree char *id = g_strdup(stage->id);
    gantry_command_add_machine(stage->layout->session, id);
}

static void on_insert_stage(GantryCard *next)
{
    GantrySession *session = next->layout->session;
    gantry_command_add_stage(session, gantry_project_index_of(gantry_session_project(session),
                                                              GANTRY_KIND_STAGE, next->id));
}

static void on_append_stage(GantryLayout *self)
{
    gantry_command_add_stage(self->session, -1);
}

static GtkLabel *append_line(GtkWidget *box, const char *style)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                     "width-chars", CARD_CHARACTERS, "max-width-chars", CARD_CHARACTERS, NULL);
    gtk_widget_add_css_class(label, style);
    gtk_box_append(GTK_BOX(box), label);
    return GTK_LABEL(label);
}

static GantryCard *append_card(GantryLayout *self, GtkWidget *column, const GantryItem *item)
{
    const bool is_stage = item->kind == GANTRY_KIND_STAGE;
    GtkWidget *lines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GantryCard *card = g_new(GantryCard, 1);
    *card = (GantryCard){self, item->kind, g_strdup(item->id), .column = column};
    card->title = append_line(lines, is_stage ? "heading" : "body");
    card->caption = append_line(lines, "hint");
    gtk_label_set_ellipsize(card->caption, PANGO_ELLIPSIZE_END);
    card->button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", lines, NULL);
    gtk_widget_add_css_class(card->button, is_stage ? "stage" : "machine");
    g_signal_connect_swapped(card->button, "clicked", G_CALLBACK(on_card_clicked), card);
    g_signal_connect_swapped(card->button, "query-tooltip", G_CALLBACK(on_card_tooltip), card);

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(gantry_card_on_key), card);
    gtk_widget_add_controller(card->button, keys);
    gtk_box_append(GTK_BOX(column), card->button);
    g_ptr_array_add(self->cards, card);
    return card;
}

static GtkWidget *new_plus(const char *name, GCallback clicked, gpointer data)
{
    GtkWidget *button = gtk_button_new_from_icon_name("list-add-symbolic");
    gtk_widget_add_css_class(button, "flat");
    gtk_widget_add_css_class(button, "plus");
    set_name(button, name);
    g_signal_connect_swapped(button, "clicked", clicked, data);
    return button;
}

/* The way into a stage: a place to insert another, and an arrow through the buffer. */
static GtkWidget *new_approach(GantryCard *stage)
{
    GtkWidget *approach = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_widget_add_css_class(approach, "approach");
    GtkWidget *plus = new_plus(_("Insert a Stage"), G_CALLBACK(on_insert_stage), stage);
    gtk_widget_set_halign(plus, GTK_ALIGN_CENTER);
    gtk_box_append(GTK_BOX(approach), plus);

    stage->buffer = gtk_button_new();
    gtk_widget_add_css_class(stage->buffer, "buffer");
    g_signal_connect_swapped(stage->buffer, "clicked", G_CALLBACK(on_buffer_clicked), stage);
    GtkWidget *way = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_add_css_class(way, "way");
    gtk_box_append(GTK_BOX(way), stage->buffer);
    gtk_box_append(GTK_BOX(way),
                   g_object_new(GTK_TYPE_IMAGE, "icon-name", "pan-end-symbolic", "accessible-role",
                                GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
    gtk_box_append(GTK_BOX(approach), way);
    return approach;
}

static void append_stage(GantryLayout *self, const GantryProject *project, guint index)
{
    const GantryItem *item = gantry_project_get(project, GANTRY_KIND_STAGE, index);
    GtkWidget *column = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                     "spacing", 6, "valign", GTK_ALIGN_START, NULL);
    gtk_widget_add_css_class(column, "column");
    GantryCard *stage = append_card(self, column, item);
    g_autoptr(GPtrArray) machines = gantry_stage_machines(project, item->id);
    for (guint i = 0; i < machines->len; i++)
        append_card(self, column, g_ptr_array_index(machines, i));
    gtk_box_append(GTK_BOX(column),
                   new_plus(_("Add a Machine"), G_CALLBACK(on_add_machine), stage));

    if (index > 0)
        gtk_box_append(GTK_BOX(self->floor), new_approach(stage));
    gtk_box_append(GTK_BOX(self->floor), column);
}

static GtkWidget *new_empty_state(GantryLayout *self)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", _("Add the First Stage"), "halign",
                                     GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(button, "pill");
    gtk_widget_add_css_class(button, "suggested-action");
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_append_stage), self);
    return g_object_new(ADW_TYPE_STATUS_PAGE, "icon-name", "gantry-plant-symbolic", "title",
                        _("No Stages Yet"), "description",
                        _("A stage is a group of machines that do the same kind of work"), "child",
                        button, "hexpand", TRUE, NULL);
}

void gantry_layout_build_cards(GantryLayout *self, const GantryProject *project)
{
    const guint count = gantry_project_count(project, GANTRY_KIND_STAGE);
    if (count == 0) {
        gtk_box_append(GTK_BOX(self->floor), new_empty_state(self));
        return;
    }
    for (guint i = 0; i < count; i++)
        append_stage(self, project, i);
    GtkWidget *plus = new_plus(_("Add a Stage"), G_CALLBACK(on_append_stage), self);
    gtk_widget_set_valign(plus, GTK_ALIGN_START);
    gtk_widget_add_css_class(plus, "last");
    gtk_box_append(GTK_BOX(self->floor), plus);
}
