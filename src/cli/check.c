/* gantry-cli check: validates a project, and each saved schedule against it. */
#include "cli/command.h"
#include "cli/files.h"
#include "cli/output.h"
#include "model/error.h"
#include "shop/review.h"

#include <glib/gi18n-lib.h>

static const char *const verdict_names[] = {
    [GANTRY_VERDICT_VALID] = "valid",
    [GANTRY_VERDICT_OUT_OF_DATE] = "out-of-date",
    [GANTRY_VERDICT_BROKEN] = "broken",
};

typedef struct {
    const GantrySchedule *schedule;
    GantryVerdict verdict;
    GantryMeasures measures; /* of a valid one */
} Finding;

typedef struct {
    GantryProject *project; /* NULL if the file cannot be read */
    GString *faults;        /* a line for each */
    GArray *findings;       /* Finding */
} Report;

static void clear_report(Report *report)
{
    g_clear_pointer(&report->project, gantry_project_unref);
    g_string_free(report->faults, true);
    g_array_unref(report->findings);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Report, clear_report)

static void add_fault(Report *report, const GError *fault)
{
    if (report->faults->len > 0)
        g_string_append_c(report->faults, '\n');
    g_string_append(report->faults, fault->message);
}

static void review_schedule(Report *report, const GantrySchedule *schedule, const char *path)
{
    g_autoptr(GantryShop) shop = gantry_review_find_shop(report->project, schedule);
    g_autoptr(GError) fault = NULL;
    Finding finding = {.schedule = schedule};
    finding.verdict = gantry_review_schedule(shop, schedule, path, &finding.measures, &fault);
    g_array_append_val(report->findings, finding);
    if (fault != NULL)
        add_fault(report, fault);
}

static void review_project(Report *report, const char *path)
{
    g_autoptr(GError) fault = NULL;
    if (!gantry_review_project(report->project, path, &fault))
        add_fault(report, fault);
    for (guint i = 0; i < gantry_project_count(report->project, GANTRY_KIND_SCHEDULE); i++)
        review_schedule(report, gantry_project_get(report->project, GANTRY_KIND_SCHEDULE, i), path);
}

static void list_finding(GantryListing *listing, const Finding *finding, GantryObjective objective)
{
    const GantrySchedule *schedule = finding->schedule;
    const char *id = schedule->item.id;
    if (schedule->figures.measured)
        objective = schedule->figures.objective;

    switch (finding->verdict) {
    case GANTRY_VERDICT_VALID:
        gantry_listing_add(listing, id,
                           schedule->partial ? _("Partial, and keeps every rule so far. %s: %s")
                                             : _("Keeps every rule. %s: %s"),
                           gantry_objective_term(objective),
                           gantry_output_value(finding->measures.of[objective]).text);
        break;
    case GANTRY_VERDICT_OUT_OF_DATE:
        gantry_listing_add(listing, id, _("Is out of date: the plant or the orders have changed"));
        break;
    case GANTRY_VERDICT_BROKEN:
        gantry_listing_add(listing, id, _("Breaks a rule"));
        break;
    }
}

static void print_words(const Report *report, const char *path)
{
    const guint count = report->findings->len;
    if (report->faults->len == 0)
        g_print(_("%s is valid.\n"), path);
    if (count == 0)
        return;

    g_print(g_dngettext(GETTEXT_PACKAGE, "%u saved schedule:\n", "%u saved schedules:\n", count),
            count);
    g_autoptr(GantryListing) listing = gantry_listing_new();
    for (guint i = 0; i < count; i++)
        list_finding(listing, &g_array_index(report->findings, Finding, i),
                     report->project->objective);
    gantry_listing_print(listing);
}

static void print_json(const Report *report)
{
    g_autoptr(JsonObject) root = json_object_new();
    json_object_set_boolean_member(root, "valid", report->faults->len == 0);

    JsonArray *problems = gantry_json_add_array(root, "problems");
    g_auto(GStrv) lines = g_strsplit(report->faults->str, "\n", -1);
    for (char **line = lines; *line != NULL; line++)
        json_array_add_string_element(problems, *line);

    JsonArray *schedules = gantry_json_add_array(root, "schedules");
    for (guint i = 0; i < report->findings->len; i++) {
        const Finding *finding = &g_array_index(report->findings, Finding, i);
        JsonObject *entry = gantry_json_append_object(schedules);
        json_object_set_string_member(entry, "id", finding->schedule->item.id);
        json_object_set_string_member(entry, "status", verdict_names[finding->verdict]);
        if (finding->verdict == GANTRY_VERDICT_VALID)
            gantry_json_set_measures(entry, &finding->measures);
    }
    gantry_json_print(root);
}

static bool run_check(const GantryCall *call, GError **error)
{
    g_autoptr(GError) unreadable = NULL;
    g_auto(Report) report = {
        .project = gantry_call_load(call, &unreadable),
        .faults = g_string_new(NULL),
        .findings = g_array_new(false, false, sizeof(Finding)),
    };
    if (g_error_matches(unreadable, GANTRY_ERROR, GANTRY_ERROR_USAGE)) {
        g_propagate_error(error, g_steal_pointer(&unreadable));
        return false;
    }
    if (report.project != NULL)
        review_project(&report, call->files[0]);
    else
        add_fault(&report, unreadable);

    if (call->json)
        print_json(&report);
    if (gantry_call_wants_words(call) && report.project != NULL)
        print_words(&report, call->files[0]);
    return report.faults->len == 0 ||
           gantry_fail(error, GANTRY_ERROR_INPUT, "%s", report.faults->str);
}

const GantryCommand gantry_command_check = {
    .name = "check",
    .arguments = "FILE",
    .summary = N_("Check a project, and each of its saved schedules"),
    .least_files = 1,
    .most_files = 1,
    .options = (const char *const[]){"format", NULL},
    .run = run_check,
};
