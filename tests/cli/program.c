#include "cli/program.h"

#include "support/scratch.h"

#include <glib/gstdio.h>

void outcome_free(Outcome *outcome)
{
    g_free(outcome->out);
    g_free(outcome->err);
    g_free(outcome);
}

static void run_in_folder(gconstpointer data)
{
    const GTestFunc *test = data;
    g_autofree char *bakery =
        read_file(g_test_get_filename(G_TEST_DIST, "cli/data/bakery.gantry", NULL));
    g_autofree char *before = g_get_current_dir();
    char *folder = scratch_folder_new();
    g_assert_cmpint(g_chdir(folder), ==, 0);
    write_file("bakery.gantry", bakery);

    (*test)();

    g_autofree char *afterwards = read_file("bakery.gantry");
    g_assert_cmpstr(afterwards, ==, bakery);
    g_assert_cmpint(g_chdir(before), ==, 0);
    scratch_folder_free(folder);
}

void add_case(const char *path, GTestFunc test)
{
    g_test_add_data_func_full(path, g_memdup2(&test, sizeof test), run_in_folder, g_free);
}

GSubprocessLauncher *program_launcher(void)
{
    return g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                                     G_SUBPROCESS_FLAGS_STDERR_PIPE);
}

GSubprocess *program_start(GSubprocessLauncher *launcher, const char *arguments)
{
    g_assert_nonnull(g_getenv("GANTRY_CLI"));
    g_test_message("gantry-cli %s", arguments);
    g_autofree char *program = g_shell_quote(g_getenv("GANTRY_CLI"));
    g_autofree char *line = g_strjoin(" ", program, arguments, NULL);
    g_auto(GStrv) words = NULL;
    g_assert_true(g_shell_parse_argv(line, NULL, &words, NULL));

    g_autoptr(GError) error = NULL;
    GSubprocess *process =
        g_subprocess_launcher_spawnv(launcher, (const char *const *)words, &error);
    g_assert_no_error(error);
    return process;
}

Outcome *program_finish(GSubprocess *process, int status)
{
    Outcome *outcome = g_new0(Outcome, 1);
    g_autoptr(GError) error = NULL;
    g_subprocess_communicate_utf8(process, NULL, NULL, &outcome->out, &outcome->err, &error);
    g_assert_no_error(error);
    outcome->status =
        g_subprocess_get_if_exited(process) ? g_subprocess_get_exit_status(process) : -1;
    g_object_unref(process);

    /* A sanitizer's status is 1, like that of wrong input. */
    const char *message = outcome->err != NULL ? outcome->err : "";
    if (outcome->status != status || strstr(message, "Sanitizer") != NULL)
        g_error("Exit status %d, where %d is right: %s", outcome->status, status, message);
    return outcome;
}

Outcome *program_run(const char *arguments, int status)
{
    g_autoptr(GSubprocessLauncher) launcher = program_launcher();
    return program_finish(program_start(launcher, arguments), status);
}

void assert_succeeds(const char *arguments, const char *part)
{
    g_autoptr(Outcome) outcome = program_run(arguments, 0);
    g_assert_cmpstr(outcome->err, ==, "");
    assert_contains(outcome->out, part);
}

void assert_fails(const char *arguments, int status, const char *part)
{
    g_autoptr(Outcome) outcome = program_run(arguments, status);
    g_assert_cmpstr(outcome->out, ==, "");
    assert_contains(outcome->err, part);
}

JsonObject *outcome_json(const Outcome *outcome)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(JsonNode) root = json_from_string(outcome->out, &error);
    g_assert_no_error(error);
    g_assert_true(root != NULL && JSON_NODE_HOLDS_OBJECT(root));
    return json_node_dup_object(root);
}

JsonObject *program_json(const char *arguments, int status)
{
    g_autofree char *with_json = g_strconcat(arguments, " --json", NULL);
    g_autoptr(Outcome) outcome = program_run(with_json, status);
    return outcome_json(outcome);
}

void assert_keys(JsonObject *object, const char *keys)
{
    g_autoptr(GString) found = g_string_new(NULL);
    g_autoptr(GList) members = json_object_get_members(object);
    for (const GList *member = members; member != NULL; member = member->next)
        g_string_append_printf(found, member == members ? "%s" : " %s", (char *)member->data);
    g_assert_cmpstr(found->str, ==, keys);
}

void assert_contains(const char *text, const char *part)
{
    if (strstr(text, part) == NULL)
        g_error("“%s” is not in “%s”", part, text);
}

char *read_file(const char *path)
{
    char *content = NULL;
    g_autoptr(GError) error = NULL;
    g_file_get_contents(path, &content, NULL, &error);
    g_assert_no_error(error);
    return content;
}

void write_file(const char *path, const char *content)
{
    g_assert_true(
        g_file_set_contents_full(path, content, -1, G_FILE_SET_CONTENTS_NONE, 0644, NULL));
}

void write_variant(const char *from, const char *to, const char *old_text, const char *new_text)
{
    g_autofree char *content = read_file(from);
    g_autoptr(GString) variant = g_string_new(content);
    g_assert_cmpuint(g_string_replace(variant, old_text, new_text, 1), ==, 1);
    write_file(to, variant->str);
}
