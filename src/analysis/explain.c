#include "analysis/explain.h"

#include "model/error.h"
#include "shop/summary.h"
#include "shop/timetable.h"

#include <glib/gi18n-lib.h>

/* A task of the schedule with the shop's indices, each of which may be GANTRY_NONE. */
typedef struct Step Step;
struct Step {
    const GantryTask *task;
    int job;
    int operation;
    int machine;
    const Step *job_before; /* or NULL, as are the next two */
    const Step *job_after;
    const Step *machine_before;
};

typedef struct {
    const GantryShop *shop;
    const GantrySchedule *schedule;
    GArray *steps; /* Step, by start */
} Reading;

static int compare_times(GantryTime a, GantryTime b)
{
    return (a > b) - (a < b);
}

static int compare_steps(gconstpointer a, gconstpointer b)
{
    const GantryTask *first = ((const Step *)a)->task;
    const GantryTask *second = ((const Step *)b)->task;
    if (first->start != second->start)
        return compare_times(first->start, second->start);
    return compare_times(first->leave, second->leave);
}

static void link_steps(const GantryShop *shop, GArray *steps)
{
    g_autofree Step **last_of_job = g_new0(Step *, shop->n_jobs);
    g_autofree Step **last_of_machine = g_new0(Step *, shop->n_machines);
    for (guint i = 0; i < steps->len; i++) {
        Step *step = &g_array_index(steps, Step, i);
        step->machine_before = last_of_machine[step->machine];
        last_of_machine[step->machine] = step;
        if (step->operation == GANTRY_NONE)
            continue;
        step->job_before = last_of_job[step->job];
        if (step->job_before != NULL)
            last_of_job[step->job]->job_after = step;
        last_of_job[step->job] = step;
    }
}

static GArray *read_steps(const GantryShop *shop, const GantrySchedule *schedule)
{
    GArray *steps = g_array_sized_new(FALSE, FALSE, sizeof(Step), schedule->tasks->len);
    for (guint t = 0; t < schedule->tasks->len; t++) {
        const GantryTask *task = &g_array_index(schedule->tasks, GantryTask, t);
        const Step step = {task, gantry_shop_find_job(shop, task->job),
                           gantry_shop_find_operation(shop, task),
                           gantry_shop_find_machine(shop, task->machine)};
        if (step.machine != GANTRY_NONE)
            g_array_append_val(steps, step);
    }
    g_array_sort(steps, compare_steps);
    link_steps(shop, steps);
    return steps;
}

/* The step of the job that ends last, or NULL. */
static const Step *find_last_step(const GArray *steps, int job)
{
    const Step *last = NULL;
    for (guint i = 0; i < steps->len; i++) {
        const Step *step = &g_array_index(steps, Step, i);
        if (step->job == job && step->operation != GANTRY_NONE &&
            (last == NULL || step->task->end >= last->task->end))
            last = step;
    }
    return last;
}

/* Books an order's time from one moment to the next, so that none is lost or counted twice. */
typedef struct {
    GantryTime reached;
    GantryTime finish;
    const GantryShopMachine *machine;
    GantryStepAccount *account;
} Ledger;

static GantryTime advance(Ledger *ledger, GantryTime until)
{
    const GantryTime from = ledger->reached;
    ledger->reached = MAX(from, MIN(until, ledger->finish));
    return ledger->reached - from;
}

/* Books the machine's working time up to `until` to the cause and returns it; the rest is closed.
 */
static GantryTime book(Ledger *ledger, GantryTime until, GantryCause cause)
{
    const GantryTime from = MAX(ledger->reached, ledger->machine->available);
    const GantryTime passed = advance(ledger, until);
    const GantryTime open = gantry_working_time(ledger->machine->timeline, from, ledger->reached);
    ledger->account->parts[cause] += open;
    ledger->account->parts[GANTRY_CAUSE_CLOSED] += passed - open;
    return open;
}

static void add_rival(GArray *rivals, int job, GantryTime time)
{
    for (guint i = 0; i < rivals->len; i++) {
        if (g_array_index(rivals, GantryRival, i).job == job) {
            g_array_index(rivals, GantryRival, i).time += time;
            return;
        }
    }
    const GantryRival rival = {job, time};
    g_array_append_val(rivals, rival);
}

static int compare_rivals(gconstpointer a, gconstpointer b)
{
    return compare_times(((const GantryRival *)b)->time, ((const GantryRival *)a)->time);
}

static void book_queue(Ledger *ledger, const Step *step)
{
    g_autoptr(GPtrArray) ahead = g_ptr_array_new();
    for (const Step *other = step->machine_before;
         other != NULL && other->task->leave > ledger->reached; other = other->machine_before) {
        if (other->job != GANTRY_NONE)
            g_ptr_array_add(ahead, (gpointer)other);
    }
    for (guint i = ahead->len; i-- > 0;) {
        const Step *other = g_ptr_array_index(ahead, i);
        book(ledger, other->task->setup_start, GANTRY_CAUSE_HELD);
        const GantryTime waited = book(ledger, other->task->leave, GANTRY_CAUSE_QUEUE);
        if (waited > 0)
            add_rival(ledger->account->rivals, other->job, waited);
    }
    g_array_sort(ledger->account->rivals, compare_rivals);
}

static void book_step(const GantryShop *shop, Ledger *ledger, const Step *step)
{
    const GantryTask *task = step->task;
    GantryTime *parts = ledger->account->parts;
    book_queue(ledger, step);
    book(ledger, task->setup_start, GANTRY_CAUSE_HELD);
    book(ledger, task->start, GANTRY_CAUSE_CHANGEOVER);
    book(ledger, task->end, GANTRY_CAUSE_WORK);
    if (step->job_after != NULL && step->job_after->operation == step->operation)
        return;
    parts[GANTRY_CAUSE_BLOCKED] += advance(ledger, task->leave);
    parts[GANTRY_CAUSE_TRANSFER] +=
        advance(ledger, ledger->reached + shop->operations[step->operation].transfer);
}

static void clear_account(gpointer data)
{
    g_array_unref(((GantryStepAccount *)data)->rivals);
}

static void split_time(const GantryShop *shop, const Step *last, GantryExplanation *explanation)
{
    const Step *first = last;
    while (first->job_before != NULL)
        first = first->job_before;

    Ledger ledger = {explanation->release, explanation->finish};
    explanation->parts[GANTRY_CAUSE_PAST] = advance(&ledger, shop->jobs[last->job].ready);
    for (const Step *step = first; step != NULL; step = step->job_after) {
        GantryStepAccount account = {step->task, step->operation, step->machine,
                                     .rivals = g_array_new(FALSE, FALSE, sizeof(GantryRival))};
        ledger.machine = &shop->machines[step->machine];
        ledger.account = &account;
        book_step(shop, &ledger, step);
        for (int cause = 0; cause < GANTRY_CAUSE_COUNT; cause++)
            explanation->parts[cause] += account.parts[cause];
        g_array_append_val(explanation->steps, account);
    }
}

static GantryTime entry_of(const GantryShop *shop, const Step *step)
{
    return gantry_machine_needs_job(&shop->machines[step->machine]) ? step->task->setup_start
                                                                    : step->task->start;
}

/* The step whose start let `step` leave its machine: itself, unless it was blocked. */
static const Step *find_releaser(const Reading *reading, const Step *step)
{
    const GantryShop *shop = reading->shop;
    if (step->task->leave == step->task->end || step->job_after == NULL)
        return step;
    const GantryTime arrival = step->task->leave + shop->operations[step->operation].transfer;
    const int stage = shop->machines[step->job_after->machine].stage;
    for (guint i = 0; i < reading->steps->len; i++) {
        const Step *other = &g_array_index(reading->steps, Step, i);
        if (shop->machines[other->machine].stage == stage && entry_of(shop, other) == arrival)
            return other;
    }
    return step;
}

/* Whether the machine does no work between two moments. */
static bool follows_at_once(const GantryShopMachine *machine, GantryTime from, GantryTime to)
{
    return gantry_working_time(machine->timeline, from, to) == 0;
}

/* The step that `step` waited for; NULL if a release, a pin or `now` decides its start. */
static const Step *find_decider(const Reading *reading, const Step *step)
{
    const GantryShop *shop = reading->shop;
    const GantryShopMachine *machine = &shop->machines[step->machine];
    const Step *own = step->job_before;
    const Step *other = step->machine_before;
    const bool waited_for_other =
        other != NULL && follows_at_once(machine, other->task->leave, step->task->setup_start);
    const bool was_blocked = own != NULL && own->task->leave > own->task->end;
    if (own != NULL && !(was_blocked && waited_for_other) &&
        follows_at_once(machine, own->task->leave + shop->operations[own->operation].transfer,
                        entry_of(shop, step)))
        return own;
    return waited_for_other ? other : NULL;
}

static void trace_chain(const Reading *reading, const Step *last, GArray *chain)
{
    const GantryTask *tasks = &g_array_index(reading->schedule->tasks, GantryTask, 0);
    g_autofree bool *seen = g_new0(bool, reading->schedule->tasks->len);
    for (const Step *step = last; step != NULL && !seen[step->task - tasks];) {
        const guint index = (guint)(step->task - tasks);
        seen[index] = true;
        g_array_prepend_val(chain, index);
        const Step *releaser = find_releaser(reading, step);
        step = seen[releaser->task - tasks] ? find_decider(reading, step) : releaser;
    }
}

/* Changeovers are left out, since another order can shorten them; so no schedule beats this. */
static GantryTime finish_alone(const GantryShop *shop, const GantryShopRoute *route)
{
    GantryTime arrival = shop->jobs[shop->operations[route->first].job].ready;
    for (int op = route->first; op != GANTRY_NONE; op = shop->operations[op].next) {
        const GantryOperation *operation = &shop->operations[op];
        GantryTime end = GANTRY_NEVER;
        for (int c = 0; c < operation->n_choices; c++) {
            const GantryShopMachine *machine = &shop->machines[operation->choices[c].machine];
            end = MIN(end,
                      gantry_timeline_advance(machine->timeline, MAX(arrival, machine->available),
                                              operation->choices[c].duration));
        }
        arrival = end + operation->transfer;
    }
    return arrival;
}

GantryExplanation *gantry_explain(const GantryShop *shop, const GantrySchedule *schedule, int job,
                                  GError **error)
{
    const GantryShopJob *order = &shop->jobs[job];
    g_autoptr(GArray) steps = read_steps(shop, schedule);
    const Step *last = find_last_step(steps, job);
    if (last == NULL) {
        gantry_fail(error, GANTRY_ERROR_INPUT, _("The order “%s” is not on this schedule"),
                    gantry_item_label(order->source));
        return NULL;
    }

    GantryExplanation *explanation = g_new(GantryExplanation, 1);
    *explanation = (GantryExplanation){
        .job = job,
        .release = MIN(MIN(order->release, order->ready), last->task->end),
        .finish = last->task->end,
        .due = order->due,
        .steps = g_array_new(FALSE, FALSE, sizeof(GantryStepAccount)),
        .chain = g_array_new(FALSE, FALSE, sizeof(guint)),
        .alone = GANTRY_NEVER,
    };
    g_array_set_clear_func(explanation->steps, clear_account);
    split_time(shop, last, explanation);
    trace_chain(&(Reading){shop, schedule, steps}, last, explanation->chain);
    for (int r = order->first_route; r < order->first_route + order->n_routes; r++)
        explanation->alone = MIN(explanation->alone, finish_alone(shop, &shop->routes[r]));
    return explanation;
}

void gantry_explanation_free(GantryExplanation *explanation)
{
    g_array_unref(explanation->steps);
    g_array_unref(explanation->chain);
    g_free(explanation);
}
