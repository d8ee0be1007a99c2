/* The Schedule page and the Solve menu. */
#include "app/harness.h"
#include "app/schedule/gantt.h"
#include "app/schedule/schedule-words.h"
#include "app/topics.h"

#include <math.h>

static void open_example(const char *stem)
{
    harness_copy_example(stem, "plant.gantry");
    harness_open("plant.gantry");
}

static void solve_briefly(Harness *harness)
{
    harness_call(harness, "solve", NULL);
    harness_call(harness, "stop", NULL);
    WAIT_UNTIL(!gantry_session_is_searching(harness->session));
}

static guint count_schedules(Harness *harness)
{
    return gantry_project_count(gantry_session_project(harness->session), GANTRY_KIND_SCHEDULE);
}

static void test_results_do_not_pile_up(Harness *harness)
{
    open_example("tool-room");
    solve_briefly(harness);
    const GantrySchedule *first = gantry_session_schedule(harness->session);
    solve_briefly(harness);
    g_assert_cmpuint(count_schedules(harness), ==, 1);
    g_assert_true(gantry_session_schedule(harness->session) != first);

    harness_press("ctrl+z");
    g_assert_true(gantry_session_schedule(harness->session) == first);
    harness_press("ctrl+z");
    harness_find("No Schedule Yet");
    harness_press("ctrl+shift+z");
    g_assert_true(gantry_session_schedule(harness->session) == first);
}

static void test_named_schedule_is_kept(Harness *harness)
{
    open_example("tool-room");
    solve_briefly(harness);
    GantryDocument *document = gantry_session_document(harness->session);
    GantryProject *draft = gantry_document_begin(document);
    GantrySchedule *named = gantry_project_edit(draft, GANTRY_KIND_SCHEDULE, 0);
    named->item.name = gantry_project_intern(draft, "Week_10 <b>");
    gantry_document_commit(document, draft, "Rename");

    solve_briefly(harness);
    g_assert_cmpuint(count_schedules(harness), ==, 2);
    harness_click_text("Saved Schedule");
    harness_click_text("Week_10 <b>");
    g_assert_true(gantry_session_schedule(harness->session) == named);
}

static void test_scenario(Harness *harness)
{
    open_example("wittrock-1");
    solve_briefly(harness);
    harness_click_text("Scenario");
    harness_click_text("No buffers");
    harness_find("No Schedule Yet");
    solve_briefly(harness);

    g_assert_cmpuint(count_schedules(harness), ==, 2);
    g_assert_cmpstr(gantry_session_schedule(harness->session)->scenario, ==, "no-buffers");
    g_assert_true(gantry_session_shop(harness->session)->has_limited_buffers);
}

static void test_goal_and_method(Harness *harness)
{
    guint count = 0;
    const GantryMethod *methods = gantry_methods(&count);
    const GantryMethod *rule = &methods[1];
    g_assert_true(rule->stops_by_itself);

    open_example("tool-room");
    harness_click_text("Goal, Time and Method");
    harness_click_text("Fewest late orders");
    harness_click_text("Goal, Time and Method");
    harness_click_text("Method");
    harness_click_text(rule->title);
    harness_click_text("Make a Schedule");
    harness_find("Goal: Fewest late orders");
    g_assert_cmpstr(gantry_session_schedule(harness->session)->figures.method, ==, rule->id);
}

static void test_out_of_date(Harness *harness)
{
    open_example("tool-room");
    solve_briefly(harness);
    GantryDocument *document = gantry_session_document(harness->session);
    GantryProject *draft = gantry_document_begin(document);
    gantry_project_remove(draft, GANTRY_KIND_JOB, 0);
    gantry_document_commit(document, draft, "Remove order");

    WAIT_UNTIL(harness_lookup_part("out of date") != NULL);
    harness_click_text("Re-plan…");
    harness_find("From");
    harness_press("Return");
    WAIT_UNTIL(harness_lookup("From") == NULL);
    harness_call(harness, "stop", NULL);
    WAIT_UNTIL(!gantry_session_is_searching(harness->session));
    g_assert_cmpint(gantry_session_standing(harness->session, NULL), ==, GANTRY_STANDING_SOUND);
    WAIT_UNTIL(harness_lookup_part("out of date") == NULL);
}

static void test_broken_schedule(Harness *harness)
{
    harness_write("broken.gantry",
                  "<gantry version='1'><plant><stage id='s'><machine id='m'/></stage></plant>"
                  "<jobs><job id='j'><route><step stage='s' time='5'/></route></job></jobs>"
                  "<schedules><schedule id='short'>"
                  "<task job='j' step='1' machine='m' start='0' end='3'/>"
                  "</schedule></schedules></gantry>");
    harness_open("broken.gantry");
    WAIT_UNTIL(harness_lookup_part("breaks a rule") != NULL);
    harness_call(harness, "print", NULL);
    harness_find("This Schedule Breaks a Rule");
}

static void test_problems_are_listed(Harness *harness)
{
    harness_write("half.gantry",
                  "<gantry version='1'><plant><stage id='s'><machine id='m'/></stage></plant>"
                  "<jobs><job id='j' name='Nuts &amp; bolts'/></jobs></gantry>");
    harness_open("half.gantry");
    harness_find("Not Ready to Solve");
    g_assert_nonnull(harness_lookup_part("Nuts & bolts"));
    harness_click_text("Solve");
    harness_click_text("Close");
    g_assert_cmpuint(count_schedules(harness), ==, 0);
}

static void test_zoom_and_scroll(Harness *harness)
{
    open_example("sheet-metal");
    solve_briefly(harness);
    GantryGantt *gantt = harness_find_type(GANTRY_TYPE_GANTT);
    const GantryView *view = gantry_gantt_view(gantt);
    const GantryView fitted = *view;
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(harness->window)), <=, 1024);
    g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(harness->window)), <=, 600);

    const double x = 400;
    harness_click_at(gantt, x, 200);
    harness_xdotool("keydown ctrl click 4 click 4 click 4 keyup ctrl");
    g_assert_cmpfloat(view->scale, >, fitted.scale * 1.5);
    g_assert_cmpfloat_with_epsilon(gantry_view_x(view, gantry_view_moment(&fitted, x)), x, 2);

    const GantryView zoomed = *view;
    harness_press("Right");
    g_assert_cmpfloat(view->origin, >, zoomed.origin);
    harness_press("ctrl+plus");
    g_assert_cmpfloat(view->scale, >, zoomed.scale);
    harness_click_text("Show the Whole Schedule");
    g_assert_cmpfloat(view->scale, ==, fitted.scale);
}

static void assert_quality(double value, double bound, bool optimal, const char *expected)
{
    const GantryFigures figures = {
        .measured = true,
        .objective = GANTRY_OBJECTIVE_MAKESPAN,
        .measures = {{value}},
        .lower_bound = bound,
        .optimal = optimal,
    };
    const GantryPhrase quality = gantry_schedule_quality(&figures);
    g_assert_cmpstr(quality.text, ==, expected);
}

static void test_quality_never_flatters(void)
{
    assert_quality(100, 100, true, "Best possible");
    assert_quality(102, 100, false, "At most 2% from the best possible");
    assert_quality(102.1, 100, false, "At most 3% from the best possible");
    assert_quality(111, 100, false, "");
    assert_quality(5, 0, false, "");
    assert_quality(5, NAN, false, "");
}

void add_schedule_tests(void)
{
    harness_add("/schedule/results-do-not-pile-up", test_results_do_not_pile_up);
    harness_add("/schedule/named-schedule-is-kept", test_named_schedule_is_kept);
    harness_add("/schedule/scenario", test_scenario);
    harness_add("/schedule/goal-and-method", test_goal_and_method);
    harness_add("/schedule/out-of-date", test_out_of_date);
    harness_add("/schedule/broken-schedule", test_broken_schedule);
    harness_add("/schedule/problems-are-listed", test_problems_are_listed);
    harness_add("/schedule/zoom-and-scroll", test_zoom_and_scroll);
    g_test_add_func("/schedule/quality-never-flatters", test_quality_never_flatters);
}
