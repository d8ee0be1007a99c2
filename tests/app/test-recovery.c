/* Nothing is lost: not in a crash, and not when two people save one file. */
#include "app/harness.h"
#include "app/topics.h"

#include <glib/gstdio.h>
#include <signal.h>

/* Another Gantry. Without a bus, it does not hand its file over to the one in this process. */
static GSubprocess *start_program(const char *file)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_subprocess_launcher_setenv(launcher, "DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
    GSubprocess *program = g_subprocess_launcher_spawn(
        launcher, &error, g_test_get_filename(G_TEST_BUILT, "..", "gantry", NULL), file, NULL);
    g_assert_no_error(error);
    return program;
}

static void focus_window_of(GSubprocess *program, const char *title)
{
    harness_xdotool("search --sync --onlyvisible --all --pid %s --name %s windowfocus --sync",
                    g_subprocess_get_identifier(program), title);
}

static bool has_draft_with(const char *words)
{
    g_autofree char *drafts = g_build_filename(g_get_user_data_dir(), "gantry", "drafts", NULL);
    g_autoptr(GDir) dir = g_dir_open(drafts, 0, NULL);
    for (const char *name = NULL; dir != NULL && (name = g_dir_read_name(dir)) != NULL;) {
        g_autofree char *path = g_build_filename(drafts, name, "project.gantry", NULL);
        g_autofree char *content = NULL;
        if (g_file_get_contents(path, &content, NULL, NULL) && strstr(content, words) != NULL)
            return true;
    }
    return false;
}

static guint count_orphans(void)
{
    g_autoptr(GPtrArray) orphans = gantry_orphans_find();
    return orphans->len;
}

static void kill_once_drafted(GSubprocess *program, const char *words)
{
    WAIT_UNTIL(has_draft_with(words));
    g_assert_cmpuint(count_orphans(), ==, 0);
    g_subprocess_send_signal(program, SIGKILL);
    g_assert_true(g_subprocess_wait(program, NULL, NULL));
    g_assert_cmpint(g_subprocess_get_term_sig(program), ==, SIGKILL);
    g_assert_cmpuint(count_orphans(), ==, 1);
}

static void test_new_project_outlives_a_kill(Harness *harness)
{
    g_autoptr(GSubprocess) program = start_program(NULL);
    focus_window_of(program, "^Gantry$");
    harness_xdotool("key ctrl+n");
    focus_window_of(program, "^New.Project$");
    harness_xdotool("key Return");
    focus_window_of(program, "^New.Project:.Line$");
    harness_xdotool("key K i l n Return");
    kill_once_drafted(program, "name=\"Kiln\"");

    g_application_activate(g_application_get_default());
    harness_find("Kiln");
    harness_click_text("Recover");
    harness_find("Assembly 1");
    harness_press("ctrl+s");
    harness_save_as("kiln");
    WAIT_UNTIL(!has_draft_with("Kiln"));
    g_autoptr(GantryProject) saved = harness_load("kiln.gantry");
    g_assert_cmpstr(saved->name, ==, "Kiln");
    g_assert_cmpuint(gantry_project_count(saved, GANTRY_KIND_STAGE), ==, 3);
}

static void test_file_offers_its_draft(Harness *harness)
{
    static const char one_step[] =
        "<gantry version='1' name='Forge'><plant><stage id='s'><machine id='m'/></stage></plant>"
        "<jobs><job id='j'><route><step stage='s' time='5'/></route></job></jobs></gantry>";
    harness_write("forge.gantry", one_step);
    g_autoptr(GSubprocess) program = start_program("forge.gantry");
    focus_window_of(program, "^Forge$");
    harness_xdotool("key F5 shift+F5");
    kill_once_drafted(program, "<task");
    g_autofree char *untouched = harness_read("forge.gantry");
    g_assert_cmpstr(untouched, ==, one_step);

    harness_open("forge.gantry");
    harness_click_text("Recover");
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(harness->window)), ==, "• Forge");
    harness_press("ctrl+s");
    g_autoptr(GantryProject) saved = harness_load("forge.gantry");
    g_assert_cmpuint(gantry_project_count(saved, GANTRY_KIND_SCHEDULE), ==, 1);
    g_assert_false(has_draft_with("<task"));
}

static void rename_project(Harness *harness, const char *name)
{
    GantryProject *draft = gantry_session_begin_edit(harness->session);
    draft->name = gantry_project_intern(draft, name);
    gantry_session_commit(harness->session, draft, "Rename");
}

static void test_discarded_work_leaves_no_draft(Harness *harness)
{
    harness_click_text("Tool Room");
    rename_project(harness, "Doomed");
    WAIT_UNTIL(has_draft_with("Doomed"));
    harness_press("ctrl+w");
    harness_click_text("Discard");
    harness_find("Examples");
    g_assert_false(has_draft_with("Doomed"));
}

static bool file_has(const char *name, const char *words)
{
    g_autofree char *content = harness_read(name);
    return strstr(content, words) != NULL;
}

static void test_changed_file_is_not_overwritten(Harness *harness)
{
    harness_copy_example("tool-room", "plant.gantry");
    harness_open("plant.gantry");
    rename_project(harness, "Mine");
    harness_write("plant.gantry", "<gantry version='1' name='Theirs'/>");

    harness_press("ctrl+s");
    harness_find("File Has Changed");
    harness_click_text("Cancel");
    g_assert_true(file_has("plant.gantry", "Theirs"));
    harness_press("ctrl+s");
    harness_click_text("Overwrite");
    g_assert_true(file_has("plant.gantry", "Mine"));

    rename_project(harness, "Again");
    harness_press("ctrl+s");
    g_assert_true(file_has("plant.gantry", "Again"));
}

static void test_edit_during_a_large_save(Harness *harness)
{
    harness_copy_example("machine-works", "plant.gantry");
    harness_open("plant.gantry");
    harness_call(harness, "solve", NULL);
    harness_call(harness, "stop", NULL);
    rename_project(harness, "First");
    gtk_widget_activate_action(GTK_WIDGET(harness->window), "project.save", NULL);
    GantryDocument *document = gantry_session_document(harness->session);
    g_assert_true(gantry_document_is_modified(document));
    rename_project(harness, "Second");

    gantry_document_undo(document);
    WAIT_UNTIL(!gantry_document_is_modified(document));
    g_assert_true(file_has("plant.gantry", "name=\"First\""));
    gantry_document_redo(document);
    g_assert_true(gantry_document_is_modified(document));
}

void add_recovery_tests(void)
{
    harness_add("/recovery/new-project", test_new_project_outlives_a_kill);
    harness_add("/recovery/opened-file", test_file_offers_its_draft);
    harness_add("/recovery/discarded", test_discarded_work_leaves_no_draft);
    harness_add("/recovery/changed-on-disk", test_changed_file_is_not_overwritten);
    harness_add("/recovery/large-save", test_edit_during_a_large_save);
}
