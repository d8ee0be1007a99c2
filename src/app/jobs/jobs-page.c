#include "app/jobs/jobs-page.h"

#include "app/actions.h"
#include "app/jobs/route-editor.h"
#include "app/jobs/toolbar.h"
#include "app/jobs/work-table.h"
#include "model/edit-work.h"

#define ROUTE_HEIGHT 230
#define ADVICE_MARGIN 6

typedef enum {
    ORDERS,
    TIMES,
    PRODUCTS,
    FAMILIES,
    VIEW_COUNT,
} View;

static const GantryWorkTableClass *const classes[VIEW_COUNT] = {
    &gantry_order_table, &gantry_time_table, &gantry_product_table, &gantry_family_table};

struct _GantryJobsPage {
    GantryWindowPage parent_instance;
    GantryWorkTable tables[VIEW_COUNT];
    View view;
    GActionMap *actions;

    GtkStack *views;
    GtkEditable *search;
    GtkLabel *count;
    GtkDropDown *places;
    GtkDropDown *bulk_column;
    GtkWidget *bulk;
    GtkStack *below; /* the route editor, or advice */
    GantryRouteEditor *routes;
    GtkLabel *advice;
    GtkLabel *footnote; /* the advice of the tables that show no routes */
};

G_DEFINE_FINAL_TYPE(GantryJobsPage, gantry_jobs_page, GANTRY_TYPE_WINDOW_PAGE)

static GantryWorkTable *current(GantryJobsPage *self)
{
    return &self->tables[self->view];
}

static bool shows_routes(const GantryJobsPage *self)
{
    return self->view == ORDERS || self->view == PRODUCTS;
}

static void on_selection_changed(GantryJobsPage *self)
{
    GantryWorkTable *table = current(self);
    g_autoptr(GArray) rows = gantry_grid_selected_rows(table->grid);
    const guint total = gantry_work_table_count_rows(table);
    gtk_label_set_text(self->count, rows->len > 1
                                        ? gantry_phrase(_("%u of %u"), rows->len, total).text
                                        : gantry_phrase(_("%u in all"), total).text);
    gantry_actions_enable(self->actions, "duplicate", rows->len > 0);
    gantry_actions_enable(self->actions, "remove", rows->len > 0);
    gtk_widget_set_sensitive(self->bulk, rows->len > 0);

    const int row = shows_routes(self) ? gantry_grid_cursor_row(table->grid) : -1;
    if (row >= 0)
        gantry_route_editor_show(self->routes, table->class->kind, row);
    gtk_stack_set_visible_child_name(self->below, row >= 0 ? "route" : "advice");
}

/* Only the table in view follows the project; the others catch up when they are turned to. */
static void refresh_table(GantryJobsPage *self)
{
    GantryWorkTable *table = current(self);
    if (table->class->update_columns != NULL)
        table->class->update_columns(table);
    gantry_grid_refresh(table->grid);

    const bool lacks_stages = self->view == TIMES && table->places->len == 0;
    const char *advice =
        lacks_stages ? _("Add stages and machines on the Plant page; each gets a column here.")
                     : _(table->class->advice);
    gtk_label_set_text(shows_routes(self) ? self->advice : self->footnote, advice);
}

static void focus_table(GantryJobsPage *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(current(self)->grid));
}

static void on_view_changed(GantryJobsPage *self)
{
    GantrySession *session = current(self)->session;
    const char *name = gtk_stack_get_visible_child_name(self->views);
    if (name == NULL || gantry_session_project(session) == NULL)
        return;
    gantry_session_finish_typing(session);
    gtk_editable_set_text(self->search, "");
    for (View view = 0; view < VIEW_COUNT; view++) {
        if (g_str_equal(classes[view]->name, name))
            self->view = view;
    }
    gtk_widget_set_visible(GTK_WIDGET(self->below), shows_routes(self));
    gtk_widget_set_visible(GTK_WIDGET(self->footnote), !shows_routes(self));
    gtk_widget_set_visible(self->bulk, self->view == ORDERS);
    gtk_widget_set_visible(GTK_WIDGET(self->places), self->view == TIMES);
    refresh_table(self);
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        focus_table(self);
}

static void on_search(GantryJobsPage *self)
{
    gantry_grid_set_filter(current(self)->grid, gtk_editable_get_text(self->search));
}

static void stop_search(GantryJobsPage *self)
{
    gtk_editable_set_text(self->search, "");
    focus_table(self);
}

static void on_places_chosen(GantryJobsPage *self)
{
    gantry_grid_finish_editing(self->tables[TIMES].grid);
    self->tables[TIMES].by_machine = gtk_drop_down_get_selected(self->places) == 1;
    if (self->view == TIMES)
        refresh_table(self);
}

static bool has_machine_times(const GantryProject *project)
{
    for (guint j = 0; j < gantry_project_count(project, GANTRY_KIND_JOB); j++) {
        const GantryJob *job = gantry_project_get(project, GANTRY_KIND_JOB, j);
        const GArray *steps =
            job->routes->len > 0 ? g_array_index(job->routes, GantryRoute, 0).steps : NULL;
        for (guint s = 0; steps != NULL && s < steps->len; s++) {
            if (g_array_index(steps, GantryStep, s).options->len > 0)
                return true;
        }
    }
    return false;
}

static void start_afresh(GantryJobsPage *self)
{
    /* The rows of the project before must not be described, not even on the way out. */
    for (View view = 0; view < VIEW_COUNT; view++) {
        GantryWorkTable *table = &self->tables[view];
        g_signal_handlers_block_by_func(table->grid, on_selection_changed, self);
        if (table->class->update_columns != NULL)
            table->class->update_columns(table);
        gantry_grid_reset(table->grid);
        g_signal_handlers_unblock_by_func(table->grid, on_selection_changed, self);
    }
    gtk_stack_set_visible_child_name(self->views, classes[ORDERS]->name);
    on_view_changed(self);
    gtk_drop_down_set_selected(self->places,
                               has_machine_times(gantry_work_table_project(current(self))));
}

static void gantry_jobs_page_refresh(GantryWindowPage *page, GantrySessionChange changes)
{
    if (changes & GANTRY_SESSION_OPENED)
        start_afresh(GANTRY_JOBS_PAGE(page));
    else if (changes & GANTRY_SESSION_PROJECT)
        refresh_table(GANTRY_JOBS_PAGE(page));
}

static View view_of(GantryKind kind)
{
    if (kind == GANTRY_KIND_FAMILY)
        return FAMILIES;
    return kind == GANTRY_KIND_PRODUCT ? PRODUCTS : ORDERS;
}

static void gantry_jobs_page_reveal(GantryWindowPage *page, const GantrySpot *spot)
{
    GantryJobsPage *self = GANTRY_JOBS_PAGE(page);
    gtk_stack_set_visible_child_name(self->views, classes[view_of(spot->kind)]->name);
    stop_search(self);
    GantryWorkTable *table = current(self);
    const int row = gantry_project_index_of(gantry_work_table_project(table), spot->kind, spot->id);
    gantry_grid_go_to(table->grid, row >= 0 ? (guint)row : gantry_work_table_count_rows(table), 0);
    if (row >= 0 && shows_routes(self) && spot->route != NULL)
        gantry_route_editor_reveal(self->routes, spot->route, spot->step);
}

static void on_order_activated(GantryJobsPage *self)
{
    gantry_route_editor_reveal(self->routes, NULL, 0);
}

static void add(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    stop_search(page);
    GantryWorkTable *table = current(page);
    gantry_session_finish_typing(table->session);
    GantryProject *draft = gantry_session_begin_edit(table->session);
    table->class->source.add_row(table, draft);
    gantry_session_commit(table->session, draft, _(table->class->source.add_label));
    gantry_grid_go_to(table->grid, gantry_work_table_count_rows(table) - 1, 0);
    gantry_grid_start_editing(table->grid);
}

static void duplicate(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    GantryWorkTable *table = current(page);
    gantry_session_finish_typing(table->session);
    g_autoptr(GArray) rows = gantry_grid_selected_rows(table->grid);
    const guint first_copy = gantry_work_table_count_rows(table);
    GantryProject *draft = gantry_session_begin_edit(table->session);
    for (guint i = 0; i < rows->len; i++)
        gantry_edit_duplicate_work(draft, table->class->kind, g_array_index(rows, guint, i));
    gantry_session_commit(table->session, draft, _("Duplicate"));
    gantry_grid_go_to(table->grid, first_copy, 0);
    focus_table(page);
}

static void remove_rows(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gantry_grid_remove_rows(current(page)->grid);
    focus_table(page);
}

static void find(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gtk_widget_grab_focus(GTK_WIDGET(GANTRY_JOBS_PAGE(page)->search));
}

/* The choice lists the columns after the name. */
static bool change_selected(gpointer page, const char *text, GError **error)
{
    GantryJobsPage *self = page;
    GantryWorkTable *table = &self->tables[ORDERS];
    const guint column = gtk_drop_down_get_selected(self->bulk_column) + 1;
    g_autoptr(GantryProject) trial = gantry_project_copy(gantry_work_table_project(table));
    if (!table->class->source.write(table, trial, 0, column, text, error))
        return false;
    gantry_grid_fill_column(table->grid, column, text);
    return true;
}

static void add_bulk_edit(GantryJobsPage *self, GtkBox *bar)
{
    GtkStringList *titles = gtk_string_list_new(NULL);
    for (guint c = 1; !gantry_order_table.columns[c].read_only; c++)
        gtk_string_list_append(titles, _(gantry_order_table.columns[c].title));
    self->bulk_column = GTK_DROP_DOWN(gtk_drop_down_new(G_LIST_MODEL(titles), NULL));
    self->bulk = gantry_toolbar_add_prompt(bar, _("Change Selected"),
                                           _("Give all selected orders one value"),
                                           GTK_WIDGET(self->bulk_column), change_selected, self);
}

static GtkWidget *new_search(GantryJobsPage *self)
{
    self->search = g_object_new(GTK_TYPE_SEARCH_ENTRY, "placeholder-text", _("Search"),
                                "max-width-chars", 14, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->search), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Search"), -1);
    g_signal_connect_swapped(self->search, "changed", G_CALLBACK(on_search), self);
    g_signal_connect_swapped(self->search, "activate", G_CALLBACK(focus_table), self);
    g_signal_connect_swapped(self->search, "stop-search", G_CALLBACK(stop_search), self);
    return GTK_WIDGET(self->search);
}

static GtkWidget *new_bar(GantryJobsPage *self)
{
    GtkBox *bar = gantry_toolbar_new();
    gtk_box_append(bar, g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", self->views, NULL));
    self->count = gantry_toolbar_add_caption(bar);
    const char *const places[] = {_("By Stage"), _("By Machine"), NULL};
    self->places = gantry_toolbar_add_choice(bar, _("Columns"), places);
    g_signal_connect_swapped(self->places, "notify::selected", G_CALLBACK(on_places_chosen), self);
    add_bulk_edit(self, bar);
    gantry_toolbar_add_icon(bar, "list-add-symbolic", _("Add Row"), "jobs.add");
    gantry_toolbar_add_icon(bar, "edit-copy-symbolic", _("Duplicate Rows"), "jobs.duplicate");
    gantry_toolbar_add_icon(bar, "user-trash-symbolic", _("Remove Rows"), "jobs.remove");
    gtk_box_append(bar, new_search(self));
    return GTK_WIDGET(bar);
}

static GtkLabel *new_advice(void)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER, "margin-top",
                     ADVICE_MARGIN, "margin-bottom", ADVICE_MARGIN, NULL);
    gtk_widget_add_css_class(label, "dim-label");
    return GTK_LABEL(label);
}

static GtkWidget *new_panes(GantryJobsPage *self, GantrySession *session)
{
    self->views = GTK_STACK(gtk_stack_new());
    for (View view = 0; view < VIEW_COUNT; view++) {
        GantryWorkTable *table = &self->tables[view];
        gantry_work_table_init(table, classes[view], session);
        gtk_stack_add_titled(self->views, gantry_grid_scroller_new(table->grid), table->class->name,
                             _(table->class->title));
        g_signal_connect_swapped(table->grid, "selection-changed", G_CALLBACK(on_selection_changed),
                                 self);
    }
    g_signal_connect_swapped(self->tables[ORDERS].grid, "activated", G_CALLBACK(on_order_activated),
                             self);
    g_signal_connect_swapped(self->views, "notify::visible-child", G_CALLBACK(on_view_changed),
                             self);

    self->routes = gantry_route_editor_new(session);
    self->advice = new_advice();
    self->below = g_object_new(GTK_TYPE_STACK, "height-request", ROUTE_HEIGHT, NULL);
    gtk_stack_add_named(self->below, GTK_WIDGET(self->advice), "advice");
    gtk_stack_add_named(self->below, GTK_WIDGET(self->routes), "route");
    return g_object_new(GTK_TYPE_PANED, "orientation", GTK_ORIENTATION_VERTICAL, "start-child",
                        self->views, "end-child", self->below, "resize-end-child", FALSE,
                        "shrink-start-child", FALSE, "shrink-end-child", FALSE, NULL);
}

static void build(GantryJobsPage *self)
{
    GtkWidget *panes = new_panes(self, gantry_window_page_session(GANTRY_WINDOW_PAGE(self)));
    self->footnote = new_advice();
    GtkBox *content = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_box_append(content, new_bar(self));
    gtk_box_append(content, panes);
    gtk_box_append(content, GTK_WIDGET(self->footnote));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(content));
}

static void gantry_jobs_page_map(GtkWidget *widget)
{
    GantryJobsPage *self = GANTRY_JOBS_PAGE(widget);
    if (self->views == NULL)
        build(self);
    GTK_WIDGET_CLASS(gantry_jobs_page_parent_class)->map(widget);
    focus_table(self);
}

static void gantry_jobs_page_dispose(GObject *object)
{
    GantryJobsPage *self = GANTRY_JOBS_PAGE(object);
    if (self->views != NULL)
        g_signal_handlers_disconnect_by_data(g_steal_pointer(&self->views), self);
    g_clear_pointer(&self->tables[TIMES].places, g_ptr_array_unref);
    G_OBJECT_CLASS(gantry_jobs_page_parent_class)->dispose(object);
}

static void gantry_jobs_page_class_init(GantryJobsPageClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gantry_jobs_page_dispose;
    GTK_WIDGET_CLASS(klass)->map = gantry_jobs_page_map;
    GANTRY_WINDOW_PAGE_CLASS(klass)->refresh = gantry_jobs_page_refresh;
    GANTRY_WINDOW_PAGE_CLASS(klass)->reveal = gantry_jobs_page_reveal;
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(klass), GDK_KEY_f, GDK_CONTROL_MASK,
                                        "jobs.find", NULL);
}

static void gantry_jobs_page_init(GantryJobsPage *self)
{
    static const GActionEntry actions[] = {
        {"add", add}, {"duplicate", duplicate}, {"remove", remove_rows}, {"find", find}};
    self->actions =
        gantry_actions_install(GTK_WIDGET(self), "jobs", actions, G_N_ELEMENTS(actions));
}
