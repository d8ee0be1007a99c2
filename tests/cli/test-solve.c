#include "cli/program.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#define BRIEFLY " --iterations 2000 --threads 1"

/* A test that passes this would hang, were it to search. */
#define FOR_EVER " --time-limit 100000 --threads 1"

/* A Taillard file too hard for a search to prove its best and so end early. */
static void write_flow_shop(const char *path)
{
    const int jobs = 20;
    const int machines = 15;
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_append_printf(text,
                           "number of jobs, number of machines, initial seed, upper bound and "
                           "lower bound :\n%d %d 1 0 0\nprocessing times :\n",
                           jobs, machines);
    for (int i = 1; i <= jobs * machines; i++)
        g_string_append_printf(text, "%d%c", g_rand_int_range(random, 1, 100),
                               i % jobs == 0 ? '\n' : ' ');
    write_file(path, text->str);
}

static double value_of(const char *arguments)
{
    g_autoptr(JsonObject) result = program_json(arguments, 0);
    return json_object_get_double_member(result, "value");
}

static void test_json(void)
{
    g_autoptr(JsonObject) result = program_json("solve bakery.gantry" BRIEFLY, 0);
    assert_keys(result, "method objective value lower_bound optimal seconds measures");
    g_assert_cmpstr(json_object_get_string_member(result, "method"), ==, "auto");
    g_assert_cmpstr(json_object_get_string_member(result, "objective"), ==, "makespan");
    g_assert_cmpfloat(json_object_get_double_member(result, "value"), ==, 70.5);
    g_assert_cmpfloat(json_object_get_double_member(result, "lower_bound"), <=, 70.5);

    JsonObject *measures = json_object_get_object_member(result, "measures");
    assert_keys(measures,
                "makespan flow-time weighted-tardiness late-jobs max-lateness changeover-time");
    g_assert_cmpfloat(json_object_get_double_member(measures, "flow-time"), ==, 121);
    g_assert_cmpfloat(json_object_get_double_member(measures, "weighted-tardiness"), ==, 10.5);
}

static void test_words(void)
{
    g_autoptr(Outcome) outcome = program_run("solve bakery.gantry" BRIEFLY, 0);
    assert_contains(outcome->out, "Finish everything soonest");
    assert_contains(outcome->out, "1 of 2");
    assert_contains(outcome->out, "70.5");
    g_assert_cmpstr(outcome->err, ==, "");
}

static void test_options(void)
{
    g_assert_cmpfloat(value_of("solve bakery.gantry --objective flow-time" BRIEFLY), ==, 121);
    g_assert_cmpfloat(value_of("solve bakery.gantry --scenario größer" BRIEFLY), ==, 45);
    g_assert_cmpfloat(value_of("solve bakery.gantry --method fifo"), ==, 90.5);
    g_assert_cmpfloat(value_of("solve bakery.gantry --time-limit 0"), >=, 70.5);
}

static void test_replan(void)
{
    g_assert_cmpfloat(value_of("solve bakery.gantry --from by-hand" BRIEFLY), ==, 90.5);
    g_assert_cmpfloat(value_of("solve bakery.gantry --now 100" BRIEFLY), ==, 170.5);
    g_assert_cmpfloat(value_of("solve bakery.gantry --from by-hand --now 2027-01-04T06:01" BRIEFLY),
                      ==, 90.5);

    assert_succeeds("solve bakery.gantry --scenario größer -o more.gantry" BRIEFLY, "s2");
    g_assert_cmpfloat(value_of("solve more.gantry --from s2" BRIEFLY), ==, 45);
}

static void test_saves_as_last(void)
{
    g_autoptr(JsonObject) result = program_json("solve bakery.gantry -o out.gantry" BRIEFLY, 0);
    g_autoptr(JsonObject) check = program_json("check out.gantry", 0);
    JsonArray *schedules = json_object_get_array_member(check, "schedules");
    g_assert_cmpuint(json_array_get_length(schedules), ==, 2);

    JsonObject *last = json_array_get_object_element(schedules, 1);
    g_assert_cmpstr(json_object_get_string_member(last, "id"), ==,
                    json_object_get_string_member(result, "schedule"));
    g_assert_true(json_object_equal(json_object_get_object_member(last, "measures"),
                                    json_object_get_object_member(result, "measures")));
}

static char *tasks_with_seed(int seed)
{
    g_autofree char *arguments = g_strdup_printf(
        "solve flow.txt --format taillard --iterations 200 --threads 2 --seed %d -o out.gantry",
        seed);
    assert_succeeds(arguments, "out.gantry");
    g_autofree char *content = read_file("out.gantry");
    assert_contains(content, "<task ");
    return g_strdup(strstr(content, "<task "));
}

static void test_repeatable(void)
{
    write_flow_shop("flow.txt");
    g_autofree char *first = tasks_with_seed(5);
    g_autofree char *again = tasks_with_seed(5);
    g_autofree char *other = tasks_with_seed(6);
    g_assert_cmpstr(first, ==, again);
    g_assert_cmpstr(first, !=, other);
}

static void test_keeps_input(void)
{
    g_assert_cmpint(symlink("bakery.gantry", "link.gantry"), ==, 0);
    assert_fails("solve bakery.gantry -o ./bakery.gantry", 2, "input");
    assert_fails("solve bakery.gantry -o link.gantry", 2, "input");
}

static void test_failure_keeps_output(void)
{
    write_file("out.gantry", "precious");
    write_variant("bakery.gantry", "bad.gantry", "id=\"mixer\"", "id=\"mixer\" planned=\"true\"");
    assert_fails("solve bad.gantry -o out.gantry", 1, "bad.gantry:1");
    g_autofree char *content = read_file("out.gantry");
    g_assert_cmpstr(content, ==, "precious");
}

static void test_unwritable_output(void)
{
    write_flow_shop("flow.txt");
    assert_fails("solve flow.txt -o nowhere/out.gantry" FOR_EVER, 1, "nowhere/out.gantry");
    assert_fails("solve flow.txt -o flow.txt/out.gantry" FOR_EVER, 1, "flow.txt/out.gantry");
    assert_fails("solve flow.txt -o ." FOR_EVER, 1, "directory");
}

static void wait_for_text(int terminal, const char *part)
{
    g_autoptr(GString) seen = g_string_new(NULL);
    while (strstr(seen->str, part) == NULL) {
        char buffer[256];
        const ssize_t length = read(terminal, buffer, sizeof buffer);
        g_assert_cmpint(length, >, 0);
        g_string_append_len(seen, buffer, length);
    }
}

static void test_interrupt_on_terminal(void)
{
    write_flow_shop("flow.txt");
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    g_assert_true(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);

    GSubprocessLauncher *launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE);
    g_subprocess_launcher_setenv(launcher, "TERM", "xterm", true);
    g_subprocess_launcher_take_stderr_fd(launcher, open(ptsname(terminal), O_WRONLY | O_NOCTTY));
    GSubprocess *process = program_start(launcher, "solve flow.txt -o out.gantry" FOR_EVER);
    g_object_unref(launcher);

    wait_for_text(terminal, "Ctrl+C");
    g_subprocess_send_signal(process, SIGINT);
    g_autoptr(Outcome) outcome = program_finish(process, 0);
    close(terminal);
    assert_contains(outcome->out, "Saved");
    assert_succeeds("check out.gantry", "Keeps every rule");
}

static void test_no_progress_in_pipe(void)
{
    write_flow_shop("flow.txt");
    assert_succeeds("solve flow.txt --time-limit 0.5 --threads 1", "Makespan");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_case("/cli/solve/json", test_json);
    add_case("/cli/solve/words", test_words);
    add_case("/cli/solve/options", test_options);
    add_case("/cli/solve/replan", test_replan);
    add_case("/cli/solve/saves-as-last", test_saves_as_last);
    add_case("/cli/solve/repeatable", test_repeatable);
    add_case("/cli/solve/keeps-input", test_keeps_input);
    add_case("/cli/solve/failure-keeps-output", test_failure_keeps_output);
    add_case("/cli/solve/unwritable-output", test_unwritable_output);
    add_case("/cli/solve/interrupt-on-terminal", test_interrupt_on_terminal);
    add_case("/cli/solve/no-progress-in-pipe", test_no_progress_in_pipe);
    return g_test_run();
}
