#include "analysis/edit.h"
#include "model/error.h"
#include "shop/checker.h"
#include "support/sample.h"
#include "support/solving.h"

#include <string.h>

#define MINUTES(n) ((n)*GANTRY_MINUTE)

enum {
    SAW,
    PRESS,
    SPARE
};
enum {
    A1,
    A2,
    B1,
    B2,
    C1,
    C2
};

/* A shop, and the schedule that the edits so far have led to. */
typedef struct {
    GantryShop *shop;
    GantrySchedule *schedule;
    GantryEditor *editor;
} Desk;

static void desk_clear(Desk *desk)
{
    g_clear_pointer(&desk->editor, gantry_editor_free);
    g_clear_pointer(&desk->schedule, gantry_item_unref);
    gantry_shop_unref(desk->shop);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Desk, desk_clear)

static void show(Desk *desk, const GantrySchedule *schedule)
{
    g_autoptr(GError) error = NULL;
    g_clear_pointer(&desk->editor, gantry_editor_free);
    g_clear_pointer(&desk->schedule, gantry_item_unref);
    desk->schedule = schedule != NULL ? gantry_item_ref(schedule) : NULL;
    desk->editor = gantry_editor_new(desk->shop, schedule, &error);
    g_assert_no_error(error);
}

static void take(Desk *desk, GantryEdit *result)
{
    g_autoptr(GantryEdit) edit = result;
    g_assert_nonnull(edit);
    g_assert_true(edit->schedule->edited);
    show(desk, edit->schedule);
}

static const GantryTask *task_of(const Desk *desk, int op)
{
    for (guint t = 0; desk->schedule != NULL && t < desk->schedule->tasks->len; t++) {
        const GantryTask *task = &g_array_index(desk->schedule->tasks, GantryTask, t);
        if (gantry_shop_find_operation(desk->shop, task) == op)
            return task;
    }
    return NULL;
}

static void assert_starts(const Desk *desk, int op, int minute)
{
    g_assert_cmpint(task_of(desk, op)->start, ==, MINUTES(minute));
}

static void assert_refused(const GantryEdit *edit, GError **error, const char *reason)
{
    g_assert_null(edit);
    g_assert_nonnull(strstr((*error)->message, reason));
    g_clear_error(error);
}

/* A, B and C, each 10 min on the saw and then 20 min on the press: 10-30, 30-50 and 50-70. The
 * spare press is down from minute 40 to 100. */
static Desk three_orders(const char *rules)
{
    g_autofree char *content = g_strdup_printf(
        "<plant %s><stage id='s'><machine id='saw'/></stage><stage id='p'><machine id='press'/>"
        "<machine id='spare' speed='0.1'><down from='40' to='100'/></machine></stage></plant>"
        "<families><family id='f'/></families><products><product id='P'><route>"
        "<step stage='s' time='10'/><step stage='p' time='20'/></route></product></products>"
        "<jobs><job id='A' product='P' family='f'/><job id='B' product='P' family='f'/>"
        "<job id='C' product='P'/></jobs>",
        rules);
    Desk desk = {solving_parse_shop("", content)};
    show(&desk, NULL);
    for (int job = 0; job < 3; job++)
        take(&desk, gantry_editor_put_order(desk.editor, job, GANTRY_NONE, 0, 0, NULL));
    assert_starts(&desk, C2, 50);
    g_assert_false(desk.schedule->partial);
    return desk;
}

static void test_move_keeps_other_machines(void)
{
    g_auto(Desk) desk = three_orders("");
    take(&desk, gantry_editor_move(desk.editor, C2, PRESS, MINUTES(12), 0, NULL));
    assert_starts(&desk, C1, 20);
    assert_starts(&desk, C2, 30);
    assert_starts(&desk, A2, 50);
    g_assert_false(task_of(&desk, C2)->pinned);
}

static void test_work_stays_work(void)
{
    g_auto(Desk) desk = three_orders("");
    g_autoptr(GantryEdit) edit = gantry_editor_reassign(desk.editor, A2, SPARE, NULL);
    g_assert_cmpint(edit->duration, ==, MINUTES(200));
    g_assert_cmpint(edit->task->end, ==, MINUTES(270));
    g_assert_cmpfloat(edit->before.of[GANTRY_OBJECTIVE_MAKESPAN], ==, 70);
    g_assert_cmpfloat(edit->schedule->figures.measures.of[GANTRY_OBJECTIVE_MAKESPAN], ==, 270);
}

static void test_free_time_takes_a_pin(void)
{
    g_auto(Desk) desk = three_orders("");
    g_autoptr(GantryEdit) near =
        gantry_editor_move(desk.editor, C2, PRESS, MINUTES(52), MINUTES(5), NULL);
    g_assert_false(near->changed);

    GantryEdit *far = gantry_editor_move(desk.editor, C2, PRESS, MINUTES(200), MINUTES(5), NULL);
    g_assert_true(far->took_pin);
    take(&desk, far);
    assert_starts(&desk, C2, 200);
    take(&desk, gantry_editor_pin_step(desk.editor, C2, false, NULL));
    assert_starts(&desk, C2, 50);
}

static void test_refusals(void)
{
    g_auto(Desk) desk = three_orders("");
    GError *error = NULL;
    assert_refused(gantry_editor_move(desk.editor, A1, PRESS, 0, 0, &error), &error, "cannot do");
    assert_refused(gantry_editor_shift(desk.editor, A1, -1, &error), &error, "next");
    take(&desk, gantry_editor_pin_order(desk.editor, 0, true, NULL));
    assert_refused(gantry_editor_shift(desk.editor, B2, -1, &error), &error,
                   "pin on step 2 of “A”");
}

static void test_cycle(void)
{
    g_auto(Desk) desk = {solving_parse_shop(
        "", "<plant><stage id='s'><machine id='m'/></stage><stage id='t'><machine id='n'/></stage>"
            "</plant><jobs><job id='A'><route><step stage='s' time='3'/><step stage='t' time='3'/>"
            "</route></job><job id='B'><route><step stage='t' time='9'/><step stage='s' time='3'/>"
            "</route></job></jobs>")};
    show(&desk, NULL);
    take(&desk, gantry_editor_put_order(desk.editor, 0, GANTRY_NONE, 0, 0, NULL));
    take(&desk, gantry_editor_put_order(desk.editor, 1, GANTRY_NONE, 0, 0, NULL));
    GError *error = NULL;
    assert_refused(gantry_editor_shift(desk.editor, B2, -1, &error), &error, "cycle");
}

static void test_rules_of_order(void)
{
    g_auto(Desk) desk = three_orders("job-order='same' families='together'");
    GError *error = NULL;
    assert_refused(gantry_editor_shift(desk.editor, C2, -1, &error), &error, "must run together");
    take(&desk, gantry_editor_shift(desk.editor, B2, -1, NULL));
    assert_starts(&desk, B1, 0);
    take(&desk, gantry_editor_shift(desk.editor, A2, 1, NULL));
    assert_starts(&desk, C1, 0);
    assert_starts(&desk, B1, 10);
    assert_starts(&desk, A1, 20);
}

static void test_rest_fills_in(void)
{
    g_auto(Desk) desk = three_orders("");
    show(&desk, NULL);
    take(&desk, gantry_editor_put_order(desk.editor, 1, SAW, MINUTES(100), 0, NULL));
    take(&desk, gantry_editor_schedule_rest(desk.editor, NULL));
    assert_starts(&desk, B1, 100);
    assert_starts(&desk, B2, 110);
    g_assert_false(task_of(&desk, B2)->pinned);
    g_assert_cmpfloat(desk.schedule->figures.measures.of[GANTRY_OBJECTIVE_MAKESPAN], ==, 130);
}

static int pick(GRand *rand, int count)
{
    return g_rand_int_range(rand, 0, count);
}

/* `touched` receives the job whose pins the edit may change. */
static GantryEdit *edit_at_random(const Desk *desk, GRand *rand, int *touched, GError **error)
{
    const GantryEditor *editor = desk->editor;
    const int op = pick(rand, desk->shop->n_operations);
    const GantryOperation *operation = &desk->shop->operations[op];
    const int machine = operation->choices[pick(rand, operation->n_choices)].machine;
    const GantryTask *task = task_of(desk, op);
    const GantryTime moment = (task != NULL ? task->start : 0) + MINUTES(pick(rand, 400) - 200);
    *touched = operation->job;
    if (gantry_editor_route_of(editor, operation->job) == GANTRY_NONE)
        return gantry_editor_put_order(editor, operation->job, machine, moment, 0, error);
    if (task == NULL)
        return gantry_editor_switch_route(editor, operation->route, error);
    switch (pick(rand, 9)) {
    case 0:
        return gantry_editor_pin_step(editor, op, !task->pinned, error);
    case 1:
        return gantry_editor_pin_order(editor, operation->job, false, error);
    case 2:
        return gantry_editor_take_off(editor, operation->job, error);
    case 3:
        return gantry_editor_shift(editor, op, g_rand_boolean(rand) ? 1 : -1, error);
    case 4:
        return gantry_editor_reassign(editor, op, machine, error);
    default:
        return gantry_editor_move(editor, op, machine, moment, MINUTES(30), error);
    }
}

static void assert_keeps_pins(const Desk *desk, const GantrySchedule *before, int touched)
{
    for (guint t = 0; t < before->tasks->len; t++) {
        const GantryTask *old = &g_array_index(before->tasks, GantryTask, t);
        const bool has_begun = old->start < before->now;
        if (!old->pinned || (gantry_shop_find_job(desk->shop, old->job) == touched && !has_begun))
            continue;
        const GantryTask *task = task_of(desk, gantry_shop_find_operation(desk->shop, old));
        g_assert_true(task->pinned);
        g_assert_cmpint(task->start, ==, old->start);
        g_assert_cmpstr(task->machine, ==, old->machine);
    }
}

static void solve(Desk *desk, GantryTime now)
{
    GantrySolveOptions options = solving_options(desk->shop, "auto", 5);
    options.from = desk->schedule;
    options.now = now;
    g_autoptr(GantrySchedule) schedule = solving_run(desk->shop, &options);
    show(desk, schedule);
}

/* Returns whether the edit was made. */
static bool try_random_edit(Desk *desk, GRand *rand)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GantrySchedule) before = gantry_item_ref(desk->schedule);
    int touched = GANTRY_NONE;
    GantryEdit *edit = edit_at_random(desk, rand, &touched, &error);
    if (edit == NULL) {
        g_assert_nonnull(error);
        /* Only a rule of order is left to the checker to find. */
        if (!desk->shop->families_together && !desk->shop->same_job_order)
            g_assert_error(error, GANTRY_ERROR, GANTRY_ERROR_NO_SCHEDULE);
        g_test_message("refused: %s", error->message);
        return false;
    }
    take(desk, edit);
    gantry_check_schedule(desk->shop, desk->schedule, NULL, &error);
    g_assert_no_error(error);
    assert_keeps_pins(desk, before, touched);
    return true;
}

static void test_random_edits(void)
{
    const int n_plants = 200;
    const int n_edits = 30;
    int made = 0;
    for (int seed = 1; seed <= n_plants; seed++) {
        g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 8, 4);
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_auto(Desk) desk = {solving_shop_of(project)};
        solve(&desk, GANTRY_UNSET);
        if (seed % 4 == 0)
            solve(&desk, MINUTES(60));
        for (int i = 0; i < n_edits; i++)
            made += try_random_edit(&desk, rand);
    }
    g_test_message("%d edits were made", made);
    g_assert_cmpint(made, >, n_plants * n_edits / 2);
}

static void test_random_plants_by_hand(void)
{
    for (int seed = 1; seed <= 60; seed++) {
        g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 4, 3);
        g_auto(Desk) desk = {solving_shop_of(project)};
        show(&desk, NULL);
        for (int job = 0; job < desk.shop->n_jobs; job += 2)
            take(&desk, gantry_editor_put_order(desk.editor, job, GANTRY_NONE, 0, 0, NULL));
        g_autoptr(GantrySchedule) by_hand = gantry_item_ref(desk.schedule);
        take(&desk, gantry_editor_schedule_rest(desk.editor, NULL));
        g_assert_false(desk.schedule->partial);
        for (guint t = 0; t < by_hand->tasks->len && !desk.shop->families_together; t++) {
            const GantryTask *old = &g_array_index(by_hand->tasks, GantryTask, t);
            const GantryTask *task = task_of(&desk, gantry_shop_find_operation(desk.shop, old));
            g_assert_cmpint(task->start, ==, old->start);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edit/move-keeps-other-machines", test_move_keeps_other_machines);
    g_test_add_func("/edit/work-stays-work", test_work_stays_work);
    g_test_add_func("/edit/free-time-takes-a-pin", test_free_time_takes_a_pin);
    g_test_add_func("/edit/refusals", test_refusals);
    g_test_add_func("/edit/cycle", test_cycle);
    g_test_add_func("/edit/rules-of-order", test_rules_of_order);
    g_test_add_func("/edit/rest-fills-in", test_rest_fills_in);
    g_test_add_func("/edit/random-edits", test_random_edits);
    g_test_add_func("/edit/random-plants-by-hand", test_random_plants_by_hand);
    return g_test_run();
}
