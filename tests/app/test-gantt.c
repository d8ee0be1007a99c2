/* Working in the chart, with real pointer events and keys. */
#include "app/harness.h"
#include "app/schedule/gantt.h"
#include "app/topics.h"

/* Two saws, of which the second is half as fast, and a press:
 *
 *     saw-1   A 0-60    B 60-120   C 120-180
 *     saw-2
 *     press             A 60-120   B 120-180   C 180-240, an hour late
 */
#define PLANT                                                                                      \
    "<gantry version='1'><plant>"                                                                  \
    "<stage id='cut' name='Cutting'><machine id='saw-1'/><machine id='saw-2' "                     \
    "speed='0.5'/></stage>"                                                                        \
    "<stage id='form' name='Forming'><machine id='press'/></stage></plant><jobs>"                  \
    "<job id='A'>" ROUTE "<route id='by-press'><step stage='form' time='90'/></route></job>"       \
    "<job id='B'>" ROUTE "</job><job id='C' due='180'>" ROUTE "</job></jobs>"
#define ROUTE                                                                                      \
    "<route id='usual'><step stage='cut' time='60'/><step stage='form' time='60'/></route>"
#define SCHEDULE                                                                                   \
    "<schedules><schedule id='plan'>"                                                              \
    "<task job='A' step='1' machine='saw-1' start='0' end='60'/>"                                  \
    "<task job='B' step='1' machine='saw-1' start='60' end='120'/>"                                \
    "<task job='C' step='1' machine='saw-1' start='120' end='180'/>"                               \
    "<task job='A' step='2' machine='press' start='60' end='120'/>"                                \
    "<task job='B' step='2' machine='press' start='120' end='180'/>"                               \
    "<task job='C' step='2' machine='press' start='180' end='240'/>"                               \
    "</schedule></schedules>"

static GantryGantt *open_plan(void)
{
    harness_write("plan.gantry", PLANT SCHEDULE "</gantry>");
    harness_open("plan.gantry");
    GantryGantt *gantt = harness_find_type(GANTRY_TYPE_GANTT);
    WAIT_UNTIL(gantry_gantt_view(gantt)->scale > 0);
    harness_press("Shift_L"); /* gives the window the focus */
    return gantt;
}

static graphene_point_t place_of(GantryGantt *gantt, const char *machine, int minute)
{
    const GantryChart *chart = gantry_gantt_chart(gantt);
    const int row = chart->row_of_machine[gantry_shop_find_machine(chart->shop, machine)];
    const GantryTime moment = minute * GANTRY_MINUTE;
    const GantryRect rect = gantry_view_bar(gantry_gantt_view(gantt), chart, row, moment, moment);
    return GRAPHENE_POINT_INIT((float)rect.x, (float)(rect.y + rect.height / 2));
}

static void point_at(GantryGantt *gantt, const char *machine, int minute)
{
    const graphene_point_t place = place_of(gantt, machine, minute);
    harness_point_at(gantt, place.x, place.y);
}

static void click_at(GantryGantt *gantt, const char *machine, int minute, int button)
{
    point_at(gantt, machine, minute);
    harness_xdotool("mousedown %d mouseup %d", button, button);
}

/* Presses where the pointer is, and moves there with the button held. */
static void carry_to(GantryGantt *gantt, const char *machine, int minute)
{
    harness_xdotool("mousedown 1");
    point_at(gantt, machine, minute + 10);
    point_at(gantt, machine, minute);
}

/* NULL if the step is not on the schedule. */
static const GantryTask *task_of(Harness *harness, const char *job, int step)
{
    const GArray *tasks = gantry_session_schedule(harness->session)->tasks;
    for (guint i = 0; i < tasks->len; i++) {
        const GantryTask *task = &g_array_index(tasks, GantryTask, i);
        if (g_str_equal(task->job, job) && task->step == step)
            return task;
    }
    return NULL;
}

static void assert_step(Harness *harness, const char *job, int step, const char *machine, int start,
                        int end)
{
    const GantryTask *task = task_of(harness, job, step);
    g_assert_nonnull(task);
    g_assert_cmpstr(task->machine, ==, machine);
    g_assert_cmpint(task->start, ==, start * GANTRY_MINUTE);
    g_assert_cmpint(task->end, ==, end * GANTRY_MINUTE);
    g_assert_cmpint(gantry_session_standing(harness->session, NULL), ==, GANTRY_STANDING_SOUND);
}

static void test_drag_pin_replan_undo(Harness *harness)
{
    GantryGantt *gantt = open_plan();
    const GantrySchedule *original = gantry_session_schedule(harness->session);
    point_at(gantt, "saw-1", 150);
    carry_to(gantt, "saw-2", 30);
    WAIT_UNTIL(harness_lookup_part("C: 120 min on saw-2\n0 min – 120 min") != NULL);
    g_assert_true(gantry_session_schedule(harness->session) == original);
    harness_xdotool("mouseup 1");
    assert_step(harness, "C", 1, "saw-2", 0, 120);

    click_at(gantt, "saw-2", 60, 3);
    harness_click_text("Pin Step");
    g_assert_true(task_of(harness, "C", 1)->pinned);

    harness_click_text("Re-plan");
    harness_click_text("Re-plan From…");
    harness_find("From");
    harness_type("30");
    harness_press("Return");
    WAIT_UNTIL(gantry_session_schedule(harness->session)->now == 30 * GANTRY_MINUTE);
    harness_call(harness, "stop", NULL);
    harness_find("No order became late");
    harness_press("Escape");
    WAIT_UNTIL(harness_lookup("What Changed") == NULL);
    assert_step(harness, "A", 1, "saw-1", 0, 60);
    assert_step(harness, "C", 1, "saw-2", 0, 120);

    harness_press("ctrl+z ctrl+z");
    g_assert_false(task_of(harness, "C", 1)->pinned);
    harness_press("ctrl+z");
    g_assert_true(gantry_session_schedule(harness->session) == original);
}

static void test_refusal_and_escape(Harness *harness)
{
    GantryGantt *gantt = open_plan();
    const GantrySchedule *original = gantry_session_schedule(harness->session);
    point_at(gantt, "saw-1", 150);
    carry_to(gantt, "press", 30);
    WAIT_UNTIL(harness_lookup_part("cannot") != NULL);
    harness_xdotool("mouseup 1");
    g_assert_true(gantry_session_schedule(harness->session) == original);

    point_at(gantt, "saw-1", 150);
    carry_to(gantt, "saw-2", 30);
    WAIT_UNTIL(harness_lookup_part("on saw-2") != NULL);
    harness_press("Escape");
    harness_xdotool("mouseup 1");
    g_assert_null(harness_lookup_part("on saw-2"));
    g_assert_true(gantry_session_schedule(harness->session) == original);
}

static void test_scrolls_at_the_edge(Harness *harness)
{
    GantryGantt *gantt = open_plan();
    const GantryView *view = gantry_gantt_view(gantt);
    point_at(gantt, "saw-1", 5);
    harness_xdotool("keydown ctrl click 4 click 4 click 4 keyup ctrl");
    const double origin = view->origin;
    point_at(gantt, "saw-1", 30);
    carry_to(gantt, "saw-2", 60);
    WAIT_UNTIL(harness_lookup_part("on saw-2") != NULL);
    harness_point_at(gantt, view->width - 2, place_of(gantt, "saw-2", 0).y);
    WAIT_UNTIL(view->origin > origin + 30 * GANTRY_MINUTE);
    harness_xdotool("mouseup 1");
    g_assert_cmpstr(task_of(harness, "A", 1)->machine, ==, "saw-2");
}

static void test_keyboard(Harness *harness)
{
    GantryGantt *gantt = open_plan();
    click_at(gantt, "saw-2", 30, 1);
    harness_press("Return Right");
    gtk_test_accessible_assert_property(gantt, GTK_ACCESSIBLE_PROPERTY_LABEL,
                                        "B\nStep 1 of 2 on saw-1\n60 min – 120 min\nWork: 60 min");
    harness_press("alt+Right");
    assert_step(harness, "B", 1, "saw-1", 120, 180);
    harness_press("alt+Down");
    g_assert_cmpstr(task_of(harness, "B", 1)->machine, ==, "saw-2");
    harness_press("shift+p");
    g_assert_true(task_of(harness, "B", 2)->pinned);

    harness_press("Up Home d");
    const GantryJob *job =
        gantry_project_find(gantry_session_project(harness->session), GANTRY_KIND_JOB, "A");
    g_assert_cmpuint(job->done->len, ==, 1);
    g_assert_cmpuint(gantry_gantt_chart(gantt)->done->len, ==, 1);
}

static void test_switch_route(Harness *harness)
{
    GantryGantt *gantt = open_plan();
    click_at(gantt, "saw-1", 30, 3);
    harness_click_text("Switch Route");
    harness_click_text("by-press");
    assert_step(harness, "A", 1, "press", 0, 90);
    g_assert_null(task_of(harness, "A", 2));
}

static void test_by_hand(Harness *harness)
{
    harness_write("plan.gantry", PLANT "</gantry>");
    harness_open("plan.gantry");
    harness_click_text("Schedule by Hand");
    harness_find("3 Orders to Schedule");
    GantryGantt *gantt = harness_find_type(GANTRY_TYPE_GANTT);
    harness_point_at(harness_find("B"), 5, 5);
    carry_to(gantt, "saw-2", 0);
    harness_xdotool("mouseup 1");
    harness_find("2 Orders to Schedule");
    assert_step(harness, "B", 1, "saw-2", 0, 120);

    harness_click_text("Schedule the Rest");
    assert_step(harness, "B", 1, "saw-2", 0, 120);
    g_assert_nonnull(task_of(harness, "A", 1));
    g_assert_null(harness_lookup("Schedule the Rest"));
}

static void test_search_and_why(Harness *harness)
{
    GantryGantt *gantt = open_plan();
    harness_press("ctrl+f");
    harness_type("c");
    harness_find("60 min late");
    gantry_gantt_zoom(gantt, 4);
    harness_click_text("Why Is This Late?");
    WAIT_UNTIL(harness_lookup_part("saw-1, behind") != NULL);
    harness_find("240 min");
    WAIT_UNTIL(place_of(gantt, "press", 240).x <= gantry_gantt_view(gantt)->width);
}

static void test_views(Harness *harness)
{
    GantryGantt *gantt = open_plan();
    const GantryView *view = gantry_gantt_view(gantt);
    harness_click_at(gantt, 20, view->axis_height + view->heading_height / 2);
    g_assert_cmpint(gantry_gantt_chart(gantt)->n_lanes, ==, 1);

    harness_click_text("View");
    harness_click_text("Lateness");
    g_assert_cmpint(gantry_gantt_chart(gantt)->coloring, ==, GANTRY_COLOR_BY_LATENESS);

    harness_click_text("Steps");
    harness_press("Down");
    harness_find("Step 2");
    harness_press("Return");
    WAIT_UNTIL(gtk_widget_get_mapped(GTK_WIDGET(gantt)));
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(harness->window)), <=, 1024);
}

void add_gantt_tests(void)
{
    harness_add("/gantt/drag-pin-replan-undo", test_drag_pin_replan_undo);
    harness_add("/gantt/refusal-and-escape", test_refusal_and_escape);
    harness_add("/gantt/scrolls-at-the-edge", test_scrolls_at_the_edge);
    harness_add("/gantt/keyboard", test_keyboard);
    harness_add("/gantt/switch-route", test_switch_route);
    harness_add("/gantt/by-hand", test_by_hand);
    harness_add("/gantt/search-and-why", test_search_and_why);
    harness_add("/gantt/views", test_views);
}
