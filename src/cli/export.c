/* gantry-cli export: a saved schedule's Gantt chart as a file. */
#include "chart/export.h"
#include "cli/command.h"
#include "cli/files.h"
#include "cli/output.h"
#include "io/atomic-file.h"
#include "model/error.h"
#include "shop/review.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GantryExportFormat format;
    GantryPaper paper;
} Medium;

static bool read_medium(const GantryCall *call, Medium *medium, GError **error)
{
    if (call->output == NULL)
        return gantry_fail(error, GANTRY_ERROR_USAGE, _("“export” needs -o, as in -o chart.pdf"));
    if (!gantry_export_format_from_path(call->output, &medium->format))
        return gantry_call_reject("-o", call->output, _("a name that ends in .pdf, .svg or .png"),
                                  error);
    if (call->paper != NULL && !gantry_paper_from_name(call->paper, &medium->paper))
        return gantry_call_reject("--paper", call->paper, "a4 | a3 | letter | tabloid", error);
    if (call->pages != NULL && !g_str_equal(call->pages, "gantt"))
        return gantry_call_reject("--pages", call->pages, "gantt", error);
    return true;
}

static void print_results(const GantryCall *call, const GantrySchedule *schedule, bool out_of_date)
{
    if (call->json) {
        g_autoptr(JsonObject) root = json_object_new();
        json_object_set_string_member(root, "schedule", schedule->item.id);
        json_object_set_boolean_member(root, "out_of_date", out_of_date);
        gantry_json_print(root);
    }
    if (!gantry_call_wants_words(call))
        return;
    g_print(_("Wrote the Gantt chart of schedule %s to %s\n"), schedule->item.id, call->output);
    if (out_of_date)
        g_print("%s\n", _("It is out of date: the plant or the orders have changed."));
}

static bool export_schedule(const GantryCall *call, const GantryProject *project,
                            const GantrySchedule *schedule, Medium medium, GError **error)
{
    g_autoptr(GantryShop) shop = gantry_review_find_shop(project, schedule);
    const GantryVerdict verdict =
        gantry_review_schedule(shop, schedule, call->files[0], NULL, error);
    if (verdict == GANTRY_VERDICT_BROKEN)
        return false;

    g_autoptr(GantryChart) chart = gantry_chart_new(shop, schedule);
    g_autoptr(GBytes) content = gantry_chart_export(chart, medium.format, medium.paper, error);
    if (content == NULL || !gantry_atomic_file_write(call->output, content, error))
        return false;
    print_results(call, schedule, verdict == GANTRY_VERDICT_OUT_OF_DATE);
    return true;
}

static bool run_export(const GantryCall *call, GError **error)
{
    Medium medium = {.paper = GANTRY_PAPER_A4};
    if (!read_medium(call, &medium, error) || !gantry_call_check_output(call, error))
        return false;
    g_autoptr(GantryProject) project = gantry_call_load(call, error);
    if (project == NULL)
        return false;
    const GantrySchedule *schedule = gantry_call_choose_schedule(call, project, error);
    return schedule != NULL && export_schedule(call, project, schedule, medium, error);
}

const GantryCommand gantry_command_export = {
    .name = "export",
    .arguments = "FILE -o OUT",
    .summary = N_("Write a schedule’s Gantt chart as .pdf, .svg or .png"),
    .least_files = 1,
    .most_files = 1,
    .options = (const char *const[]){"output", "schedule", "pages", "paper", NULL},
    .run = run_export,
};
