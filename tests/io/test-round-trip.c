#include "io/project-file.h"
#include "support/project-text.h"
#include "support/sample.h"
#include "support/scratch.h"

#include <libxml/relaxng.h>
#include <locale.h>
#include <string.h>

#define SEEDS 200

static void assert_reads_as(GBytes *content, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GantryProject) project = gantry_project_parse(content, "text", &error);
    g_assert_no_error(error);
    g_autofree char *written = project_to_text(project);
    g_assert_cmpstr(written, ==, expected);
}

static void assert_stable(const char *text)
{
    g_autoptr(GBytes) content = g_bytes_new(text, strlen(text));
    assert_reads_as(content, text);
}

static void test_every_feature(void)
{
    assert_stable(format_1_text());
}

static void test_plant_values(void)
{
    g_autoptr(GantryProject) project = project_from_text(format_1_text());
    g_assert_cmpstr(project->name, ==, "Bäckerei & Söhne <ขนมปัง>");
    g_assert_cmpint(project->start % GANTRY_WEEK, ==, 4 * GANTRY_HOUR);
    g_assert_cmpint(project->unit, ==, GANTRY_UNIT_HOURS);

    const GantryCalendar *calendar = gantry_project_get(project, GANTRY_KIND_CALENDAR, 0);
    g_assert_cmpuint(g_array_index(calendar->shifts, GantryShift, 1).days, ==, 0x60);
    g_assert_cmpint(g_array_index(calendar->closed, GantryPeriod, 0).from, ==, 44 * GANTRY_HOUR);

    const GantryMachine *mixer = gantry_project_find(project, GANTRY_KIND_MACHINE, "mixer");
    g_assert_cmpint(mixer->item.line, ==, 14);
    g_assert_cmpint(mixer->speed, ==, 1250000000);
    g_assert_cmpint(mixer->available, ==, 125);
}

static void test_work_values(void)
{
    g_autoptr(GantryProject) project = project_from_text(format_1_text());
    const GantryProduct *loaf = gantry_project_get(project, GANTRY_KIND_PRODUCT, 0);
    const GArray *steps = g_array_index(loaf->routes, GantryRoute, 0).steps;
    g_assert_cmpint(g_array_index(steps, GantryStep, 0).times.per_piece, ==, 12345000);
    g_assert_cmpint(g_array_index(steps, GantryStep, 0).line, ==, 41);

    const GantryJob *job = gantry_project_get(project, GANTRY_KIND_JOB, 0);
    g_assert_cmpstr(job->item.name, ==, "Two\nlines\tand a tab");
    g_assert_cmpstr(job->done_route, ==, "fresh");
    g_assert_cmpint(g_array_index(job->done, GantryDoneStep, 0).end, ==, -40 * GANTRY_MINUTE);

    const GantrySchedule *schedule = gantry_project_get(project, GANTRY_KIND_SCHEDULE, 0);
    const GantryTask *task = &g_array_index(schedule->tasks, GantryTask, 1);
    g_assert_cmpint(task->quantity, ==, 40 * GANTRY_ONE);
    g_assert_cmpint(task->setup_start, ==, 37767);
    g_assert_cmpint(task->leave, ==, 60100);
}

static void test_samples(void)
{
    for (guint32 seed = 1; seed <= SEEDS; seed++) {
        g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 8, 4);
        g_autofree char *text = project_to_text(project);
        assert_stable(text);
    }
}

static void test_half_finished(void)
{
    g_autoptr(GantryProject) project = project_from_text(
        "<gantry version='1'><plant><stage id='S'><changeovers/></stage></plant><jobs><job id='A'/>"
        "<job id='B'><route/><route><step/></route></job></jobs></gantry>");
    g_autofree char *text = project_to_text(project);
    g_assert_nonnull(strstr(text, "<route id=\"2\">"));
    assert_stable(text);
}

static void test_implied_names(void)
{
    g_autoptr(GantryProject) project = project_from_text(
        "<gantry version='1'><jobs><job id='A'><route id='short'/></job></jobs><schedules>"
        "<schedule id='s' name='Plan'><task job='A' step='1' machine='M' start='0' end='1'/>"
        "</schedule></schedules><comparisons><comparison schedules='s "
        "gone'/></comparisons></gantry>");
    g_autofree char *text = project_to_text(project);
    g_assert_nonnull(strstr(text, "<task job=\"A\" route=\"short\""));
    g_assert_nonnull(strstr(text, "<comparison id=\"c1\" schedules=\"s gone\">"));
    g_assert_nonnull(strstr(text, "<entry schedule=\"s\" name=\"Plan\"/>"));
    assert_stable(text);
}

static void test_unwritable_characters(void)
{
    g_autoptr(GantryProject) project = gantry_project_new();
    project->name = gantry_project_intern(project, " a\x01\r\n\xff\xef\xbf\xbf]]> ");
    GantryComparison *comparison = gantry_project_add(project, GANTRY_KIND_COMPARISON, "c");
    comparison->notes = project->name;
    g_autofree char *text = project_to_text(project);
    g_autoptr(GantryProject) loaded = project_from_text(text);
    g_assert_cmpstr(loaded->name, ==, " a\uFFFD\r\n\uFFFD\uFFFD]]> ");
    assert_stable(text);
}

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    const char *text = format_1_text();
    g_autoptr(GString) edited = g_string_new(text);
    g_string_replace(edited, "\n", "\r\n", 0);
    g_string_replace(edited, "<jobs>", "<jobs><!-- rush -->", 0);
    g_string_replace(edited, "speed=\"1.25\"", "speed = ' 125e-2 '", 0);
    g_string_replace(edited, "id=\"oven1\"", "id=' oven1 '", 0);
    g_string_prepend(edited, "\uFEFF\r\n");
    for (guint i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize size = 0;
        char *data = g_convert(edited->str, -1, encodings[i], "UTF-8", NULL, &size, NULL);
        g_autoptr(GBytes) content = g_bytes_new_take(data, size);
        assert_reads_as(content, text);
    }
    g_autoptr(GantryProject) latin = project_from_text(
        "<?xml version='1.0' encoding='ISO-8859-1'?><gantry version='1' name='\xe4'/>");
    g_assert_cmpstr(latin->name, ==, "ä");
}

static void ignore_message(void *context, const char *format, ...)
{
}

static bool fits_schema(xmlRelaxNG *schema, const char *text)
{
    xmlDoc *document = xmlReadDoc((const xmlChar *)text, NULL, NULL, 0);
    g_assert_nonnull(document);
    xmlRelaxNGValidCtxt *context = xmlRelaxNGNewValidCtxt(schema);
    xmlRelaxNGSetValidErrors(context, ignore_message, ignore_message, NULL);
    const int faults = xmlRelaxNGValidateDoc(context, document);
    xmlRelaxNGFreeValidCtxt(context);
    xmlFreeDoc(document);
    return faults == 0;
}

static void test_schema(void)
{
    static const char *const damage[][2] = {
        {"version=\"1\"", "version=\"2\""},
        {"<job id=\"B\"", "<job"},
        {"id=\"wheat\"", "id=\"whole wheat\""},
        {"time=\"50\"", "time=\"-50\""},
        {"time=\"50\"", "tme=\"50\""},
        {"0 20", "0 x"},
        {"<jobs>", "<jobs><order/>"},
        {"<jobs>", "<jobs>text"},
        {"sat sun", "sat son"},
        {"buffer=\"unlimited\"", "speed=\"2\""},
    };
    xmlRelaxNGParserCtxt *parser =
        xmlRelaxNGNewParserCtxt(g_test_get_filename(G_TEST_DIST, "..", "data", "gantry.rng", NULL));
    xmlRelaxNG *schema = xmlRelaxNGParse(parser);
    g_assert_nonnull(schema);

    const char *fixture = format_1_text();
    g_assert_true(fits_schema(schema, fixture));
    for (guint32 seed = 1; seed <= SEEDS / 4; seed++) {
        g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 8, 4);
        g_autofree char *text = project_to_text(project);
        g_assert_true(fits_schema(schema, text));
    }
    for (guint i = 0; i < G_N_ELEMENTS(damage); i++) {
        g_autoptr(GString) text = g_string_new(fixture);
        g_assert_cmpuint(g_string_replace(text, damage[i][0], damage[i][1], 1), ==, 1);
        g_assert_false(fits_schema(schema, text->str));
    }
    xmlRelaxNGFree(schema);
    xmlRelaxNGFreeParserCtxt(parser);
}

/* Few machines have such a locale installed, so the test compiles one. */
static bool use_comma_locale(void)
{
    char *folder = scratch_folder_new();
    g_autofree char *target = g_build_filename(folder, "de_DE", NULL);
    const char *command[] = {"localedef", "-i", "de_DE", "-f", "ISO-8859-1", target, NULL};
    g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, NULL,
                 NULL);
    g_setenv("LOCPATH", folder, TRUE);
    const bool found = setlocale(LC_NUMERIC, "de_DE") != NULL;
    g_unsetenv("LOCPATH");
    scratch_folder_free(folder);
    return found;
}

static void test_comma_locale(void)
{
    if (!use_comma_locale()) {
        g_test_skip("no locale with a decimal comma can be made here");
        return;
    }
    g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
    test_every_feature();
    g_assert_nonnull(setlocale(LC_NUMERIC, "C"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/round-trip/every-feature", test_every_feature);
    g_test_add_func("/round-trip/plant-values", test_plant_values);
    g_test_add_func("/round-trip/work-values", test_work_values);
    g_test_add_func("/round-trip/samples", test_samples);
    g_test_add_func("/round-trip/half-finished", test_half_finished);
    g_test_add_func("/round-trip/implied-names", test_implied_names);
    g_test_add_func("/round-trip/unwritable-characters", test_unwritable_characters);
    g_test_add_func("/round-trip/encodings", test_encodings);
    g_test_add_func("/round-trip/schema", test_schema);
    g_test_add_func("/round-trip/comma-locale", test_comma_locale);
    return g_test_run();
}
