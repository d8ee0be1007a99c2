#include "cli/program.h"

static void test_words(void)
{
    assert_succeeds("explain bakery.gantry --job rolls",
                    "Waited 30 min for Mixer, behind Rye bread");
    assert_succeeds("explain bakery.gantry --job rye --schedule by-hand", "On time, with 10 min");
}

static void test_json(void)
{
    g_autoptr(JsonObject) result = program_json("explain bakery.gantry --job rolls --json", 0);
    assert_keys(result,
                "job schedule out_of_date release finish due earliest_alone parts steps chain");
    JsonObject *parts = json_object_get_object_member(result, "parts");
    assert_keys(parts, "work changeover waiting blocked transfer closed held done");
    g_assert_cmpfloat(json_object_get_double_member(parts, "work"), ==, 50.5);
    g_assert_cmpfloat(json_object_get_double_member(parts, "waiting"), ==, 40);
    g_assert_cmpuint(json_array_get_length(json_object_get_array_member(result, "chain")), ==, 3);
}

static void test_refusals(void)
{
    assert_fails("explain bakery.gantry", 2, "--job");
    assert_fails("explain bakery.gantry --job cake", 2, "rye | rolls");
    write_variant("bakery.gantry", "broken.gantry", "end=\"90.5\"", "end=\"80\"");
    assert_fails("explain broken.gantry --job rolls", 1, "duration");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_case("/cli/explain/words", test_words);
    add_case("/cli/explain/json", test_json);
    add_case("/cli/explain/refusals", test_refusals);
    return g_test_run();
}
