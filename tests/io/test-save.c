#include "io/project-file.h"
#include "model/error.h"
#include "support/project-text.h"
#include "support/scratch.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define OLD_CONTENT "old"
#define ROOM_ON_DISK 1000

typedef struct {
    char *folder;
    char *path;
    GantryProject *project;
} Fixture;

static void set_up(Fixture *fixture, gconstpointer unused)
{
    fixture->folder = scratch_folder_new();
    fixture->path = g_build_filename(fixture->folder, "plant.gantry", NULL);
    g_assert_true(g_file_set_contents(fixture->path, OLD_CONTENT, -1, NULL));
    fixture->project = project_from_text(format_1_text());
}

static void tear_down(Fixture *fixture, gconstpointer unused)
{
    scratch_folder_free(fixture->folder);
    g_free(fixture->path);
    gantry_project_unref(fixture->project);
}

static void assert_content(const char *path, const char *expected)
{
    g_autofree char *content = NULL;
    g_assert_true(g_file_get_contents(path, &content, NULL, NULL));
    g_assert_cmpstr(content, ==, expected);
}

static int count_files(const char *folder)
{
    g_autoptr(GDir) directory = g_dir_open(folder, 0, NULL);
    int count = 0;
    while (g_dir_read_name(directory) != NULL)
        count++;
    return count;
}

static bool save_with_little_room(const Fixture *fixture, GError **error)
{
    struct rlimit usual;
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &usual));
    const struct rlimit tight = {ROOM_ON_DISK, usual.rlim_max};
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &tight));
    const bool saved = gantry_project_save(fixture->project, fixture->path, error);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &usual));
    return saved;
}

static void test_keeps_permissions_and_link(Fixture *fixture, gconstpointer unused)
{
    g_autofree char *link = g_build_filename(fixture->folder, "link.gantry", NULL);
    g_assert_no_errno(symlink("plant.gantry", link));
    g_assert_no_errno(g_chmod(fixture->path, 0660));
    g_assert_true(gantry_project_save(fixture->project, link, NULL));

    GStatBuf status;
    g_assert_no_errno(g_stat(fixture->path, &status));
    g_assert_cmpuint(status.st_mode & 0777, ==, 0660);
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    assert_content(fixture->path, format_1_text());
    g_assert_cmpint(count_files(fixture->folder), ==, 2);
}

static void test_full_disk(Fixture *fixture, gconstpointer unused)
{
    g_autoptr(GError) error = NULL;
    g_assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    g_assert_false(save_with_little_room(fixture, &error));
    g_assert_nonnull(strstr(error->message, fixture->path));
    assert_content(fixture->path, OLD_CONTENT);
    g_assert_cmpint(count_files(fixture->folder), ==, 1);
}

static void die(int number)
{
    kill(getpid(), SIGKILL);
}

static void test_killed(Fixture *fixture, gconstpointer unused)
{
    const pid_t child = fork();
    if (child == 0) {
        g_assert_true(signal(SIGXFSZ, die) != SIG_ERR);
        save_with_little_room(fixture, NULL);
        _exit(0);
    }
    int status = 0;
    g_assert_cmpint(waitpid(child, &status, 0), ==, child);
    g_assert_true(WIFSIGNALED(status));
    assert_content(fixture->path, OLD_CONTENT);
}

static void test_missing_folder(Fixture *fixture, gconstpointer unused)
{
    g_autofree char *path = g_build_filename(fixture->folder, "nowhere", "plant.gantry", NULL);
    g_autoptr(GError) error = NULL;
    g_assert_false(gantry_project_save(fixture->project, path, &error));
    g_assert_error(error, G_FILE_ERROR, G_FILE_ERROR_NOENT);
}

static void test_would_not_open(Fixture *fixture, gconstpointer unused)
{
    gantry_project_remove(fixture->project, GANTRY_KIND_PRODUCT, 0);
    g_autoptr(GError) error = NULL;
    g_assert_false(gantry_project_save(fixture->project, fixture->path, &error));
    g_assert_error(error, GANTRY_ERROR, GANTRY_ERROR_INPUT);
    g_assert_nonnull(strstr(error->message, "“loaf”"));
    assert_content(fixture->path, OLD_CONTENT);
}

static void add_test(const char *name, void (*test)(Fixture *, gconstpointer))
{
    g_test_add(name, Fixture, NULL, set_up, test, tear_down);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_test("/save/keeps-permissions-and-link", test_keeps_permissions_and_link);
    add_test("/save/full-disk", test_full_disk);
    add_test("/save/killed", test_killed);
    add_test("/save/missing-folder", test_missing_folder);
    add_test("/save/would-not-open", test_would_not_open);
    return g_test_run();
}
