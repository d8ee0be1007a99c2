/* gantry-cli explain: why an order ends when it does. */
#include "analysis/explain.h"
#include "cli/command.h"
#include "cli/files.h"
#include "cli/output.h"
#include "model/error.h"
#include "shop/review.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    const GantryShop *shop;
    const GantrySchedule *schedule;
    const GantryExplanation *explanation;
} Report;

static const GantryTask *link_of_chain(const Report *report, guint link)
{
    const guint index = g_array_index(report->explanation->chain, guint, link);
    return &g_array_index(report->schedule->tasks, GantryTask, index);
}

static void set_minutes(JsonObject *object, const char *key, GantryTime time)
{
    gantry_json_set_number(object, key, time < GANTRY_NEVER ? gantry_time_to_minutes(time) : NAN);
}

static void set_parts(JsonObject *object, const GantryTime *times)
{
    JsonObject *parts = json_object_new();
    for (GantryCause cause = 0; cause < GANTRY_CAUSE_COUNT; cause++)
        set_minutes(parts, gantry_cause_name(cause), times[cause]);
    json_object_set_object_member(object, "parts", parts);
}

static JsonObject *append_task(JsonArray *array, const GantryTask *task)
{
    JsonObject *object = gantry_json_append_object(array);
    json_object_set_string_member(object, "job", task->job);
    json_object_set_int_member(object, "step", task->step);
    json_object_set_string_member(object, "machine", task->machine);
    set_minutes(object, "start", task->start);
    set_minutes(object, "end", task->end);
    return object;
}

static void append_step(JsonArray *array, const GantryShop *shop, const GantryStepAccount *step)
{
    JsonObject *object = append_task(array, step->task);
    set_parts(object, step->parts);
    JsonArray *behind = gantry_json_add_array(object, "behind");
    for (guint r = 0; r < step->rivals->len; r++) {
        const GantryRival *rival = &g_array_index(step->rivals, GantryRival, r);
        JsonObject *entry = gantry_json_append_object(behind);
        json_object_set_string_member(entry, "job", shop->jobs[rival->job].source->item.id);
        set_minutes(entry, "minutes", rival->time);
    }
}

static void print_json(const Report *report)
{
    const GantryShop *shop = report->shop;
    const GantryExplanation *explanation = report->explanation;
    g_autoptr(JsonObject) root = json_object_new();
    json_object_set_string_member(root, "job", shop->jobs[explanation->job].source->item.id);
    json_object_set_string_member(root, "schedule", report->schedule->item.id);
    json_object_set_boolean_member(root, "out_of_date",
                                   gantry_shop_outdates(shop, report->schedule));
    set_minutes(root, "release", explanation->release);
    set_minutes(root, "finish", explanation->finish);
    set_minutes(root, "due", explanation->due);
    set_minutes(root, "earliest_alone", explanation->alone);
    set_parts(root, explanation->parts);
    JsonArray *steps = gantry_json_add_array(root, "steps");
    for (guint s = 0; s < explanation->steps->len; s++)
        append_step(steps, shop, &g_array_index(explanation->steps, GantryStepAccount, s));
    JsonArray *chain = gantry_json_add_array(root, "chain");
    for (guint link = 0; link < explanation->chain->len; link++)
        append_task(chain, link_of_chain(report, link));
    gantry_json_print(root);
}

static void print_parts(const GantryProject *project, const GantryExplanation *explanation)
{
    g_autoptr(GantryListing) listing = gantry_listing_new();
    for (GantryCause cause = 0; cause < GANTRY_CAUSE_COUNT; cause++) {
        if (explanation->parts[cause] > 0)
            gantry_listing_add(listing, gantry_cause_label(cause), "%s",
                               gantry_display_duration(project, explanation->parts[cause]).text);
    }
    g_print(_("From its release at %s to its end at %s, %s:\n"),
            gantry_display_moment(project, explanation->release).text,
            gantry_display_moment(project, explanation->finish).text,
            gantry_display_duration(project, explanation->finish - explanation->release).text);
    gantry_listing_print(listing);
}

static void print_chain(const Report *report)
{
    const GantryShop *shop = report->shop;
    g_autoptr(GantryListing) listing = gantry_listing_new();
    for (guint link = 0; link < report->explanation->chain->len; link++) {
        const GantryTask *task = link_of_chain(report, link);
        const int job = gantry_shop_find_job(shop, task->job);
        const int machine = gantry_shop_find_machine(shop, task->machine);
        gantry_listing_add(listing, gantry_display_moment(shop->project, task->start).text,
                           _("%s, step %d, on %s"),
                           job != GANTRY_NONE ? gantry_item_label(shop->jobs[job].source)
                                              : task->job,
                           task->step, gantry_item_label(shop->machines[machine].source));
    }
    g_print("%s\n", _("The chain that decides its end:"));
    gantry_listing_print(listing);
}

static void print_words(const Report *report)
{
    const GantryShop *shop = report->shop;
    g_autofree char *verdict = gantry_explanation_verdict(shop, report->explanation);
    g_print("%s: %s\n", gantry_item_label(shop->jobs[report->explanation->job].source), verdict);
    if (gantry_shop_outdates(shop, report->schedule))
        g_print("%s\n", _("The schedule is out of date: the plant or the orders have changed."));
    print_parts(shop->project, report->explanation);
    g_auto(GStrv) waits = gantry_explanation_waits(shop, report->explanation);
    if (waits[0] != NULL)
        g_print("%s\n", _("Its waits, the longest first:"));
    for (guint i = 0; waits[i] != NULL; i++)
        g_print("  %s\n", waits[i]);
    print_chain(report);
}

static bool explain(const GantryCall *call, const GantryProject *project,
                    const GantrySchedule *schedule, GError **error)
{
    g_autoptr(GantryShop) shop = gantry_review_find_shop(project, schedule);
    if (gantry_review_schedule(shop, schedule, call->files[0], NULL, error) ==
        GANTRY_VERDICT_BROKEN)
        return false;
    const int job = gantry_shop_find_job(shop, call->job);
    if (job == GANTRY_NONE)
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("The order “%s” is finished, or not in this schedule’s scenario"),
                           call->job);
    g_autoptr(GantryExplanation) explanation = gantry_explain(shop, schedule, job, error);
    if (explanation == NULL)
        return false;

    const Report report = {shop, schedule, explanation};
    if (call->json)
        print_json(&report);
    if (gantry_call_wants_words(call))
        print_words(&report);
    return true;
}

static bool run_explain(const GantryCall *call, GError **error)
{
    if (call->job == NULL)
        return gantry_fail(error, GANTRY_ERROR_USAGE,
                           _("“explain” needs --job, with an order’s id"));
    g_autoptr(GantryProject) project = gantry_call_load(call, error);
    if (project == NULL ||
        gantry_call_find(project, GANTRY_KIND_JOB, "--job", call->job, error) == NULL)
        return false;
    const GantrySchedule *schedule = gantry_call_choose_schedule(call, project, error);
    return schedule != NULL && explain(call, project, schedule, error);
}

const GantryCommand gantry_command_explain = {
    .name = "explain",
    .arguments = "FILE --job ID",
    .summary = N_("Say why an order ends when it does"),
    .least_files = 1,
    .most_files = 1,
    .options = (const char *const[]){"job", "schedule", NULL},
    .run = run_explain,
};
