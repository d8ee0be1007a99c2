/* New Project and the Plant page. */
#include "app/harness.h"
#include "app/plant/layout.h"
#include "app/topics.h"
#include "model/edit-plant.h"
#include "support/project-text.h"

static const char small_plant[] =
    "<gantry version='1' start='2027-01-04T06:00'><plant>"
    "<stage id='cut' name='Cutting'><machine id='saw' name='Saw'/><machine id='laser' "
    "name='Laser'/></stage><stage id='pack' name='Packing'><machine id='bench' name='Bench'/>"
    "</stage></plant><jobs><job id='a'><route><step><on machine='saw' time='5'/></step>"
    "<step stage='pack' time='3'/></route></job></jobs><schedules><schedule id='s'>"
    "<task job='a' step='1' machine='saw' start='0' end='5'/>"
    "<task job='a' step='2' machine='bench' start='5' end='8'/></schedule></schedules></gantry>";

static void open_small_plant(void)
{
    harness_write("plant.gantry", small_plant);
    harness_open("plant.gantry");
    harness_click_text("Plant");
}

static char *text_of(Harness *harness)
{
    return project_to_text(gantry_session_project(harness->session));
}

static void assert_holds(Harness *harness, const char *part)
{
    g_autofree char *text = text_of(harness);
    if (strstr(text, part) == NULL)
        g_error("No %s in\n%s", part, text);
}

/* "Cutting: Saw Laser; Packing: Bench;" */
static void assert_layout(Harness *harness, const char *expected)
{
    const GantryProject *project = gantry_session_project(harness->session);
    g_autoptr(GString) layout = g_string_new(NULL);
    for (guint s = 0; s < gantry_project_count(project, GANTRY_KIND_STAGE); s++) {
        const GantryItem *stage = gantry_project_get(project, GANTRY_KIND_STAGE, s);
        g_autoptr(GPtrArray) machines = gantry_stage_machines(project, stage->id);
        g_string_append_printf(layout, "%s%s:", s > 0 ? " " : "", stage->name);
        for (guint m = 0; m < machines->len; m++)
            g_string_append_printf(layout, " %s", gantry_item_label(machines->pdata[m]));
        g_string_append_c(layout, ';');
    }
    g_assert_cmpstr(layout->str, ==, expected);
}

static void test_new_project(Harness *harness)
{
    harness_press("ctrl+n");
    harness_click_text("Parallel Line");
    harness_type("R&D <1>");
    harness_click_text("Add Stage");
    harness_type("Paint\t2");
    harness_click_text("Create");
    harness_find("Next: Add Orders");
    assert_layout(harness, "Cutting: Cutting 1 Cutting 2; Assembly: Assembly 1 Assembly 2 "
                           "Assembly 3; Packing: Packing 1; Paint: Paint 1 Paint 2;");
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(harness->window)), ==, "• R&D <1>");
}

static void drag_onto(const char *from, const char *to, double right, double down)
{
    GtkWidget *layout = harness_find_type(GANTRY_TYPE_LAYOUT);
    graphene_rect_t start;
    graphene_rect_t end;
    g_assert_true(gtk_widget_compute_bounds(harness_find(from), layout, &start));
    g_assert_true(gtk_widget_compute_bounds(harness_find(to), layout, &end));
    harness_drag(layout, start.origin.x + 5, start.origin.y + 5, end.origin.x + right,
                 end.origin.y + down);
}

static void test_dragging_and_keys(Harness *harness)
{
    open_small_plant();
    drag_onto("Laser", "Bench", 20, 0);
    assert_layout(harness, "Cutting: Saw; Packing: Laser Bench;");
    drag_onto("Cutting", "Packing", 110, 0);
    assert_layout(harness, "Packing: Laser Bench; Cutting: Saw;");

    harness_click_text("Laser");
    harness_press("alt+Down alt+Right ctrl+d");
    harness_type("Punch");
    harness_press("Return");
    assert_layout(harness, "Packing: Bench; Cutting: Saw Laser Punch;");

    harness_press("ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z");
    assert_layout(harness, "Cutting: Saw Laser; Packing: Bench;");
    g_assert_false(gantry_document_is_modified(gantry_session_document(harness->session)));
}

static void test_removal_says_what_went(Harness *harness)
{
    open_small_plant();
    g_autofree char *before = text_of(harness);
    harness_click_text("Packing");
    harness_press("Delete");
    harness_find("Removed “Packing” with 1 machine, 1 step.");
    g_assert_cmpint(gantry_session_standing(harness->session, NULL), ==,
                    GANTRY_STANDING_OUT_OF_DATE);
    harness_click_text("Undo");
    g_autofree char *after = text_of(harness);
    g_assert_cmpstr(after, ==, before);
}

static void test_inspector(Harness *harness)
{
    open_small_plant();
    harness_click_text("Laser");
    harness_fill_in("Speed", "fast");
    harness_press("Return");
    g_assert_nonnull(harness_lookup_part("“fast”"));
    g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(harness_find_control("Speed"))), ==, "fast");
    harness_fill_in("Speed", "1,5");
    harness_fill_in("Free from", "2027-01-05 9:00");
    harness_choose("Works like", "Saw");
    harness_click(harness_find_control("Planned"));
    harness_click_in_form("Add Down Time");
    harness_fill_in("From", "2027-01-07 10:00");
    harness_fill_in("Cost", "180 000");

    /* Save takes what is still being typed. */
    harness_press("ctrl+s");
    g_autofree char *file = harness_read("plant.gantry");
    g_autoptr(GantryProject) saved = project_from_text(file);
    const GantryMachine *laser = gantry_project_find(saved, GANTRY_KIND_MACHINE, "laser");
    g_assert_cmpint(laser->speed, ==, 3 * GANTRY_ONE / 2);
    g_assert_cmpint(laser->available, ==, 27 * GANTRY_HOUR);
    g_assert_cmpint(laser->cost, ==, 180000 * GANTRY_ONE);
    g_assert_cmpstr(laser->like, ==, "saw");
    g_assert_true(laser->planned);
    g_assert_nonnull(strstr(file, "from=\"2027-01-07T10:00\" to=\"2027-01-07T14:00\""));
}

static void test_project_settings(Harness *harness)
{
    open_small_plant();
    harness_fill_in("Start", "2027-01-04 5:00");
    harness_press("Return");
    harness_choose("Time unit", "Hours");
    harness_click(harness_find_control("No overtaking"));
    WAIT_UNTIL(gantry_session_project(harness->session)->same_job_order);
    assert_holds(harness, "start=\"2027-01-04T05:00\"");
    assert_holds(harness, "machine=\"saw\" start=\"60\" end=\"65\"");
    assert_holds(harness, "unit=\"hours\"");
    assert_holds(harness, "job-order=\"same\"");
}

static void test_calendar(Harness *harness)
{
    open_small_plant();
    harness_click_text("Calendars");
    harness_click_text("Add Calendar");
    harness_click_text("Two shifts");
    harness_find("Used by 3 machines");

    /* A break on every weekday, from the middle of the day's bar. */
    GtkWidget *week = harness_find_type(GTK_TYPE_DRAWING_AREA);
    const double noon = (gtk_widget_get_width(week) + 84) / 2.0 + 3;
    harness_drag(week, noon, 35, noon, 139);
    assert_holds(harness, "<shift days=\"mon tue wed thu fri\" from=\"06:00\" to=\"12:00\"/>");
    assert_holds(harness, "<shift days=\"mon tue wed thu fri\" from=\"12:30\" to=\"22:00\"/>");

    harness_fill_in("Saturday", "22-6");
    harness_press("Return");
    harness_click_in_form("Add Holiday");
    harness_click_in_form("Add Overtime");
    assert_holds(harness, "<shift days=\"sat\" from=\"22:00\" to=\"06:00\"/>");
    assert_holds(harness, "<closed from=\"2027-01-05T00:00\" to=\"2027-01-06T00:00\"");
    assert_holds(harness, "<open from=\"2027-01-09T08:00\" to=\"2027-01-09T12:00\"");
}

static void test_scenario(Harness *harness)
{
    open_small_plant();
    harness_click_text("Scenarios");
    harness_click_text("Add Scenario");
    harness_type("Lean week");
    harness_press("Return");
    harness_choose("Add a change", "Add a planned machine");
    harness_find("First add a machine in the layout, and mark it as planned");
    harness_choose("Add a change", "Change a buffer");
    harness_find("Buffer places of “Cutting”: Unlimited");
    harness_click_text("Remove Change");
    harness_choose("Add a change", "Do without a machine");
    harness_click_text("Saw");
    harness_click_text("Laser");
    harness_find("Do without the machine “Laser”");
    assert_holds(harness,
                 "name=\"Lean week\">\n      <remove machine=\"laser\"/>\n    </scenario>");
}

static void test_problem_leads_to_its_spot(Harness *harness)
{
    open_small_plant();
    harness_click_text("Bench");
    harness_press("Delete ctrl+s alt+3");
    harness_click_text("2 problems");
    harness_click_text("The stage “Packing” has no machine");
    g_assert_cmpstr(gantry_layout_selection(harness_find_type(GANTRY_TYPE_LAYOUT))->id, ==, "pack");

    g_autoptr(GantryProject) saved = harness_load("plant.gantry");
    g_assert_cmpuint(gantry_project_count(saved, GANTRY_KIND_MACHINE), ==, 2);
}

void add_plant_tests(void)
{
    harness_add("/plant/new-project", test_new_project);
    harness_add("/plant/dragging-and-keys", test_dragging_and_keys);
    harness_add("/plant/removal", test_removal_says_what_went);
    harness_add("/plant/inspector", test_inspector);
    harness_add("/plant/project-settings", test_project_settings);
    harness_add("/plant/calendar", test_calendar);
    harness_add("/plant/scenario", test_scenario);
    harness_add("/plant/problems", test_problem_leads_to_its_spot);
}
