/* Opening, saving, printing and closing. */
#include "app/harness.h"
#include "app/settings.h"
#include "app/topics.h"
#include "shop/checker.h"

#include <glib/gstdio.h>

static void start_endless_search(Harness *harness)
{
    g_settings_set_int(gantry_settings(), "search-seconds", 0);
    harness_call(harness, "solve", NULL);
    WAIT_UNTIL(gantry_session_schedule(harness->session) != NULL);
}

static void open_and_solve(Harness *harness)
{
    harness_copy_example("sheet-metal", "plant.gantry");
    harness_open("plant.gantry");
    start_endless_search(harness);
    gantry_session_stop_and_wait(harness->session);
}

static void assert_holds_one_sound_schedule(const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GantryProject) project = harness_load(name);
    g_assert_cmpuint(gantry_project_count(project, GANTRY_KIND_SCHEDULE), ==, 1);
    const GantrySchedule *schedule = gantry_project_get(project, GANTRY_KIND_SCHEDULE, 0);
    g_autoptr(GantryShop) shop = gantry_shop_new(project, schedule->scenario, NULL);
    g_assert_false(gantry_shop_outdates(shop, schedule));
    gantry_check_schedule(shop, schedule, NULL, &error);
    g_assert_no_error(error);
}

static void assert_pdf_says(const char *name, const char *words)
{
    const char *arguments[] = {"pdftotext", "-raw", name, "-", NULL};
    g_autofree char *text = NULL;
    g_assert_true(g_spawn_sync(NULL, (char **)arguments, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                               &text, NULL, NULL, NULL));
    g_assert_nonnull(strstr(text, words));
}

static bool is_whole_pdf(const char *name)
{
    g_autofree char *content = NULL;
    gsize length = 0;
    return g_file_get_contents(name, &content, &length, NULL) && length > 6 &&
           g_str_has_prefix(content + length - 6, "%%EOF");
}

static void test_open_solve_stop_save_print(Harness *harness)
{
    g_settings_set_int(gantry_settings(), "search-seconds", 0);
    harness_copy_example("sheet-metal", "plant.gantry");
    harness_open("plant.gantry");
    harness_find("No Schedule Yet");

    harness_click_text("Solve");
    harness_find("Late orders");
    g_assert_true(gantry_session_is_searching(harness->session));
    harness_click_text("Stop");
    harness_find("Solve");
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(harness->window)), ==, "• Sheet-metal shop");

    harness_press("ctrl+s");
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(harness->window)), ==, "Sheet-metal shop");
    assert_holds_one_sound_schedule("plant.gantry");

    harness_press("ctrl+p");
    harness_click_text("Print to File");
    harness_press("alt+p");
    WAIT_UNTIL(is_whole_pdf("plant.pdf"));
    assert_pdf_says("plant.pdf", "Sheet-metal shop");
}

static void test_script_saves_at_once(Harness *harness)
{
    harness_copy_example("machine-works", "plant.gantry");
    harness_open("plant.gantry");
    harness_call(harness, "show-page", g_variant_new_string("no-such-page"));
    harness_call(harness, "solve", NULL);
    harness_call(harness, "stop", NULL);
    harness_call(harness, "save", NULL);
    assert_holds_one_sound_schedule("plant.gantry");
}

static void test_example_is_an_unsaved_copy(Harness *harness)
{
    harness_click_text("Tool Room");
    harness_find("Not saved yet");
    harness_press("ctrl+s");
    harness_save_as("mine");
    WAIT_UNTIL(g_file_test("mine.gantry", G_FILE_TEST_EXISTS));

    harness_press("ctrl+w");
    harness_click_text("mine");
    g_assert_true(g_str_has_suffix(gantry_session_path(harness->session), "/mine.gantry"));
    g_assert_cmpstr(gantry_session_title(harness->session), ==, "Tool room");
}

static void test_benchmark_is_never_overwritten(Harness *harness)
{
    static const char job_shop[] = "2 2\n0 3 1 2\n1 4 0 1\n";
    harness_write("small.txt", job_shop);
    harness_open("small.txt");
    harness_call(harness, "solve", NULL);
    harness_call(harness, "stop", NULL);
    harness_call(harness, "save", NULL);
    harness_save_as("small.gantry");
    WAIT_UNTIL(g_file_test("small.gantry", G_FILE_TEST_EXISTS));

    assert_holds_one_sound_schedule("small.gantry");
    g_autofree char *content = harness_read("small.txt");
    g_assert_cmpstr(content, ==, job_shop);
}

static void test_export(Harness *harness)
{
    open_and_solve(harness);
    harness_press("ctrl+e");
    harness_save_as("wall.pdf");
    harness_find("Exported “wall.pdf”");
    assert_pdf_says("wall.pdf", "Sheet-metal shop");
}

static void test_drop(Harness *harness)
{
    harness_copy_example("tool-room", "plant.gantry");
    g_autoptr(GFile) file = g_file_new_for_path("plant.gantry");
    g_autoptr(GdkContentProvider) content = gdk_content_provider_new_typed(G_TYPE_FILE, file);
    GtkDragSource *source = gtk_drag_source_new();
    gtk_drag_source_set_content(source, content);
    GtkWidget *handle = harness_find("Examples");
    gtk_widget_add_controller(handle, GTK_EVENT_CONTROLLER(source));

    harness_drag(handle, 10, 10, 400, -60);
    harness_find("No Schedule Yet");
    g_assert_cmpstr(gantry_session_title(harness->session), ==, "Tool room");
}

static void test_bad_file(Harness *harness)
{
    harness_write("bad.gantry", "<gantry version='1'>\n<plant>\n<stage id='s' buffer='&lt;many'/>\n"
                                "</plant>\n</gantry>\n");
    harness_open("bad.gantry");
    harness_find("Could Not Open the File");
    g_assert_nonnull(harness_lookup_part("bad.gantry:3:"));
    g_assert_nonnull(harness_lookup_part("<many"));
    harness_click_text("Close");
    g_assert_null(gantry_session_project(harness->session));
}

static void test_cancel_then_discard(Harness *harness)
{
    open_and_solve(harness);
    harness_press("ctrl+w");
    harness_click_text("Cancel");
    g_assert_nonnull(gantry_session_schedule(harness->session));

    harness_press("ctrl+w");
    harness_click_text("Discard");
    harness_find("Examples");
    g_autoptr(GantryProject) project = harness_load("plant.gantry");
    g_assert_cmpuint(gantry_project_count(project, GANTRY_KIND_SCHEDULE), ==, 0);
}

static void test_save_before_opening_another(Harness *harness)
{
    open_and_solve(harness);
    harness_copy_example("tool-room", "other.gantry");
    g_autoptr(GFile) other = g_file_new_for_path("other.gantry");
    gantry_window_open_file(harness->window, other);
    harness_click_text("Save");
    WAIT_UNTIL(g_str_equal(gantry_session_title(harness->session), "Tool room"));
    assert_holds_one_sound_schedule("plant.gantry");
}

static void test_quit_during_a_search(Harness *harness)
{
    harness_copy_example("sheet-metal", "plant.gantry");
    harness_open("plant.gantry");
    start_endless_search(harness);
    harness_press("ctrl+q");
    harness_click_text("Save");
    WAIT_UNTIL(harness->window == NULL);
    assert_holds_one_sound_schedule("plant.gantry");
}

static void test_quit_asks_for_a_name(Harness *harness)
{
    harness_click_text("Tool Room");
    start_endless_search(harness);
    harness_press("ctrl+q");
    harness_click_text("Save");
    harness_save_as("mine.gantry");
    WAIT_UNTIL(harness->window == NULL);
    assert_holds_one_sound_schedule("mine.gantry");
}

static void test_failed_save_keeps_the_window(Harness *harness)
{
    open_and_solve(harness);
    g_assert_no_errno(g_rename(harness->folder, "../moved-away"));
    harness_press("ctrl+q");
    harness_click_text("Save");
    harness_find("Could Not Save the Project");
    g_assert_nonnull(harness->window);
    g_assert_true(gantry_document_is_modified(gantry_session_document(harness->session)));
}

void add_files_tests(void)
{
    harness_add("/files/open-solve-stop-save-print", test_open_solve_stop_save_print);
    harness_add("/files/script-saves-at-once", test_script_saves_at_once);
    harness_add("/files/example-is-an-unsaved-copy", test_example_is_an_unsaved_copy);
    harness_add("/files/benchmark-is-never-overwritten", test_benchmark_is_never_overwritten);
    harness_add("/files/export", test_export);
    harness_add("/files/drop", test_drop);
    harness_add("/files/bad-file", test_bad_file);
    harness_add("/files/cancel-then-discard", test_cancel_then_discard);
    harness_add("/files/save-before-opening-another", test_save_before_opening_another);
    harness_add("/files/quit-during-a-search", test_quit_during_a_search);
    harness_add("/files/quit-asks-for-a-name", test_quit_asks_for_a_name);
    harness_add("/files/failed-save-keeps-the-window", test_failed_save_keeps_the_window);
}
