#include "model/notation.h"
#include "model/typing.h"

static GantryProject *project_starting(const char *start, GantryUnit unit)
{
    GantryProject *project = gantry_project_new();
    project->unit = unit;
    if (start != NULL)
        g_assert_true(gantry_notation_parse_clock(start, &project->start, NULL));
    return project;
}

static void test_durations(void)
{
    static const struct {
        const char *text;
        GantryTime time;
    } cases[] = {
        {"90", 90000},       {" 1:30 ", 90000},  {"1.5 h", 90000},      {"1,5 h", 90000},
        {"1h30", 90000},     {"45 s", 750},      {"1 H 30 Min", 90000}, {"2 hrs", 120000},
        {"1d 2h", 1560000},  {"1:30:30", 90500}, {"1:30 min", 1500},    {"2m30", 2500},
        {".5", 500},         {"1,200", 1200000}, {"0,125", 125},        {"๙๐", 90000},
        {"10 seconds", 167},
    };
    g_autoptr(GantryProject) project = project_starting(NULL, GANTRY_UNIT_AUTOMATIC);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        GantryTime time = -1;
        g_test_message("%s", cases[i].text);
        g_assert_true(gantry_typing_parse_duration(project, cases[i].text, &time, NULL));
        g_assert_cmpint(time, ==, cases[i].time);
    }
    GantryTime time = 0;
    project->unit = GANTRY_UNIT_HOURS;
    g_assert_true(gantry_typing_parse_duration(project, "2", &time, NULL));
    g_assert_cmpint(time, ==, 2 * GANTRY_HOUR);
}

static void test_wrong_durations(void)
{
    static const char *const texts[] = {"",      "soon",  "-5",    "1:75",       "5 kg", "1 2",
                                        "5s 3h", "5 s 3", "1.2.3", "9999999999", "h",    "1:30 s"};
    g_autoptr(GantryProject) project = project_starting(NULL, GANTRY_UNIT_AUTOMATIC);
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(GError) error = NULL;
        GantryTime time = 7;
        g_assert_false(gantry_typing_parse_duration(project, texts[i], &time, &error));
        g_assert_nonnull(strstr(error->message, texts[i]));
        g_assert_cmpint(time, ==, 7);
    }
}

static void test_numbers(void)
{
    static const char *const cases[][2] = {
        {"1,5", "1.5"},   {"180 000", "180000"},    {"1,200.50", "1200.5"}, {"1.200,50", "1200.5"},
        {"1.200", "1.2"}, {"1.200.000", "1200000"}, {"12'000", "12000"},
    };
    GantryDecimal number = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_assert_true(gantry_typing_parse_number(cases[i][0], 0, G_MAXINT64, &number, NULL));
        const GantryPhrase shown = gantry_typing_number(number);
        g_assert_cmpstr(shown.text, ==, cases[i][1]);
    }
    g_assert_false(gantry_typing_parse_number("-1", 0, G_MAXINT64, &number, NULL));
    g_assert_false(gantry_typing_parse_number("3 pcs", 0, G_MAXINT64, &number, NULL));
}

static void test_moments(void)
{
    static const char *const cases[][2] = {
        {"3/11", "2027-03-11T17:00"},
        {"25/3", "2027-03-25T17:00"},
        {"11.3.27 14:00", "2027-03-11T14:00"},
        {"2027-03-11T09:26", "2027-03-11T09:26"},
        {"March 11, 2028 2 pm", "2028-03-11T14:00"},
        {"3/11/2027 12:00:00 AM", "2027-03-11T00:00"},
        {"20 Dec", "2026-12-20T17:00"},
        {"Mon 20 Dec 08:00", "2027-12-20T08:00"},
        {"friday", "2027-01-08T17:00"},
        {"14:30", "2027-01-04T14:30"},
        {"11.3.2570", "2027-03-11T17:00"},
        {"2 d", "2027-01-06T06:00"},
        {"+90", "2027-01-04T07:30"},
        {"30 Feb", NULL},
        {"13/13", NULL},
        {"3/11 25:00", NULL},
        {"15", NULL},
        {"-", NULL},
        {"1/1/2200", NULL},
    };
    g_autoptr(GantryProject) project = project_starting("2027-01-04T06:00", GANTRY_UNIT_AUTOMATIC);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        GantryTime moment = 0;
        const bool parsed =
            gantry_typing_parse_moment(project, cases[i][0], 17 * GANTRY_HOUR, &moment, NULL);
        const GantryText spelt = gantry_notation_moment(moment, project->start);
        g_assert_cmpstr(parsed ? spelt.text : NULL, ==, cases[i][1]);
    }
}

static void test_times_of_day(void)
{
    static const char *const texts[] = {"18:30", "18.30", "1830", "18h30", "6:30 PM"};
    GantryTime time = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_assert_true(gantry_typing_parse_time_of_day(texts[i], &time, NULL));
        g_assert_cmpint(time, ==, 18 * GANTRY_HOUR + 30 * GANTRY_MINUTE);
    }
    g_assert_false(gantry_typing_parse_time_of_day("24:01", &time, NULL));
}

static void test_what_is_shown_parses_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 800; i++) {
        g_autoptr(GantryProject) project =
            project_starting(i % 3 != 0 ? "2027-01-04T06:00" : NULL, (GantryUnit)(i % 4));
        const GantryTime time =
            (GantryTime)g_rand_int_range(random, 0, 900000) * (i % 5 < 2 ? 1 : GANTRY_MINUTE);
        const GantryTime moment = i % 7 == 0 ? -time : time;
        gint64 back = 0;
        g_assert_true(gantry_typing_parse_duration(
            project, gantry_typing_duration(project, time).text, &back, NULL));
        g_assert_cmpint(back, ==, time);
        g_assert_true(gantry_typing_parse_per_piece(
            project, gantry_typing_per_piece(project, time * 1000).text, &back, NULL));
        g_assert_cmpint(back, ==, time * 1000);
        g_assert_true(gantry_typing_parse_moment(
            project, gantry_typing_moment(project, moment).text, 0, &back, NULL));
        g_assert_cmpint(back, ==, moment);
    }
}

static void test_names(void)
{
    g_autoptr(GantryProject) project = gantry_project_new();
    g_assert_cmpstr(gantry_typing_name(project, " <A>\n& \"ข\"\x01"), ==, "<A> & \"ข\"");
    g_assert_null(gantry_typing_name(project, " \t"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/typing/durations", test_durations);
    g_test_add_func("/typing/wrong-durations", test_wrong_durations);
    g_test_add_func("/typing/numbers", test_numbers);
    g_test_add_func("/typing/moments", test_moments);
    g_test_add_func("/typing/times-of-day", test_times_of_day);
    g_test_add_func("/typing/what-is-shown-parses-back", test_what_is_shown_parses_back);
    g_test_add_func("/typing/names", test_names);
    return g_test_run();
}
