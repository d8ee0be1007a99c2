#include "app/schedule/desk-private.h"

#include "app/settings.h"

#include <glib/gi18n-lib.h>

/* The chart of this many steps takes about a frame to make. */
#define MOST_TASKS_ON_MAIN_THREAD 20000

/* All that it takes to make a chart on any thread. */
typedef struct {
    GantryShop *shop;
    GantrySchedule *schedule;
    GantryChartOptions options;
    GStrv folded;
} Request;

G_DEFINE_FINAL_TYPE(GantryDesk, gantry_desk, G_TYPE_OBJECT)

static guint changed_signal;

void gantry_desk_announce(GantryDesk *self, GantryDeskChange changes)
{
    g_signal_emit(self, changed_signal, 0, (guint)changes);
}

static Request *request_new(GantryDesk *self)
{
    GSettings *settings = gantry_settings();
    g_autofree char *rows = g_settings_get_string(settings, "chart-rows");
    g_autofree gpointer *folded = g_hash_table_get_keys_as_array(self->folded, NULL);
    Request *request = g_new(Request, 1);
    request->shop = gantry_shop_ref(gantry_session_shop(self->session));
    request->schedule = gantry_item_ref(gantry_session_schedule(self->session));
    request->folded = g_strdupv((GStrv)folded);
    request->options = (GantryChartOptions){
        .by_order = g_str_equal(rows, "orders"),
        .coloring = (GantryColoring)g_settings_get_enum(settings, "chart-colors"),
        .hide_closed = g_settings_get_boolean(settings, "chart-hides-closed"),
        .with_queues = g_settings_get_boolean(settings, "chart-shows-queues"),
        .foldable = true,
        .folded = (const char *const *)request->folded,
    };
    return request;
}

static void request_free(Request *request)
{
    g_strfreev(request->folded);
    gantry_item_unref(request->schedule);
    gantry_shop_unref(request->shop);
    g_free(request);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Request, request_free)

static GantryChart *make_chart(const Request *request)
{
    return gantry_chart_new_with_options(request->shop, request->schedule, &request->options);
}

/* Takes over the chart. The one before lives until every widget has let go of it. */
static void show_chart(GantryDesk *self, GantryChart *chart)
{
    GantryChart *before = self->chart;
    self->chart = chart;
    g_clear_pointer(&self->editor, gantry_editor_free);
    gantry_desk_restore_emphasis(self);
    gantry_desk_announce(self, GANTRY_DESK_CHART | GANTRY_DESK_EMPHASIS);
    g_clear_pointer(&before, gantry_chart_unref);
}

static void build_in_thread(GTask *task, gpointer source, gpointer request, GCancellable *cancel)
{
    g_task_return_pointer(task, make_chart(request), (GDestroyNotify)gantry_chart_unref);
}

static void on_built(GObject *desk, GAsyncResult *result, gpointer unused)
{
    GantryDesk *self = GANTRY_DESK(desk);
    GantryChart *chart = g_task_propagate_pointer(G_TASK(result), NULL);
    if (chart == NULL)
        return; /* It was called off. */
    g_clear_object(&self->build);
    show_chart(self, chart);
    if (self->build_again)
        gantry_desk_refresh(self);
}

static void start_build(GantryDesk *self)
{
    self->build_again = self->build != NULL;
    if (self->build_again)
        return;
    self->build = g_cancellable_new();
    g_autoptr(GTask) task = g_task_new(self, self->build, on_built, NULL);
    g_task_set_task_data(task, request_new(self), (GDestroyNotify)request_free);
    g_task_run_in_thread(task, build_in_thread);
}

static void call_off_build(GantryDesk *self)
{
    g_cancellable_cancel(self->build);
    g_clear_object(&self->build);
}

void gantry_desk_refresh(GantryDesk *self)
{
    const bool open = gantry_session_project(self->session) != NULL;
    const GantrySchedule *schedule = open ? gantry_session_schedule(self->session) : NULL;
    if (schedule != NULL && schedule->tasks->len > MOST_TASKS_ON_MAIN_THREAD) {
        start_build(self);
        return;
    }
    call_off_build(self);
    g_autoptr(Request) request = schedule != NULL ? request_new(self) : NULL;
    show_chart(self, request != NULL ? make_chart(request) : NULL);
}

void gantry_desk_clear(GantryDesk *self)
{
    call_off_build(self);
    g_hash_table_remove_all(self->folded);
    g_clear_pointer(&self->order_id, g_free);
    self->explaining = false;
    show_chart(self, NULL);
}

void gantry_desk_fold(GantryDesk *self, int stage, bool folded)
{
    for (int s = 0; self->chart != NULL && s < self->chart->shop->n_stages; s++) {
        const char *id = self->chart->shop->stages[s].source->item.id;
        if (stage != GANTRY_NONE && stage != s)
            continue;
        if (folded)
            g_hash_table_add(self->folded, g_strdup(id));
        else
            g_hash_table_remove(self->folded, id);
    }
    gantry_desk_refresh(self);
}

static void on_setting_changed(GantryDesk *self, const char *key)
{
    if (g_str_has_prefix(key, "chart-"))
        gantry_desk_refresh(self);
}

/* Why the chart is not one to work in just now, or NULL. */
static const char *obstacle(GantryDesk *self)
{
    if (gantry_session_is_searching(self->session))
        return _("Stop the search to change the schedule by hand");
    if (self->chart == NULL || self->build != NULL)
        return _("The chart is not ready yet");
    return NULL;
}

const GantryEditor *gantry_desk_editor(GantryDesk *self, GError **error)
{
    if (obstacle(self) != NULL) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_BUSY, obstacle(self));
        return NULL;
    }
    if (self->editor == NULL)
        self->editor = gantry_editor_new(self->chart->shop, self->chart->schedule, error);
    return self->editor;
}

void gantry_desk_commit(GantryDesk *self, const GantryEdit *edit, const GError *refusal,
                        const char *label)
{
    if (edit == NULL) {
        gantry_session_toast(self->session, refusal->message);
        return;
    }
    if (!edit->changed)
        return;
    gantry_session_commit_by_hand(self->session, edit, label);
    if (edit->took_pin)
        gantry_session_toast_with_undo(self->session,
                                       _("The step is pinned, so that it waits there"));
}

static void gantry_desk_finalize(GObject *object)
{
    GantryDesk *self = GANTRY_DESK(object);
    g_clear_pointer(&self->editor, gantry_editor_free);
    g_clear_pointer(&self->chart, gantry_chart_unref);
    gantry_desk_restore_emphasis(self);
    g_hash_table_unref(self->folded);
    g_free(self->order_id);
    g_free(self->search);
    g_object_unref(self->session);
    G_OBJECT_CLASS(gantry_desk_parent_class)->finalize(object);
}

static void gantry_desk_class_init(GantryDeskClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gantry_desk_finalize;
    changed_signal = g_signal_new("changed", GANTRY_TYPE_DESK, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void gantry_desk_init(GantryDesk *self)
{
    self->folded = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    self->emphasis = GANTRY_NO_EMPHASIS;
    g_signal_connect_object(gantry_settings(), "changed", G_CALLBACK(on_setting_changed), self,
                            G_CONNECT_SWAPPED);
}

GantryDesk *gantry_desk_new(GantrySession *session)
{
    GantryDesk *self = g_object_new(GANTRY_TYPE_DESK, NULL);
    self->session = g_object_ref(session);
    return self;
}

GantrySession *gantry_desk_session(GantryDesk *self)
{
    return self->session;
}

void gantry_desk_watch(GantryDesk *self, gpointer widget, GCallback changed)
{
    g_signal_connect_object(self, "changed", changed, widget, G_CONNECT_SWAPPED);
}

const GantryChart *gantry_desk_chart(GantryDesk *self)
{
    return self->chart;
}
