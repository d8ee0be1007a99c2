#include "support/sample.h"
#include "support/solving.h"

static void assert_problem(const char *attributes, const char *content, const char *pattern)
{
    g_autoptr(GantryShop) shop = solving_parse_shop(attributes, content);
    g_assert_cmpuint(shop->problems->len, ==, 1);
    const char *message = g_array_index(shop->problems, GantryProblem, 0).message;
    if (!g_pattern_match_simple(pattern, message))
        g_test_fail_printf("“%s” does not match “%s”", message, pattern);
}

static void test_problems(void)
{
    assert_problem("", "<plant/>", "There are no orders*");
    assert_problem("", "<plant/><jobs><job id='A'/></jobs>", "*“A” has no route");
    assert_problem("",
                   "<plant><stage id='s'/></plant>"
                   "<products><product id='p'><route><step stage='s'/></route></product></products>"
                   "<jobs><job id='A' product='p'/><job id='B' product='p'/></jobs>",
                   "Step 1 of “p” needs the stage “s”, which has no machine");
    assert_problem(
        "",
        "<plant><stage id='s'><machine id='m'/></stage></plant><jobs>"
        "<job id='A' quantity='1000000'><route><step stage='s' per-piece='1000'/></route>"
        "</job></jobs>",
        "Step 1 of “A” would take more than*");
    assert_problem("start='2027-01-04T06:00'",
                   "<plant><calendar id='c'><open from='0' to='5'/></calendar>"
                   "<stage id='s'><machine id='m' calendar='c'/></stage></plant>"
                   "<jobs><job id='A'><route><step stage='s' time='6'/></route></job></jobs>",
                   "“m” is never open long enough for step 1 of “A”");
    assert_problem(
        "",
        "<plant><stage id='s' buffer='0'><machine id='m'/>"
        "<changeovers by='job' keys='A'><row from='A'>5</row></changeovers></stage></plant>"
        "<jobs><job id='A'><route><step stage='s'/><step stage='s'/></route></job></jobs>",
        "“A” stays on “m” after step 1*no buffer place*");
}

static void test_changeovers(void)
{
    g_autoptr(GantryShop) shop = solving_parse_shop(
        "",
        "<plant><stage id='s'><machine id='fresh'/><machine id='ready' set-up-for='f'/>"
        "<machine id='own'/><machine id='twin' like='own'/>"
        "<changeovers keys='f g'><initial>1 2</initial><default>3 4</default>"
        "<row from='f'>5 6</row></changeovers>"
        "<changeovers keys='g' machines='own'><default>7</default></changeovers></stage></plant>"
        "<families><family id='f'/><family id='g'/></families>"
        "<products><product id='p'><route><step><on machine='own' time='8'/></step></route>"
        "</product></products><jobs><job id='F' product='p' family='f'/>"
        "<job id='G' product='p' family='g'/><job id='X' product='p'/></jobs>");
    enum {
        FRESH,
        READY,
        OWN,
        TWIN
    };
    enum {
        F,
        G,
        X
    };
    static const int cases[][4] = {
        {FRESH, GANTRY_NONE, G, 2}, {READY, GANTRY_NONE, G, 6}, {FRESH, F, F, 5},
        {FRESH, G, F, 3},           {FRESH, G, G, 0},           {FRESH, X, G, 4},
        {FRESH, F, X, 0},           {OWN, GANTRY_NONE, G, 0},   {TWIN, F, G, 7},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpint(
            gantry_machine_changeover(&shop->machines[cases[i][0]], cases[i][1], cases[i][2]), ==,
            cases[i][3] * GANTRY_MINUTE);
    g_assert_cmpint(shop->operations[0].n_choices, ==, 2);
    g_assert_cmpint(shop->operations[0].choices[1].machine, ==, TWIN);
}

static const char *fingerprint_of(const GantryProject *project)
{
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    return shop->fingerprint;
}

static void test_fingerprint(void)
{
    for (guint32 seed = 0; seed < 50; seed++) {
        g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 6, 3);
        const char *original = fingerprint_of(project);

        ((GantryItem *)gantry_project_edit(project, GANTRY_KIND_MACHINE, 0))->name = "Renamed";
        gantry_project_move(project, GANTRY_KIND_JOB, 0, 2);
        project->objective = GANTRY_OBJECTIVE_LATE_JOBS;
        g_assert_cmpstr(fingerprint_of(project), ==, original);

        ((GantryJob *)gantry_project_edit(project, GANTRY_KIND_JOB, 0))->due = 12345;
        g_assert_cmpstr(fingerprint_of(project), !=, original);
    }
}

static void test_progress(void)
{
    g_autoptr(GantryShop) whole = solving_parse_shop(
        "",
        "<plant><stage id='s'><machine id='m'/></stage></plant><jobs><job id='A'>"
        "<route id='one'><step stage='s' time='1'/></route>"
        "<route id='two'><step stage='s' time='5' transfer='9'/><step stage='s' time='7'/></route>"
        "</job></jobs>");
    g_autoptr(GantryProject) project = gantry_project_copy(whole->project);
    GantryJob *job = gantry_project_edit(project, GANTRY_KIND_JOB, 0);
    const GantryDoneStep done = {"m", 0, 20 * GANTRY_MINUTE};
    job->done_route = "two";
    g_array_append_val(job->done, done);

    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    const GantrySolveOptions options = solving_options(shop, "auto", 1);
    g_autoptr(GantrySchedule) schedule = solving_run(shop, &options);
    g_assert_cmpuint(schedule->tasks->len, ==, 1);
    g_assert_cmpint(g_array_index(schedule->tasks, GantryTask, 0).step, ==, 2);
    g_assert_cmpfloat(schedule->figures.measures.of[GANTRY_OBJECTIVE_MAKESPAN], ==, 27);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shop/problems", test_problems);
    g_test_add_func("/shop/changeovers", test_changeovers);
    g_test_add_func("/shop/fingerprint", test_fingerprint);
    g_test_add_func("/shop/progress", test_progress);
    return g_test_run();
}
