/* What all commands share, and the list of methods. Scripts rely on every name pinned here. */
#include "cli/program.h"

static void test_help_and_version(void)
{
    const char *const commands[] = {"solve", "check", "export", "methods"};
    assert_succeeds("--version", "gantry-cli ");
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *help = g_strconcat(commands[i], " --help", NULL);
        g_autofree char *version = g_strconcat(commands[i], " --version", NULL);
        assert_succeeds("--help", commands[i]);
        assert_succeeds(help, "--json");
        assert_succeeds(version, "gantry-cli ");
    }
}

static void test_wrong_calls(void)
{
    static const char *const calls[][2] = {
        {"", "--help"},
        {"bake", "“bake”"},
        {"solve", "needs a file"},
        {"solve bakery.gantry other.gantry", "“other.gantry”"},
        {"solve bakery.gantry --fast", "--fast"},
        {"solve bakery.gantry --seed", "--seed"},
        {"solve bakery.gantry --seed -1", "“-1”"},
        {"solve bakery.gantry --seed 4294967296", "“4294967296”"},
        {"solve bakery.gantry --threads 0", "--threads"},
        {"solve bakery.gantry --iterations 1.5", "“1.5”"},
        {"solve bakery.gantry --time-limit -1", "“-1”"},
        {"solve bakery.gantry --time-limit nan", "“nan”"},
        {"solve bakery.gantry --time-limit 5s", "“5s”"},
        {"solve bakery.gantry --objective profit", "flow-time"},
        {"solve bakery.gantry --method guess", "“guess”"},
        {"solve bakery.gantry --set colour=3", "colour"},
        {"solve bakery.gantry --format excel", "“excel”"},
        {"solve bakery.gantry --scenario smaller", "größer"},
        {"solve bakery.gantry --from s9", "by-hand"},
        {"solve bakery.gantry --now 2027-02-30T08:00", "2027-02-30T08:00"},
        {"solve bakery.gantry -o chart.pdf", "“export”"},
        {"check bakery.gantry --seed 1", "--seed"},
        {"methods --scenario größer", "need a file"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(calls); i++)
        assert_fails(calls[i][0], 2, calls[i][1]);
}

static void test_wrong_input(void)
{
    write_variant("bakery.gantry", "bad.gantry", "time=\"30\"", "time=\"-30\"");
    const char *const commands[] = {"solve", "check", "methods", "export -o chart.pdf"};
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *bad = g_strconcat(commands[i], " bad.gantry", NULL);
        g_autofree char *missing = g_strconcat(commands[i], " missing.gantry", NULL);
        assert_fails(bad, 1, "bad.gantry:13: ");
        assert_fails(missing, 1, "missing.gantry");
    }
}

static void test_quiet(void)
{
    const char *const calls[] = {"solve bakery.gantry --time-limit 0 --quiet", "methods --quiet",
                                 "check bakery.gantry -q", "export bakery.gantry -o a.svg --quiet"};
    for (guint i = 0; i < G_N_ELEMENTS(calls); i++) {
        g_autoptr(Outcome) outcome = program_run(calls[i], 0);
        g_assert_cmpstr(outcome->out, ==, "");
        g_assert_cmpstr(outcome->err, ==, "");
    }
}

static void test_full_output(void)
{
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDERR_PIPE);
    g_subprocess_launcher_set_stdout_file_path(launcher, "/dev/full");
    g_autoptr(Outcome) outcome = program_finish(program_start(launcher, "methods --json"), 1);
    assert_contains(outcome->err, "standard output");
}

static Outcome *run_in_locale(const char *locale, const char *arguments)
{
    g_autoptr(GSubprocessLauncher) launcher = program_launcher();
    g_subprocess_launcher_setenv(launcher, "LC_ALL", locale, true);
    if (g_file_test(locale, G_FILE_TEST_IS_DIR))
        g_subprocess_launcher_setenv(launcher, "LOCPATH", ".", true);
    return program_finish(program_start(launcher, arguments), 0);
}

static void test_names_without_locale(void)
{
    g_autoptr(Outcome) outcome =
        run_in_locale("C", "solve bakery.gantry --scenario größer --time-limit 0 -o ขนม.gantry");
    assert_contains(outcome->out, "Bäckerei ขนมปัง");
    assert_contains(outcome->out, "ขนม.gantry");
    g_assert_true(g_file_test("ขนม.gantry", G_FILE_TEST_IS_REGULAR));
}

static void test_decimal_comma(void)
{
    int status = 0;
    g_assert_true(g_spawn_command_line_sync("localedef -i de_DE -f ISO-8859-1 ./de_DE", NULL, NULL,
                                            &status, NULL));
    g_assert_cmpint(status, ==, 0);

    g_autoptr(Outcome) words = run_in_locale("de_DE", "check bakery.gantry");
    assert_contains(words->out, "90,5");
    g_autoptr(Outcome) json =
        run_in_locale("de_DE", "solve bakery.gantry --from by-hand --time-limit 0.1 --json");
    assert_contains(json->out, "90.5");
}

static void test_methods(void)
{
    const char *const ids[] = {"auto", "fifo", "spt", "lpt", "edd", "wspt", "atcs"};
    g_autoptr(JsonObject) plain = program_json("methods", 0);
    g_autoptr(JsonObject) fitted = program_json("methods bakery.gantry --scenario größer", 0);
    assert_keys(plain, "methods");

    for (guint i = 0; i < G_N_ELEMENTS(ids); i++) {
        JsonObject *method =
            json_array_get_object_element(json_object_get_array_member(plain, "methods"), i);
        assert_keys(method, "id title source parameters");
        g_assert_cmpstr(json_object_get_string_member(method, "id"), ==, ids[i]);
        JsonArray *parameters = json_object_get_array_member(method, "parameters");
        for (guint p = 0; p < json_array_get_length(parameters); p++)
            assert_keys(json_array_get_object_element(parameters, p),
                        "name default minimum maximum help");

        method = json_array_get_object_element(json_object_get_array_member(fitted, "methods"), i);
        g_assert_true(json_object_get_boolean_member(method, "applies"));
        assert_succeeds("methods", ids[i]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_case("/cli/usage/help-and-version", test_help_and_version);
    add_case("/cli/usage/wrong-calls", test_wrong_calls);
    add_case("/cli/usage/wrong-input", test_wrong_input);
    add_case("/cli/usage/quiet", test_quiet);
    add_case("/cli/usage/full-output", test_full_output);
    add_case("/cli/usage/names-without-locale", test_names_without_locale);
    add_case("/cli/usage/decimal-comma", test_decimal_comma);
    add_case("/cli/usage/methods", test_methods);
    return g_test_run();
}
