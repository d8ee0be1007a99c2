#include "app/search.h"

struct GantrySearch {
    GantryShop *shop;
    GantrySolveOptions options;
    GantrySearchFunc notify;
    gpointer user_data;
    GThread *thread;
    gint64 started_at;
    GError *error; /* the thread's, until it is joined */

    GMutex lock; /* over the members below */
    GantrySchedule *best;
    bool ended;
    guint report_source;
};

static gboolean report(gpointer data)
{
    GantrySearch *search = data;
    g_mutex_lock(&search->lock);
    search->report_source = 0;
    g_mutex_unlock(&search->lock);

    search->notify(search, search->user_data);
    return G_SOURCE_REMOVE;
}

/* Call with the lock held. News that comes faster than the window draws is reported once. */
static void queue_report(GantrySearch *search)
{
    if (search->report_source == 0)
        search->report_source = g_idle_add(report, search);
}

static void keep_improvement(const GantrySchedule *schedule, gpointer data)
{
    GantrySearch *search = data;
    g_mutex_lock(&search->lock);
    g_clear_pointer(&search->best, gantry_item_unref);
    search->best = gantry_item_ref(schedule);
    queue_report(search);
    g_mutex_unlock(&search->lock);
}

static gpointer run(gpointer data)
{
    GantrySearch *search = data;
    GantrySchedule *result = gantry_solve(search->shop, &search->options, &search->error);

    g_mutex_lock(&search->lock);
    search->ended = true;
    queue_report(search);
    g_mutex_unlock(&search->lock);
    return result;
}

GantrySearch *gantry_search_start(const GantryShop *shop, const GantrySolveOptions *options,
                                  GantrySearchFunc notify, gpointer user_data)
{
    GantrySearch *search = g_new0(GantrySearch, 1);
    search->shop = gantry_shop_ref(shop);
    search->options = *options;
    search->options.from = options->from != NULL ? gantry_item_ref(options->from) : NULL;
    search->options.cancellable = g_cancellable_new();
    search->options.progress = keep_improvement;
    search->options.user_data = search;
    search->notify = notify;
    search->user_data = user_data;
    search->started_at = g_get_monotonic_time();
    g_mutex_init(&search->lock);
    search->thread = g_thread_new("search", run, search);
    return search;
}

GantrySchedule *gantry_search_ref_best(GantrySearch *search)
{
    g_mutex_lock(&search->lock);
    GantrySchedule *best = search->best != NULL ? gantry_item_ref(search->best) : NULL;
    g_mutex_unlock(&search->lock);
    return best;
}

double gantry_search_progress(const GantrySearch *search)
{
    if (search->options.seconds <= 0)
        return -1;
    const double elapsed = (double)(g_get_monotonic_time() - search->started_at) / G_USEC_PER_SEC;
    return MIN(elapsed / search->options.seconds, 1);
}

void gantry_search_stop(GantrySearch *search)
{
    g_cancellable_cancel(search->options.cancellable);
}

bool gantry_search_is_stopping(const GantrySearch *search)
{
    return g_cancellable_is_cancelled(search->options.cancellable);
}

bool gantry_search_has_ended(GantrySearch *search)
{
    g_mutex_lock(&search->lock);
    const bool ended = search->ended;
    g_mutex_unlock(&search->lock);
    return ended;
}

GantrySchedule *gantry_search_finish(GantrySearch *search, GError **error)
{
    gantry_search_stop(search);
    GantrySchedule *result = g_thread_join(search->thread);
    if (result == NULL)
        g_propagate_error(error, search->error);

    g_clear_handle_id(&search->report_source, g_source_remove);
    g_clear_pointer(&search->best, gantry_item_unref);
    g_clear_pointer(&search->options.from, gantry_item_unref);
    g_object_unref(search->options.cancellable);
    g_mutex_clear(&search->lock);
    gantry_shop_unref(search->shop);
    g_free(search);
    return result;
}
