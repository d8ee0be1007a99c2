#include "cli/watch.h"

#include "cli/output.h"

#include <glib-unix.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <unistd.h>

#define REDRAW_MILLISECONDS 200
#define ERASE_LINE "\r\033[K"

struct GantryWatch {
    const GantryCall *call;
    GantryObjective objective;
    GCancellable *cancellable;
    GMainContext *context;
    GThread *thread;
    int ending; /* atomic */

    GMutex lock; /* over the members below, and the terminal */
    bool shows_progress;
    double best; /* NAN before the first schedule */
};

static void note_best(const GantrySchedule *schedule, gpointer data)
{
    GantryWatch *watch = data;
    g_mutex_lock(&watch->lock);
    watch->best = schedule->figures.measures.of[watch->objective];
    g_mutex_unlock(&watch->lock);
}

static gboolean draw_progress(gpointer data)
{
    GantryWatch *watch = data;
    g_mutex_lock(&watch->lock);
    if (watch->shows_progress && !isnan(watch->best)) {
        g_autofree char *line = g_strdup_printf(
            _("%.0f s  %s: %s  (Ctrl+C stops and keeps it)"), gantry_call_elapsed(watch->call),
            gantry_objective_term(watch->objective), gantry_output_value(watch->best).text);
        g_printerr(ERASE_LINE "%s", line);
    }
    g_mutex_unlock(&watch->lock);
    return G_SOURCE_CONTINUE;
}

static gboolean cancel_search(gpointer data)
{
    GantryWatch *watch = data;
    g_cancellable_cancel(watch->cancellable);
    return G_SOURCE_CONTINUE;
}

static gpointer attend(gpointer data)
{
    GantryWatch *watch = data;
    while (!g_atomic_int_get(&watch->ending))
        g_main_context_iteration(watch->context, true);
    return NULL;
}

/* Takes over `source`. */
static void attach(GantryWatch *watch, GSource *source, GSourceFunc callback)
{
    g_source_set_callback(source, callback, watch, NULL);
    g_source_attach(source, watch->context);
    g_source_unref(source);
}

GantryWatch *gantry_watch_new(const GantryCall *call, GantrySolveOptions *options)
{
    GantryWatch *watch = g_new0(GantryWatch, 1);
    watch->call = call;
    watch->objective = options->objective;
    watch->cancellable = g_cancellable_new();
    watch->context = g_main_context_new();
    watch->best = NAN;
    watch->shows_progress =
        !call->quiet && isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0;
    g_mutex_init(&watch->lock);

    options->cancellable = watch->cancellable;
    attach(watch, g_unix_signal_source_new(SIGINT), cancel_search);
    if (watch->shows_progress) {
        options->progress = note_best;
        options->user_data = watch;
        attach(watch, g_timeout_source_new(REDRAW_MILLISECONDS), draw_progress);
    }
    watch->thread = g_thread_new("watch", attend, watch);
    return watch;
}

void gantry_watch_hide_progress(GantryWatch *watch)
{
    g_mutex_lock(&watch->lock);
    if (watch->shows_progress)
        g_printerr(ERASE_LINE);
    watch->shows_progress = false;
    g_mutex_unlock(&watch->lock);
}

void gantry_watch_free(GantryWatch *watch)
{
    g_atomic_int_set(&watch->ending, true);
    g_main_context_wakeup(watch->context);
    g_thread_join(watch->thread);
    g_main_context_unref(watch->context);
    g_object_unref(watch->cancellable);
    g_mutex_clear(&watch->lock);
    g_free(watch);
}
