/* gantry-cli solve: finds a schedule, prints its measures, and saves the project with it. */
#include "methods/solve.h"
#include "chart/export.h"
#include "cli/command.h"
#include "cli/files.h"
#include "cli/output.h"
#include "cli/watch.h"
#include "io/project-file.h"
#include "methods/method.h"
#include "model/error.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* What the end of the command may take: stopping the search and checking its best, as a share of
 * the time limit with a cap in seconds, and writing each task. */
#define STOPPING_SHARE 0.1
#define STOPPING_SECONDS 0.1
#define SECONDS_TO_SAVE_A_TASK 5e-6

static bool check_call(const GantryCall *call, GError **error)
{
    if (call->method != NULL && gantry_method_find(call->method) == NULL)
        return gantry_call_reject("--method", call->method, _("one of “gantry-cli methods”"),
                                  error);

    GantryExportFormat format = GANTRY_EXPORT_PDF;
    if (call->output != NULL && gantry_export_format_from_path(call->output, &format))
        return gantry_fail(error, GANTRY_ERROR_USAGE,
                           _("“solve” writes a .gantry project; “export” makes a chart of that"));
    return gantry_call_check_output(call, error);
}

/* What is left of the time limit for the search itself, or a negative number for no limit. */
static double seconds_to_search(const GantryCall *call, const GantryShop *shop,
                                const GantrySolveOptions *defaults)
{
    double limit = call->time_limit;
    if (limit < 0) {
        if (call->iterations > 0 || gantry_method_find(defaults->method)->stops_by_itself)
            return -1;
        limit = defaults->seconds;
    }
    const double loading = gantry_call_elapsed(call);
    const double stopping = MIN(STOPPING_SECONDS, STOPPING_SHARE * limit);
    /* Writing a project takes no longer than reading it did. */
    const double saving =
        call->output == NULL ? 0 : loading + SECONDS_TO_SAVE_A_TASK * shop->n_operations;
    return MAX(0, limit - loading - stopping - saving);
}

static bool read_now(const GantryCall *call, const GantryProject *project, GantryTime *now,
                     GError **error)
{
    if (call->now == NULL || gantry_notation_parse_moment(call->now, project->start, now, NULL))
        return true;
    return gantry_call_reject("--now", call->now,
                              project->start == GANTRY_UNSET
                                  ? _("minutes since time zero, as the project has no start date")
                                  : _("minutes since the start, or such as 2027-01-05T14:00"),
                              error);
}

static bool make_options(const GantryCall *call, const GantryShop *shop, const GantrySchedule *from,
                         GantrySolveOptions *options, GError **error)
{
    *options = gantry_solve_options_default(shop);
    if (call->method != NULL)
        options->method = call->method;
    if (call->has_objective)
        options->objective = call->objective;
    options->settings = (const char *const *)call->settings;
    options->iterations = call->iterations;
    options->threads = (int)call->threads;
    options->seed = (guint32)call->seed;
    options->from = from;
    options->seconds = seconds_to_search(call, shop, options);
    return read_now(call, shop->project, &options->now, error);
}

static void print_json(const GantryCall *call, const GantrySchedule *schedule)
{
    const GantryFigures *figures = &schedule->figures;
    g_autoptr(JsonObject) root = json_object_new();
    json_object_set_string_member(root, "method", figures->method);
    json_object_set_string_member(root, "objective", gantry_objective_name(figures->objective));
    gantry_json_set_number(root, "value", figures->measures.of[figures->objective]);
    gantry_json_set_number(root, "lower_bound", figures->lower_bound);
    json_object_set_boolean_member(root, "optimal", figures->optimal);
    gantry_json_set_number(root, "seconds", round(gantry_call_elapsed(call) * 1000) / 1000);
    gantry_json_set_measures(root, &figures->measures);
    if (call->output != NULL)
        json_object_set_string_member(root, "schedule", schedule->item.id);
    gantry_json_print(root);
}

static void print_key_figures(const GantryShop *shop, const GantrySchedule *schedule)
{
    g_autoptr(GantrySummary) summary = gantry_summary_new(shop, schedule);
    g_autoptr(GantryListing) listing = gantry_listing_new();
    const GantryProject *project = shop->project;

    gantry_listing_add(listing, _("All done by"), "%s",
                       gantry_display_moment(project, summary->end).text);
    if (summary->has_due_dates)
        gantry_listing_add(listing, _("Late orders"), _("%d of %d"), summary->n_late,
                           summary->n_orders);
    if (shop->has_setups)
        gantry_listing_add(listing, _("Changeovers"), "%s",
                           gantry_display_duration(project, summary->changeover).text);
    if (summary->busiest_stage != GANTRY_NONE) {
        const double share = gantry_load_utilisation(&summary->stages[summary->busiest_stage]);
        gantry_listing_add(listing, _("Busiest stage"), "%s, %s",
                           gantry_item_label(shop->stages[summary->busiest_stage].source),
                           gantry_display_percent(share).text);
    }
    gantry_listing_print(listing);
}

static GantryPhrase describe_quality(const GantryFigures *figures)
{
    if (figures->optimal)
        return gantry_phrase(_("(the goal; proved to be the best)"));
    if (!isfinite(figures->lower_bound) || figures->lower_bound == 0)
        return gantry_phrase(_("(the goal)"));
    return gantry_phrase(_("(the goal; no schedule can beat %s)"),
                         gantry_output_value(figures->lower_bound).text);
}

static void print_measures(const GantryFigures *figures)
{
    g_autoptr(GantryListing) listing = gantry_listing_new();
    for (GantryObjective each = 0; each < GANTRY_OBJECTIVE_COUNT; each++) {
        const GantryPhrase value = gantry_output_value(figures->measures.of[each]);
        if (each == figures->objective)
            gantry_listing_add(listing, gantry_objective_term(each), "%s %s", value.text,
                               describe_quality(figures).text);
        else
            gantry_listing_add(listing, gantry_objective_term(each), "%s", value.text);
    }
    g_print("%s\n", _("Measures, with times in minutes:"));
    gantry_listing_print(listing);
}

static void print_words(const GantryCall *call, const GantryShop *shop,
                        const GantrySchedule *schedule)
{
    const GantryFigures *figures = &schedule->figures;
    /* Translators: the project, the goal ("Deliver on time"), the method and the seconds. */
    g_print(_("%s: “%s”, by %s in %s s\n"),
            shop->project->name != NULL ? shop->project->name : call->files[0],
            gantry_objective_goal(figures->objective), figures->method,
            gantry_display_number(gantry_call_elapsed(call), 1).text);
    print_key_figures(shop, schedule);
    print_measures(figures);
    if (call->output != NULL)
        g_print(_("Saved as schedule %s in %s\n"), schedule->item.id, call->output);
    else
        g_print("%s\n", _("Not saved; -o OUT.gantry would keep it."));
}

static bool search_and_save(const GantryCall *call, const GantryProject *project,
                            const GantryShop *shop, GantrySolveOptions *options, GError **error)
{
    /* The watch outlives the search, so that a late Ctrl+C cannot cut the saving short. */
    g_autoptr(GantryWatch) watch = gantry_watch_new(call, options);
    g_autoptr(GantrySchedule) found = gantry_solve(shop, options, error);
    gantry_watch_hide_progress(watch);
    if (found == NULL) {
        if (!g_error_matches(*error, GANTRY_ERROR, GANTRY_ERROR_USAGE))
            g_prefix_error(error, "%s: ", call->files[0]);
        return false;
    }

    g_autoptr(GantryProject) solved = gantry_project_copy(project);
    const GantrySchedule *schedule = gantry_project_add_schedule(solved, found);
    if (call->output != NULL && !gantry_project_save(solved, call->output, error))
        return false;

    if (call->json)
        print_json(call, schedule);
    if (gantry_call_wants_words(call))
        print_words(call, shop, schedule);
    return true;
}

static bool run_solve(const GantryCall *call, GError **error)
{
    if (!check_call(call, error))
        return false;
    g_autoptr(GantryProject) project = gantry_call_load(call, error);
    if (project == NULL)
        return false;

    const GantrySchedule *from = NULL;
    if (call->from != NULL) {
        from = gantry_call_find(project, GANTRY_KIND_SCHEDULE, "--from", call->from, error);
        if (from == NULL)
            return false;
    }

    g_autoptr(GantryShop) shop = gantry_call_make_shop(call, project, from, error);
    GantrySolveOptions options;
    return shop != NULL && make_options(call, shop, from, &options, error) &&
           search_and_save(call, project, shop, &options, error);
}

const GantryCommand gantry_command_solve = {
    .name = "solve",
    .arguments = "FILE [-o OUT.gantry]",
    .summary = N_("Find a schedule for a project or a benchmark file"),
    .least_files = 1,
    .most_files = 1,
    .options =
        (const char *const[]){"output", "format", "scenario", "objective", "method", "set",
                              "time-limit", "iterations", "threads", "seed", "from", "now", NULL},
    .run = run_solve,
};
