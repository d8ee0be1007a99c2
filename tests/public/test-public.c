/* gantry.h as another program uses it. */
#include "gantry.h"
#include "support/scratch.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>

static char *scratch_folder;

static GantryFile *load_bakery(void)
{
    GantryFile *file =
        gantry_file_load(g_test_get_filename(G_TEST_DIST, "cli/data/bakery.gantry", NULL), NULL);
    g_assert_nonnull(file);
    return file;
}

static char *scratch_path(const char *name)
{
    return g_build_filename(scratch_folder, name, NULL);
}

static GantryRequest *short_request(void)
{
    GantryRequest *request = gantry_request_new();
    gantry_request_set_iterations(request, 2000);
    gantry_request_set_time_limit(request, 60);
    gantry_request_set_threads(request, 1);
    gantry_request_set_seed(request, 7);
    return request;
}

/* Checks the message, and frees it. */
static void assert_error(char **error, const char *part)
{
    g_assert_nonnull(*error);
    if (!g_strrstr(*error, part))
        g_error("“%s” is not in “%s”", part, *error);
    g_clear_pointer(error, free);
}

static void test_read_tasks(void)
{
    GantryFile *file = load_bakery();
    g_assert_true(gantry_file_check(file, NULL));
    GantryResult *result = gantry_file_find_result(file, "by-hand", NULL);
    gantry_file_free(file);

    g_assert_cmpfloat(gantry_result_measure(result, "makespan"), ==, 90.5);
    g_assert_cmpfloat(gantry_result_measure(result, "late-jobs"), ==, 1);
    g_assert_true(isnan(gantry_result_measure(result, "profit")));
    g_assert_cmpuint(gantry_result_task_count(result), ==, 4);
    g_assert_cmpstr(gantry_result_task_job(result, 3), ==, "rolls");
    g_assert_cmpint(gantry_result_task_step(result, 3), ==, 2);
    g_assert_cmpstr(gantry_result_task_machine(result, 3), ==, "oven");
    g_assert_cmpfloat(gantry_result_task_time(result, 3, GANTRY_TASK_SETUP_START), ==, 50);
    g_assert_cmpfloat(gantry_result_task_time(result, 3, GANTRY_TASK_START), ==, 50);
    g_assert_cmpfloat(gantry_result_task_time(result, 3, GANTRY_TASK_END), ==, 90.5);
    g_assert_cmpfloat(gantry_result_task_time(result, 3, GANTRY_TASK_LEAVE), ==, 90.5);
    gantry_result_free(result);
}

static void test_solve_and_save(void)
{
    g_autofree char *path = scratch_path("solved.gantry");
    GantryFile *file = load_bakery();
    GantryRequest *request = short_request();
    GantryResult *result = gantry_file_solve(file, request, NULL);
    g_assert_cmpfloat(gantry_result_measure(result, "makespan"), ==, 70.5);
    g_assert_cmpstr(gantry_result_task_route(result, 0), ==, "1");
    g_assert_true(gantry_file_save(file, path, NULL));
    gantry_result_free(result);
    gantry_request_free(request);
    gantry_file_free(file);

    file = gantry_file_load(path, NULL);
    result = gantry_file_find_result(file, NULL, NULL);
    g_assert_cmpfloat(gantry_result_measure(result, "makespan"), ==, 70.5);
    gantry_result_free(result);
    gantry_file_free(file);
}

static void test_scenario(void)
{
    GantryFile *file = load_bakery();
    GantryRequest *request = short_request();
    gantry_request_set_scenario(request, "größer");
    GantryResult *result = gantry_file_solve(file, request, NULL);
    g_assert_cmpfloat(gantry_result_measure(result, "makespan"), ==, 45);
    gantry_result_free(result);
    gantry_request_free(request);
    gantry_file_free(file);
}

static void test_export(void)
{
    g_autofree char *path = scratch_path("chart.svg");
    GantryFile *file = load_bakery();
    GantryResult *result = gantry_file_find_result(file, NULL, NULL);
    g_assert_true(gantry_result_export(result, path, NULL));

    g_autofree char *content = NULL;
    g_assert_true(g_file_get_contents(path, &content, NULL, NULL));
    g_assert_nonnull(g_strrstr(content, "</svg>"));

    char *error = NULL;
    g_autofree char *unknown = scratch_path("chart.bmp");
    g_assert_false(gantry_result_export(result, unknown, &error));
    assert_error(&error, ".pdf");
    gantry_result_free(result);
    gantry_file_free(file);
}

static void test_wrong_names(void)
{
    char *error = NULL;
    g_assert_null(gantry_file_load("missing.gantry", &error));
    assert_error(&error, "missing.gantry");

    GantryFile *file = load_bakery();
    g_assert_null(gantry_file_find_result(file, "s99", &error));
    assert_error(&error, "s99");

    GantryRequest *request = short_request();
    gantry_request_set_objective(request, "profit");
    g_assert_null(gantry_file_solve(file, request, &error));
    assert_error(&error, "profit");

    gantry_request_set_objective(request, NULL);
    gantry_request_set_method(request, "guess");
    g_assert_null(gantry_file_solve(file, request, &error));
    assert_error(&error, "guess");
    gantry_request_free(request);
    gantry_file_free(file);
}

static void test_broken_schedule(void)
{
    g_autofree char *path = scratch_path("broken.gantry");
    const char *xml = "<gantry version='1'><plant><stage id='s'><machine id='m'/></stage></plant>\n"
                      "<jobs><job id='j'><route><step stage='s' time='5'/></route></job></jobs>\n"
                      "<schedules><schedule id='short'>\n"
                      "<task job='j' step='1' machine='m' start='0' end='4'/>\n"
                      "</schedule></schedules></gantry>";
    g_assert_true(g_file_set_contents(path, xml, -1, NULL));

    char *error = NULL;
    GantryFile *file = gantry_file_load(path, NULL);
    g_assert_false(gantry_file_check(file, &error));
    assert_error(&error, "broken.gantry:3: ");
    g_assert_null(gantry_file_find_result(file, NULL, NULL));
    gantry_file_free(file);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/public/read-tasks", test_read_tasks);
    g_test_add_func("/public/solve-and-save", test_solve_and_save);
    g_test_add_func("/public/scenario", test_scenario);
    g_test_add_func("/public/export", test_export);
    g_test_add_func("/public/wrong-names", test_wrong_names);
    g_test_add_func("/public/broken-schedule", test_broken_schedule);

    scratch_folder = scratch_folder_new();
    const int status = g_test_run();
    scratch_folder_free(scratch_folder);
    return status;
}
