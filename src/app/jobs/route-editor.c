#include "app/jobs/route-editor-private.h"

#include "app/actions.h"
#include "app/jobs/toolbar.h"

G_DEFINE_FINAL_TYPE(GantryRouteEditor, gantry_route_editor, GTK_TYPE_BOX)

static const GantryProject *project_of(const GantryRouteEditor *self)
{
    return gantry_session_project(self->session);
}

static const GArray *routes_of(const GantryRouteEditor *self)
{
    return gantry_owner_routes(project_of(self), self->owner);
}

const GantryRoute *gantry_route_editor_route(const GantryRouteEditor *self)
{
    const GArray *routes = routes_of(self);
    return self->route < routes->len ? &g_array_index(routes, GantryRoute, self->route) : NULL;
}

const GantryStep *gantry_route_editor_step(const GantryRouteEditor *self, int index)
{
    const GantryRoute *route = gantry_route_editor_route(self);
    if (route == NULL || index < 0 || index >= (int)route->steps->len)
        return NULL;
    return &g_array_index(route->steps, GantryStep, index);
}

static const GantryJob *job_shown(const GantryRouteEditor *self)
{
    if (self->shown.kind != GANTRY_KIND_JOB)
        return NULL;
    return gantry_project_get(project_of(self), GANTRY_KIND_JOB, self->shown.index);
}

static void update_actions(GantryRouteEditor *self)
{
    const int step = gantry_grid_cursor_row(self->steps);
    const GantryJob *job = job_shown(self);
    const bool has_product = job != NULL && job->product != NULL;
    gtk_widget_set_sensitive(GTK_WIDGET(self->machine_button), step >= 0);
    gantry_actions_enable(self->actions, "insert-step", step >= 0);
    gantry_actions_enable(self->actions, "remove-steps", step >= 0);
    gantry_actions_enable(self->actions, "earlier", step > 0);
    gantry_actions_enable(self->actions, "later",
                          step >= 0 && gantry_route_editor_step(self, step + 1) != NULL);
    gantry_actions_enable(self->actions, "add", routes_of(self)->len > 0);
    gantry_actions_enable(self->actions, "remove", routes_of(self)->len > 1);
    gantry_actions_enable(self->actions, "prefer", self->route > 0);
    gantry_actions_enable(self->actions, "detach", has_product && job->routes->len == 0);
    gantry_actions_enable(self->actions, "follow", has_product && job->routes->len > 0);
}

static void list_routes(GantryRouteEditor *self)
{
    const GArray *routes = routes_of(self);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (guint r = 0; r < routes->len; r++) {
        const char *name = g_array_index(routes, GantryRoute, r).name;
        g_strv_builder_add(builder, name != NULL ? name : gantry_phrase(_("Route %u"), r + 1).text);
    }
    g_auto(GStrv) names = g_strv_builder_end(builder);
    self->refreshing = true;
    gtk_string_list_splice(self->route_names, 0,
                           g_list_model_get_n_items(G_LIST_MODEL(self->route_names)),
                           (const char *const *)names);
    gtk_drop_down_set_selected(self->routes, self->route);
    self->refreshing = false;
    gtk_widget_set_visible(GTK_WIDGET(self->routes), routes->len > 1);
    gtk_widget_set_visible(self->rename, routes->len > 1);
}

static void update_caption(GantryRouteEditor *self)
{
    const char *owner = gantry_item_label(
        gantry_project_get(project_of(self), self->owner.kind, self->owner.index));
    g_autofree char *caption = self->owner.kind == GANTRY_KIND_PRODUCT
                                   ? g_strdup_printf(_("Route of all orders of “%s”"), owner)
                                   : g_strdup_printf(_("Route of “%s”"), owner);
    gtk_label_set_text(self->caption, caption);
}

void gantry_route_editor_show(GantryRouteEditor *self, GantryKind kind, guint index)
{
    const GantryItem *item = gantry_project_get(project_of(self), kind, index);
    const bool is_new = item->id != self->subject || kind != self->shown.kind;
    self->subject = item->id;
    self->shown = self->owner = (GantryRouteOwner){kind, index};

    const GantryJob *job = job_shown(self);
    self->quantity = job != NULL ? job->quantity : GANTRY_ONE;
    if (job != NULL && job->routes->len == 0 && job->product != NULL)
        self->owner = (GantryRouteOwner){
            GANTRY_KIND_PRODUCT,
            gantry_project_index_of(project_of(self), GANTRY_KIND_PRODUCT, job->product)};
    if (is_new || self->route >= routes_of(self)->len)
        self->route = 0;

    if (is_new)
        gantry_grid_reset(self->steps);
    else
        gantry_grid_refresh(self->steps);
    gantry_grid_refresh(self->machines);
    list_routes(self);
    update_caption(self);
}

static void turn_to_route(GantryRouteEditor *self, guint route)
{
    gantry_grid_finish_editing(self->steps);
    self->route = route;
    gantry_grid_reset(self->steps);
    gtk_drop_down_set_selected(self->routes, route);
}

void gantry_route_editor_reveal(GantryRouteEditor *self, const char *route, int step)
{
    turn_to_route(self, MAX(gantry_routes_find(routes_of(self), route), 0));
    gantry_grid_go_to(self->steps, MAX(step - 1, 0), 1);
    gtk_widget_grab_focus(GTK_WIDGET(self->steps));
}

static void on_route_chosen(GantryRouteEditor *self)
{
    const guint route = gtk_drop_down_get_selected(self->routes);
    if (!self->refreshing && route != self->route)
        turn_to_route(self, route);
}

static GantryProject *begin(GantryRouteEditor *self)
{
    gantry_session_finish_typing(self->session);
    return gantry_session_begin_edit(self->session);
}

static void insert_step(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    GantryRouteEditor *self = editor;
    GantryProject *draft = begin(self);
    const int step = gantry_grid_cursor_row(self->steps);
    gantry_edit_insert_step(draft, self->owner, self->route, step,
                            gantry_route_editor_step(self, step)->stage);
    gantry_session_commit(self->session, draft, _("Insert step"));
}

static void remove_steps(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    gantry_grid_remove_rows(GANTRY_ROUTE_EDITOR(editor)->steps);
}

static void move_step(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    GantryRouteEditor *self = editor;
    GantryProject *draft = begin(self);
    const int from = gantry_grid_cursor_row(self->steps);
    const int to = g_str_equal(g_action_get_name(G_ACTION(action)), "later") ? from + 1 : from - 1;
    gantry_edit_move_step(draft, self->owner, self->route, from, to);
    gantry_session_commit(self->session, draft, _("Move step"));
    gantry_grid_go_to(self->steps, to, gantry_grid_cursor_column(self->steps));
}

static void add_route(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    GantryRouteEditor *self = editor;
    GantryProject *draft = begin(self);
    gantry_edit_add_route(draft, self->owner, (int)self->route);
    gantry_session_commit(self->session, draft, _("Add route"));
    turn_to_route(self, routes_of(self)->len - 1);
}

static void remove_route(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    GantryRouteEditor *self = editor;
    GantryProject *draft = begin(self);
    gantry_edit_remove_route(draft, self->owner, self->route);
    gantry_session_commit(self->session, draft, _("Remove route"));
    gantry_session_toast_with_undo(self->session,
                                   _("Removed the route, also from saved schedules"));
}

static void prefer_route(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    GantryRouteEditor *self = editor;
    GantryProject *draft = begin(self);
    gantry_edit_move_route(draft, self->owner, self->route, 0);
    gantry_session_commit(self->session, draft, _("Move route"));
    turn_to_route(self, 0);
}

static void detach(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    GantryRouteEditor *self = editor;
    GantryProject *draft = begin(self);
    if (gantry_edit_routes(draft, self->shown)->len == 0)
        gantry_edit_add_route_through_plant(draft, self->shown);
    gantry_session_commit(self->session, draft, _("Give an order its own route"));
}

static void follow(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    GantryRouteEditor *self = editor;
    GantryProject *draft = begin(self);
    gantry_edit_set_job_product(draft, self->shown.index, job_shown(self)->product);
    gantry_session_commit(self->session, draft, _("Use the product’s route"));
}

static bool rename_route(gpointer editor, const char *text, GError **error)
{
    GantryRouteEditor *self = editor;
    GantryProject *draft = begin(self);
    GArray *routes = gantry_edit_routes(draft, self->owner);
    g_array_index(routes, GantryRoute, self->route).name = gantry_typing_name(draft, text);
    gantry_session_commit(self->session, draft, _("Rename route"));
    return true;
}

static void on_machines_shown(GantryRouteEditor *self)
{
    gantry_grid_reset(self->machines);
    gantry_grid_go_to(self->machines, 0, 1);
}

static GtkWidget *new_machine_button(GantryRouteEditor *self)
{
    GtkWidget *scroller = gantry_grid_scroller_new(self->machines);
    gtk_widget_set_size_request(scroller, 680, 200);
    gtk_scrolled_window_set_has_frame(GTK_SCROLLED_WINDOW(scroller), TRUE);
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL);
    g_signal_connect_swapped(popover, "show", G_CALLBACK(on_machines_shown), self);
    g_signal_connect_swapped(popover, "closed", G_CALLBACK(gantry_grid_finish_editing),
                             self->machines);
    g_signal_connect_swapped(popover, "closed", G_CALLBACK(gtk_widget_grab_focus), self->steps);
    self->machine_button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "label", _("Machines"), "popover", popover, "direction",
                     GTK_ARROW_UP, "tooltip-text", _("Machines for This Step"), NULL);
    return GTK_WIDGET(self->machine_button);
}

static GtkWidget *new_menu_button(void)
{
    g_autoptr(GMenu) menu = g_menu_new();
    g_menu_append(menu, _("_Insert Step Above"), "route.insert-step");
    g_menu_append(menu, _("_Add Alternative Route"), "route.add");
    g_menu_append(menu, _("Make This the _First Route"), "route.prefer");
    g_menu_append(menu, _("_Remove This Route"), "route.remove");
    g_menu_append(menu, _("Change for This _Order Only"), "route.detach");
    g_menu_append(menu, _("Use the _Product’s Route"), "route.follow");
    return gantry_toolbar_new_menu(_("Route Options"), G_MENU_MODEL(menu));
}

static GtkWidget *new_bar(GantryRouteEditor *self)
{
    GtkBox *bar = gantry_toolbar_new();
    self->caption = gantry_toolbar_add_caption(bar);
    gtk_widget_set_css_classes(GTK_WIDGET(self->caption), (const char *[]){"heading", NULL});
    self->routes = gantry_toolbar_add_choice(bar, _("Alternative Routes"), (const char *[]){NULL});
    self->route_names = GTK_STRING_LIST(gtk_drop_down_get_model(self->routes));
    g_signal_connect_swapped(self->routes, "notify::selected", G_CALLBACK(on_route_chosen), self);
    self->rename = gantry_toolbar_add_prompt(bar, _("Rename"), _("Name of this route"), NULL,
                                             rename_route, self);
    gtk_box_append(bar, new_machine_button(self));
    gantry_toolbar_add_icon(bar, "go-up-symbolic", _("Move Step Up"), "route.earlier");
    gantry_toolbar_add_icon(bar, "go-down-symbolic", _("Move Step Down"), "route.later");
    gantry_toolbar_add_icon(bar, "user-trash-symbolic", _("Remove Steps"), "route.remove-steps");
    gtk_box_append(bar, new_menu_button());
    return GTK_WIDGET(bar);
}

static void gantry_route_editor_class_init(GantryRouteEditorClass *klass)
{
}

static void gantry_route_editor_init(GantryRouteEditor *self)
{
    static const GActionEntry actions[] = {
        {"insert-step", insert_step}, {"remove-steps", remove_steps},
        {"earlier", move_step},       {"later", move_step},
        {"add", add_route},           {"remove", remove_route},
        {"prefer", prefer_route},     {"detach", detach},
        {"follow", follow},
    };
    self->actions =
        gantry_actions_install(GTK_WIDGET(self), "route", actions, G_N_ELEMENTS(actions));
}

GantryRouteEditor *gantry_route_editor_new(GantrySession *session)
{
    GantryRouteEditor *self =
        g_object_new(GANTRY_TYPE_ROUTE_EDITOR, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->session = session;
    self->steps = gantry_step_table_new(self);
    self->machines = gantry_machine_table_new(self);
    gtk_box_append(GTK_BOX(self), new_bar(self));
    gtk_box_append(GTK_BOX(self), gantry_grid_scroller_new(self->steps));
    g_signal_connect_swapped(self->steps, "selection-changed", G_CALLBACK(update_actions), self);
    g_signal_connect_swapped(self->steps, "activated", G_CALLBACK(gtk_menu_button_popup),
                             self->machine_button);
    return self;
}
