#include "model/display.h"
#include "model/notation.h"

#include <string.h>

#define assert_phrase(phrase, expected)                                                            \
    G_STMT_START                                                                                   \
    {                                                                                              \
        const GantryPhrase actual = (phrase);                                                      \
        g_assert_cmpstr(actual.text, ==, expected);                                                \
    }                                                                                              \
    G_STMT_END

/* It starts on Monday 1 March 2027 at 06:00. */
static GantryProject *dated_project(void)
{
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, 1, G_DATE_MARCH, 2027);
    GantryProject *project = gantry_project_new();
    project->start = gantry_clock_from_date(&date) + 6 * GANTRY_HOUR;
    return project;
}

static void test_durations(void)
{
    g_autoptr(GantryProject) project = dated_project();
    assert_phrase(gantry_display_duration(project, 0), "0 min");
    assert_phrase(gantry_display_duration(project, 12500), "12.5 min");
    assert_phrase(gantry_display_duration(project, 48367), "48.4 min");
    assert_phrase(gantry_display_duration(project, 190 * GANTRY_MINUTE), "3 h 10 min");
    assert_phrase(gantry_display_duration(project, -190 * GANTRY_MINUTE), "-3 h 10 min");
    assert_phrase(gantry_display_duration(project, 2 * GANTRY_HOUR - 1), "2 h");

    project->unit = GANTRY_UNIT_HOURS;
    assert_phrase(gantry_display_duration(project, 90 * GANTRY_MINUTE), "1.5 h");
    project->unit = GANTRY_UNIT_SECONDS;
    assert_phrase(gantry_display_duration(project, 333), "20 s");
}

static void test_moments(void)
{
    g_autoptr(GantryProject) project = dated_project();
    assert_phrase(gantry_display_moment(project, 10 * GANTRY_DAY + 206 * GANTRY_MINUTE),
                  "Thu 11 Mar 09:26");
    assert_phrase(gantry_display_moment(project, 18 * GANTRY_HOUR - 1), "Tue 2 Mar 00:00");
    assert_phrase(gantry_display_moment(project, -60 * GANTRY_DAY), "Thu 31 Dec 2026 06:00");
    assert_phrase(gantry_display_moment(project, GANTRY_NEVER), "Fri 31 Dec 9999 00:00");
    project->unit = GANTRY_UNIT_SECONDS;
    assert_phrase(gantry_display_moment(project, 1500), "Mon 1 Mar 06:01:30");
}

static void test_without_start(void)
{
    g_autoptr(GantryProject) project = gantry_project_new();
    assert_phrase(gantry_display_moment(project, 1278 * GANTRY_MINUTE), "1278 min");
    assert_phrase(gantry_display_duration(project, 190 * GANTRY_MINUTE), "190 min");
}

static void test_numbers(void)
{
    assert_phrase(gantry_display_number(1200, 3), "1200");
    assert_phrase(gantry_display_number(0.126, 2), "0.13");
    assert_phrase(gantry_display_number(-0.0001, 2), "0");
    assert_phrase(gantry_display_percent(0.914), "91%");
}

static void test_long_phrase_is_cut_between_characters(void)
{
    g_autoptr(GString) thai = g_string_new(NULL);
    for (int i = 0; i < 100; i++)
        g_string_append(thai, "ก");
    const GantryPhrase phrase = gantry_phrase("%s", thai->str);
    g_assert_true(g_utf8_validate(phrase.text, -1, NULL));
    g_assert_cmpuint(strlen(phrase.text), ==, 117);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/display/durations", test_durations);
    g_test_add_func("/display/moments", test_moments);
    g_test_add_func("/display/without-start", test_without_start);
    g_test_add_func("/display/numbers", test_numbers);
    g_test_add_func("/display/long-phrase", test_long_phrase_is_cut_between_characters);
    return g_test_run();
}
