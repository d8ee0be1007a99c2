/* Edits of whole orders: putting one on, taking it off, another route, and all that are missing. */
#include "analysis/edit-private.h"

#include "methods/solve.h"
#include "model/error.h"
#include "shop/turns.h"

#include <glib/gi18n-lib.h>

/* "Schedule the rest" answers at once; Solve is there to improve on it. */
#define REST_SECONDS 0.3
#define REST_ITERATIONS 2000

/* A turn for a new step, with the times that it would have if nothing else moved. */
typedef struct {
    GantryTurn turn;
    int choice;
    GantryTime start;
    GantryTime end;
} Berth;

static int job_of(const GantryShop *shop, int op)
{
    return op == GANTRY_NONE ? GANTRY_NONE : shop->operations[op].job;
}

static Berth berth_at(const GantryEditor *editor, int op, int choice, GantryTurn turn,
                      GantryTime arrival)
{
    const GantryShop *shop = editor->shop;
    const GantryShopMachine *machine = &shop->machines[turn.machine];
    const GantryTime free =
        turn.before != GANTRY_NONE ? editor->task_of[turn.before]->leave : machine->available;
    Berth berth = {turn, choice};
    gantry_machine_fit(
        machine, MAX(free, editor->plan->now), arrival,
        gantry_machine_changeover(machine, job_of(shop, turn.before), job_of(shop, op)),
        shop->operations[op].choices[choice].duration, &berth.start, &berth.end);
    return berth;
}

static bool delays_next(const GantryEditor *editor, int op, const Berth *berth)
{
    const GantryShop *shop = editor->shop;
    const GantryShopMachine *machine = &shop->machines[berth->turn.machine];
    const GantryTime changeover =
        gantry_machine_changeover(machine, job_of(shop, op), job_of(shop, berth->turn.after));
    return gantry_timeline_advance(machine->timeline, berth->end, changeover) >
           editor->task_of[berth->turn.after]->start;
}

/* The first gap on a machine that is long enough. */
static Berth berth_in_gap(const GantryEditor *editor, int op, int choice, GantryTime arrival)
{
    GantryTurn turn = {editor->shop->operations[op].choices[choice].machine, GANTRY_NONE};
    const GArray *lane = editor->lanes[turn.machine];
    for (guint i = 0; i < lane->len; i++) {
        turn.after = g_array_index(lane, int, i);
        const Berth berth = berth_at(editor, op, choice, turn, arrival);
        if (!delays_next(editor, op, &berth) && editor->task_of[turn.after]->start > arrival)
            return berth;
        turn.before = turn.after;
    }
    turn.after = GANTRY_NONE;
    return berth_at(editor, op, choice, turn, arrival);
}

/* The turn on a machine at which the order, on its old route, reached that stage. */
static Berth berth_as_before(const GantryEditor *editor, int op, int choice, GantryTime arrival)
{
    const GantryShop *shop = editor->shop;
    const int job = job_of(shop, op);
    const int machine = shop->operations[op].choices[choice].machine;
    const int first = shop->routes[gantry_editor_route_of(editor, job)].first;
    GantryTime moment = MAX(arrival, editor->task_of[first]->start);
    for (int old = first; old != GANTRY_NONE && editor->task_of[old] != NULL;
         old = shop->operations[old].next) {
        const int stage = shop->machines[gantry_plan_machine(editor->plan, old)].stage;
        if (stage == shop->machines[machine].stage && editor->task_of[old]->start >= moment) {
            moment = editor->task_of[old]->start;
            break;
        }
    }
    const GantryTurn turn = gantry_editor_turn_at(editor, machine, moment, job, GANTRY_NONE);
    return berth_at(editor, op, choice, turn, moment);
}

static Berth best_berth(const GantryEditor *editor, int op, GantryTime arrival)
{
    const GantryOperation *operation = &editor->shop->operations[op];
    const bool is_new = gantry_editor_route_of(editor, operation->job) == GANTRY_NONE;
    Berth best = {.end = G_MAXINT64};
    for (int c = 0; c < operation->n_choices; c++) {
        const Berth berth = (is_new ? berth_in_gap : berth_as_before)(editor, op, c, arrival);
        if (berth.end < best.end)
            best = berth;
    }
    return best;
}

static Berth berth_of_drop(const GantryEditor *editor, const GantryDrop *drop, GantryTime arrival)
{
    const int choice = gantry_shop_find_choice(editor->shop, drop->operation, drop->turn.machine);
    return berth_at(editor, drop->operation, choice, drop->turn, MAX(arrival, drop->wait_until));
}

/* Puts the steps of a route between the others, one by one. `drop` may be NULL. */
static GantryEdit *thread_route(const GantryEditor *editor, int route, const GantryDrop *drop,
                                GError **error)
{
    const GantryShop *shop = editor->shop;
    const int first = shop->routes[route].first;
    g_autoptr(GantryPlan) list = gantry_plan_copy(editor->plan);
    gantry_plan_take_out_job(list, job_of(shop, first));

    GantryTime arrival = shop->jobs[job_of(shop, first)].ready;
    for (int op = first; op != GANTRY_NONE; op = shop->operations[op].next) {
        const Berth berth = drop != NULL && drop->operation == op
                                ? berth_of_drop(editor, drop, arrival)
                                : best_berth(editor, op, arrival);
        const int position = gantry_editor_position_at(editor, berth.start);
        list->choice[op] = berth.choice;
        if (gantry_plan_put_in(list, op, berth.turn.after, position) != GANTRY_NONE) {
            gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE,
                        _("The order’s earlier steps cannot be done before that turn"));
            return NULL;
        }
        arrival = MIN(berth.end + shop->operations[op].transfer, GANTRY_NEVER);
    }
    return gantry_editor_finish(editor, list, drop, error);
}

/* Takes the orders one after another on all machines, which keeps every rule of order and never
 * deadlocks. */
static GantryEdit *queue_route(const GantryEditor *editor, int route, const GantryDrop *drop,
                               GError **error)
{
    g_autofree int *choices = gantry_editor_copy_choices(editor);
    GantryTurn turn = {GANTRY_NONE, GANTRY_NONE, GANTRY_NONE};
    if (drop != NULL) {
        turn = drop->turn;
        choices[drop->operation] =
            gantry_shop_find_choice(editor->shop, drop->operation, turn.machine);
    }
    g_autoptr(GantryPlan) list = gantry_editor_reorder(editor, route, turn, choices);
    return gantry_editor_finish(editor, list, drop, error);
}

static GantryEdit *place_route(const GantryEditor *editor, int route, const GantryDrop *drop,
                               GError **error)
{
    const GantryShop *shop = editor->shop;
    if (shop->same_job_order)
        return queue_route(editor, route, drop, error);
    if (!shop->families_together && !shop->has_limited_buffers)
        return thread_route(editor, route, drop, error);
    GantryEdit *edit = thread_route(editor, route, drop, NULL);
    return edit != NULL ? edit : queue_route(editor, route, drop, error);
}

/* The earliest step of any of the job's routes that the machine can do, or GANTRY_NONE. */
static int find_step_for(const GantryShop *shop, const GantryShopJob *job, int machine)
{
    int found = GANTRY_NONE;
    const GantryShopRoute *last = &shop->routes[job->first_route + job->n_routes - 1];
    for (int op = shop->routes[job->first_route].first; op < last->first + last->length; op++) {
        if (gantry_shop_find_choice(shop, op, machine) != GANTRY_NONE &&
            (found == GANTRY_NONE || shop->operations[op].number < shop->operations[found].number))
            found = op;
    }
    return found;
}

GantryEdit *gantry_editor_put_order(const GantryEditor *editor, int job, int machine,
                                    GantryTime start, GantryTime snap, GError **error)
{
    const GantryShop *shop = editor->shop;
    if (gantry_editor_route_of(editor, job) != GANTRY_NONE) {
        gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("This order is on the schedule already"));
        return NULL;
    }
    if (machine == GANTRY_NONE)
        return place_route(editor, shop->jobs[job].first_route, NULL, error);

    const int op = find_step_for(shop, &shop->jobs[job], machine);
    if (op == GANTRY_NONE) {
        gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("“%s” can do no step of this order"),
                    gantry_item_label(shop->machines[machine].source));
        return NULL;
    }
    const GantryDrop drop = gantry_editor_drop_at(editor, op, machine, start, snap);
    return place_route(editor, shop->operations[op].route, &drop, error);
}

/* Whether the job is on the schedule and can leave its route. */
static bool can_lift(const GantryEditor *editor, int job, GError **error)
{
    const int route = gantry_editor_route_of(editor, job);
    if (route == GANTRY_NONE)
        return gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("This order is not on the schedule"));
    if (gantry_editor_has_begun(editor, editor->shop->routes[route].first))
        return gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("This order has begun already"));
    return true;
}

GantryEdit *gantry_editor_take_off(const GantryEditor *editor, int job, GError **error)
{
    if (!can_lift(editor, job, error))
        return NULL;
    g_autoptr(GantryPlan) list = gantry_plan_copy(editor->plan);
    gantry_plan_take_out_job(list, job);
    return gantry_editor_finish(editor, list, NULL, error);
}

static bool is_unpinned(const GantryEditor *editor, int route, GError **error)
{
    const GantryShop *shop = editor->shop;
    for (int op = shop->routes[route].first; op != GANTRY_NONE; op = shop->operations[op].next) {
        if (editor->plan->pin[op] == GANTRY_UNSET)
            continue;
        g_autofree char *step = gantry_describe_step(shop, op);
        return gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("The pin on %s is in the way"), step);
    }
    return true;
}

GantryEdit *gantry_editor_switch_route(const GantryEditor *editor, int route, GError **error)
{
    const int job = job_of(editor->shop, editor->shop->routes[route].first);
    if (!can_lift(editor, job, error) ||
        !is_unpinned(editor, gantry_editor_route_of(editor, job), error))
        return NULL;
    return place_route(editor, route, NULL, error);
}

/* A short search from `from`, whose result has only the editor's own pins. */
static GantryEdit *complete(const GantryEditor *editor, const GantrySchedule *from, double seconds,
                            GError **error)
{
    GantrySolveOptions options = gantry_solve_options_default(editor->shop);
    options.from = from;
    options.seconds = seconds;
    options.iterations = REST_ITERATIONS;
    options.threads = 1;
    g_autoptr(GantrySchedule) schedule = gantry_solve(editor->shop, &options, error);
    if (schedule == NULL)
        return NULL;
    for (guint t = 0; t < schedule->tasks->len; t++) {
        GantryTask *task = &g_array_index(schedule->tasks, GantryTask, t);
        task->pinned =
            editor->plan->pin[gantry_shop_find_operation(editor->shop, task)] != GANTRY_UNSET;
    }
    return gantry_editor_accept(editor, schedule, error);
}

GantryEdit *gantry_editor_schedule_rest(const GantryEditor *editor, GError **error)
{
    g_autoptr(GantrySchedule) held = gantry_item_copy(editor->schedule);
    for (guint t = 0; t < held->tasks->len; t++)
        g_array_index(held->tasks, GantryTask, t).pinned = true;
    GantryEdit *edit = complete(editor, held, REST_SECONDS, NULL);
    return edit != NULL ? edit : complete(editor, editor->schedule, 0, error);
}
