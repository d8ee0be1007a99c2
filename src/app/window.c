#include "app/window-private.h"

#include "app/application.h"
#include "app/dialogs.h"
#include "app/jobs/jobs-page.h"
#include "app/paths.h"
#include "app/plant/plant-page.h"
#include "app/problems.h"
#include "app/replan/replan.h"
#include "app/schedule/schedule-page.h"
#include "app/settings.h"
#include "app/solve-button.h"
#include "app/start/start-page.h"

#include <glib/gi18n-lib.h>

#define PASSING_TOAST_SECONDS 2

G_DEFINE_FINAL_TYPE(GantryWindow, gantry_window, ADW_TYPE_APPLICATION_WINDOW)

/* In the order of the switcher. */
static const struct {
    const char *name; /* for win.show-page */
    const char *title;
    const char *icon;
    GType (*get_type)(void);
} pages[] = {
    {"plant", N_("_Plant"), "gantry-plant-symbolic", gantry_plant_page_get_type},
    {"jobs", N_("_Jobs"), "gantry-jobs-symbolic", gantry_jobs_page_get_type},
    {"schedule", N_("_Schedule"), "gantry-schedule-symbolic", gantry_schedule_page_get_type},
};

static void add_pages(GantryWindow *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++) {
        GtkWidget *child = gantry_window_page_new(pages[i].get_type(), self->session);
        AdwViewStackPage *page =
            adw_view_stack_add_titled(self->pages, child, pages[i].name, _(pages[i].title));
        adw_view_stack_page_set_icon_name(page, pages[i].icon);
        adw_view_stack_page_set_use_underline(page, TRUE);
    }
}

static void update_title(GantryWindow *self)
{
    GantryDocument *document = gantry_session_document(self->session);
    if (document == NULL) {
        gtk_window_set_title(GTK_WINDOW(self), _("Gantry"));
        return;
    }
    const char *mark = gantry_document_is_modified(document) ? "• " : "";
    const char *path = gantry_session_path(self->session);
    g_autofree char *title = g_strconcat(mark, gantry_session_title(self->session), NULL);
    g_autofree char *place =
        path != NULL ? gantry_file_display_path(path) : g_strdup(_("Not saved yet"));
    gtk_window_set_title(GTK_WINDOW(self), title);
    gtk_label_set_text(self->place, place);
}

static void on_session_changed(GantryWindow *self, GantrySessionChange changes)
{
    /* After another edit, the toast's Undo would take back that one. */
    if ((changes & GANTRY_SESSION_PROJECT) && self->undo_toast != NULL) {
        adw_toast_dismiss(self->undo_toast);
        g_clear_weak_pointer(&self->undo_toast);
    }
    if (changes & GANTRY_SESSION_OPENED) {
        const GantryProject *project = gantry_session_project(self->session);
        const bool is_open = project != NULL;
        const bool is_bare = is_open && gantry_project_count(project, GANTRY_KIND_JOB) == 0;
        adw_view_stack_set_visible_child_name(self->pages, is_bare ? "plant" : "schedule");
        gtk_stack_set_visible_child_name(self->screens, is_open ? "project" : "start");
    }
    if (changes & GANTRY_SESSION_FILE) {
        update_title(self);
        gantry_window_update_draft(self);
    }
    gantry_window_update_actions(self);
}

static const char *page_name_for(GantryKind kind)
{
    switch (kind) {
    case GANTRY_KIND_FAMILY:
    case GANTRY_KIND_PRODUCT:
    case GANTRY_KIND_JOB:
        return "jobs";
    case GANTRY_KIND_SCHEDULE:
    case GANTRY_KIND_COMPARISON:
        return "schedule";
    default:
        return "plant";
    }
}

static void on_reveal(GantryWindow *self, const GantrySpot *spot)
{
    GtkWidget *page = adw_view_stack_get_child_by_name(self->pages, page_name_for(spot->kind));
    if (page == NULL)
        return;
    adw_view_stack_set_visible_child(self->pages, page);
    gantry_window_page_reveal(GANTRY_WINDOW_PAGE(page), spot);
}

static void on_undo_toast_dismissed(GantryWindow *self, AdwToast *toast)
{
    if (self->undo_toast == toast)
        g_clear_weak_pointer(&self->undo_toast);
}

static AdwToast *new_toast(const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    return adw_toast_new(markup);
}

static void dismiss_at_next_edit(GantryWindow *self, AdwToast *toast)
{
    g_set_weak_pointer(&self->undo_toast, toast);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(on_undo_toast_dismissed), self,
                            G_CONNECT_SWAPPED);
}

void gantry_window_show_passing_toast(GantryWindow *self, const char *text)
{
    AdwToast *toast = new_toast(text);
    adw_toast_set_timeout(toast, PASSING_TOAST_SECONDS);
    dismiss_at_next_edit(self, toast);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

static void on_toast(GantryWindow *self, const char *text, gboolean offers_undo)
{
    AdwToast *toast = new_toast(text);
    if (offers_undo) {
        adw_toast_set_button_label(toast, _("_Undo"));
        adw_toast_set_action_name(toast, "win.undo");
        dismiss_at_next_edit(self, toast);
    }
    adw_toast_overlay_add_toast(self->toasts, toast);
}

static void restore_size(GtkWindow *window)
{
    int width = 0;
    int height = 0;
    g_settings_get(gantry_settings(), "window-size", "(ii)", &width, &height);
    gtk_window_set_default_size(window, width, height);
    if (g_settings_get_boolean(gantry_settings(), "window-maximized"))
        gtk_window_maximize(window);
}

static void remember_size(GtkWindow *window)
{
    int width = 0;
    int height = 0;
    gtk_window_get_default_size(window, &width, &height);
    g_settings_set(gantry_settings(), "window-size", "(ii)", width, height);
    g_settings_set_boolean(gantry_settings(), "window-maximized", gtk_window_is_maximized(window));
}

static gboolean gantry_window_close_request(GtkWindow *window)
{
    if (!gantry_window_may_close(GANTRY_WINDOW(window)))
        return TRUE;
    remember_size(window);
    return GTK_WINDOW_CLASS(gantry_window_parent_class)->close_request(window);
}

static void gantry_window_dispose(GObject *object)
{
    GantryWindow *self = GANTRY_WINDOW(object);
    if (self->session != NULL) {
        g_signal_handlers_disconnect_by_data(self->session, self);
        gantry_window_finish_saving(self);
        gantry_session_open(self->session, NULL, NULL, NULL);
    }
    gantry_window_forget_departure(self);
    gantry_window_drop_draft(self);
    g_clear_pointer(&self->checksum, g_free);
    g_clear_weak_pointer(&self->undo_toast);
    g_clear_object(&self->session);
    g_clear_object(&self->print_settings);
    g_clear_object(&self->page_setup);
    G_OBJECT_CLASS(gantry_window_parent_class)->dispose(object);
}

static void gantry_window_class_init(GantryWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = gantry_window_dispose;
    GTK_WINDOW_CLASS(klass)->close_request = gantry_window_close_request;

    g_type_ensure(GANTRY_TYPE_BANNER);
    g_type_ensure(GANTRY_TYPE_START_PAGE);
    gtk_widget_class_set_template_from_resource(widget_class, GANTRY_RESOURCES "/window.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, GantryWindow, screens);
    gtk_widget_class_bind_template_child(widget_class, GantryWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, GantryWindow, place);
    gtk_widget_class_bind_template_child(widget_class, GantryWindow, undo_button);
    gtk_widget_class_bind_template_child(widget_class, GantryWindow, redo_button);
    gtk_widget_class_bind_template_child(widget_class, GantryWindow, solve_slot);
    gtk_widget_class_bind_template_child(widget_class, GantryWindow, problems_slot);
    gtk_widget_class_bind_template_child(widget_class, GantryWindow, draft_banner);

    /* Bindings, unlike the application's shortcuts, leave these keys to a focused text field. */
    const GdkModifierType control_shift = GDK_CONTROL_MASK | GDK_SHIFT_MASK;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "win.undo",
                                        NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, control_shift, "win.redo", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_y, GDK_CONTROL_MASK, "win.redo",
                                        NULL);
}

static void gantry_window_init(GantryWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->session = g_object_new(GANTRY_TYPE_SESSION, NULL);
    g_signal_connect_swapped(self->session, "changed", G_CALLBACK(on_session_changed), self);
    g_signal_connect_swapped(self->session, "toast", G_CALLBACK(on_toast), self);
    g_signal_connect_swapped(self->session, "reveal", G_CALLBACK(on_reveal), self);
    g_signal_connect_swapped(self->session, "failed", G_CALLBACK(gantry_dialog_tell), self);

    add_pages(self);
    adw_bin_set_child(self->solve_slot, gantry_solve_button_new(self->session));
    adw_bin_set_child(self->problems_slot, gantry_problems_button_new(self->session));
    g_signal_connect_object(self->pages, "notify::visible-child",
                            G_CALLBACK(gantry_session_finish_typing), self->session,
                            G_CONNECT_SWAPPED);
    gantry_window_add_actions(self);
    gantry_replan_install(self);
    gantry_window_accept_drops(self);
    restore_size(GTK_WINDOW(self));
    on_session_changed(self, GANTRY_SESSION_EVERYTHING);
}

GantryWindow *gantry_window_new(GtkApplication *application)
{
    return g_object_new(GANTRY_TYPE_WINDOW, "application", application, NULL);
}

GantrySession *gantry_window_session(GantryWindow *self)
{
    return self->session;
}
