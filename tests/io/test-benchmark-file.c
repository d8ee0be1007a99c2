#include "io/benchmark-file.h"
#include "model/error.h"
#include "support/project-text.h"

#include <string.h>

#define TAILLARD_HEAD                                                                              \
    "number of jobs, number of machines, initial seed, upper bound and lower bound :\n"            \
    "  3  2  12345  20  18\nprocessing times :\n"

static GantryProject *parse(const char *text, GantryFileFormat *format, GError **error)
{
    g_autoptr(GBytes) content = g_bytes_new(text, strlen(text));
    return gantry_file_parse(content, "case.txt", *format, format, error);
}

static void describe_step(GString *text, const GantryStep *step)
{
    g_string_append_c(text, ' ');
    if (step->stage != NULL)
        g_string_append_printf(text, "%s=%g", step->stage,
                               gantry_time_to_minutes(step->times.time));
    for (guint i = 0; i < step->options->len; i++) {
        const GantryStepOption *option = &g_array_index(step->options, GantryStepOption, i);
        g_string_append_printf(text, "%s%s=%g", i > 0 ? "|" : "", option->machine,
                               gantry_time_to_minutes(option->times.time));
    }
}

static char *describe(const GantryProject *project)
{
    GString *text = g_string_new(project->same_job_order ? "same" : "free");
    for (guint j = 0; j < gantry_project_count(project, GANTRY_KIND_JOB); j++) {
        const GantryJob *job = gantry_project_get(project, GANTRY_KIND_JOB, j);
        const GArray *steps = g_array_index(job->routes, GantryRoute, 0).steps;
        g_string_append_printf(text, "; %s", job->item.id);
        for (guint s = 0; s < steps->len; s++)
            describe_step(text, &g_array_index(steps, GantryStep, s));
    }
    return g_string_free(text, FALSE);
}

static void test_guess(void)
{
    static const char flow_shop[] = "same; J1 S1=5 S2=2; J2 S2=3; J3 S1=7 S2=4";
    static const char flexible[] = "free; J1 M1=4|M2=6 M2=3; J2 M1=9";
    static const struct {
        const char *text;
        GantryFileFormat format;
        const char *project;
    } cases[] = {
        {TAILLARD_HEAD " 5 0 7\n 2 3 4\n", GANTRY_FORMAT_TAILLARD, flow_shop},
        {TAILLARD_HEAD "5 0 7\n2 3 4\n" TAILLARD_HEAD "1 1 1\n1 1 1", GANTRY_FORMAT_TAILLARD,
         flow_shop},
        {"3 2\n5 0 7\n2 3 4", GANTRY_FORMAT_TAILLARD, flow_shop},
        {"3 2\n0 5 1 2\n0 0 1 3\n0 7 1 4\n", GANTRY_FORMAT_VRF, flow_shop},
        {"\uFEFF3\t2\r\n\r\n0 5 1 2 \r\n0 0 1 3\r0 7 1 4", GANTRY_FORMAT_VRF, flow_shop},
        {"+++++\ninstance tiny\n# 2x2\n2 2\n0 5 1 2\n1 3 0 4\n+++++\n", GANTRY_FORMAT_ORLIB,
         "free; J1 M1=5 M2=2; J2 M2=3 M1=4"},
        {"2 2 1.33\n2 2 1 4 2 6 1 2 3\n1 1 1 9\n", GANTRY_FORMAT_FJS, flexible},
        {"2 2\n2 2 1 4 2 6 1 2 3\n1 1 1 9\n", GANTRY_FORMAT_FJS, flexible},
        {"\n<gantry version='1'/>", GANTRY_FORMAT_PROJECT, "free"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        GantryFileFormat format = GANTRY_FORMAT_GUESS;
        g_autoptr(GError) error = NULL;
        g_autoptr(GantryProject) project = parse(cases[i].text, &format, &error);
        g_assert_no_error(error);
        g_assert_cmpint(format, ==, cases[i].format);
        g_autofree char *description = describe(project);
        g_assert_cmpstr(description, ==, cases[i].project);
    }
}

static void test_override(void)
{
    GantryFileFormat format = GANTRY_FORMAT_GUESS;
    g_assert_true(gantry_file_format_from_name("orlib-jsp", &format, NULL));
    g_assert_cmpstr(gantry_file_format_name(format), ==, "orlib");
    g_autoptr(GantryProject) project = parse("1 2\n0 5 1 2\n", &format, NULL);
    g_autofree char *description = describe(project);
    g_assert_cmpstr(description, ==, "free; J1 M1=5 M2=2");
    g_assert_cmpstr(project->name, ==, "case.txt");

    g_autoptr(GError) error = NULL;
    g_assert_false(gantry_file_format_from_name("excel", &format, &error));
    g_assert_error(error, GANTRY_ERROR, GANTRY_ERROR_USAGE);
}

static void test_bad_input(void)
{
    static const struct {
        const char *text;
        int line;
        const char *quote;
    } cases[] = {
        {"", 1, "empty"},
        {"Dear planner,\nhello", 1, "neither"},
        {TAILLARD_HEAD "5 0 7\n2 3", 5, "cut short"},
        {TAILLARD_HEAD "5 0 7\nx 3 4", 5, "“x”"},
        {TAILLARD_HEAD "5 -1 7\n2 3 4", 4, "“-1”"},
        {TAILLARD_HEAD "5 0 7\n2 3 4\n9", 6, "“9”"},
        {"4 2\n0 5 1 2\n0 1 1 3\n", 3, "cut short"},
        {"2 2\n1 5 0 2\n2 3 0 4\n", 3, "“2”"},
        {"2 2\n1 5 0 2\n1 3 0\n", 3, "cut short"},
        {"99999999999 2 1\n1 1 1 9\n", 1, "“99999999999”"},
        {"1000000 2 1\n1 1 1 9\n", 2, "cut short"},
        {"1 2 1\n1 1 0 9\n", 2, "“0”"},
        {"1 2 2\n1 2 1 9 1 8\n", 2, "twice"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        GantryFileFormat format = GANTRY_FORMAT_GUESS;
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(cases[i].text, &format, &error));
        assert_input_error(error, "case.txt", cases[i].line, cases[i].quote);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/benchmark-file/guess", test_guess);
    g_test_add_func("/benchmark-file/override", test_override);
    g_test_add_func("/benchmark-file/bad-input", test_bad_input);
    return g_test_run();
}
