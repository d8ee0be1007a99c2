/* A week on the sheet-metal example, and the care of saved schedules. */
#include "app/harness.h"
#include "app/topics.h"

static void stop_search(Harness *harness)
{
    WAIT_UNTIL(gantry_session_is_searching(harness->session));
    gantry_session_stop_and_wait(harness->session);
}

static void solve(Harness *harness)
{
    harness_call(harness, "solve", NULL);
    stop_search(harness);
}

static void open_and_solve(Harness *harness)
{
    harness_copy_example("sheet-metal", "plant.gantry");
    harness_open("plant.gantry");
    solve(harness);
}

static void choose(Harness *harness, const char *action)
{
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(harness->window), action, NULL));
    harness_settle();
}

static void fill_in(const char *label, const char *text)
{
    GtkWidget *row = gtk_widget_get_ancestor(harness_find(label), ADW_TYPE_ACTION_ROW);
    harness_click_at(row, gtk_widget_get_width(row) - 100, gtk_widget_get_height(row) / 2.0);
    harness_press("ctrl+a");
    harness_type(text);
}

static void replan_and_read_report(Harness *harness, const char *expected)
{
    harness_click_text("Re-plan");
    stop_search(harness);
    harness_find(expected);
    harness_press("Escape");
    WAIT_UNTIL(harness_lookup("What Changed") == NULL);
    g_assert_cmpint(gantry_session_standing(harness->session, NULL), ==, GANTRY_STANDING_SOUND);
}

static guint count(Harness *harness, GantryKind kind)
{
    return gantry_project_count(gantry_session_project(harness->session), kind);
}

static void test_week(Harness *harness)
{
    open_and_solve(harness);
    const guint n_jobs = count(harness, GANTRY_KIND_JOB);

    choose(harness, "plan.in-force");
    choose(harness, "plan.machine-down");
    fill_in("Stops at", "2027-03-02 10:00");
    fill_in("Down for", "soon");
    harness_click_text("Re-plan");
    WAIT_UNTIL(harness_lookup_part("“soon”") != NULL);
    fill_in("Down for", "6 h");
    replan_and_read_report(harness, "What Changed");
    const GantryMachine *laser =
        gantry_project_get(gantry_session_project(harness->session), GANTRY_KIND_MACHINE, 0);
    g_assert_cmpint(g_array_index(laser->down, GantryPeriod, 0).to, ==, 34 * GANTRY_HOUR);
    g_assert_cmpint(gantry_session_schedule(harness->session)->now, ==, 28 * GANTRY_HOUR);

    choose(harness, "plan.rush-order");
    fill_in("Can start", "2027-03-03 09:00");
    fill_in("Due", "2027-03-04 15:00");
    replan_and_read_report(harness, "New Orders");
    g_assert_cmpuint(count(harness, GANTRY_KIND_JOB), ==, n_jobs + 1);
    g_assert_cmpuint(count(harness, GANTRY_KIND_SCHEDULE), ==, 1);
    g_assert_true(gantry_session_schedule(harness->session)->in_force);

    choose(harness, "plan.roll-on");
    harness_click_text("Roll On");
    WAIT_UNTIL(count(harness, GANTRY_KIND_JOB) < n_jobs);
    harness_call(harness, "undo", NULL);
    WAIT_UNTIL(count(harness, GANTRY_KIND_JOB) == n_jobs + 1);
    harness_call(harness, "undo", NULL); /* the rush order with its re-plan */
    WAIT_UNTIL(count(harness, GANTRY_KIND_JOB) == n_jobs);
    g_assert_cmpint(gantry_session_standing(harness->session, NULL), ==, GANTRY_STANDING_SOUND);
}

static void test_saved_schedules(Harness *harness)
{
    open_and_solve(harness);
    choose(harness, "plan.rename");
    fill_in("Name", "Week <9>");
    harness_press("Return");
    WAIT_UNTIL(gantry_session_schedule(harness->session)->item.name != NULL);
    choose(harness, "plan.in-force");
    harness_find("Week <9> (in force)");

    choose(harness, "plan.duplicate");
    harness_find("Week <9> (copy)");
    choose(harness, "plan.in-force");
    solve(harness);
    g_assert_cmpuint(count(harness, GANTRY_KIND_SCHEDULE), ==, 3);
    const GantrySchedule *first =
        gantry_project_get(gantry_session_project(harness->session), GANTRY_KIND_SCHEDULE, 0);
    g_assert_false(first->in_force);

    choose(harness, "plan.delete");
    g_assert_cmpuint(count(harness, GANTRY_KIND_SCHEDULE), ==, 2);
    g_assert_true(gantry_session_schedule(harness->session)->in_force);
}

void add_replan_tests(void)
{
    harness_add("/replan/week", test_week);
    harness_add("/replan/saved-schedules", test_saved_schedules);
}
