#include "io/project-file.h"
#include "io/source.h"
#include "support/project-text.h"

#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

/* One replacement in the file that uses every feature, and the error that it must cause. */
typedef struct {
    const char *good;
    const char *bad;
    int line;
    const char *quote;
} Damage;

static const Damage structure[] = {
    {"version=\"1\"", "version='2' shiny='yes'", 2, "version “2”"},
    {"version=\"1\"", "version='one'", 2, "“one”"},
    {"version=\"1\"", "", 2, "“version”"},
    {"<gantry ", "<html ", 2, "<html>"},
    {"<gantry ", "<gantry xmlns='urn:x' ", 2, "“urn:x”"},
    {"<gantry ", "<!DOCTYPE gantry [<!ENTITY a 'b'>]><gantry ", 2, "DOCTYPE"},
    {"Early shift", "&shift;", 4, "shift"},
    {"Early shift", "Fr\xfch", 4, "UTF-8"},
    {"Early shift", "Early & late", 4, "&amp;"},
    {"Early shift", "R&D", 4, "&amp;"},
    {"</plant>", "</plan>", 33, "plan"},
    {"</plant>", "</plant><plant/>", 33, "second <plant>"},
    {"</gantry>", "</gantry>more", 98, "malformed"},
    {"<machine id=\"oven1\"", "<mashine id='oven1'", 27,
     "<mashine> in <stage>; did you mean <machine>"},
    {"<jobs>", "<jobs><jobs>", 52, "<jobs> in <jobs>"},
    {"<jobs>", "<jobs>\n urgent \n\n", 53, "“urgent”"},
    {"per-piece=\"0.1\"", "per_piece='0.1'", 44, "“per_piece” of <on>; did you mean “per-piece”"},
    {"speed=\"1.25\"", "\ncost='\n1'\nspeed='fast'\n\n", 17, "“fast”"},
    {"<family id=\"wheat\"", "<family\n\n", 36, "“id”"},
    {"<initial>5 2.5</initial>", "<default>1 1</default>", 20, "second <default>"},
};

static const Damage names[] = {
    {"<machine id=\"oven2\"", "<machine id='mixer'", 28,
     "“mixer” is given twice, first on line 14"},
    {"<job id=\"B\"", "<job id='B 2'", 58, "“B 2”"},
    {"<job id=\"B\"", "<job id=''", 58, "empty"},
    {"calendar=\"early\"", "calendar='late'", 14, "“late”"},
    {"stage=\"mix\"", "stage='stir'", 41, "“stir”"},
    {"product=\"loaf\"", "product='roll'", 53, "“roll”"},
    {"family=\"rye\"", "family='oat'", 39, "“oat”"},
    {"<on machine=\"oven1\"", "<on machine='oven2'", 44, "“oven2” is given twice"},
    {"<on machine=\"oven1\"", "<on machine='oven3'", 43, "“oven3”"},
    {"id=\"frozen\"", "id='fresh'", 47, "“fresh” is given twice"},
    {"like=\"mixer\"", "like='oven1'", 17, "another stage"},
    {"like=\"mixer\"", "like='mixer2'", 17, "like itself"},
    {"speed=\"1.25\"", "like='mixer2'", 14, "itself like"},
    {"calendar=\"nights\"", "like='oven1'", 72, "another stage"},
    {"\"mixer2\" like=\"\"", "'mixer' like='mixer2'", 72, "itself like"},
    {"<add job=\"B\"", "<add job='C'", 67, "“C”"},
    {"<add job=\"B\"", "<add job='B' machine='mixer'", 67, "exactly one"},
    {"buffer=\"unlimited\"", "speed='2'", 70, "“speed”"},
    {"buffer=\"unlimited\"", "planned='true'", 70, "“planned”"},
    {"<progress route=\"fresh\"", "<progress route='stale'", 54, "“stale”"},
    {"<progress route=\"fresh\">", "<progress route='frozen'><done start='0' end='0'/>", 55,
     "“frozen”"},
    {"partial=", "in-force=", 84, "“s1” and “s2”"},
};

static const Damage values[] = {
    {"time=\"50\"", "time='-50'", 42, "“-50”"},
    {"time=\"50\"", "time='1e300'", 42, "“1e300”"},
    {"time=\"50\"", "time='nan'", 42, "“nan”"},
    {"time=\"50\"", "time='1,5'", 42, "decimal point"},
    {"time=\"50\"", "time='0.0005'", 42, "3 decimals"},
    {"0.012345", "0.0123456", 41, "6 decimals"},
    {"speed=\"1.25\"", "speed='0'", 14, "“0”"},
    {"buffer=\"2\"", "buffer='-1'", 26, "“-1”"},
    {"buffer=\"2\"", "buffer='1.5'", 26, "“1.5”"},
    {"weight=\"2.5\"", "weight='-1'", 53, "“-1”"},
    {"quantity=\"3\"", "quantity='inf'", 74, "“inf”"},
    {"late-jobs\" unit", "fastest\" unit", 2, "“fastest” is not one of: makespan"},
    {"planned=\"true\"", "planned='yes'", 17, "“yes”"},
    {"planned=\"true\"", "", 17, "not planned"},
    {"#986a44", "brown", 35, "“brown”"},
    {"sat sun", "sat son", 6, "“son”"},
    {"12:30", "25:00", 5, "“25:00”"},
    {"2027-02-03T00:00", "2027-02-30T00:00", 7, "“2027-02-30T00:00”"},
    {"2027-02-03T00:00", "2027-02-05T00:00", 7, "before the period begins"},
    {"2027-02-01T09:00", "2207-02-01T09:00", 53, "“2207-02-01T09:00”"},
    {"2027-02-01T04:00", "2027-02-01T04:00:30", 2, "whole minute"},
    {"start=\"2027-02-01T04:00\"", "", 4, "no start"},
    {"step=\"9\"", "step='0'", 85, "“0”"},
    {"end=\"40000000\"", "", 85, "“end”"},
    {"makespan=\"61\"", "makespan='nan'", 93, "“nan”"},
};

static const Damage tables[] = {
    {"0 20", "0 20 5", 21, "has 3 times, but needs 2"},
    {"5 2.5", "5", 19, "has 1 time, but needs 2"},
    {"10 12", "10 -12", 20, "“-12”"},
    {"rye wheat", "rye rye", 18, "“rye” is given twice"},
    {"rye wheat", "rye oat", 18, "“oat”"},
    {"from=\"spelt\"", "from='rye'", 22, "“rye” is given twice"},
    {"from=\"spelt\"", "from='oat'", 22, "“oat”"},
    {"machines=\"mixer\"", "machines='oven1'", 18, "“oven1” is not in stage"},
    {"machines=\"mixer\"", "", 24, "second <changeovers>"},
    {"by=\"job\"", "machines='mixer' by='job'", 24, "“mixer” already has a table"},
};

static GError *error_in(const char *text, gsize length)
{
    g_autoptr(GBytes) content = g_bytes_new(text, length);
    GError *error = NULL;
    g_autoptr(GantryProject) project = gantry_project_parse(content, "bad", &error);
    g_assert_true((project == NULL) == (error != NULL));
    return error;
}

static void assert_refused(const GString *text, int line, const char *quote)
{
    g_autoptr(GError) error = error_in(text->str, text->len);
    assert_input_error(error, "bad", line, quote);
}

static void check_damage(const Damage *cases, guint count)
{
    for (guint i = 0; i < count; i++) {
        g_autoptr(GString) text = g_string_new(format_1_text());
        g_assert_cmpuint(g_string_replace(text, cases[i].good, cases[i].bad, 1), ==, 1);
        assert_refused(text, cases[i].line, cases[i].quote);
    }
}

static void test_structure(void)
{
    check_damage(structure, G_N_ELEMENTS(structure));
}

static void test_names(void)
{
    check_damage(names, G_N_ELEMENTS(names));
}

static void test_values(void)
{
    check_damage(values, G_N_ELEMENTS(values));
}

static void test_tables(void)
{
    check_damage(tables, G_N_ELEMENTS(tables));
}

static void test_cut_anywhere(void)
{
    g_autoptr(GString) text = g_string_new(format_1_text());
    for (gsize length = 0; length < text->len - 1; length += 7) {
        g_autoptr(GError) error = error_in(text->str, length);
        g_assert_nonnull(error);
        g_assert_true(g_str_has_prefix(error->message, "bad:"));
    }
    g_string_truncate(text, strstr(text->str, "</jobs>") - text->str);
    assert_refused(text, 63, "cut short: it ends inside the <jobs> of line 52");
    g_string_append(text, "<jo");
    assert_refused(text, 63, "cut short");
}

static void test_hidden_tail(void)
{
    g_autoptr(GString) text = g_string_new(format_1_text());
    g_string_append_c(text, '\0');
    g_string_append(text, "<jobs/>");
    assert_refused(text, 99, "not text");
}

/* Whatever a damaged file says, it is either refused or good enough to be saved and opened. */
static void test_random_damage(void)
{
    static const char characters[] = "<>\"/= \n-.019aeT:&";
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (int round = 0; round < 1000; round++) {
        g_autoptr(GString) text = g_string_new(format_1_text());
        text->str[g_rand_int_range(rand, 0, (int)text->len)] =
            characters[g_rand_int_range(rand, 0, sizeof characters)];
        g_autoptr(GError) error = error_in(text->str, text->len);
        if (error != NULL)
            continue;
        g_autoptr(GantryProject) project = project_from_text(text->str);
        g_autofree char *written = project_to_text(project);
        g_assert_null(error_in(written, strlen(written)));
    }
}

static void test_late_line(void)
{
    g_autoptr(GString) text = g_string_new("<gantry version='1'><jobs><job id='A'><route>\n");
    for (int i = 0; i < 100000; i++)
        g_string_append(text, "<step/>\n");
    g_string_append(text, "<step time='soon'/></route></job></jobs></gantry>");
    assert_refused(text, 100002, "“soon”");
}

static void test_long_value(void)
{
    g_autofree char *digits = g_strnfill(100000, '9');
    g_autoptr(GString) text = g_string_new(format_1_text());
    g_string_replace(text, "0.012345", digits, 1);
    g_autoptr(GError) error = error_in(text->str, text->len);
    assert_input_error(error, "bad", 41, "too large");
    g_assert_cmpuint(strlen(error->message), <, 500);
}

static void test_huge_file(void)
{
    g_autofree char *path = NULL;
    const int descriptor = g_file_open_tmp(NULL, &path, NULL);
    g_assert_no_errno(ftruncate(descriptor, (off_t)(GANTRY_SOURCE_MOST_MEGABYTES + 1) << 20));
    close(descriptor);
    g_autoptr(GError) error = NULL;
    g_assert_null(gantry_project_load(path, &error));
    assert_input_error(error, path, 1, "256 MB");
    g_unlink(path);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bad-input/structure", test_structure);
    g_test_add_func("/bad-input/names", test_names);
    g_test_add_func("/bad-input/values", test_values);
    g_test_add_func("/bad-input/tables", test_tables);
    g_test_add_func("/bad-input/cut-anywhere", test_cut_anywhere);
    g_test_add_func("/bad-input/hidden-tail", test_hidden_tail);
    g_test_add_func("/bad-input/random-damage", test_random_damage);
    g_test_add_func("/bad-input/late-line", test_late_line);
    g_test_add_func("/bad-input/long-value", test_long_value);
    g_test_add_func("/bad-input/huge-file", test_huge_file);
    return g_test_run();
}
