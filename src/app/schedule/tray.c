#include "app/schedule/tray.h"

#include "app/application.h"
#include "app/schedule/edit-words.h"

#include <glib/gi18n-lib.h>

struct _GantryTray {
    AdwBin parent_instance;
    GantryDesk *desk;
    GantryGantt *gantt;
    bool dragged;      /* far enough since the press to be no click */
    char *fingerprint; /* of the shop that the rows describe */

    GtkStringList *ids;

    GtkLabel *heading;
};

G_DEFINE_FINAL_TYPE(GantryTray, gantry_tray, ADW_TYPE_BIN)

static int job_at(GantryTray *self, guint position)
{
    const GantryChart *chart = gantry_desk_chart(self->desk);
    const char *id = gtk_string_list_get_string(self->ids, position);
    return chart != NULL && id != NULL ? gantry_shop_find_job(chart->shop, id) : GANTRY_NONE;
}

static void on_activate(GantryTray *self, guint position)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "edit.put", "x", (gint64)job_at(self, position));
}

static GantryTray *tray_of(GtkListItem *item)
{
    return GANTRY_TRAY(gtk_widget_get_ancestor(gtk_list_item_get_child(item), GANTRY_TYPE_TRAY));
}

static void on_add_clicked(GtkListItem *item)
{
    on_activate(tray_of(item), gtk_list_item_get_position(item));
}

static void on_drag_begin(GtkListItem *item)
{
    tray_of(item)->dragged = false;
}

static void on_drag_update(GtkListItem *item, double right, double down, GtkGesture *drag)
{
    GantryTray *self = tray_of(item);
    GtkWidget *row = gtk_list_item_get_child(item);
    const int job = job_at(self, gtk_list_item_get_position(item));
    if (!self->dragged && job != GANTRY_NONE &&
        gtk_drag_check_threshold(row, 0, 0, (int)right, (int)down)) {
        self->dragged = true;
        gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
        gantry_gantt_pick_up_order(self->gantt, job);
    }
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(GTK_GESTURE_DRAG(drag), &x, &y);
    gtk_widget_translate_coordinates(row, GTK_WIDGET(self->gantt), x + right, y + down, &x, &y);
    gantry_gantt_carry_to(self->gantt, x, y);
}

static GtkWidget *new_label(GtkWidget *box, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0F, "hexpand", TRUE, "ellipsize",
                                    PANGO_ELLIPSIZE_END, NULL);
    gtk_widget_add_css_class(label, style);
    gtk_box_append(GTK_BOX(box), label);
    return label;
}

static GtkWidget *new_add_button(GtkListItem *item)
{
    const char *purpose = _("Schedule After the Others");
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "icon-name", "list-add-symbolic", "has-frame", FALSE,
                     "valign", GTK_ALIGN_CENTER, "tooltip-text", purpose, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, purpose,
                                   -1);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_add_clicked), item);
    return button;
}

static void on_setup(GantryTray *self, GtkListItem *item)
{
    GtkWidget *texts = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    new_label(texts, "heading");
    new_label(texts, "caption");
    gtk_widget_set_cursor_from_name(texts, "grab");
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_box_append(GTK_BOX(row), texts);
    gtk_box_append(GTK_BOX(row), new_add_button(item));
    gtk_list_item_set_child(item, row);

    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), item);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), item);
    g_signal_connect_object(drag, "drag-end", G_CALLBACK(gantry_gantt_drop), self->gantt,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(drag, "cancel", G_CALLBACK(gantry_gantt_cancel_carry), self->gantt,
                            G_CONNECT_SWAPPED);
    gtk_widget_add_controller(row, GTK_EVENT_CONTROLLER(drag));
}

static GantryPhrase describe_order(const GantryChart *chart, int job)
{
    const GantryTime due = chart->shop->jobs[job].due;
    const GantryPhrase lot = gantry_order_lot(chart, job);
    if (due >= GANTRY_NEVER)
        return lot;
    const GantryPhrase date =
        gantry_phrase(_("Due %s"), gantry_display_moment(chart->shop->project, due).text);
    return lot.text[0] != '\0' ? gantry_phrase("%s\n%s", lot.text, date.text) : date;
}

static void on_bind(GantryTray *self, GtkListItem *item)
{
    const GantryChart *chart = gantry_desk_chart(self->desk);
    const int job = job_at(self, gtk_list_item_get_position(item));
    if (job == GANTRY_NONE)
        return;
    GtkWidget *texts = gtk_widget_get_first_child(gtk_list_item_get_child(item));
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_first_child(texts)), chart->orders[job].name);
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(texts)),
                       describe_order(chart, job).text);
}

static int compare_urgency(gconstpointer left, gconstpointer right)
{
    const GantryShopJob *a = *(const GantryShopJob *const *)left;
    const GantryShopJob *b = *(const GantryShopJob *const *)right;
    return (a->due > b->due) - (a->due < b->due);
}

static GStrv list_missing(const GantryChart *chart, const bool *lit)
{
    g_autoptr(GPtrArray) jobs = g_ptr_array_new();
    for (int j = 0; chart != NULL && !chart->summary->out_of_date && j < chart->shop->n_jobs; j++)
        if (chart->orders[j].n_steps == 0 && (lit == NULL || lit[j]))
            g_ptr_array_add(jobs, &chart->shop->jobs[j]);
    g_ptr_array_sort(jobs, compare_urgency);

    g_autoptr(GStrvBuilder) ids = g_strv_builder_new();
    for (guint i = 0; i < jobs->len; i++)
        g_strv_builder_add(ids, ((const GantryShopJob *)jobs->pdata[i])->source->item.id);
    return g_strv_builder_end(ids);
}

/* Only the stretch that differs is replaced, so that the list keeps its position. */
static void replace_ids(GtkStringList *list, GStrv ids)
{
    guint old_end = g_list_model_get_n_items(G_LIST_MODEL(list));
    guint new_end = g_strv_length(ids);
    guint first = 0;
    while (first < MIN(old_end, new_end) &&
           g_str_equal(gtk_string_list_get_string(list, first), ids[first]))
        first++;
    while (first < MIN(old_end, new_end) &&
           g_str_equal(gtk_string_list_get_string(list, old_end - 1), ids[new_end - 1])) {
        old_end--;
        new_end--;
    }
    char *after = g_steal_pointer(&ids[new_end]);
    gtk_string_list_splice(list, first, old_end - first, (const char *const *)ids + first);
    ids[new_end] = after;
}

static void on_desk_changed(GantryTray *self, GantryDeskChange changes)
{
    if (!(changes & GANTRY_DESK_EMPHASIS))
        return;
    const GantryChart *chart = gantry_desk_chart(self->desk);
    const char *fingerprint = chart != NULL ? chart->shop->fingerprint : NULL;
    if (g_strcmp0(fingerprint, self->fingerprint) != 0)
        replace_ids(self->ids,
                    (char *[]){NULL}); /* The rows that stay may have to say otherwise. */
    g_free(self->fingerprint);
    self->fingerprint = g_strdup(fingerprint);

    g_auto(GStrv) ids = list_missing(chart, gantry_desk_emphasis(self->desk)->lit_orders);
    const guint count = g_strv_length(ids);
    replace_ids(self->ids, ids);
    gtk_label_set_text(
        self->heading,
        gantry_phrase(ngettext("%u Order to Schedule", "%u Orders to Schedule", count), count)
            .text);
}

static void gantry_tray_finalize(GObject *object)
{
    g_free(GANTRY_TRAY(object)->fingerprint);
    G_OBJECT_CLASS(gantry_tray_parent_class)->finalize(object);
}

static void gantry_tray_class_init(GantryTrayClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = gantry_tray_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, GANTRY_RESOURCES "/schedule/tray.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryTray, ids);
    gtk_widget_class_bind_template_child(widget_class, GantryTray, heading);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
    gtk_widget_class_bind_template_callback(widget_class, on_setup);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
}

static void gantry_tray_init(GantryTray *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void gantry_tray_attach(GantryTray *self, GantryDesk *desk, GantryGantt *gantt)
{
    self->desk = desk;
    self->gantt = gantt;
    gantry_desk_watch(desk, self, G_CALLBACK(on_desk_changed));
}

bool gantry_tray_is_empty(GantryTray *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->ids)) == 0;
}
