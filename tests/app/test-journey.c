/* From an empty window to a saved schedule, by pointer and keys alone. */
#include "app/grid/grid.h"
#include "app/harness.h"
#include "app/topics.h"
#include "shop/checker.h"
#include "support/project-text.h"

static const char expected[] =
    "<gantry version='1' name='Bolts &amp; Nuts' start='2027-01-04T06:00'><plant>"
    "<calendar id='calendar-1' name='Day shift'>"
    "<shift days='mon tue wed thu fri' from='08:00' to='16:00'/></calendar>"
    "<stage id='stage-1' name='Turning'>"
    "<machine id='machine-1' name='Turning 1' calendar='calendar-1'/>"
    "<machine id='machine-2' name='New lathe' calendar='calendar-1' speed='2'/></stage>"
    "<stage id='stage-2' name='Plating' buffer='1'>"
    "<machine id='machine-3' name='Plating 1' calendar='calendar-1'/>"
    "<changeovers by='job' keys='order1 order2'><row from='order1'>0 15</row></changeovers></stage>"
    "</plant><jobs>"
    "<job id='order1' name='M6'><route id='1'>"
    "<step stage='stage-1' time='90'/><step stage='stage-2' time='20'/></route></job>"
    "<job id='order2' name='M8'><route id='1'>"
    "<step stage='stage-1' time='60'/><step stage='stage-2' time='30'/></route></job>"
    "</jobs></gantry>";

static void enter(const char *text)
{
    harness_type(text);
    harness_press("Return");
}

static void build_plant(void)
{
    harness_click_text("New Project…");
    harness_click_text("Empty");
    harness_type("Bolts & Nuts");
    harness_press("Tab");
    harness_type("2027-01-04 6:00");
    harness_click_text("Create");

    harness_click_text("Add the First Stage");
    enter("Turning");
    harness_click_text("Add a Machine");
    enter("New lathe");
    harness_fill_in("Speed", "2");
    harness_click_text("Add Stage");
    enter("Plating");
    harness_click_text("Unlimited buffer before Plating");
    enter("1");
    harness_click_text("Calendars");
    harness_click_text("Add Calendar");
}

static void focus_first_cell(void)
{
    harness_click_at(harness_find_type(GANTRY_TYPE_GRID), 60, 45);
}

static void paste_orders(void)
{
    harness_click_text("Jobs");
    harness_click_text("Times");
    focus_first_cell();
    gdk_clipboard_set_text(gdk_display_get_clipboard(gdk_display_get_default()),
                           "M6\t1:30\t20\r\nM8\t1 h\t30\r\n");
    harness_press("ctrl+v");
    harness_find("2 of 2");
}

static void enter_changeover(void)
{
    harness_click_text("Plant");
    harness_click_text("Layout");
    harness_click_text("Edit Times…");
    harness_find("Changeovers of Plating");
    if (harness_lookup("By Order") == NULL)
        harness_choose_in(harness_find("By Family"), "By Order");
    focus_first_cell();
    harness_press("Down Right Right");
    enter("15");
    gtk_window_close(GTK_WINDOW(gtk_widget_get_root(harness_find_type(GANTRY_TYPE_GRID))));
    harness_settle();
}

static void test_plant_from_nothing(Harness *harness)
{
    build_plant();
    paste_orders();
    enter_changeover();
    harness_click_text("Solve");
    WAIT_UNTIL(gantry_session_schedule(harness->session) != NULL &&
               !gantry_session_is_searching(harness->session));
    harness_press("ctrl+s");
    harness_save_as("bolts");
    WAIT_UNTIL(g_file_test("bolts.gantry", G_FILE_TEST_EXISTS));

    g_autoptr(GantryProject) saved = harness_load("bolts.gantry");
    g_assert_cmpuint(gantry_project_count(saved, GANTRY_KIND_SCHEDULE), ==, 1);
    const GantrySchedule *schedule = gantry_project_get(saved, GANTRY_KIND_SCHEDULE, 0);
    g_autoptr(GantryShop) shop = gantry_shop_new(saved, NULL, NULL);
    g_assert_false(gantry_shop_outdates(shop, schedule));
    g_assert_true(gantry_check_schedule(shop, schedule, NULL, NULL));

    g_autoptr(GantryProject) data = gantry_project_copy(saved);
    gantry_project_remove(data, GANTRY_KIND_SCHEDULE, 0);
    g_autoptr(GantryProject) wanted = project_from_text(expected);
    g_autofree char *found_text = project_to_text(data);
    g_autofree char *wanted_text = project_to_text(wanted);
    g_assert_cmpstr(found_text, ==, wanted_text);
}

void add_journey_tests(void)
{
    harness_add("/journey/plant-from-nothing", test_plant_from_nothing);
}
