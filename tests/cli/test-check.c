#include "cli/program.h"

static void assert_status(JsonObject *report, guint index, const char *status)
{
    JsonArray *schedules = json_object_get_array_member(report, "schedules");
    JsonObject *schedule = json_array_get_object_element(schedules, index);
    g_assert_cmpstr(json_object_get_string_member(schedule, "status"), ==, status);
}

static guint count_problems(JsonObject *report)
{
    return json_array_get_length(json_object_get_array_member(report, "problems"));
}

static void test_valid(void)
{
    assert_succeeds("check bakery.gantry", "Makespan: 90.5");
    g_autoptr(JsonObject) report = program_json("check bakery.gantry", 0);
    assert_keys(report, "valid problems schedules");
    assert_keys(json_array_get_object_element(json_object_get_array_member(report, "schedules"), 0),
                "id status measures");
    g_assert_true(json_object_get_boolean_member(report, "valid"));
    g_assert_cmpuint(count_problems(report), ==, 0);
    assert_status(report, 0, "valid");
}

static void test_broken_schedule(void)
{
    write_variant("bakery.gantry", "bad.gantry", "start=\"50\" end=\"90.5\"",
                  "start=\"45\" end=\"85.5\"");
    g_autoptr(Outcome) outcome = program_run("check bad.gantry --json", 1);
    g_assert_true(g_str_has_prefix(outcome->err, "bad.gantry:23: Schedule “by-hand”: "));

    g_autoptr(JsonObject) report = outcome_json(outcome);
    g_assert_false(json_object_get_boolean_member(report, "valid"));
    g_assert_cmpuint(count_problems(report), ==, 1);
    assert_status(report, 0, "broken");
}

static void test_out_of_date(void)
{
    assert_succeeds("solve bakery.gantry --time-limit 0 -o out.gantry", "s2");
    write_variant("out.gantry", "out.gantry", "id=\"rye\"", "id=\"rye\" weight=\"3\"");
    assert_succeeds("check out.gantry", "out of date");
    g_autoptr(JsonObject) report = program_json("check out.gantry", 0);
    assert_status(report, 0, "valid");
    assert_status(report, 1, "out-of-date");
}

static void test_half_finished(void)
{
    write_file("half.gantry", "<gantry version='1'>\n"
                              "<plant><stage id='saw'><machine id='m'/></stage></plant><jobs>\n"
                              "<job id='first'/>\n"
                              "<job id='second'/>\n"
                              "</jobs></gantry>\n");
    assert_fails("check half.gantry", 1, "half.gantry:3: ");
    assert_fails("check half.gantry", 1, "\nhalf.gantry:4: ");
    g_autoptr(JsonObject) report = program_json("check half.gantry", 1);
    g_assert_cmpuint(count_problems(report), ==, 2);
}

static void test_impossible_scenario(void)
{
    write_variant("bakery.gantry", "bad.gantry", "<add machine=\"oven2\"/>",
                  "<remove machine=\"oven\"/>");
    assert_fails("check bad.gantry --quiet", 1, "Scenario “größer”");
}

static void test_truncated(void)
{
    write_file("cut.gantry", "<gantry version='1'>\n<plant>");
    assert_fails("check cut.gantry", 1, "cut.gantry:2: ");
    g_autoptr(JsonObject) report = program_json("check cut.gantry", 1);
    g_assert_false(json_object_get_boolean_member(report, "valid"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_case("/cli/check/valid", test_valid);
    add_case("/cli/check/broken-schedule", test_broken_schedule);
    add_case("/cli/check/out-of-date", test_out_of_date);
    add_case("/cli/check/half-finished", test_half_finished);
    add_case("/cli/check/impossible-scenario", test_impossible_scenario);
    add_case("/cli/check/truncated", test_truncated);
    return g_test_run();
}
