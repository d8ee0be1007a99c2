#include "app/start/draft-list.h"

#include "app/dialogs.h"
#include "app/paths.h"
#include "app/rows.h"
#include "app/window.h"
#include "model/display.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>

static const GantryOrphan *orphan_of(GtkWidget *button)
{
    return g_object_get_data(G_OBJECT(button), "orphan");
}

static void on_recover(GtkWidget *button)
{
    gantry_window_recover(GANTRY_WINDOW(gtk_widget_get_root(button)), orphan_of(button));
}

static void on_discard_answer(GtkWidget *button, GantryAnswer answer)
{
    GtkWidget *list = gtk_widget_get_ancestor(button, GTK_TYPE_LIST_BOX);
    if (answer != GANTRY_ANSWER_DESTRUCTIVE || list == NULL)
        return;
    GantryDraftFile *draft = gantry_draft_file_claim(orphan_of(button)->folder, NULL);
    if (draft != NULL)
        gantry_draft_file_discard(draft);
    gantry_draft_list_fill(GTK_LIST_BOX(list),
                           gtk_widget_get_ancestor(list, ADW_TYPE_PREFERENCES_GROUP));
}

static void on_discard(GtkWidget *button)
{
    g_autofree char *detail = g_strdup_printf(
        _("The unsaved changes to “%s” will be lost for good."), orphan_of(button)->origin.title);
    const GantryQuestion question = {_("Discard the Draft?"), detail, _("_Discard")};
    gantry_dialog_ask(button, &question, on_discard_answer);
}

static GtkWidget *new_button(const char *label, GCallback clicked, GantryOrphan *orphan)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "label", label, "valign", GTK_ALIGN_CENTER, NULL);
    g_object_set_data(G_OBJECT(button), "orphan", orphan);
    g_signal_connect(button, "clicked", clicked, NULL);
    return button;
}

static char *describe(const GantryOrphan *orphan)
{
    GDateTime *written = orphan->written;
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_time_t(&date, (time_t)g_date_time_to_unix(written));
    const GantryClock clock = gantry_clock_from_date(&date) +
                              g_date_time_get_hour(written) * GANTRY_HOUR +
                              g_date_time_get_minute(written) * GANTRY_MINUTE;
    g_autofree char *place = orphan->origin.path != NULL
                                 ? gantry_file_display_path(orphan->origin.path)
                                 : g_strdup(_("Never saved"));
    return g_strdup_printf("%s %s · %s", gantry_display_clock(clock, GANTRY_CLOCK_DAY).text,
                           gantry_display_clock(clock, GANTRY_CLOCK_TIME).text, place);
}

static GtkWidget *new_row(GantryOrphan *orphan)
{
    g_autofree char *subtitle = describe(orphan);
    AdwActionRow *row = gantry_row_new(orphan->origin.title, subtitle);
    GtkWidget *recover = new_button(_("Recover"), G_CALLBACK(on_recover), orphan);
    gtk_widget_add_css_class(recover, "suggested-action");
    adw_action_row_add_suffix(row, new_button(_("Discard…"), G_CALLBACK(on_discard), orphan));
    adw_action_row_add_suffix(row, recover);
    return GTK_WIDGET(row);
}

void gantry_draft_list_fill(GtkListBox *list, GtkWidget *group)
{
    gantry_rows_clear(list);
    GPtrArray *orphans = gantry_orphans_find();
    g_object_set_data_full(G_OBJECT(list), "orphans", orphans, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < orphans->len; i++)
        gtk_list_box_append(list, new_row(g_ptr_array_index(orphans, i)));
    gtk_widget_set_visible(group, orphans->len > 0);
}
