#include "shop/checker-private.h"

#include "model/error.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>

char *gantry_checked_task_describe(const GantryShop *shop, const GantryCheckedTask *checked)
{
    const char *job = checked->task->job;
    const char *machine = checked->task->machine;
    if (checked->job != GANTRY_NONE)
        job = gantry_item_label(shop->jobs[checked->job].source);
    if (checked->machine != GANTRY_NONE)
        machine = gantry_item_label(shop->machines[checked->machine].source);
    /* Translators: an order, a step's number and a machine. */
    return g_strdup_printf(_("“%s” step %d on “%s”"), job, checked->task->step, machine);
}

bool gantry_checker_fail(const GantryShop *shop, const GantryCheckedTask *checked, GError **error,
                         const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *rule = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *task = gantry_checked_task_describe(shop, checked);
    return gantry_fail(error, GANTRY_ERROR_BROKEN_RULE, "%s: %s", task, rule);
}

/* What is wrong with a task by itself, or NULL. */
static const char *own_fault(const GantryShop *shop, const GantryCheckedTask *checked,
                             GantryTime now)
{
    const GantryTask *task = checked->task;
    if (checked->job == GANTRY_NONE)
        return _("there is no such order to schedule");
    if (checked->machine == GANTRY_NONE)
        return _("the plant has no such machine");
    if (checked->operation == GANTRY_NONE)
        return _("the order has no such step left to do on that route");
    if (gantry_shop_find_choice(shop, checked->operation, checked->machine) == GANTRY_NONE)
        return _("that machine cannot do the step");
    if (task->setup_start > task->start || task->start > task->end || task->end > task->leave)
        return _("its times are out of order");
    if (task->setup_start < now && !task->pinned)
        return _("it is not pinned, yet begins before the moment of re-planning");
    return NULL;
}

static bool resolve(const GantryShop *shop, const GantrySchedule *schedule, GArray *tasks,
                    GError **error)
{
    for (guint i = 0; i < schedule->tasks->len; i++) {
        const GantryTask *task = &g_array_index(schedule->tasks, GantryTask, i);
        const GantryCheckedTask checked = {task, gantry_shop_find_operation(shop, task),
                                           gantry_shop_find_job(shop, task->job),
                                           gantry_shop_find_machine(shop, task->machine)};
        const char *fault = own_fault(shop, &checked, schedule->now);
        if (fault != NULL)
            return gantry_checker_fail(shop, &checked, error, "%s", fault);
        g_array_append_val(tasks, checked);
    }
    return true;
}

static int compare(gint64 a, gint64 b)
{
    return (a > b) - (a < b);
}

static int operation_of(const GantryCheckedTask *checked)
{
    return checked->operation;
}

static int machine_of(const GantryCheckedTask *checked)
{
    return checked->machine;
}

/* Stable and in linear time, since every edit by hand waits for the checker. */
static void sort_by_index(GArray *tasks, int (*index_of)(const GantryCheckedTask *), int n_indexes)
{
    g_autoptr(GArray) unsorted = g_array_copy(tasks);
    g_autofree guint *next = g_new0(guint, n_indexes + 1);
    for (guint i = 0; i < tasks->len; i++)
        next[index_of(&g_array_index(unsorted, GantryCheckedTask, i)) + 1]++;
    for (int index = 0; index < n_indexes; index++)
        next[index + 1] += next[index];
    for (guint i = 0; i < tasks->len; i++) {
        const GantryCheckedTask *checked = &g_array_index(unsorted, GantryCheckedTask, i);
        g_array_index(tasks, GantryCheckedTask, next[index_of(checked)]++) = *checked;
    }
}

static int compare_by_turn(gconstpointer a, gconstpointer b)
{
    const GantryCheckedTask *first = a;
    const GantryCheckedTask *second = b;
    if (first->machine != second->machine)
        return first->machine - second->machine;
    if (first->task->setup_start != second->task->setup_start)
        return compare(first->task->setup_start, second->task->setup_start);
    if (first->task->start != second->task->start)
        return compare(first->task->start, second->task->start);
    if (first->task->leave != second->task->leave)
        return compare(first->task->leave, second->task->leave);
    return compare(first->task - second->task, 0);
}

/* Schedules nearly always list each machine's tasks in their turn, so that order is tried first. */
static void sort_by_turn(const GantryShop *shop, const GantrySchedule *schedule, GArray *tasks)
{
    g_autoptr(GArray) unsorted = g_array_copy(tasks);
    for (guint i = 0; i < tasks->len; i++) {
        const GantryCheckedTask *checked = &g_array_index(unsorted, GantryCheckedTask, i);
        const ptrdiff_t listed = checked->task - (const GantryTask *)schedule->tasks->data;
        g_array_index(tasks, GantryCheckedTask, listed) = *checked;
    }
    sort_by_index(tasks, machine_of, shop->n_machines);
    for (guint i = 1; i < tasks->len; i++) {
        const GantryCheckedTask *checked = &g_array_index(tasks, GantryCheckedTask, i);
        if (compare_by_turn(checked - 1, checked) > 0) {
            g_array_sort(tasks, compare_by_turn);
            return;
        }
    }
}

/* `before` is the task before on the same machine, or NULL. */
static bool check_turn(const GantryShop *shop, const GantryCheckedTask *before,
                       const GantryCheckedTask *checked, GantryTime *total, GError **error)
{
    const GantryShopMachine *machine = &shop->machines[checked->machine];
    const GantryTask *task = checked->task;
    if (task->setup_start < machine->available)
        return gantry_checker_fail(shop, checked, error,
                                   _("it begins before the machine is available at minute %s"),
                                   gantry_notation_time(machine->available).text);
    if (before != NULL && task->setup_start < before->task->leave) {
        g_autofree char *other = gantry_checked_task_describe(shop, before);
        return gantry_checker_fail(shop, checked, error, _("it overlaps %s"), other);
    }

    const GantryTime needed = gantry_machine_changeover(
        machine, before != NULL ? before->job : GANTRY_NONE, checked->job);
    const GantryTime given = gantry_timeline_worked(machine->timeline, task->start) -
                             gantry_timeline_worked(machine->timeline, task->setup_start);
    if (given < needed)
        return gantry_checker_fail(
            shop, checked, error, _("its changeover has %s min, and needs %s min"),
            gantry_notation_time(given).text, gantry_notation_time(needed).text);
    *total += needed;
    return true;
}

static bool check_machines(const GantryShop *shop, const GArray *tasks, GantryTime *changeovers,
                           GError **error)
{
    for (guint i = 0; i < tasks->len; i++) {
        const GantryCheckedTask *checked = &g_array_index(tasks, GantryCheckedTask, i);
        const bool is_first = i == 0 || checked[-1].machine != checked->machine;
        if (!check_turn(shop, is_first ? NULL : checked - 1, checked, changeovers, error))
            return false;
    }
    return true;
}

typedef struct {
    GantryTime moment;
    int change; /* in the number of jobs that wait */
    const GantryCheckedTask *checked;
} BufferEvent;

static int compare_events(gconstpointer a, gconstpointer b)
{
    const BufferEvent *first = a;
    const BufferEvent *second = b;
    if (first->moment != second->moment)
        return compare(first->moment, second->moment);
    return first->change - second->change;
}

static bool check_buffers(const GantryShop *shop, const GArray *tasks, GError **error)
{
    g_autoptr(GArray) events = g_array_new(FALSE, FALSE, sizeof(BufferEvent));
    for (guint i = 0; i < tasks->len; i++) {
        const GantryCheckedTask *checked = &g_array_index(tasks, GantryCheckedTask, i);
        const GantryShopMachine *machine = &shop->machines[checked->machine];
        const GantryTime entry =
            gantry_machine_needs_job(machine) ? checked->task->setup_start : checked->task->start;
        if (machine->buffer == GANTRY_UNLIMITED || !checked->queues || entry <= checked->arrival)
            continue;
        const BufferEvent stay[] = {{checked->arrival, 1, checked}, {entry, -1, checked}};
        g_array_append_vals(events, stay, G_N_ELEMENTS(stay));
    }
    g_array_sort(events, compare_events);

    g_autofree int *waiting = g_new0(int, shop->n_stages);
    for (guint i = 0; i < events->len; i++) {
        const BufferEvent *event = &g_array_index(events, BufferEvent, i);
        const int s = shop->machines[event->checked->machine].stage;
        waiting[s] += event->change;
        if (waiting[s] > shop->stages[s].buffer)
            return gantry_checker_fail(
                shop, event->checked, error,
                _("it arrives at minute %s, when the buffer of “%s” (%d places) is full"),
                gantry_notation_time(event->moment).text, gantry_item_label(shop->stages[s].source),
                shop->stages[s].buffer);
    }
    return true;
}

static GantryMeasures measure(const GantryShop *shop, const GArray *tasks, GantryTime changeovers)
{
    g_autofree const GantryTask **last = g_new0(const GantryTask *, shop->n_jobs);
    for (guint i = 0; i < tasks->len; i++) {
        const GantryCheckedTask *checked = &g_array_index(tasks, GantryCheckedTask, i);
        if (last[checked->job] == NULL || checked->task->end > last[checked->job]->end)
            last[checked->job] = checked->task;
    }

    /* Sums of whole thousandths are exact, so minutes come last. */
    GantryMeasures sums = {.of[GANTRY_OBJECTIVE_CHANGEOVER_TIME] = (double)changeovers};
    double *of = sums.of;
    bool any_due = false;
    for (int j = 0; j < shop->n_jobs; j++) {
        const GantryShopJob *job = &shop->jobs[j];
        if (last[j] == NULL)
            continue;
        const double end = (double)last[j]->end;
        of[GANTRY_OBJECTIVE_MAKESPAN] = MAX(of[GANTRY_OBJECTIVE_MAKESPAN], end);
        of[GANTRY_OBJECTIVE_FLOW_TIME] += job->weight * (end - (double)job->release);
        if (job->due == GANTRY_NEVER)
            continue;
        const double lateness = end - (double)job->due;
        of[GANTRY_OBJECTIVE_WEIGHTED_TARDINESS] += job->weight * MAX(lateness, 0);
        of[GANTRY_OBJECTIVE_LATE_JOBS] += lateness > 0 ? job->weight : 0;
        if (!any_due || lateness > of[GANTRY_OBJECTIVE_MAX_LATENESS])
            of[GANTRY_OBJECTIVE_MAX_LATENESS] = lateness;
        any_due = true;
    }
    for (int objective = 0; objective < GANTRY_OBJECTIVE_COUNT; objective++) {
        if (objective != GANTRY_OBJECTIVE_LATE_JOBS)
            of[objective] /= GANTRY_MINUTE;
    }
    return sums;
}

bool gantry_check_schedule(const GantryShop *shop, const GantrySchedule *schedule,
                           GantryMeasures *measures, GError **error)
{
    g_autoptr(GArray) tasks =
        g_array_sized_new(FALSE, FALSE, sizeof(GantryCheckedTask), schedule->tasks->len);
    if (!resolve(shop, schedule, tasks, error))
        return false;

    sort_by_index(tasks, operation_of, shop->n_operations);
    if (!gantry_check_jobs(shop, tasks, schedule->partial, error))
        return false;

    sort_by_turn(shop, schedule, tasks);
    GantryTime changeovers = 0;
    if (!check_machines(shop, tasks, &changeovers, error) || !check_buffers(shop, tasks, error) ||
        !gantry_check_order_rules(shop, tasks, error))
        return false;

    if (measures != NULL)
        *measures = measure(shop, tasks, changeovers);
    return true;
}
