#include "app/start/start-page.h"

#include "app/application.h"
#include "app/paths.h"
#include "app/rows.h"
#include "app/settings.h"
#include "app/start/draft-list.h"
#include "app/start/example-card.h"
#include "app/window.h"

#define MOST_RECENT_SHOWN 4

struct _GantryStartPage {
    AdwBin parent_instance;
    GtkWidget *draft_group;
    GtkListBox *draft_list;
    GtkWidget *recent_group;
    GtkListBox *recent_list;
    GtkFlowBox *examples;
};

G_DEFINE_FINAL_TYPE(GantryStartPage, gantry_start_page, ADW_TYPE_BIN)

static void on_recent_activated(GtkWidget *row)
{
    g_autoptr(GFile) file = g_object_ref(g_object_get_data(G_OBJECT(row), "file"));
    gantry_window_open_file(GANTRY_WINDOW(gtk_widget_get_root(row)), file);
}

static GtkWidget *new_recent_row(const char *path)
{
    g_autofree char *stem = gantry_file_stem(path);
    g_autofree char *place = gantry_file_display_path(path);
    AdwActionRow *row = gantry_row_new(stem, place);
    adw_action_row_set_subtitle_lines(row, 1);
    adw_action_row_add_suffix(row, gtk_image_new_from_icon_name("go-next-symbolic"));
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), TRUE);
    g_object_set_data_full(G_OBJECT(row), "file", g_file_new_for_path(path), g_object_unref);
    g_signal_connect(row, "activated", G_CALLBACK(on_recent_activated), NULL);
    return GTK_WIDGET(row);
}

static void list_recent_projects(GantryStartPage *self)
{
    g_auto(GStrv) uris = g_settings_get_strv(gantry_settings(), "recent-files");
    int shown = 0;
    gantry_rows_clear(self->recent_list);
    for (guint i = 0; uris[i] != NULL && shown < MOST_RECENT_SHOWN; i++) {
        g_autofree char *path = g_filename_from_uri(uris[i], NULL, NULL);
        if (path == NULL || !g_file_test(path, G_FILE_TEST_IS_REGULAR))
            continue;
        gtk_list_box_append(self->recent_list, new_recent_row(path));
        shown++;
    }
    gtk_widget_set_visible(self->recent_group, shown > 0);
}

static void list_drafts(GantryStartPage *self)
{
    gantry_draft_list_fill(self->draft_list, self->draft_group);
}

static void gantry_start_page_class_init(GantryStartPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                GANTRY_RESOURCES "/start/start-page.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryStartPage, draft_group);
    gtk_widget_class_bind_template_child(widget_class, GantryStartPage, draft_list);
    gtk_widget_class_bind_template_child(widget_class, GantryStartPage, recent_group);
    gtk_widget_class_bind_template_child(widget_class, GantryStartPage, recent_list);
    gtk_widget_class_bind_template_child(widget_class, GantryStartPage, examples);
}

static void gantry_start_page_init(GantryStartPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "map", G_CALLBACK(list_drafts), NULL);
    g_signal_connect(self, "map", G_CALLBACK(list_recent_projects), NULL);

    guint count = 0;
    const GantryExample *examples = gantry_examples(&count);
    for (guint i = 0; i < count; i++) {
        GtkWidget *card = gantry_example_card_new(&examples[i]);
        gtk_flow_box_append(self->examples, card);
        gtk_widget_set_focusable(gtk_widget_get_parent(card), FALSE);
    }
}
