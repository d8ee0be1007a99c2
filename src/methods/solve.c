#include "methods/solve.h"

#include "methods/method.h"
#include "methods/steady.h"
#include "methods/take-in.h"
#include "model/error.h"
#include "shop/checker.h"
#include "shop/pins.h"
#include "solver/run.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define DEFAULT_SECONDS 10
#define MOST_THREADS 256
#define LEAST_REPORT_INTERVAL (40 * G_TIME_SPAN_MILLISECOND)

/* Reports wait this many times as long as the last one took, so that they never starve the search.
 */
#define REPORT_RESTRAINT 20

/* Putting work back after a re-plan gets a share of the time limit, or a moment after Stop. */
#define STEADYING_SHARE 0.1
#define MOST_STEADYING_SECONDS 1.0
#define STEADYING_AFTER_STOP (50 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    const GantrySolveOptions *options;
    const GantryMethod *method;
    const double *parameters;
    GantryRun *run;
    const GantryPlan *old; /* the plan to stay close to, or NULL */
} Search;

GantrySolveOptions gantry_solve_options_default(const GantryShop *shop)
{
    return (GantrySolveOptions){.method = "auto",
                                .objective = shop->project->objective,
                                .seconds = DEFAULT_SECONDS,
                                .seed = 1,
                                .now = GANTRY_UNSET};
}

static bool apply_setting(const GantryMethod *method, const char *setting, double *values,
                          GError **error)
{
    g_auto(GStrv) parts = g_strsplit(setting, "=", 2);
    if (g_strv_length(parts) != 2)
        return gantry_fail(error, GANTRY_ERROR_USAGE, _("“%s” is not of the form NAME=VALUE"),
                           setting);
    for (guint i = 0; i < method->n_parameters; i++) {
        const GantryParameter *parameter = &method->parameters[i];
        if (!g_str_equal(parameter->name, parts[0]))
            continue;
        char *rest = NULL;
        values[i] = g_ascii_strtod(parts[1], &rest);
        if (rest != parts[1] && *rest == '\0' && values[i] >= parameter->least &&
            values[i] <= parameter->most)
            return true;
        return gantry_fail(error, GANTRY_ERROR_USAGE,
                           _("The parameter “%s” must be a number from %g to %g, not “%s”"),
                           parameter->name, parameter->least, parameter->most, parts[1]);
    }
    return gantry_fail(error, GANTRY_ERROR_USAGE, _("The method “%s” has no parameter “%s”"),
                       method->id, parts[0]);
}

static double *read_parameters(const GantryMethod *method, const char *const *settings,
                               GError **error)
{
    g_autofree double *values = g_new0(double, method->n_parameters + 1);
    for (guint i = 0; i < method->n_parameters; i++)
        values[i] = method->parameters[i].fallback;
    for (guint i = 0; settings != NULL && settings[i] != NULL; i++) {
        if (!apply_setting(method, settings[i], values, error))
            return NULL;
    }
    return g_steal_pointer(&values);
}

static GantryPlan *make_start(const GantryShop *shop, const GantrySolveOptions *options,
                              GError **error)
{
    if (options->from == NULL) {
        GantryPlan *empty = gantry_plan_new(shop);
        empty->now = options->now;
        return empty;
    }
    g_autoptr(GantryPlan) plan =
        gantry_plan_from_schedule(shop, options->from, options->now, error);
    if (plan == NULL || !gantry_check_pins(plan, error))
        return NULL;
    return g_steal_pointer(&plan);
}

/* A re-plan, as opposed to a further search for the same data, which may move all it likes. */
static bool should_stay_close(const GantryPlan *start, const GantrySolveOptions *options)
{
    return start->length > 0 && g_str_equal(options->method, "auto") &&
           (start->now != GANTRY_UNSET || gantry_shop_outdates(start->shop, options->from));
}

static double seconds_to_steady(const GantrySolveOptions *options)
{
    return CLAMP(STEADYING_SHARE * options->seconds, 0, MOST_STEADYING_SECONDS);
}

static GantryPlan *steady(const Search *search, GantryPlan *found)
{
    g_autoptr(GantryPlan) best = found;
    const GantrySolveOptions *options = search->options;
    gint64 deadline = G_MAXINT64;
    if (g_cancellable_is_cancelled(options->cancellable))
        deadline = g_get_monotonic_time() + STEADYING_AFTER_STOP;
    else if (options->seconds >= 0)
        deadline = g_get_monotonic_time() + (gint64)(seconds_to_steady(options) * G_USEC_PER_SEC);
    return gantry_steady_plan(search->old, best, options->objective, deadline);
}

/* The run's best plan as a checked schedule. */
static GantrySchedule *take_best(const Search *search, bool is_final, GError **error)
{
    g_autoptr(GantryPlan) plan = gantry_run_copy_best(search->run);
    if (plan == NULL) {
        const GError *fault = gantry_run_last_fault(search->run);
        gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("No schedule was found. %s"),
                    fault != NULL ? fault->message : "");
        return NULL;
    }
    if (is_final && search->old != NULL)
        plan = steady(search, plan);
    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(plan->shop);
    if (!gantry_timetable_build(timetable, plan, error))
        return NULL;
    g_autoptr(GantrySchedule) schedule = gantry_timetable_to_schedule(timetable, plan);
    GantryFigures *figures = &schedule->figures;
    if (!gantry_check_schedule(plan->shop, schedule, &figures->measures, error))
        return NULL;

    const double value = figures->measures.of[search->options->objective];
    const double bound = gantry_run_lower_bound(search->run);
    figures->method = search->method->id;
    figures->seed = search->options->seed;
    figures->measured = true;
    figures->objective = search->options->objective;
    figures->optimal = gantry_bound_proves(bound, value);
    figures->lower_bound = isfinite(bound) ? bound : NAN;
    figures->seconds = round(gantry_run_seconds(search->run) * 1000) / 1000;
    return g_steal_pointer(&schedule);
}

static gpointer run_method(gpointer data)
{
    const Search *search = data;
    search->method->run(search->method, search->parameters, search->run);
    gantry_run_finish(search->run);
    return NULL;
}

static void run_and_report(Search *search)
{
    GThread *thread = g_thread_new("gantry-search", run_method, search);
    gint64 not_before = 0;
    while (gantry_run_wait(search->run, not_before)) {
        const gint64 began = g_get_monotonic_time();
        g_autoptr(GantrySchedule) schedule = take_best(search, false, NULL);
        if (schedule != NULL)
            search->options->progress(schedule, search->options->user_data);
        const gint64 took = g_get_monotonic_time() - began;
        not_before = began + CLAMP(REPORT_RESTRAINT * took, LEAST_REPORT_INTERVAL, G_USEC_PER_SEC);
    }
    g_thread_join(thread);
}

GantrySchedule *gantry_solve(const GantryShop *shop, const GantrySolveOptions *options,
                             GError **error)
{
    const GantryMethod *method = gantry_method_find(options->method);
    if (method == NULL) {
        gantry_fail(error, GANTRY_ERROR_USAGE, _("There is no method “%s”"), options->method);
        return NULL;
    }
    g_autofree double *parameters = read_parameters(method, options->settings, error);
    if (parameters == NULL)
        return NULL;
    const char *refusal = NULL;
    if (!gantry_method_accepts(method, shop, &refusal)) {
        gantry_fail(error, GANTRY_ERROR_INPUT, "%s", refusal);
        return NULL;
    }
    g_autoptr(GantryPlan) start = make_start(shop, options, error);
    if (start == NULL)
        return NULL;

    const int threads = options->threads > 0 ? options->threads : (int)g_get_num_processors();
    const GantryPlan *old = should_stay_close(start, options) ? start : NULL;
    const double seconds = options->seconds - (old != NULL ? seconds_to_steady(options) : 0);
    const GantryRunOptions run_options = {options->objective,  seconds,
                                          options->iterations, MIN(threads, MOST_THREADS),
                                          options->seed,       options->cancellable};
    g_autoptr(GantryPlan) seed =
        old != NULL ? gantry_take_in_new_orders(old, options->objective) : NULL;
    g_autoptr(GantryRun) run = gantry_run_new(seed != NULL ? seed : start, &run_options);
    Search search = {options, method, parameters, run, old};
    if (options->progress == NULL)
        run_method(&search);
    else
        run_and_report(&search);

    return take_best(&search, true, error);
}
