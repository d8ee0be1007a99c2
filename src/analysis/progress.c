#include "analysis/progress.h"

#include "model/edit-changeovers.h"
#include "shop/checker.h"
#include "shop/review.h"

#include <math.h>

/* Which of a schedule's tasks are done: those of each job up to some step. */
typedef struct {
    GantryProject *draft;
    GantryShop *shop; /* from before the marks */
    GantrySchedule *schedule;
    int *last_done; /* by job: a step's number, or 0 */
} Marks;

static Marks begin_marks(GantryProject *draft, const char *id)
{
    g_autoptr(GantryProject) before = gantry_project_copy(draft);
    const int index = gantry_project_index_of(draft, GANTRY_KIND_SCHEDULE, id);
    Marks marks = {draft, .schedule = gantry_project_edit(draft, GANTRY_KIND_SCHEDULE, index)};
    marks.shop = gantry_review_find_shop(before, marks.schedule);
    marks.last_done = g_new0(int, marks.shop->n_jobs + 1);
    return marks;
}

static void clear_marks(Marks *marks)
{
    gantry_shop_unref(marks->shop);
    g_free(marks->last_done);
}

static void mark(Marks *marks, const char *id, int step)
{
    const int job = gantry_shop_find_job(marks->shop, id);
    if (job != GANTRY_NONE)
        marks->last_done[job] = MAX(marks->last_done[job], step);
}

static bool is_done(const Marks *marks, const GantryTask *task)
{
    const int job = gantry_shop_find_job(marks->shop, task->job);
    return job != GANTRY_NONE && task->step <= marks->last_done[job];
}

static gpointer edit_by_id(GantryProject *draft, GantryKind kind, const char *id)
{
    return gantry_project_edit(draft, kind, gantry_project_index_of(draft, kind, id));
}

/* The parts of a split lot become one step, from the first start to the last end. */
static void record(Marks *marks, const GantryTask *task)
{
    const GantryShop *shop = marks->shop;
    const int op = gantry_shop_find_operation(shop, task);
    if (op == GANTRY_NONE)
        return;
    GantryJob *job = edit_by_id(marks->draft, GANTRY_KIND_JOB, task->job);
    if (task->step == (int)job->done->len) {
        GantryDoneStep *done = &g_array_index(job->done, GantryDoneStep, task->step - 1);
        done->end = MAX(done->end, task->end);
    } else if (task->step == (int)job->done->len + 1) {
        const GantryDoneStep done = {task->machine, task->start, task->end};
        job->done_route = shop->routes[shop->operations[op].route].source->id;
        g_array_append_val(job->done, done);
    }
}

static const GantryChangeovers *table_of(const GantryProject *project, const GantryMachine *machine)
{
    int index = gantry_changeovers_find(project, machine->stage, machine->item.id);
    if (index < 0 && machine->like != NULL)
        index = gantry_changeovers_find(project, machine->stage, machine->like);
    if (index < 0)
        index = gantry_changeovers_find(project, machine->stage, NULL);
    return index < 0 ? NULL : gantry_project_get(project, GANTRY_KIND_CHANGEOVERS, index);
}

static void remember_set_up(Marks *marks, const GantryTask *task)
{
    const GantryShop *shop = marks->shop;
    const GantryShopJob *job = &shop->jobs[gantry_shop_find_job(shop, task->job)];
    const int m = gantry_shop_find_machine(shop, task->machine);
    const GantryChangeovers *table = table_of(shop->project, shop->machines[m].source);
    if (table == NULL)
        return;
    const char *key = NULL;
    if (table->by == GANTRY_BY_FAMILY)
        key = gantry_job_family(job->source, job->product);
    else if (table->by == GANTRY_BY_PRODUCT)
        key = job->source->product;
    /* Without a key, the job's id stands for one that the table does not list. */
    GantryMachine *machine = edit_by_id(marks->draft, GANTRY_KIND_MACHINE, task->machine);
    machine->set_up_for = key != NULL ? key : job->source->item.id;
}

/* Without this, open steps could be planned into the time that done ones took. */
static void hold_until(Marks *marks, const char *id, GantryTime moment)
{
    GantryMachine *machine = edit_by_id(marks->draft, GANTRY_KIND_MACHINE, id);
    machine->available = MAX(machine->available, moment);
}

static int compare_tasks(gconstpointer a, gconstpointer b)
{
    const GantryTask *first = a;
    const GantryTask *second = b;
    if (first->start != second->start)
        return first->start < second->start ? -1 : 1;
    return (first->end > second->end) - (first->end < second->end);
}

/* Moves the done tasks from the schedule to their jobs, and returns their number. */
static guint move_to_jobs(Marks *marks)
{
    GArray *tasks = marks->schedule->tasks;
    g_autofree bool *has_work_left = g_new0(bool, marks->shop->n_machines);
    g_array_sort(tasks, compare_tasks);
    guint kept = 0;
    for (guint t = 0; t < tasks->len; t++) {
        const GantryTask task = g_array_index(tasks, GantryTask, t);
        const int machine = gantry_shop_find_machine(marks->shop, task.machine);
        const bool done = is_done(marks, &task);
        if (done)
            record(marks, &task);
        else
            g_array_index(tasks, GantryTask, kept++) = task;
        if (machine != GANTRY_NONE && done && !has_work_left[machine]) {
            remember_set_up(marks, &task);
            hold_until(marks, task.machine, task.end);
        }
        if (machine != GANTRY_NONE && !done)
            has_work_left[machine] = true;
    }
    const guint moved = tasks->len - kept;
    g_array_set_size(tasks, kept);
    return moved;
}

bool gantry_refresh_schedule(const GantryProject *draft, GantrySchedule *schedule)
{
    g_autoptr(GantryProject) snapshot = gantry_project_copy(draft);
    g_autoptr(GantryShop) shop = gantry_review_find_shop(snapshot, schedule);
    if (!gantry_check_schedule(shop, schedule, &schedule->figures.measures, NULL))
        return false;
    schedule->fingerprint = shop->fingerprint;
    schedule->figures.lower_bound = NAN;
    schedule->figures.optimal = false;
    return true;
}

static guint finish_marks(Marks *marks)
{
    const bool was_current = !gantry_shop_outdates(marks->shop, marks->schedule);
    if (was_current)
        marks->schedule->fingerprint = marks->shop->fingerprint;
    const guint count = move_to_jobs(marks);
    if (was_current && count > 0)
        gantry_refresh_schedule(marks->draft, marks->schedule);
    clear_marks(marks);
    return count;
}

void gantry_mark_done(GantryProject *draft, const char *schedule, const char *job, int step)
{
    Marks marks = begin_marks(draft, schedule);
    mark(&marks, job, step);
    finish_marks(&marks);
}

static void advance_now(GantrySchedule *schedule, GantryTime moment)
{
    schedule->now = MAX(schedule->now, moment);
    for (guint t = 0; t < schedule->tasks->len; t++) {
        GantryTask *task = &g_array_index(schedule->tasks, GantryTask, t);
        task->pinned |= task->setup_start < moment;
    }
}

static guint mark_by(GantryProject *draft, const char *schedule, GantryTime moment, bool if_begun)
{
    Marks marks = begin_marks(draft, schedule);
    GArray *tasks = marks.schedule->tasks;
    for (guint t = 0; t < tasks->len; t++) {
        GantryTask *task = &g_array_index(tasks, GantryTask, t);
        if (if_begun ? task->start < moment : task->end <= moment)
            mark(&marks, task->job, task->step);
    }
    if (!if_begun && !gantry_shop_outdates(marks.shop, marks.schedule))
        advance_now(marks.schedule, moment);
    return finish_marks(&marks);
}

guint gantry_mark_done_until(GantryProject *draft, const char *schedule, GantryTime moment)
{
    return mark_by(draft, schedule, moment, false);
}

guint gantry_mark_begun_as_done(GantryProject *draft, const char *schedule, GantryTime moment)
{
    return mark_by(draft, schedule, moment, true);
}

void gantry_finish_changeovers(GantryProject *draft, const char *schedule, GantryTime moment)
{
    Marks marks = begin_marks(draft, schedule);
    for (guint t = 0; t < marks.schedule->tasks->len; t++) {
        GantryTask *task = &g_array_index(marks.schedule->tasks, GantryTask, t);
        if (task->setup_start >= moment ||
            gantry_shop_find_operation(marks.shop, task) == GANTRY_NONE ||
            gantry_shop_find_machine(marks.shop, task->machine) == GANTRY_NONE)
            continue;
        remember_set_up(&marks, task);
        hold_until(&marks, task->machine, task->start);
        task->setup_start = task->start;
    }
    clear_marks(&marks);
}

/* A machine that was held for the step is free from its start again. */
static void release_machine(GantryProject *draft, const GantryDoneStep *step)
{
    const GantryMachine *machine = gantry_project_find(draft, GANTRY_KIND_MACHINE, step->machine);
    if (machine == NULL || machine->available != step->end)
        return;
    GantryMachine *edited = edit_by_id(draft, GANTRY_KIND_MACHINE, step->machine);
    edited->available = MAX(step->start, 0);
}

void gantry_mark_not_done(GantryProject *draft, const char *job, int step)
{
    GantryJob *order = edit_by_id(draft, GANTRY_KIND_JOB, job);
    const guint kept = CLAMP(step - 1, 0, (int)order->done->len);
    for (guint i = order->done->len; i > kept; i--)
        release_machine(draft, &g_array_index(order->done, GantryDoneStep, i - 1));
    g_array_set_size(order->done, kept);
    if (order->done->len == 0)
        order->done_route = NULL;
}
