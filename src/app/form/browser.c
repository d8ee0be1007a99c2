#include "app/form/browser.h"

#include <glib/gi18n-lib.h>

#define LIST_WIDTH 200

struct _GantryBrowser {
    AdwBin parent_instance;
    GantrySession *session; /* kept alive by the form */
    const GantryBrowserTopic *topic;
    char *chosen; /* an id, which may be gone */
    bool is_updating;
    GtkStack *states;
    GtkListBox *list;
    GantryForm *form;
};

G_DEFINE_FINAL_TYPE(GantryBrowser, gantry_browser, ADW_TYPE_BIN)

/* Rows are reused, so that a click survives the edit that it ends. */
static void list_items(GantryBrowser *self, const GantryProject *project)
{
    const int count = (int)gantry_project_count(project, self->topic->kind);
    for (GtkListBoxRow *row = NULL; (row = gtk_list_box_get_row_at_index(self->list, count));)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    for (int i = 0; i < count; i++) {
        if (gtk_list_box_get_row_at_index(self->list, i) == NULL)
            gtk_list_box_append(self->list,
                                g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                             PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL));
        GtkWidget *label = gtk_list_box_row_get_child(gtk_list_box_get_row_at_index(self->list, i));
        gconstpointer item = gantry_project_get(project, self->topic->kind, (guint)i);
        gtk_label_set_text(GTK_LABEL(label), gantry_item_label(item));
    }
}

void gantry_browser_refresh(GantryBrowser *self)
{
    const GantryProject *project = gantry_session_project(self->session);
    const GantryKind kind = self->topic->kind;
    const bool is_empty = gantry_project_count(project, kind) == 0;
    const int index = MAX(gantry_project_index_of(project, kind, self->chosen), 0);

    self->is_updating = true;
    list_items(self, project);
    gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, index));
    self->is_updating = false;

    gantry_form_begin(self->form);
    if (!is_empty)
        self->topic->describe(self->form, project, gantry_project_get(project, kind, (guint)index));
    gantry_form_end(self->form);
    gtk_stack_set_visible_child_name(self->states, is_empty ? "empty" : "items");
}

static void choose(GantryBrowser *self, const char *id)
{
    gantry_session_finish_typing(self->session);
    g_free(self->chosen);
    self->chosen = g_strdup(id);
    gantry_browser_refresh(self);
}

void gantry_browser_reveal(GantryBrowser *self, const char *id)
{
    choose(self, id);
    gantry_form_focus(self->form, "name");
}

static void on_row_selected(GantryBrowser *self, GtkListBoxRow *row)
{
    const GantryProject *project = gantry_session_project(self->session);
    if (self->is_updating || row == NULL || project == NULL)
        return;
    const guint index = (guint)gtk_list_box_row_get_index(row);
    if (index < gantry_project_count(project, self->topic->kind))
        choose(self,
               ((const GantryItem *)gantry_project_get(project, self->topic->kind, index))->id);
}

static void on_add_clicked(GantryBrowser *self)
{
    self->topic->add(self->session);
}

static GtkWidget *new_add_button(GantryBrowser *self)
{
    GtkWidget *button = gtk_button_new_with_label(_(self->topic->add_label));
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_add_clicked), self);
    return button;
}

static GtkWidget *new_empty_state(GantryBrowser *self)
{
    GtkWidget *button = new_add_button(self);
    gtk_widget_set_halign(button, GTK_ALIGN_CENTER);
    gtk_widget_add_css_class(button, "pill");
    gtk_widget_add_css_class(button, "suggested-action");
    return g_object_new(ADW_TYPE_STATUS_PAGE, "icon-name", self->topic->empty_icon, "title",
                        _(self->topic->empty_title), "description", _(self->topic->empty_hint),
                        "child", button, NULL);
}

static GtkWidget *new_sidebar(GantryBrowser *self)
{
    self->list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_BROWSE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->list), "navigation-sidebar");
    g_signal_connect_object(self->list, "row-selected", G_CALLBACK(on_row_selected), self,
                            G_CONNECT_SWAPPED);
    GtkWidget *sidebar = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "width-request", LIST_WIDTH, NULL);
    gtk_widget_add_css_class(sidebar, "item-list");
    gtk_box_append(GTK_BOX(sidebar),
                   g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                "vexpand", TRUE, "child", self->list, NULL));
    gtk_box_append(GTK_BOX(sidebar), new_add_button(self));
    return sidebar;
}

static void gantry_browser_finalize(GObject *object)
{
    g_free(GANTRY_BROWSER(object)->chosen);
    G_OBJECT_CLASS(gantry_browser_parent_class)->finalize(object);
}

static void gantry_browser_class_init(GantryBrowserClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gantry_browser_finalize;
}

static void gantry_browser_init(GantryBrowser *self)
{
    self->states = g_object_new(GTK_TYPE_STACK, "hhomogeneous", FALSE, NULL);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->states));
}

GantryBrowser *gantry_browser_new(GantrySession *session, const GantryBrowserTopic *topic)
{
    GantryBrowser *self = g_object_new(GANTRY_TYPE_BROWSER, NULL);
    self->session = session;
    self->topic = topic;
    self->form = gantry_form_new(session);
    gtk_widget_set_hexpand(GTK_WIDGET(self->form), TRUE);

    GtkWidget *items = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_box_append(GTK_BOX(items), new_sidebar(self));
    gtk_box_append(GTK_BOX(items), GTK_WIDGET(self->form));
    gtk_stack_add_named(self->states, new_empty_state(self), "empty");
    gtk_stack_add_named(self->states, items, "items");
    return self;
}
