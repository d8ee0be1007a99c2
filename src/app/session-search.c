/* The session's search, from its start to the schedule in the project. */
#include "app/session-private.h"

#include "analysis/replan.h"
#include "app/settings.h"

#include <glib/gi18n-lib.h>

#define MOST_PROBLEMS_TOLD 6

const GantryMethod *gantry_session_method(GantrySession *self)
{
    return self->method;
}

void gantry_session_set_method(GantrySession *self, const GantryMethod *method)
{
    self->method = method;
    gantry_session_announce(self, GANTRY_SESSION_SEARCH);
}

GantrySolveOptions gantry_session_solve_options(GantrySession *self)
{
    GantrySolveOptions options = gantry_solve_options_default(gantry_session_shop(self));
    const int seconds = g_settings_get_int(gantry_settings(), "search-seconds");
    options.method = self->method->id;
    options.seconds = seconds > 0 ? seconds : -1;
    options.from = gantry_session_schedule(self);
    if (options.from != NULL) {
        options.now = options.from->now;
        /* With the same seed, solving again would mostly walk the same way again. */
        if (options.from->figures.seed != GANTRY_UNSET)
            options.seed = (guint32)options.from->figures.seed + 1;
    }
    return options;
}

static bool is_compared(const GantryProject *project, const GantrySchedule *schedule)
{
    for (guint c = 0; c < gantry_project_count(project, GANTRY_KIND_COMPARISON); c++) {
        const GantryComparison *comparison = gantry_project_get(project, GANTRY_KIND_COMPARISON, c);
        for (guint e = 0; e < comparison->entries->len; e++) {
            const char *id = g_array_index(comparison->entries, GantryComparisonEntry, e).schedule;
            if (g_strcmp0(id, schedule->item.id) == 0)
                return true;
        }
    }
    return false;
}

/* Whether it is a search's result that nobody has shown an interest in. */
static bool is_disposable(const GantryProject *project, const GantrySchedule *schedule)
{
    return schedule->figures.method != NULL && schedule->item.name == NULL && !schedule->edited &&
           !schedule->in_force && !is_compared(project, schedule);
}

static void remove_previous_result(GantryProject *draft, const char *scenario)
{
    for (guint i = gantry_project_count(draft, GANTRY_KIND_SCHEDULE); i > 0; i--) {
        const GantrySchedule *schedule = gantry_project_get(draft, GANTRY_KIND_SCHEDULE, i - 1);
        if (g_strcmp0(schedule->scenario, scenario) == 0 && is_disposable(draft, schedule)) {
            gantry_project_remove(draft, GANTRY_KIND_SCHEDULE, i - 1);
            return;
        }
    }
}

static void commit_result(GantrySession *self, const GantrySchedule *result)
{
    GantryProject *draft = gantry_document_begin(self->document);
    if (self->outcome.in_force)
        gantry_put_in_force(draft, NULL);
    remove_previous_result(draft, result->scenario);
    gantry_project_add_schedule(draft, result)->in_force = self->outcome.in_force;
    self->chosen_schedule = NULL;
    if (self->outcome.label != NULL)
        gantry_document_commit(self->document, draft, self->outcome.label);
    else
        gantry_document_amend(self->document, draft);
}

static GantrySchedule *end_search(GantrySession *self, GError **error)
{
    g_clear_pointer(&self->best_so_far, gantry_item_unref);
    return gantry_search_finish(g_steal_pointer(&self->search), error);
}

void gantry_session_abandon_search(GantrySession *self)
{
    if (self->search == NULL)
        return;
    GantrySchedule *result = end_search(self, NULL);
    if (result != NULL)
        gantry_item_unref(result);
}

void gantry_session_stop_and_wait(GantrySession *self)
{
    if (self->search == NULL)
        return;
    g_autoptr(GError) error = NULL;
    g_autoptr(GantrySchedule) result = end_search(self, &error);
    if (result != NULL)
        commit_result(self, result);
    gantry_session_announce(self, GANTRY_SESSION_SEARCH | GANTRY_SESSION_SCHEDULE);
    if (result == NULL)
        gantry_session_fail(self, _("No Schedule Was Made"), error->message);
}

static void on_search_news(GantrySearch *search, gpointer data)
{
    GantrySession *self = data;
    if (gantry_search_has_ended(search)) {
        gantry_session_stop_and_wait(self);
        return;
    }
    g_clear_pointer(&self->best_so_far, gantry_item_unref);
    self->best_so_far = gantry_search_ref_best(search);
    gantry_session_announce(self, GANTRY_SESSION_SCHEDULE);
}

static void tell_problems(GantrySession *self, const GArray *problems)
{
    g_autoptr(GString) text = g_string_new(NULL);
    const guint told = MIN(problems->len, MOST_PROBLEMS_TOLD);
    for (guint i = 0; i < told; i++)
        g_string_append_printf(text, "%s\n", g_array_index(problems, GantryProblem, i).message);
    const guint rest = problems->len - told;
    if (rest > 0)
        g_string_append_printf(text, ngettext("And %u more.", "And %u more.", rest), rest);
    gantry_session_fail(self, _("Not Ready to Solve"), g_strchomp(text->str));
}

static void start_search(GantrySession *self, const GantrySolveOptions *options,
                         GantrySessionOutcome outcome)
{
    if (self->search != NULL)
        return;
    const GantryShop *shop = gantry_session_shop(self);
    if (shop->problems->len > 0) {
        tell_problems(self, shop->problems);
        return;
    }
    self->outcome = outcome;
    self->search = gantry_search_start(shop, options, on_search_news, self);
    gantry_session_announce(self, GANTRY_SESSION_SEARCH);
}

void gantry_session_solve(GantrySession *self, const GantrySolveOptions *options)
{
    start_search(self, options, (GantrySessionOutcome){.label = _("Solve")});
}

void gantry_session_replan(GantrySession *self, const GantrySolveOptions *options,
                           bool joins_last_edit)
{
    const GantrySessionOutcome outcome = {.label = joins_last_edit ? NULL : _("Re-plan"),
                                          .in_force = gantry_session_schedule(self)->in_force};
    start_search(self, options, outcome);
}

bool gantry_session_is_searching(GantrySession *self)
{
    return self->search != NULL;
}

double gantry_session_search_progress(GantrySession *self)
{
    return self->search != NULL ? gantry_search_progress(self->search) : 0;
}

void gantry_session_stop(GantrySession *self)
{
    if (self->search != NULL)
        gantry_search_stop(self->search);
}
