#include "analysis/replan.h"

#include "analysis/progress.h"
#include "model/edit-time.h"
#include "model/edit-work.h"
#include "model/error.h"
#include "shop/pins.h"
#include "shop/review.h"
#include "shop/timetable.h"

#include <glib/gi18n-lib.h>

#define RUSH_FACTOR 3
#define HEAVIEST_RUSH (1000 * GANTRY_ONE)

void gantry_add_down_time(GantryProject *draft, const char *machine, GantryPeriod period)
{
    const int index = gantry_project_index_of(draft, GANTRY_KIND_MACHINE, machine);
    GantryMachine *edited = gantry_project_edit(draft, GANTRY_KIND_MACHINE, index);
    g_array_append_val(edited->down, period);
}

static GantryDecimal rush_weight(const GantryProject *project)
{
    GantryDecimal heaviest = GANTRY_ONE;
    for (guint j = 0; j < gantry_project_count(project, GANTRY_KIND_JOB); j++) {
        const GantryJob *job = gantry_project_get(project, GANTRY_KIND_JOB, j);
        heaviest = MAX(heaviest, job->weight);
    }
    return heaviest < HEAVIEST_RUSH ? RUSH_FACTOR * heaviest : heaviest;
}

static GantryJob *add_job_like(GantryProject *draft, const GantryItem *model, const char *name)
{
    if (model->kind == GANTRY_KIND_PRODUCT) {
        GantryJob *job = gantry_edit_add_job(draft, name);
        job->product = model->id;
        return job;
    }
    const guint index = gantry_project_count(draft, GANTRY_KIND_JOB);
    gantry_edit_duplicate_work(draft, GANTRY_KIND_JOB,
                               gantry_project_index_of(draft, GANTRY_KIND_JOB, model->id));
    GantryJob *job = gantry_project_edit(draft, GANTRY_KIND_JOB, index);
    job->item.name = name;
    job->planned = false;
    return job;
}

void gantry_add_rush_order(GantryProject *draft, const GantryRushOrder *order)
{
    const GantryDecimal weight = rush_weight(draft);
    GantryJob *job = add_job_like(draft, order->model, order->name);
    job->quantity = order->quantity;
    job->release = order->release;
    job->due = order->due;
    job->weight = weight;
}

void gantry_put_in_force(GantryProject *draft, const char *id)
{
    for (guint i = 0; i < gantry_project_count(draft, GANTRY_KIND_SCHEDULE); i++) {
        const GantrySchedule *schedule = gantry_project_get(draft, GANTRY_KIND_SCHEDULE, i);
        const bool in_force = g_strcmp0(schedule->item.id, id) == 0;
        if (schedule->in_force == in_force)
            continue;
        GantrySchedule *edited = gantry_project_edit(draft, GANTRY_KIND_SCHEDULE, i);
        edited->in_force = in_force;
    }
}

static GantryShop *shop_of(const GantryProject *draft, const GantrySchedule *schedule)
{
    g_autoptr(GantryProject) snapshot = gantry_project_copy(draft);
    return gantry_review_find_shop(snapshot, schedule);
}

/* Whether the work that began before `now` can keep its times under today's data. */
static bool past_holds(const GantryShop *shop, const GantrySchedule *schedule, GantryTime now)
{
    g_autoptr(GantrySchedule) past = gantry_item_new(GANTRY_KIND_SCHEDULE);
    for (guint t = 0; t < schedule->tasks->len; t++) {
        if (g_array_index(schedule->tasks, GantryTask, t).start < now)
            g_array_append_val(past->tasks, g_array_index(schedule->tasks, GantryTask, t));
    }
    g_autoptr(GantryPlan) plan = gantry_plan_from_schedule(shop, past, now, NULL);
    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
    return plan != NULL && gantry_timetable_build(timetable, plan, NULL);
}

static bool pins_hold(const GantryShop *shop, const GantrySchedule *schedule)
{
    g_autoptr(GantryPlan) plan = gantry_plan_from_schedule(shop, schedule, GANTRY_UNSET, NULL);
    return plan != NULL && gantry_check_pins(plan, NULL);
}

/* Adds a task's pin to `held`, unless it cannot be kept beside those there. */
static bool hold(GantryPlan *held, const GantryTask *task, int op)
{
    const GantryShop *shop = held->shop;
    const int choice =
        gantry_shop_find_choice(shop, op, gantry_shop_find_machine(shop, task->machine));
    if (choice == GANTRY_NONE)
        return false;
    held->choice[op] = choice;
    held->pin[op] = task->start;
    if (!gantry_check_pins(held, NULL))
        held->pin[op] = GANTRY_UNSET;
    return held->pin[op] != GANTRY_UNSET;
}

static int compare_starts(gconstpointer a, gconstpointer b)
{
    const GantryTime first = ((const GantryTask *)a)->start;
    const GantryTime second = ((const GantryTask *)b)->start;
    return (first > second) - (first < second);
}

/* Of pins that clash, the earlier stays. */
static void release_pins(const GantryShop *shop, GantrySchedule *from, GPtrArray *notes)
{
    g_autoptr(GantryPlan) held = gantry_plan_new(shop);
    held->now = from->now;
    g_array_sort(from->tasks, compare_starts);
    for (guint t = 0; t < from->tasks->len; t++) {
        GantryTask *task = &g_array_index(from->tasks, GantryTask, t);
        const int op = gantry_shop_find_operation(shop, task);
        const bool has_begun = task->start < from->now;
        if (op == GANTRY_NONE || !(task->pinned || has_begun) || hold(held, task, op))
            continue;
        const char *order = gantry_item_label(shop->jobs[shop->operations[op].job].source);
        g_ptr_array_add(
            notes, g_strdup_printf(has_begun ? _("Step %d of “%s” cannot go on, and starts anew")
                                             : _("Step %d of “%s” could not keep its pin"),
                                   task->step, order));
        task->pinned = false;
        task->start = MAX(task->start, from->now);
        task->setup_start = MAX(task->setup_start, from->now);
    }
}

/* Going back in time frees what was pinned only because it had begun. */
static void set_now(GantrySchedule *from, GantryTime now)
{
    for (guint t = 0; t < from->tasks->len; t++) {
        GantryTask *task = &g_array_index(from->tasks, GantryTask, t);
        if (task->start >= now && task->start < from->now)
            task->pinned = false;
    }
    from->now = now;
}

GantrySchedule *gantry_prepare_replan(GantryProject *draft, const char *schedule, GantryTime now,
                                      GPtrArray *notes)
{
    const GantrySchedule *saved = gantry_project_find(draft, GANTRY_KIND_SCHEDULE, schedule);
    g_autoptr(GantryShop) shop = shop_of(draft, saved);
    if (shop->problems->len == 0 && !past_holds(shop, saved, now)) {
        const guint count = gantry_mark_done_until(draft, schedule, now);
        if (count > 0)
            g_ptr_array_add(notes,
                            g_strdup_printf(ngettext("%u finished step was marked done",
                                                     "%u finished steps were marked done", count),
                                            count));
        saved = gantry_project_find(draft, GANTRY_KIND_SCHEDULE, schedule);
        gantry_shop_unref(shop);
        shop = shop_of(draft, saved);
    }
    GantrySchedule *from = gantry_item_copy(saved);
    set_now(from, now);
    if (shop->problems->len == 0 && !pins_hold(shop, from))
        release_pins(shop, from, notes);
    return from;
}

static void hold_machine(GantryProject *draft, const GantryDoneStep *step)
{
    const int index = gantry_project_index_of(draft, GANTRY_KIND_MACHINE, step->machine);
    if (index < 0)
        return;
    GantryMachine *machine = gantry_project_edit(draft, GANTRY_KIND_MACHINE, index);
    machine->available = MAX(machine->available, step->end);
}

/* An order whose last step is still running stays in the list until the next time. */
static void drop_finished_orders(GantryProject *draft, GantryTime moment)
{
    g_autoptr(GArray) finished = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GHashTable) products = gantry_project_make_index(draft, GANTRY_KIND_PRODUCT);
    for (guint j = 0; j < gantry_project_count(draft, GANTRY_KIND_JOB); j++) {
        const GantryJob *job = gantry_project_get(draft, GANTRY_KIND_JOB, j);
        if (job->done->len == 0)
            continue;
        const GantryDoneStep *last = &g_array_index(job->done, GantryDoneStep, job->done->len - 1);
        const GArray *routes = gantry_job_routes(
            job, job->product != NULL ? g_hash_table_lookup(products, job->product) : NULL);
        const int r = gantry_routes_find(routes, job->done_route);
        if (last->start < moment && last->end > moment)
            hold_machine(draft, last);
        else if (r >= 0 && job->done->len >= g_array_index(routes, GantryRoute, r).steps->len)
            g_array_append_val(finished, j);
    }
    gantry_edit_remove_work(draft, GANTRY_KIND_JOB, finished);
}

/* A project without dates borrows one for the move. */
static bool move_time_zero(GantryProject *draft, GantryTime moment, GError **error)
{
    const bool has_start = draft->start != GANTRY_UNSET;
    return (has_start || gantry_edit_set_start(draft, gantry_usual_start(), error)) &&
           gantry_edit_set_start(draft, draft->start + moment, error) &&
           (has_start || gantry_edit_set_start(draft, GANTRY_UNSET, error));
}

static void forget_past_holds(GantryProject *draft)
{
    for (guint m = 0; m < gantry_project_count(draft, GANTRY_KIND_MACHINE); m++) {
        GantryMachine *machine = gantry_project_edit(draft, GANTRY_KIND_MACHINE, m);
        if (machine->available != GANTRY_UNSET)
            machine->available = MAX(machine->available, 0);
    }
}

/* Keeps the machines and turns. If they do not work either, the schedule stays out of date. */
static void time_anew(const GantryProject *draft, GantrySchedule *schedule)
{
    g_autoptr(GantryShop) shop = shop_of(draft, schedule);
    if (shop->problems->len > 0)
        return;
    g_autoptr(GantryPlan) plan = gantry_plan_from_schedule(shop, schedule, GANTRY_UNSET, NULL);
    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
    if (plan == NULL || !gantry_plan_is_complete(plan) ||
        !gantry_timetable_build(timetable, plan, NULL))
        return;
    g_autoptr(GantrySchedule) timed = gantry_timetable_to_schedule(timetable, plan);
    g_array_set_size(schedule->tasks, 0);
    g_array_append_vals(schedule->tasks, timed->tasks->data, timed->tasks->len);
    gantry_refresh_schedule(draft, schedule);
}

bool gantry_roll_on(GantryProject *draft, const char *schedule, GantryTime moment, GError **error)
{
    moment -= moment % GANTRY_MINUTE;
    if (moment <= 0)
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("The new start must be later than the project’s start"));
    gantry_mark_begun_as_done(draft, schedule, moment);
    gantry_finish_changeovers(draft, schedule, moment);
    drop_finished_orders(draft, moment);
    if (!move_time_zero(draft, moment, error))
        return false;
    forget_past_holds(draft);

    const int index = gantry_project_index_of(draft, GANTRY_KIND_SCHEDULE, schedule);
    GantrySchedule *rest = gantry_project_edit(draft, GANTRY_KIND_SCHEDULE, index);
    if (rest->now <= 0)
        rest->now = GANTRY_UNSET;
    if (!gantry_refresh_schedule(draft, rest))
        time_anew(draft, rest);
    return true;
}
