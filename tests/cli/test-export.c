#include "cli/program.h"

static char *output_of(const char *command_line)
{
    char *text = NULL;
    int status = 0;
    g_assert_true(g_spawn_command_line_sync(command_line, &text, NULL, &status, NULL));
    g_assert_cmpint(status, ==, 0);
    return text;
}

static void test_formats(void)
{
    static const char *const formats[][2] = {
        {"chart.pdf", "%PDF"}, {"chart.svg", "<?xml"}, {"chart.PNG", "\x89PNG"}};
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++) {
        g_autofree char *arguments = g_strconcat("export bakery.gantry -o ", formats[i][0], NULL);
        assert_succeeds(arguments, formats[i][0]);
        g_autofree char *content = read_file(formats[i][0]);
        g_assert_true(g_str_has_prefix(content, formats[i][1]));
    }
}

static void test_paper(void)
{
    assert_succeeds("export bakery.gantry -o default.pdf", "by-hand");
    assert_succeeds("export bakery.gantry -o large.pdf --paper a3 --pages gantt", "by-hand");
    g_autofree char *usual = output_of("pdfinfo default.pdf");
    g_autofree char *large = output_of("pdfinfo large.pdf");
    assert_contains(usual, "(A4)");
    assert_contains(large, "(A3)");
}

static void test_choice_of_schedule(void)
{
    assert_succeeds("solve bakery.gantry --scenario größer --time-limit 0 -o two.gantry", "s2");
    g_autoptr(JsonObject) result = program_json("export two.gantry -o last.pdf", 0);
    assert_keys(result, "schedule out_of_date");
    g_assert_cmpstr(json_object_get_string_member(result, "schedule"), ==, "s2");
    assert_succeeds("export two.gantry -o first.pdf --schedule by-hand", "by-hand");

    g_autofree char *last = output_of("pdftotext last.pdf -");
    g_autofree char *first = output_of("pdftotext first.pdf -");
    assert_contains(last, "New oven");
    g_assert_null(strstr(first, "New oven"));
}

static void test_out_of_date(void)
{
    assert_succeeds("solve bakery.gantry --time-limit 0 -o out.gantry", "s2");
    write_variant("out.gantry", "out.gantry", "id=\"rye\"", "id=\"spelt\"");
    write_variant("out.gantry", "out.gantry", "<schedule id=\"by-hand\"",
                  "<schedule id=\"by-hand\" fingerprint=\"0\"");
    assert_succeeds("export out.gantry -o chart.svg", "out of date");
}

static void test_refusals(void)
{
    write_file("chart.pdf", "precious");
    write_file("empty.gantry", "<gantry version='1'><plant/></gantry>");
    write_variant("bakery.gantry", "bad.gantry", "end=\"90.5\"", "end=\"60\"");

    assert_fails("export empty.gantry -o chart.pdf", 1, "gantry-cli solve");
    assert_fails("export bad.gantry -o chart.pdf", 1, "bad.gantry:23: ");
    assert_fails("export bakery.gantry -o nowhere/chart.pdf", 1, "nowhere/chart.pdf");
    assert_fails("export bakery.gantry", 2, "-o");
    assert_fails("export bakery.gantry -o chart.bmp", 2, ".svg");
    assert_fails("export bakery.gantry -o chart.pdf --paper a0", 2, "tabloid");
    assert_fails("export bakery.gantry -o chart.pdf --pages poster", 2, "gantt");
    assert_fails("export bakery.gantry -o chart.pdf --schedule s9", 2, "by-hand");

    g_autofree char *content = read_file("chart.pdf");
    g_assert_cmpstr(content, ==, "precious");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_case("/cli/export/formats", test_formats);
    add_case("/cli/export/paper", test_paper);
    add_case("/cli/export/choice-of-schedule", test_choice_of_schedule);
    add_case("/cli/export/out-of-date", test_out_of_date);
    add_case("/cli/export/refusals", test_refusals);
    return g_test_run();
}
