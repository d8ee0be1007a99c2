#include "app/jobs/changeover-editor.h"

#include "app/actions.h"
#include "app/jobs/changeover-table.h"
#include "app/jobs/toolbar.h"
#include "model/edit-changeovers.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

#define GANTRY_TYPE_CHANGEOVER_EDITOR (gantry_changeover_editor_get_type())
G_DECLARE_FINAL_TYPE(GantryChangeoverEditor, gantry_changeover_editor, GANTRY, CHANGEOVER_EDITOR,
                     AdwWindow)

struct _GantryChangeoverEditor {
    AdwWindow parent_instance;
    GantryChangeoverTable table;
    GActionMap *actions;
    AdwWindowTitle *title;
    GtkDropDown *by;
    GtkDropDown *mode;
    GtkWidget *fill;
    GtkStack *stack;
    AdwToastOverlay *toasts;
    bool refreshing;
};

G_DEFINE_FINAL_TYPE(GantryChangeoverEditor, gantry_changeover_editor, ADW_TYPE_WINDOW)

static const GantryProject *project_of(const GantryChangeoverEditor *self)
{
    return gantry_session_project(self->table.session);
}

static const GantryItem *find_subject(const GantryChangeoverEditor *self)
{
    if (project_of(self) == NULL)
        return NULL;
    if (self->table.machine != NULL)
        return gantry_project_find(project_of(self), GANTRY_KIND_MACHINE, self->table.machine);
    return gantry_project_find(project_of(self), GANTRY_KIND_STAGE, self->table.stage);
}

static int own_table(const GantryChangeoverEditor *self, const char *machine)
{
    return gantry_changeovers_find(project_of(self), self->table.stage, machine);
}

static const char *describe_scope(const GantryChangeoverEditor *self)
{
    if (self->table.machine == NULL)
        return _("For its machines that have no times of their own");
    if (self->table.times == NULL)
        return _("For this machine only");
    if (own_table(self, self->table.machine) < 0)
        return _("Shared times; a change gives this machine its own");
    return self->table.times->machines->len > 1 ? _("Shared with other machines")
                                                : _("For this machine only");
}

static void refresh(GantryChangeoverEditor *self)
{
    GantryChangeoverTable *table = &self->table;
    gantry_changeover_table_refresh(table);
    g_autofree char *title =
        g_strdup_printf(_("Changeovers of %s"), gantry_item_label(find_subject(self)));
    gtk_window_set_title(GTK_WINDOW(self), title);
    adw_window_title_set_title(self->title, title);
    adw_window_title_set_subtitle(self->title, describe_scope(self));

    self->refreshing = true;
    gtk_drop_down_set_selected(self->by, table->by);
    gtk_drop_down_set_selected(self->mode, table->mode);
    self->refreshing = false;
    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(self->actions, "needs-job")),
        g_variant_new_boolean(table->times != NULL && table->times->needs_job));
    gantry_actions_enable(self->actions, "remove", own_table(self, table->machine) >= 0);

    const bool has_keys =
        gantry_project_count(project_of(self), gantry_changeover_key_kind(table->by)) > 0;
    gtk_widget_set_sensitive(self->fill, has_keys);
    gtk_stack_set_visible_child_name(self->stack, has_keys ? "times" : "empty");
}

static void on_session_changed(GantryChangeoverEditor *self, GantrySessionChange changes)
{
    if ((changes & GANTRY_SESSION_OPENED) || find_subject(self) == NULL) {
        gantry_grid_cancel_editing(self->table.grid);
        g_signal_handlers_disconnect_by_data(self->table.session, self);
        gtk_window_destroy(GTK_WINDOW(self));
    } else if (changes & GANTRY_SESSION_PROJECT) {
        refresh(self);
    }
}

static GantryProject *begin(GantryChangeoverEditor *self)
{
    gantry_grid_finish_editing(self->table.grid);
    return gantry_session_begin_edit(self->table.session);
}

/* The session's toasts would show in the window behind this one. */
static void tell(GantryChangeoverEditor *self, const char *text)
{
    adw_toast_overlay_add_toast(self->toasts, adw_toast_new(text));
}

static void on_by_chosen(GantryChangeoverEditor *self)
{
    if (self->refreshing)
        return;
    const GantryChangeoverKey by = gtk_drop_down_get_selected(self->by);
    GantryProject *draft = begin(self);
    self->table.by = by;
    if (self->table.times == NULL) {
        gantry_project_unref(draft);
        refresh(self);
        return;
    }
    gantry_changeover_table_edit(&self->table, draft);
    gantry_session_commit(self->table.session, draft, _("Start changeovers afresh"));
    tell(self, _("The earlier times were cleared. Undo brings them back."));
}

static void on_mode_chosen(GantryChangeoverEditor *self)
{
    if (self->refreshing)
        return;
    const GantryChangeoverMode mode = gtk_drop_down_get_selected(self->mode);
    GantryProject *draft = begin(self);
    self->table.mode = mode;
    if (self->table.times == NULL || mode == GANTRY_CHANGEOVERS_DIRECTED) {
        gantry_project_unref(draft);
        refresh(self);
        return;
    }
    GantryChangeovers *table = gantry_changeover_table_edit(&self->table, draft);
    if (mode == GANTRY_CHANGEOVERS_SYMMETRIC)
        gantry_changeovers_make_symmetric(table, draft);
    else
        gantry_changeovers_make_independent(table);
    gantry_session_commit(self->table.session, draft, _("Even out changeover times"));
    tell(self, _("Where times differed, the longest now applies"));
}

static bool fill_all(gpointer editor, const char *text, GError **error)
{
    GantryChangeoverEditor *self = editor;
    GantryTime time = 0;
    if (!gantry_typing_parse_duration(project_of(self), text, &time, error))
        return false;
    GantryProject *draft = begin(self);
    gantry_changeovers_fill(gantry_changeover_table_edit(&self->table, draft), draft, time);
    gantry_session_commit(self->table.session, draft, _("Fill changeover times"));
    return true;
}

static void toggle_needs_job(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    GantryChangeoverEditor *self = editor;
    GantryProject *draft = begin(self);
    GantryChangeovers *table = gantry_changeover_table_edit(&self->table, draft);
    table->needs_job = !table->needs_job;
    gantry_session_commit(self->table.session, draft, _("Change when changeovers begin"));
}

static void remove_table(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    GantryChangeoverEditor *self = editor;
    GantryProject *draft = begin(self);
    gantry_edit_remove_changeovers(draft, self->table.stage, self->table.machine);
    gantry_session_commit(self->table.session, draft, _("Remove changeover times"));
}

static void share_table(GSimpleAction *action, GVariant *other, gpointer editor)
{
    GantryChangeoverEditor *self = editor;
    GantryProject *draft = begin(self);
    gantry_changeover_table_edit(&self->table, draft);
    gantry_edit_share_changeovers(draft, self->table.stage, self->table.machine,
                                  g_variant_get_string(other, NULL));
    gantry_session_commit(self->table.session, draft, _("Share changeover times"));
}

static void go_to_keys(GSimpleAction *action, GVariant *parameter, gpointer editor)
{
    GantryChangeoverEditor *self = editor;
    const GantrySpot spot = {.kind = gantry_changeover_key_kind(self->table.by)};
    gantry_session_reveal(self->table.session, &spot);
    gtk_window_close(GTK_WINDOW(self));
}

static GtkWidget *new_menu_button(const GantryChangeoverEditor *self)
{
    g_autoptr(GMenu) others = g_menu_new();
    for (guint m = 0; m < gantry_project_count(project_of(self), GANTRY_KIND_MACHINE); m++) {
        const GantryMachine *machine = gantry_project_get(project_of(self), GANTRY_KIND_MACHINE, m);
        if (self->table.machine != NULL && machine->stage == self->table.stage &&
            machine->item.id != self->table.machine && !machine->proposal)
            gantry_menu_append_choice(others, gantry_item_label(machine), "table.share",
                                      machine->item.id);
    }
    g_autoptr(GMenu) menu = g_menu_new();
    g_menu_append(menu, _("_Begin Only Once the Order Is There"), "table.needs-job");
    if (g_menu_model_get_n_items(G_MENU_MODEL(others)) > 0)
        g_menu_append_submenu(menu, _("_Share These Times With"), G_MENU_MODEL(others));
    g_menu_append(menu, _("_Remove These Times"), "table.remove");
    return gantry_toolbar_new_menu(_("More Options"), G_MENU_MODEL(menu));
}

static GtkWidget *new_bar(GantryChangeoverEditor *self)
{
    const char *const keys[] = {_("By Family"), _("By Product"), _("By Order"), NULL};
    const char *const modes[] = {_("Each Way Its Own Time"), _("Same Both Ways"),
                                 _("Same Whatever Ran Before"), NULL};
    GtkBox *bar = gantry_toolbar_new();
    self->by = gantry_toolbar_add_choice(bar, _("What a changeover lies between"), keys);
    self->mode = gantry_toolbar_add_choice(bar, _("What the time depends on"), modes);
    g_signal_connect_swapped(self->by, "notify::selected", G_CALLBACK(on_by_chosen), self);
    g_signal_connect_swapped(self->mode, "notify::selected", G_CALLBACK(on_mode_chosen), self);
    gantry_toolbar_add_caption(bar);
    self->fill = gantry_toolbar_add_prompt(bar, _("Fill All With"), _("Time for every changeover"),
                                           NULL, fill_all, self);
    gtk_box_append(bar, new_menu_button(self));
    return GTK_WIDGET(bar);
}

static GtkWidget *new_header(GantryChangeoverEditor *self)
{
    GtkBox *history = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    gtk_widget_add_css_class(GTK_WIDGET(history), "linked");
    gantry_toolbar_add_icon(history, "edit-undo-symbolic", _("Undo"), "win.undo");
    gantry_toolbar_add_icon(history, "edit-redo-symbolic", _("Redo"), "win.redo");
    self->title = ADW_WINDOW_TITLE(adw_window_title_new("", ""));
    AdwHeaderBar *header = g_object_new(ADW_TYPE_HEADER_BAR, "title-widget", self->title, NULL);
    adw_header_bar_pack_start(header, GTK_WIDGET(history));
    return GTK_WIDGET(header);
}

static GtkWidget *new_content(GantryChangeoverEditor *self)
{
    self->stack = GTK_STACK(gtk_stack_new());
    gtk_stack_add_named(self->stack, gantry_grid_scroller_new(self->table.grid), "times");
    gtk_stack_add_named(self->stack,
                        gantry_empty_state_new(_("Nothing to Change Between Yet"),
                                               _("Changeovers lie between families, products or "
                                                 "orders. Add some, or choose another kind above."),
                                               _("Add Them"), "table.go-to-keys"),
                        "empty");
    GtkBox *content = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_box_append(content, new_header(self));
    gtk_box_append(content, new_bar(self));
    self->toasts = g_object_new(ADW_TYPE_TOAST_OVERLAY, "child", self->stack, NULL);
    gtk_box_append(content, GTK_WIDGET(self->toasts));
    return GTK_WIDGET(content);
}

static gboolean gantry_changeover_editor_close_request(GtkWindow *window)
{
    GantryChangeoverEditor *self = GANTRY_CHANGEOVER_EDITOR(window);
    gantry_grid_finish_editing(self->table.grid);
    g_signal_handlers_disconnect_by_data(self->table.session, self);
    return GTK_WINDOW_CLASS(gantry_changeover_editor_parent_class)->close_request(window);
}

static void gantry_changeover_editor_class_init(GantryChangeoverEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    GTK_WINDOW_CLASS(klass)->close_request = gantry_changeover_editor_close_request;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "win.undo",
                                        NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                        "win.redo", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_s, GDK_CONTROL_MASK, "win.save",
                                        NULL);
}

static void gantry_changeover_editor_init(GantryChangeoverEditor *self)
{
    static const GActionEntry actions[] = {
        {"needs-job", toggle_needs_job, NULL, "false"},
        {"remove", remove_table},
        {"share", share_table, "s"},
        {"go-to-keys", go_to_keys},
    };
    self->actions =
        gantry_actions_install(GTK_WIDGET(self), "table", actions, G_N_ELEMENTS(actions));
}

void gantry_changeover_editor_open(GtkWidget *owner, GantrySession *session, const char *stage,
                                   const char *machine)
{
    GtkWindow *parent = GTK_WINDOW(gtk_widget_get_root(owner));
    GantryChangeoverEditor *self = g_object_new(GANTRY_TYPE_CHANGEOVER_EDITOR, "transient-for",
                                                parent, "modal", TRUE, "destroy-with-parent", TRUE,
                                                "default-width", 900, "default-height", 540, NULL);
    const GantryProject *project = gantry_session_project(session);
    self->table.session = session;
    self->table.stage = gantry_project_intern(project, stage);
    self->table.machine = gantry_project_intern(project, machine);
    gantry_changeover_table_init(&self->table);

    gtk_widget_insert_action_group(GTK_WIDGET(self), "win", G_ACTION_GROUP(parent));
    adw_window_set_content(ADW_WINDOW(self), new_content(self));
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), self,
                            G_CONNECT_SWAPPED);
    refresh(self);
    gantry_grid_go_to(self->table.grid, 1, 1);
    gtk_widget_grab_focus(GTK_WIDGET(self->table.grid));
    gtk_window_present(GTK_WINDOW(self));
}
