#include "support/solving.h"

#include "shop/checker.h"
#include "support/project-text.h"

GantryShop *solving_parse_shop(const char *attributes, const char *content)
{
    g_autofree char *xml =
        g_strdup_printf("<gantry version='1' %s>%s</gantry>", attributes, content);
    g_autoptr(GantryProject) project = project_from_text(xml);
    return gantry_shop_new(project, NULL, NULL);
}

GantryShop *solving_shop_of(const GantryProject *project)
{
    const bool has_scenario = gantry_project_count(project, GANTRY_KIND_SCENARIO) > 0;
    GantryShop *shop = gantry_shop_new(project, has_scenario ? "change" : NULL, NULL);
    g_assert_cmpuint(shop->problems->len, ==, 0);
    return shop;
}

GantrySolveOptions solving_options(const GantryShop *shop, const char *method, gint64 iterations)
{
    GantrySolveOptions options = gantry_solve_options_default(shop);
    options.method = method;
    options.seconds = -1;
    options.iterations = iterations;
    options.threads = 1;
    return options;
}

GantrySchedule *solving_run(const GantryShop *shop, const GantrySolveOptions *options)
{
    g_autoptr(GError) error = NULL;
    GantrySchedule *schedule = gantry_solve(shop, options, &error);
    g_assert_no_error(error);
    g_assert_false(schedule->partial);
    gantry_check_schedule(shop, schedule, NULL, &error);
    g_assert_no_error(error);
    return schedule;
}

GantryMeasures solving_measure(const GantryPlan *plan)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(plan->shop);
    gantry_timetable_build(timetable, plan, &error);
    g_assert_no_error(error);

    g_autoptr(GantrySchedule) schedule = gantry_timetable_to_schedule(timetable, plan);
    GantryMeasures checked;
    gantry_check_schedule(plan->shop, schedule, &checked, &error);
    g_assert_no_error(error);
    for (int objective = 0; objective < GANTRY_OBJECTIVE_COUNT; objective++)
        g_assert_cmpfloat_with_epsilon(timetable->measures.of[objective], checked.of[objective],
                                       1e-6);
    return checked;
}

GantryPlan *solving_random_plan(const GantryShop *shop, GRand *rand)
{
    g_autofree int *waiting = g_new(int, shop->n_jobs);
    for (int j = 0; j < shop->n_jobs; j++) {
        const GantryShopJob *job = &shop->jobs[j];
        waiting[j] =
            shop->routes[job->first_route + g_rand_int_range(rand, 0, job->n_routes)].first;
    }
    GantryPlan *plan = gantry_plan_new(shop);
    for (int count = shop->n_jobs; count > 0;) {
        const int i = g_rand_int_range(rand, 0, count);
        const GantryOperation *op = &shop->operations[waiting[i]];
        gantry_plan_append(plan, waiting[i], g_rand_int_range(rand, 0, op->n_choices));
        waiting[i] = op->next != GANTRY_NONE ? op->next : waiting[--count];
    }
    return plan;
}
