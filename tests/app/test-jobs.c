/* The Jobs page, and through it the grid. */
#include "app/harness.h"
#include "app/topics.h"

#include "app/grid/grid.h"
#include "app/jobs/changeover-editor.h"
#include "model/edit-changeovers.h"
#include "model/edit-routes.h"

static void open_shop(Harness *harness)
{
    harness_write("shop.gantry",
                  "<gantry version='1' start='2027-01-04T06:00'><plant>"
                  "<stage id='saw'><machine id='saw1'/><machine id='saw2'/></stage>"
                  "<stage id='mill'><machine id='mill1'/></stage></plant>"
                  "<families><family id='red'/><family id='blue'/></families></gantry>");
    harness_open("shop.gantry");
    WAIT_UNTIL(gantry_session_project(harness->session) != NULL);
    harness_call(harness, "show-page", g_variant_new_string("jobs"));
    harness_find_type(GANTRY_TYPE_GRID);
    harness_settle();
}

static guint count_jobs(const Harness *harness)
{
    return gantry_project_count(gantry_session_project(harness->session), GANTRY_KIND_JOB);
}

static const GantryJob *job_at(const Harness *harness, guint index)
{
    return gantry_project_get(gantry_session_project(harness->session), GANTRY_KIND_JOB, index);
}

static const GantryStep *step_at(const Harness *harness, guint job, guint step)
{
    const GArray *routes = gantry_owner_routes(gantry_session_project(harness->session),
                                               (GantryRouteOwner){GANTRY_KIND_JOB, job});
    return &g_array_index(g_array_index(routes, GantryRoute, 0).steps, GantryStep, step);
}

static void paste(const Harness *harness, const char *text)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(harness->window)), text);
    harness_press("ctrl+v");
}

static GantryGrid *focused_grid(const Harness *harness)
{
    return GANTRY_GRID(gtk_widget_get_parent(gtk_root_get_focus(GTK_ROOT(harness->window))));
}

static void assert_clipboard(const Harness *harness, const char *expected)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(harness->window));
    g_auto(GValue) text = G_VALUE_INIT;
    g_value_init(&text, G_TYPE_STRING);
    g_assert_true(
        gdk_content_provider_get_value(gdk_clipboard_get_content(clipboard), &text, NULL));
    g_assert_cmpstr(g_value_get_string(&text), ==, expected);
}

static void test_typing(Harness *harness)
{
    open_shop(harness);
    harness_type("<A> & B");
    harness_press("Tab Tab 8 0 Return x Tab Tab q Return");
    WAIT_UNTIL(count_jobs(harness) == 2);
    g_assert_cmpstr(job_at(harness, 0)->item.name, ==, "<A> & B");
    g_assert_cmpint(job_at(harness, 0)->quantity, ==, 80 * GANTRY_ONE);
    g_assert_cmpint(job_at(harness, 1)->quantity, ==, GANTRY_ONE);

    /* The refused text is still there to amend, and Save takes what is being typed. */
    harness_press("Up Right Right F2 End BackSpace 7");
    harness_call(harness, "save", NULL);
    g_autoptr(GantryProject) saved = harness_load("shop.gantry");
    const GantryJob *second = gantry_project_get(saved, GANTRY_KIND_JOB, 1);
    g_assert_cmpint(second->quantity, ==, 7 * GANTRY_ONE);
}

static void test_blocks(Harness *harness)
{
    open_shop(harness);
    paste(harness,
          "Order\tProduct\tQuantity\r\nc\tGear\t30\r\n\"a \"\"1\"\"\"\tgear\t5\r\nb\t\t9\r\n");
    WAIT_UNTIL(count_jobs(harness) == 3);
    g_assert_cmpstr(job_at(harness, 1)->item.name, ==, "a \"1\"");
    g_assert_nonnull(job_at(harness, 0)->product);
    g_assert_cmpstr(job_at(harness, 1)->product, ==, job_at(harness, 0)->product);

    harness_press("Right Right shift+Down shift+Down ctrl+d");
    WAIT_UNTIL(job_at(harness, 2)->quantity == 30 * GANTRY_ONE);
    harness_press("ctrl+z");
    WAIT_UNTIL(job_at(harness, 2)->quantity == 9 * GANTRY_ONE);

    /* The search leaves one row, and removal takes that one. */
    harness_press("ctrl+f b Return ctrl+minus");
    WAIT_UNTIL(count_jobs(harness) == 2);
    g_assert_cmpstr(job_at(harness, 0)->item.name, ==, "c");
    harness_press("ctrl+z ctrl+z");
    WAIT_UNTIL(count_jobs(harness) == 0);
}

static void test_times(Harness *harness)
{
    open_shop(harness);
    harness_click_text("Times");
    paste(harness, "one\t1h30\t45 s\ntwo\t\t20\n");
    WAIT_UNTIL(count_jobs(harness) == 2);
    g_assert_cmpint(step_at(harness, 0, 0)->times.time, ==, 90 * GANTRY_MINUTE);
    g_assert_cmpint(step_at(harness, 0, 1)->times.time, ==, 750);
    g_assert_cmpstr(step_at(harness, 1, 0)->stage, ==, "mill");
}

static void paste_rows(const Harness *harness, const char *row, guint count)
{
    g_autoptr(GString) block = g_string_new(NULL);
    for (guint i = 0; i < count; i++)
        g_string_append(block, row);
    paste(harness, block->str);
}

/* GTK warns, which is fatal here, if scroll bars come or go in a layout of one widget alone. */
static void test_long_table_keeps_drawing(Harness *harness)
{
    open_shop(harness);
    harness_click_text("Times");
    paste_rows(harness, "part\t5\t7\n", 24);
    WAIT_UNTIL(count_jobs(harness) == 24);
    /* Scrolls while the toolbar's count changes, and then moves while nothing else does. */
    harness_press("ctrl+Home");
    harness_press("ctrl+shift+Down");
    harness_press("shift+Right");
    harness_click_text("Orders");
    GtkWidget *grid = GTK_WIDGET(focused_grid(harness));
    harness_press("Right Right Right");
    paste_rows(harness, "2027-01-05 6:00\n", 24);
    WAIT_UNTIL(job_at(harness, 23)->due == GANTRY_DAY);

    for (GtkWidget *widget = grid; widget != NULL; widget = gtk_widget_get_parent(widget)) {
        harness_settle();
        gtk_widget_queue_allocate(widget);
        gtk_widget_queue_draw(grid);
    }
    harness_press("ctrl+End");
    g_assert_cmpfloat(
        gtk_adjustment_get_value(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(grid))), >, 0);
}

static void test_route(Harness *harness)
{
    open_shop(harness);
    harness_press("a Return");
    WAIT_UNTIL(count_jobs(harness) == 1);
    const GantrySpot spot = {GANTRY_KIND_JOB, job_at(harness, 0)->item.id, "1", 1};
    gantry_session_reveal(harness->session, &spot);
    harness_press("Right 5 Return Up");
    WAIT_UNTIL(step_at(harness, 0, 0)->times.setup == 5 * GANTRY_MINUTE);
    harness_click_text("Move Step Down");
    WAIT_UNTIL(g_str_equal(step_at(harness, 0, 1)->stage, "saw"));
    harness_click_text("Machines for This Step");
    harness_press("space");
    WAIT_UNTIL(step_at(harness, 0, 1)->options->len == 1);
    g_assert_cmpstr(g_array_index(step_at(harness, 0, 1)->options, GantryStepOption, 0).machine, ==,
                    "saw2");
    harness_press("Escape");
}

static void test_alternative_route(Harness *harness)
{
    open_shop(harness);
    harness_press("a Return Up");
    harness_click_text("Route Options");
    harness_click_text("Add Alternative Route");
    WAIT_UNTIL(job_at(harness, 0)->routes->len == 2);
    const GantrySpot spot = {GANTRY_KIND_JOB, job_at(harness, 0)->item.id, "2", 1};
    gantry_session_reveal(harness->session, &spot);
    harness_press("M i Return");
    harness_click_text("Route Options");
    harness_click_text("Make This the First Route");
    WAIT_UNTIL(g_str_equal(step_at(harness, 0, 0)->stage, "mill"));
}

static void test_times_by_machine(Harness *harness)
{
    open_shop(harness);
    harness_click_text("Times");
    harness_choose_in(harness_find("Columns"), "By Machine");
    harness_click_at(harness_find_type(GANTRY_TYPE_GRID), 60, 42);
    paste(harness, "one\t\t12\t3\n");
    WAIT_UNTIL(count_jobs(harness) == 1);
    const GArray *options = step_at(harness, 0, 0)->options;
    g_assert_cmpuint(options->len, ==, 1);
    g_assert_cmpstr(g_array_index(options, GantryStepOption, 0).machine, ==, "saw2");
}

static void test_day_is_picked(Harness *harness)
{
    open_shop(harness);
    harness_press("a Return Up Right Right Right alt+Down");
    harness_click_text("14");
    WAIT_UNTIL(job_at(harness, 0)->due != GANTRY_UNSET);
    g_assert_cmpint(job_at(harness, 0)->due, ==,
                    10 * GANTRY_DAY + 18 * GANTRY_HOUR - GANTRY_MINUTE);
}

static void test_copy_and_cut(Harness *harness)
{
    open_shop(harness);
    paste(harness, "\"\"\"Big\"\" ไทย\"\t\t30\r\nb\t\t5\r\n");
    WAIT_UNTIL(count_jobs(harness) == 2);
    GantryGrid *grid = focused_grid(harness);
    const GdkRectangle from = gantry_grid_cell_area(grid, 1, 2);
    const GdkRectangle to = gantry_grid_cell_area(grid, 0, 0);
    harness_drag(grid, from.x + 5, from.y + 5, to.x + 5, to.y + 5);
    harness_press("ctrl+c");
    assert_clipboard(harness, "\"\"\"Big\"\" ไทย\"\t\t30\nb\t\t5\n");

    harness_click_at(grid, from.x + 5, from.y + 5);
    harness_xdotool("click 3");
    harness_click_text("Cut");
    WAIT_UNTIL(job_at(harness, 1)->quantity == GANTRY_ONE);
    assert_clipboard(harness, "5");
}

static void test_duplicate_and_change_selected(Harness *harness)
{
    open_shop(harness);
    paste(harness, "a\nb\n");
    WAIT_UNTIL(count_jobs(harness) == 2);
    harness_click_text("Duplicate Rows");
    WAIT_UNTIL(count_jobs(harness) == 4);
    harness_press("shift+Down");
    harness_click_text("Change Selected");
    harness_type("Gear");
    harness_press("Return");
    WAIT_UNTIL(job_at(harness, 3)->product != NULL);
    g_assert_cmpstr(job_at(harness, 2)->product, ==, job_at(harness, 3)->product);
    g_assert_null(job_at(harness, 1)->product);
}

static GantryTime changeover(const Harness *harness, const char *from, const char *to)
{
    const GantryProject *project = gantry_session_project(harness->session);
    return gantry_changeovers_get(gantry_project_get(project, GANTRY_KIND_CHANGEOVERS, 0),
                                  gantry_project_intern(project, from),
                                  gantry_project_intern(project, to));
}

static void open_changeovers(Harness *harness, const char *machine)
{
    open_shop(harness);
    gantry_changeover_editor_open(GTK_WIDGET(harness->window), harness->session, "saw", machine);
    harness_find("Fill All With");
}

static void test_changeovers(Harness *harness)
{
    open_changeovers(harness, NULL);
    harness_press("Right 4 5 Return Escape");
    WAIT_UNTIL(harness_lookup("Changeovers of saw") == NULL);
    g_assert_cmpint(changeover(harness, "red", "blue"), ==, 45 * GANTRY_MINUTE);
    g_assert_cmpint(changeover(harness, "blue", "red"), ==, 0);
}

static void test_changeover_modes(Harness *harness)
{
    open_changeovers(harness, "saw1");
    harness_press("Right 4 5 Return");
    harness_choose_in(harness_find("What the time depends on"), "Same Both Ways");
    WAIT_UNTIL(changeover(harness, "blue", "red") == 45 * GANTRY_MINUTE);
    harness_click_text("Fill All With");
    harness_press("1 h Return");
    WAIT_UNTIL(changeover(harness, "red", "blue") == GANTRY_HOUR);
    g_assert_cmpint(changeover(harness, "red", "red"), ==, 0);

    harness_choose_in(harness_find("What a changeover lies between"), "By Order");
    harness_find("Nothing to Change Between Yet");
    harness_press("ctrl+z ctrl+z ctrl+shift+z");
    WAIT_UNTIL(changeover(harness, "red", "blue") == GANTRY_HOUR);

    harness_click_text("More Options");
    harness_click_text("Share These Times With");
    harness_click_text("saw2");
    harness_find("Shared with other machines");
    harness_press("Escape");
}

void add_jobs_tests(void)
{
    harness_add("/jobs/typing", test_typing);
    harness_add("/jobs/blocks", test_blocks);
    harness_add("/jobs/times", test_times);
    harness_add("/jobs/long-table", test_long_table_keeps_drawing);
    harness_add("/jobs/route", test_route);
    harness_add("/jobs/alternative-route", test_alternative_route);
    harness_add("/jobs/times-by-machine", test_times_by_machine);
    harness_add("/jobs/day-picker", test_day_is_picked);
    harness_add("/jobs/copy-and-cut", test_copy_and_cut);
    harness_add("/jobs/duplicate", test_duplicate_and_change_selected);
    harness_add("/jobs/changeovers", test_changeovers);
    harness_add("/jobs/changeover-modes", test_changeover_modes);
}
