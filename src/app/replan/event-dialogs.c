/* The dialogs for what happens in a week. */
#include "app/replan/replan-private.h"

#include "analysis/progress.h"
#include "analysis/replan.h"
#include "app/replan/prompt.h"
#include "app/schedule/now.h"
#include "model/error.h"
#include "model/typing.h"
#include "shop/summary.h"

#include <glib/gi18n-lib.h>

#define MORNING (6 * GANTRY_HOUR)
#define END_OF_DAY (16 * GANTRY_HOUR)
#define USUAL_REPAIR (4 * GANTRY_HOUR)
#define MOST_PIECES (1000000000 * GANTRY_ONE)

static GantrySession *session_of(GtkWidget *window)
{
    return gantry_window_session(GANTRY_WINDOW(window));
}

static GantryWindow *window_of(GantryPrompt *prompt)
{
    return GANTRY_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(prompt)));
}

/* Never before the moment that the schedule was planned from. */
static GantryTime guess_now(GantrySession *session)
{
    const GantrySchedule *schedule = gantry_session_schedule(session);
    g_autoptr(GantrySummary) summary = gantry_summary_new(gantry_session_shop(session), schedule);
    const GantryTime now = gantry_find_now(gantry_session_project(session), schedule, summary->end);
    const GantryTime planned = MAX(schedule->now, 0);
    return MAX(now, planned);
}

static bool submit_replan(GantryPrompt *prompt, GantrySession *session, GError **error)
{
    GantryTime now = 0;
    if (!gantry_prompt_moment(prompt, 0, &now, error))
        return false;
    gantry_replan_start(window_of(prompt), gantry_session_begin_edit(session), NULL, MAX(now, 0));
    return true;
}

void gantry_ask_replan(GtkWidget *window)
{
    const GantryPromptKind kind = {
        _("Re-plan"),
        _("Work that has begun or is pinned stays. The rest takes in all changes to orders and "
          "machines, and moves only where that gains something."),
        _("_Re-plan"), submit_replan};
    GantryPrompt *prompt = gantry_prompt_new(window, &kind);
    gantry_prompt_add_moment(prompt, _("From"), guess_now(session_of(window)), MORNING);
    gtk_window_present(GTK_WINDOW(prompt));
}

enum {
    DOWN_MACHINE,
    DOWN_FROM,
    DOWN_FOR,
    DOWN_REASON
};

static bool submit_machine_down(GantryPrompt *prompt, GantrySession *session, GError **error)
{
    const GantryProject *project = gantry_session_project(session);
    GantryPeriod period = {
        .name = gantry_typing_name(project, gantry_prompt_text(prompt, DOWN_REASON))};
    GantryTime duration = 0;
    if (!gantry_prompt_moment(prompt, DOWN_FROM, &period.from, error) ||
        !gantry_typing_parse_duration(project, gantry_prompt_text(prompt, DOWN_FOR), &duration,
                                      error))
        return false;
    period.to = MIN(period.from + duration, GANTRY_TIME_LIMIT);
    if (period.to <= period.from)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("Say how long the machine is down"));

    const GantryItem *machine = gantry_prompt_choice(prompt, DOWN_MACHINE);
    GantryProject *draft = gantry_session_begin_edit(session);
    gantry_add_down_time(draft, machine->id, period);
    gantry_replan_start(window_of(prompt), draft, _("Machine Down"), MAX(period.from, 0));
    return true;
}

void gantry_ask_machine_down(GtkWidget *window)
{
    GantrySession *session = session_of(window);
    const GantryProject *project = gantry_session_project(session);
    const GantryShop *shop = gantry_session_shop(session);
    if (shop->n_machines == 0) {
        gantry_session_toast(session, _("The plant has no machines"));
        return;
    }
    GPtrArray *machines = g_ptr_array_new();
    for (int m = 0; m < shop->n_machines; m++) {
        const char *id = shop->machines[m].source->item.id;
        g_ptr_array_add(machines, (gpointer)gantry_project_find(project, GANTRY_KIND_MACHINE, id));
    }
    const GantryPromptKind kind = {
        _("Machine Down"),
        _("The schedule is re-planned from the moment that the machine stops. A step that is "
          "running on it goes on after the repair."),
        _("_Re-plan"), submit_machine_down};
    GantryPrompt *prompt = gantry_prompt_new(window, &kind);
    gantry_prompt_add_choice(prompt, _("Machine"), machines);
    gantry_prompt_add_moment(prompt, _("Stops at"), guess_now(session), MORNING);
    gantry_prompt_add_text(prompt, _("Down for"),
                           gantry_typing_duration(project, USUAL_REPAIR).text);
    gantry_prompt_add_text(prompt, _("Reason"), _("Breakdown"));
    gtk_window_present(GTK_WINDOW(prompt));
}

enum {
    RUSH_NAME,
    RUSH_MODEL,
    RUSH_QUANTITY,
    RUSH_RELEASE,
    RUSH_DUE
};

static bool submit_rush_order(GantryPrompt *prompt, GantrySession *session, GError **error)
{
    GantryRushOrder order = {
        .name = gantry_typing_name(gantry_session_project(session),
                                   gantry_prompt_text(prompt, RUSH_NAME)),
        .model = gantry_prompt_choice(prompt, RUSH_MODEL),
    };
    if (!gantry_typing_parse_number(gantry_prompt_text(prompt, RUSH_QUANTITY), 1, MOST_PIECES,
                                    &order.quantity, error) ||
        !gantry_prompt_moment(prompt, RUSH_RELEASE, &order.release, error) ||
        !gantry_prompt_moment(prompt, RUSH_DUE, &order.due, error))
        return false;
    if (order.due <= order.release)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("The order is due before it can start"));

    GantryProject *draft = gantry_session_begin_edit(session);
    gantry_add_rush_order(draft, &order);
    gantry_replan_start(window_of(prompt), draft, _("Rush Order"), MAX(order.release, 0));
    return true;
}

/* The products, then the orders that have routes of their own. */
static GPtrArray *list_models(const GantryProject *project)
{
    GPtrArray *models = g_ptr_array_new();
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_PRODUCT); i++) {
        const GantryProduct *product = gantry_project_get(project, GANTRY_KIND_PRODUCT, i);
        if (product->routes->len > 0)
            g_ptr_array_add(models, (gpointer)product);
    }
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_JOB); i++) {
        const GantryJob *job = gantry_project_get(project, GANTRY_KIND_JOB, i);
        if (job->routes->len > 0)
            g_ptr_array_add(models, (gpointer)job);
    }
    return models;
}

void gantry_ask_rush_order(GtkWidget *window)
{
    GantrySession *session = session_of(window);
    g_autoptr(GPtrArray) models = list_models(gantry_session_project(session));
    if (models->len == 0) {
        gantry_session_toast(session, _("There is no product or order to take a route from"));
        return;
    }
    const GantryPromptKind kind = {
        _("Rush Order"),
        _("The order weighs more than any other, and the schedule is re-planned from the moment "
          "that it can start."),
        _("_Re-plan"), submit_rush_order};
    const GantryTime now = guess_now(session);
    GantryPrompt *prompt = gantry_prompt_new(window, &kind);
    gantry_prompt_add_text(prompt, _("Name"), _("Rush order"));
    gantry_prompt_add_choice(prompt, _("Make"), g_steal_pointer(&models));
    gantry_prompt_add_text(prompt, _("Quantity"), "1");
    gantry_prompt_add_moment(prompt, _("Can start"), now, MORNING);
    gantry_prompt_add_moment(prompt, _("Due"), now + GANTRY_DAY, END_OF_DAY);
    gtk_window_present(GTK_WINDOW(prompt));
}

static bool submit_mark_done(GantryPrompt *prompt, GantrySession *session, GError **error)
{
    GantryTime moment = 0;
    if (!gantry_prompt_moment(prompt, 0, &moment, error))
        return false;
    g_autoptr(GantryProject) draft = gantry_session_begin_edit(session);
    const guint count =
        gantry_mark_done_until(draft, gantry_session_schedule(session)->item.id, moment);
    if (count == 0)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("No step ends by then"));
    gantry_session_commit(session, g_steal_pointer(&draft), _("Mark Steps Done"));
    const GantryPhrase text =
        gantry_phrase(ngettext("%u step marked done", "%u steps marked done", count), count);
    gantry_session_toast_with_undo(session, text.text);
    return true;
}

void gantry_ask_mark_done(GtkWidget *window)
{
    const GantryPromptKind kind = {_("Mark Steps Done"),
                                   _("Steps that end by then are recorded as done at their planned "
                                     "times, and turn grey."),
                                   _("_Mark Done"), submit_mark_done};
    GantryPrompt *prompt = gantry_prompt_new(window, &kind);
    gantry_prompt_add_moment(prompt, _("Done until"), guess_now(session_of(window)), END_OF_DAY);
    gtk_window_present(GTK_WINDOW(prompt));
}

static bool submit_roll_on(GantryPrompt *prompt, GantrySession *session, GError **error)
{
    GantryTime moment = 0;
    if (!gantry_prompt_moment(prompt, 0, &moment, error))
        return false;
    g_autoptr(GantryProject) draft = gantry_session_begin_edit(session);
    const guint n_jobs = gantry_project_count(draft, GANTRY_KIND_JOB);
    if (!gantry_roll_on(draft, gantry_session_schedule(session)->item.id, moment, error))
        return false;
    const guint gone = n_jobs - gantry_project_count(draft, GANTRY_KIND_JOB);
    gantry_session_commit(session, g_steal_pointer(&draft), _("Roll On"));
    const GantryPhrase text =
        gantry_phrase(ngettext("Rolled on: %u finished order dropped out",
                               "Rolled on: %u finished orders dropped out", gone),
                      gone);
    gantry_session_toast_with_undo(session, text.text);
    return true;
}

void gantry_ask_roll_on(GtkWidget *window)
{
    const GantryPromptKind kind = {
        _("Roll On"),
        _("Takes this schedule as carried out until the new start. Finished orders drop out, the "
          "others keep their remaining steps, and each machine keeps its set-up. A step that is "
          "running holds its machine until it ends."),
        _("_Roll On"), submit_roll_on};
    GantryPrompt *prompt = gantry_prompt_new(window, &kind);
    gantry_prompt_add_moment(prompt, _("New start"), GANTRY_WEEK, MORNING);
    gtk_window_present(GTK_WINDOW(prompt));
}
