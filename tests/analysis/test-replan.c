#include "analysis/changes.h"
#include "analysis/progress.h"
#include "analysis/replan.h"
#include "shop/review.h"
#include "support/project-text.h"
#include "support/sample.h"
#include "support/solving.h"

#include <string.h>

/* The sheet-metal example starts on Monday at 06:00. */
#define TUESDAY_TEN (GANTRY_DAY + 4 * GANTRY_HOUR)

static GantryShop *shop_of(const GantryProject *draft)
{
    g_autoptr(GantryProject) snapshot = gantry_project_copy(draft);
    return gantry_shop_new(snapshot, NULL, NULL);
}

static GantrySchedule *saved(GantryProject *project)
{
    return gantry_project_edit(project, GANTRY_KIND_SCHEDULE, 0);
}

static void add_schedule(GantryProject *project, gint64 iterations)
{
    g_autoptr(GantryShop) shop = shop_of(project);
    const GantrySolveOptions options = solving_options(shop, "auto", iterations);
    g_autoptr(GantrySchedule) schedule = solving_run(shop, &options);
    gantry_project_add_schedule(project, schedule);
}

static GantryProject *sheet_metal(void)
{
    const char *path =
        g_test_get_filename(G_TEST_DIST, "../data/examples/sheet-metal.gantry", NULL);
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    GantryProject *project = project_from_text(text);
    add_schedule(project, 100);
    return project;
}

static GantrySchedule *replan(GantryProject *project, GantryTime now, GPtrArray *notes)
{
    g_autoptr(GantrySchedule) from =
        gantry_prepare_replan(project, saved(project)->item.id, now, notes);
    g_autoptr(GantryShop) shop = shop_of(project);
    GantrySolveOptions options = solving_options(shop, "auto", 20);
    options.from = from;
    options.now = now;
    return solving_run(shop, &options);
}

static GantryTask *task_after(GantrySchedule *schedule, const char *machine, GantryTime moment)
{
    GantryTask *first = NULL;
    for (guint t = 0; t < schedule->tasks->len; t++) {
        GantryTask *task = &g_array_index(schedule->tasks, GantryTask, t);
        if (g_str_equal(task->machine, machine) && task->end > moment &&
            (first == NULL || task->start < first->start))
            first = task;
    }
    g_assert_nonnull(first);
    return first;
}

static void assert_is_valid(GantryProject *project)
{
    g_autofree char *text = project_to_text(project);
    g_autoptr(GantryProject) loaded = project_from_text(text);
    g_autoptr(GantryShop) shop = shop_of(loaded);
    g_assert_cmpint(gantry_review_schedule(shop, saved(loaded), "", NULL, NULL), ==,
                    GANTRY_VERDICT_VALID);
}

static void test_nothing_moves_without_a_gain(void)
{
    for (guint32 seed = 1; seed <= 100; seed++) {
        g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 6, 3);
        add_schedule(project, 5);
        g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
        g_autoptr(GantrySchedule) after = replan(project, 0, notes);
        g_assert_cmpuint(notes->len, ==, 0);

        const GantrySchedule *before = saved(project);
        const double gain = before->figures.measures.of[project->objective] -
                            after->figures.measures.of[project->objective];
        g_assert_cmpfloat(gain, >=, 0);
        g_autoptr(GantryShop) shop = shop_of(project);
        g_autoptr(GantryChanges) changes = gantry_changes_new(shop, before, after);
        if (gain == 0)
            g_assert_cmpint(changes->n_steps[GANTRY_MOVE_NONE], ==, after->tasks->len);
    }
}

static void test_breakdown(void)
{
    g_autoptr(GantryProject) project = sheet_metal();
    const GantryTask running = *task_after(saved(project), "coat-1", TUESDAY_TEN);
    const GantryTime now = (running.start + running.end) / 2;
    GantryTask *pinned = task_after(saved(project), "coat-1", running.end);
    pinned->pinned = true;
    const GantryPeriod down = {now, pinned->end};
    gantry_add_down_time(project, "coat-1", down);

    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GantrySchedule) after = replan(project, now, notes);
    g_assert_cmpuint(notes->len, ==, 1);
    g_assert_nonnull(strstr(g_ptr_array_index(notes, 0), "could not keep its pin"));
    const GantryTask *resumed = task_after(after, "coat-1", now);
    g_assert_cmpstr(resumed->job, ==, running.job);
    g_assert_cmpint(resumed->start, ==, running.start);
    g_assert_cmpint(resumed->end, >, down.to);
}

static void test_past_no_longer_fits(void)
{
    g_autoptr(GantryProject) project = sheet_metal();
    const char *first = task_after(saved(project), "laser-1", 0)->job;
    const int index = gantry_project_index_of(project, GANTRY_KIND_JOB, first);
    GantryJob *job = gantry_project_edit(project, GANTRY_KIND_JOB, index);
    job->quantity *= 2;
    gantry_project_remove(project, GANTRY_KIND_JOB, index == 0 ? 1 : 0);

    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GantrySchedule) after = replan(project, TUESDAY_TEN, notes);
    g_assert_nonnull(strstr(g_ptr_array_index(notes, 0), "marked done"));
    g_assert_cmpint(after->now, ==, TUESDAY_TEN);
}

static void test_rush_order(void)
{
    g_autoptr(GantryProject) project = sheet_metal();
    const GantryRushOrder order = {NULL, gantry_project_find(project, GANTRY_KIND_PRODUCT, "P-210"),
                                   20 * GANTRY_ONE, TUESDAY_TEN, TUESDAY_TEN + GANTRY_DAY};
    gantry_add_rush_order(project, &order);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GantrySchedule) after = replan(project, TUESDAY_TEN, notes);
    g_autoptr(GantryShop) shop = shop_of(project);
    g_autoptr(GantryChanges) changes = gantry_changes_new(shop, saved(project), after);
    const GantryOrderChange *rush =
        &g_array_index(changes->orders, GantryOrderChange, changes->orders->len - 1);
    g_assert_cmpint(rush->old_finish, ==, GANTRY_UNSET);
    g_assert_false(rush->is_late);
    g_assert_cmpint(changes->n_steps[GANTRY_MOVE_NEW], >=, 4);
}

static void test_mark_done(void)
{
    g_autoptr(GantryProject) project = sheet_metal();
    const char *id = saved(project)->item.id;
    const GantryTask task = *task_after(saved(project), "coat-1", 0);
    const guint n_tasks = saved(project)->tasks->len;
    gantry_mark_done(project, id, task.job, task.step);
    g_assert_cmpuint(saved(project)->tasks->len, ==, n_tasks - task.step);
    const GantryMachine *line = gantry_project_find(project, GANTRY_KIND_MACHINE, "coat-1");
    g_assert_cmpint(line->available, ==, task.end);
    assert_is_valid(project);
    g_assert_cmpuint(gantry_mark_done_until(project, id, TUESDAY_TEN), >, 0);
    assert_is_valid(project);

    gantry_mark_not_done(project, task.job, task.step);
    const GantryJob *job = gantry_project_find(project, GANTRY_KIND_JOB, task.job);
    g_assert_cmpuint(job->done->len, ==, task.step - 1);
}

static void test_nothing_slides_into_the_past(void)
{
    for (guint32 seed = 1; seed <= 200; seed++) {
        g_test_message("seed %u", seed);
        g_autoptr(GantryProject) project =
            sample_project(seed, SAMPLE_EVERYTHING & ~SAMPLE_SCENARIOS, 8, 4);
        add_schedule(project, 5);
        const GArray *tasks = saved(project)->tasks;
        if (tasks->len == 0)
            continue;
        const GantryTime moment = g_array_index(tasks, GantryTask, seed % tasks->len).end;
        gantry_mark_done_until(project, saved(project)->item.id, moment);
        assert_is_valid(project);
        if (saved(project)->tasks->len == 0)
            continue;

        g_autoptr(GantryShop) shop = shop_of(project);
        GantrySolveOptions options = solving_options(shop, "auto", 5);
        options.from = saved(project);
        g_autoptr(GantrySchedule) after = solving_run(shop, &options);
        for (guint t = 0; t < after->tasks->len; t++) {
            const GantryTask *task = &g_array_index(after->tasks, GantryTask, t);
            g_assert_true(task->pinned || task->start >= moment);
        }
    }
}

static void test_roll_on(void)
{
    g_autoptr(GantryProject) project = sheet_metal();
    gantry_project_add_schedule(project, saved(project));
    const GantryTask running = *task_after(saved(project), "coat-1", 3 * GANTRY_DAY);
    const GantryTime moment = (running.start / GANTRY_MINUTE + 1) * GANTRY_MINUTE;
    const GantryJob *job = gantry_project_find(project, GANTRY_KIND_JOB, running.job);
    const char *colour =
        gantry_job_family(job, gantry_project_find(project, GANTRY_KIND_PRODUCT, job->product));
    const GantryClock start = project->start;
    const guint n_jobs = gantry_project_count(project, GANTRY_KIND_JOB);

    g_assert_true(gantry_roll_on(project, saved(project)->item.id, moment, NULL));
    g_assert_cmpint(project->start, ==, start + moment);
    g_assert_cmpuint(gantry_project_count(project, GANTRY_KIND_JOB), <, n_jobs);
    const GantryMachine *line = gantry_project_find(project, GANTRY_KIND_MACHINE, "coat-1");
    g_assert_cmpstr(line->set_up_for, ==, colour);
    g_assert_cmpint(line->available, ==, running.end - moment);
    g_autofree char *text = project_to_text(project);
    g_autoptr(GantryProject) loaded = project_from_text(text);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GantrySchedule) after = replan(loaded, 0, notes);
    g_assert_cmpuint(notes->len, ==, 0);
}

static void test_roll_on_over_a_weekend(void)
{
    g_autoptr(GantryProject) project = sheet_metal();
    g_assert_true(gantry_roll_on(project, saved(project)->item.id, GANTRY_WEEK, NULL));
    assert_is_valid(project);
}

static void test_roll_on_during_a_changeover(void)
{
    g_autoptr(GantryProject) project = sheet_metal();
    const GantryTask *task = task_after(saved(project), "coat-1", GANTRY_DAY);
    while (task->start - task->setup_start < 2 * GANTRY_MINUTE)
        task = task_after(saved(project), "coat-1", task->end);
    const GantryTime moment = (task->setup_start / GANTRY_MINUTE + 1) * GANTRY_MINUTE;
    const GantryTime start = task->start - moment;

    g_assert_true(gantry_roll_on(project, saved(project)->item.id, moment, NULL));
    assert_is_valid(project);
    g_assert_cmpint(task_after(saved(project), "coat-1", 0)->start, ==, start);
}

static void test_roll_on_at_any_moment(void)
{
    for (guint32 seed = 1; seed <= 200; seed++) {
        g_test_message("seed %u", seed);
        g_autoptr(GantryProject) project =
            sample_project(seed, SAMPLE_EVERYTHING & ~SAMPLE_SCENARIOS, 8, 4);
        add_schedule(project, 5);
        const GArray *tasks = saved(project)->tasks;
        if (tasks->len == 0)
            continue;
        const GantryTime moment = g_array_index(tasks, GantryTask, seed % tasks->len).start;
        g_assert_true(
            gantry_roll_on(project, saved(project)->item.id, MAX(moment, GANTRY_MINUTE), NULL));
        assert_is_valid(project);
    }
}

static void test_fewest_turns(void)
{
    g_autoptr(GantryShop) shop = solving_parse_shop(
        "", "<plant><stage id='s'><machine id='m'/></stage></plant><products><product id='p'>"
            "<route><step stage='s' per-piece='1'/></route></product></products><jobs>"
            "<job id='A' product='p' quantity='3' due='3'/><job id='B' product='p' due='4'/>"
            "<job id='C' product='p' quantity='2' due='6'/></jobs>");
    GantrySolveOptions options = solving_options(shop, "edd", 1);
    g_autoptr(GantrySchedule) before = solving_run(shop, &options);
    options.method = "spt";
    g_autoptr(GantrySchedule) after = solving_run(shop, &options);
    g_autoptr(GantryChanges) changes = gantry_changes_new(shop, before, after);
    g_assert_cmpint(changes->n_steps[GANTRY_MOVE_TURN], ==, 1);
    g_assert_cmpint(changes->n_steps[GANTRY_MOVE_TIME], ==, 2);
    const GantryOrderChange *first = &g_array_index(changes->orders, GantryOrderChange, 0);
    g_assert_true(first->is_late && !first->was_late);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/replan/nothing-moves-without-a-gain", test_nothing_moves_without_a_gain);
    g_test_add_func("/replan/breakdown", test_breakdown);
    g_test_add_func("/replan/past-no-longer-fits", test_past_no_longer_fits);
    g_test_add_func("/replan/rush-order", test_rush_order);
    g_test_add_func("/replan/mark-done", test_mark_done);
    g_test_add_func("/replan/nothing-slides-into-the-past", test_nothing_slides_into_the_past);
    g_test_add_func("/replan/roll-on", test_roll_on);
    g_test_add_func("/replan/roll-on-over-a-weekend", test_roll_on_over_a_weekend);
    g_test_add_func("/replan/roll-on-during-a-changeover", test_roll_on_during_a_changeover);
    g_test_add_func("/replan/roll-on-at-any-moment", test_roll_on_at_any_moment);
    g_test_add_func("/replan/fewest-turns", test_fewest_turns);
    return g_test_run();
}
