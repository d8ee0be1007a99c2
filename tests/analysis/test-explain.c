#include "analysis/explain.h"
#include "support/sample.h"
#include "support/solving.h"
#include "support/workshop.h"

#include <string.h>

static void assert_parts(const GantryExplanation *explanation, const int *minutes)
{
    for (int cause = 0; cause < GANTRY_CAUSE_COUNT; cause++)
        g_assert_cmpint(explanation->parts[cause], ==, minutes[cause] * GANTRY_MINUTE);
}

static void test_worked_example(void)
{
    g_autoptr(GantryShop) shop = solving_parse_shop(
        "", "<plant><stage id='s'><machine id='saw'/></stage><stage id='p'><machine id='press'>"
            "<down from='45' to='50'/></machine><changeovers by='job' keys='B'>"
            "<default>4</default></changeovers></stage></plant><jobs>"
            "<job id='A' due='40'><route><step stage='s' time='10'/><step stage='p' time='30'/>"
            "</route></job><job id='B' due='41'><route><step stage='s' time='10' transfer='2'/>"
            "<step stage='p' time='30'/></route></job></jobs>");
    const GantrySolveOptions options = solving_options(shop, "edd", 1);
    g_autoptr(GantrySchedule) schedule = solving_run(shop, &options);
    g_autoptr(GantryExplanation) explanation = gantry_explain(shop, schedule, 1, NULL);
    assert_parts(explanation, (const int[GANTRY_CAUSE_COUNT]){[GANTRY_CAUSE_WORK] = 40,
                                                              [GANTRY_CAUSE_CHANGEOVER] = 4,
                                                              [GANTRY_CAUSE_QUEUE] = 28,
                                                              [GANTRY_CAUSE_TRANSFER] = 2,
                                                              [GANTRY_CAUSE_CLOSED] = 5});

    static const char *const deciders[] = {"A", "A", "B"};
    g_assert_cmpuint(explanation->chain->len, ==, G_N_ELEMENTS(deciders));
    for (guint i = 0; i < G_N_ELEMENTS(deciders); i++) {
        const guint index = g_array_index(explanation->chain, guint, i);
        g_assert_cmpstr(g_array_index(schedule->tasks, GantryTask, index).job, ==, deciders[i]);
    }

    g_auto(GStrv) waits = gantry_explanation_waits(shop, explanation);
    g_assert_cmpstr(waits[0], ==, "Waited 18 min for press, behind A");
    g_autofree char *verdict = gantry_explanation_verdict(shop, explanation);
    g_assert_cmpint(explanation->alone, ==, 42 * GANTRY_MINUTE);
    g_assert_nonnull(strstr(verdict, "even in an empty plant"));
}

static void test_blocked(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    const GantrySchedule *schedule = gantry_project_get(project, GANTRY_KIND_SCHEDULE, 0);
    g_autoptr(GantryExplanation) explanation = gantry_explain(shop, schedule, 0, NULL);
    g_assert_cmpint(explanation->parts[GANTRY_CAUSE_BLOCKED], ==, 40 * GANTRY_MINUTE);
}

static void assert_adds_up(const GantryShop *shop, const GantryExplanation *explanation)
{
    GantryTime total = 0;
    for (int cause = 0; cause < GANTRY_CAUSE_COUNT; cause++) {
        g_assert_cmpint(explanation->parts[cause], >=, 0);
        total += explanation->parts[cause];
    }
    g_assert_cmpint(total, ==, explanation->finish - explanation->release);

    for (guint s = 0; s < explanation->steps->len; s++) {
        const GantryStepAccount *step = &g_array_index(explanation->steps, GantryStepAccount, s);
        const int choice = gantry_shop_find_choice(shop, step->operation, step->machine);
        g_assert_cmpint(step->parts[GANTRY_CAUSE_WORK], ==,
                        shop->operations[step->operation].choices[choice].duration);
        GantryTime waited = 0;
        for (guint r = 0; r < step->rivals->len; r++)
            waited += g_array_index(step->rivals, GantryRival, r).time;
        g_assert_cmpint(waited, ==, step->parts[GANTRY_CAUSE_QUEUE]);
    }
}

static void test_random_plants(void)
{
    for (guint32 seed = 1; seed <= 200; seed++) {
        g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 8, 4);
        g_autoptr(GantryShop) shop = solving_shop_of(project);
        const GantrySolveOptions options = solving_options(shop, "auto", 5);
        g_autoptr(GantrySchedule) schedule = solving_run(shop, &options);
        for (int job = 0; job < shop->n_jobs; job++) {
            g_autoptr(GantryExplanation) explanation = gantry_explain(shop, schedule, job, NULL);
            assert_adds_up(shop, explanation);
            g_assert_cmpint(explanation->alone, <=, explanation->finish);
            const GArray *chain = explanation->chain;
            const guint last = g_array_index(chain, guint, chain->len - 1);
            g_assert_cmpint(g_array_index(schedule->tasks, GantryTask, last).end, ==,
                            explanation->finish);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/explain/worked-example", test_worked_example);
    g_test_add_func("/explain/blocked", test_blocked);
    g_test_add_func("/explain/random-plants", test_random_plants);
    return g_test_run();
}
