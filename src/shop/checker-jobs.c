/* The rules along one job: its route, its steps' durations, and its way from each to the next. */
#include "shop/checker-private.h"

#include "model/error.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>

/* The tasks of one step: several if its lot is split. */
typedef struct {
    GantryCheckedTask *parts;
    int count;
} Step;

static bool is_open_at(const GantryTimeline *timeline, GantryTime moment)
{
    return gantry_timeline_worked(timeline, moment + 1) > gantry_timeline_worked(timeline, moment);
}

static bool check_duration(const GantryShop *shop, const GantryCheckedTask *checked, GError **error)
{
    const GantryTask *task = checked->task;
    const GantryShopMachine *machine = &shop->machines[checked->machine];
    const GantryDecimal lot = shop->jobs[checked->job].source->quantity;
    const GantryDecimal part = task->quantity == GANTRY_UNSET ? lot : task->quantity;
    const GantryTime needed = gantry_step_part_duration(
        gantry_shop_step_times(shop, checked->operation, checked->machine), part, lot,
        machine->source->speed);
    const GantryTime worked = gantry_timeline_worked(machine->timeline, task->end) -
                              gantry_timeline_worked(machine->timeline, task->start);
    if (worked != needed)
        return gantry_checker_fail(
            shop, checked, error, _("its duration is %s min of working time, and must be %s min"),
            gantry_notation_time(worked).text, gantry_notation_time(needed).text);
    if (needed > 0 && !(is_open_at(machine->timeline, task->start) &&
                        is_open_at(machine->timeline, task->end - 1)))
        return gantry_checker_fail(shop, checked, error, _("it starts or ends inside a pause"));
    return true;
}

static bool check_quantities(const GantryShop *shop, Step step, bool partial, GError **error)
{
    const GantryDecimal lot = shop->jobs[step.parts->job].source->quantity;
    GantryDecimal sum = 0;
    for (int i = 0; i < step.count && sum <= lot; i++) {
        const GantryDecimal part = step.parts[i].task->quantity;
        if (part == GANTRY_UNSET && step.count > 1)
            return gantry_checker_fail(shop, &step.parts[i], error,
                                       _("the step is scheduled more than once"));
        if (part != GANTRY_UNSET && part <= 0)
            return gantry_checker_fail(shop, &step.parts[i], error,
                                       _("a part of a split lot must hold some pieces"));
        sum += part == GANTRY_UNSET ? lot : MIN(part, lot + 1);
    }
    if (sum > lot || (sum < lot && !partial))
        return gantry_checker_fail(shop, step.parts, error,
                                   _("the parts of the split lot do not add up to %s"),
                                   gantry_notation_decimal(lot).text);
    return true;
}

static GantryTime entry_of(const GantryShop *shop, const GantryCheckedTask *checked)
{
    return gantry_machine_needs_job(&shop->machines[checked->machine]) ? checked->task->setup_start
                                                                       : checked->task->start;
}

/* `follows_directly` is false for a job's first step and after a gap in a partial schedule. */
static bool check_step(const GantryShop *shop, Step step, GantryTime arrival, bool follows_directly,
                       GError **error)
{
    GantryCheckedTask *first_in = step.parts;
    for (int i = 0; i < step.count; i++) {
        GantryCheckedTask *part = &step.parts[i];
        part->arrival = arrival;
        if (part->task->start < arrival)
            return gantry_checker_fail(
                shop, part, error, _("it starts at minute %s, before the order arrives at %s"),
                gantry_notation_time(part->task->start).text, gantry_notation_time(arrival).text);
        if (entry_of(shop, part) < arrival)
            return gantry_checker_fail(
                shop, part, error, _("its changeover needs the order, which has not arrived yet"));
        if (!check_duration(shop, part, error))
            return false;
        if (entry_of(shop, part) < entry_of(shop, first_in))
            first_in = part;
    }
    first_in->queues = follows_directly;
    return true;
}

static bool leads_to_limited_buffer(const GantryShop *shop, Step next)
{
    for (int i = 0; i < next.count; i++) {
        if (shop->machines[next.parts[i].machine].buffer != GANTRY_UNLIMITED)
            return true;
    }
    return false;
}

/* `next` is the job's next step in the schedule, which may be empty. */
static bool check_blocking(const GantryShop *shop, Step step, Step next, GError **error)
{
    const int successor = shop->operations[step.parts->operation].next;
    const bool is_followed = next.count > 0 && next.parts->operation == successor;
    for (int i = 0; i < step.count; i++) {
        const GantryCheckedTask *part = &step.parts[i];
        if (part->task->leave == part->task->end)
            continue;
        if (successor == GANTRY_NONE)
            return gantry_checker_fail(shop, part, error,
                                       _("a last step never blocks its machine"));
        if (is_followed && !leads_to_limited_buffer(shop, next))
            return gantry_checker_fail(shop, part, error,
                                       _("it blocks its machine ahead of an unlimited buffer"));
    }
    return true;
}

/* The step of `job` that begins at that index; empty if another job's does. */
static Step step_at(GArray *tasks, guint index, int job)
{
    Step step = {NULL, 0};
    for (guint i = index; i < tasks->len; i++) {
        GantryCheckedTask *checked = &g_array_index(tasks, GantryCheckedTask, i);
        if (checked->job != job || (i > index && checked->operation != step.parts->operation))
            break;
        if (step.count++ == 0)
            step.parts = checked;
    }
    return step;
}

static bool fail_missing(const GantryShop *shop, int job, int operation, GError **error)
{
    const char *label = gantry_item_label(shop->jobs[job].source);
    if (operation == GANTRY_NONE)
        return gantry_fail(error, GANTRY_ERROR_BROKEN_RULE, _("The order “%s” is missing"), label);
    return gantry_fail(error, GANTRY_ERROR_BROKEN_RULE, _("Step %d of “%s” is missing"),
                       shop->operations[operation].number, label);
}

static GantryTime arrival_after(const GantryShop *shop, Step step)
{
    GantryTime left = 0;
    for (int i = 0; i < step.count; i++)
        left = MAX(left, step.parts[i].task->leave);
    return left + shop->operations[step.parts->operation].transfer;
}

/* Moves `index` past the job's tasks. */
static bool check_job(const GantryShop *shop, GArray *tasks, guint *index, int job, bool partial,
                      GError **error)
{
    Step step = step_at(tasks, *index, job);
    if (step.count == 0)
        return partial || fail_missing(shop, job, GANTRY_NONE, error);

    const int route = shop->operations[step.parts->operation].route;
    int expected = shop->routes[route].first;
    GantryTime arrival = shop->jobs[job].ready;
    while (step.count > 0) {
        const int op = step.parts->operation;
        *index += step.count;
        const Step next = step_at(tasks, *index, job);
        if (next.count > 0 && shop->operations[next.parts->operation].route != route)
            return gantry_checker_fail(shop, next.parts, error,
                                       _("the order follows more than one route"));
        if (op != expected && !partial)
            return fail_missing(shop, job, expected, error);
        const bool follows_directly = op == expected && op != shop->routes[route].first;
        if (!check_quantities(shop, step, partial, error) ||
            !check_step(shop, step, arrival, follows_directly, error) ||
            !check_blocking(shop, step, next, error))
            return false;
        arrival = arrival_after(shop, step);
        expected = shop->operations[op].next;
        step = next;
    }
    return partial || expected == GANTRY_NONE || fail_missing(shop, job, expected, error);
}

bool gantry_check_jobs(const GantryShop *shop, GArray *tasks, bool partial, GError **error)
{
    guint index = 0;
    for (int job = 0; job < shop->n_jobs; job++) {
        if (!check_job(shop, tasks, &index, job, partial, error))
            return false;
    }
    return true;
}
