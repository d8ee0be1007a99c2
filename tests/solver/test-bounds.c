/* Holds the bounds and the exact search against trying every plan of a tiny shop. */
#include "solver/bounds/assignment.h"
#include "solver/bounds/bounds.h"
#include "solver/bounds/exact.h"
#include "solver/dispatch.h"
#include "support/sample.h"
#include "support/solving.h"

#define MOST_PLANS 20000
#define RELAXED (SAMPLE_EVERYTHING & ~(SAMPLE_BUFFERS | SAMPLE_ORDER_RULES))

typedef struct {
    GantryPlan *plan;
    GantryTimetable *timetable;
    int *last; /* by job */
    GantryMeasures best;
} Enumeration;

static void try_all(Enumeration *all);

static void try_operation(Enumeration *all, int op)
{
    const GantryOperation *operation = &all->plan->shop->operations[op];
    all->last[operation->job] = op;
    for (int c = 0; c < operation->n_choices; c++) {
        gantry_plan_append(all->plan, op, c);
        try_all(all);
        all->plan->length--;
    }
    all->last[operation->job] = operation->previous;
}

static void try_all(Enumeration *all)
{
    const GantryShop *shop = all->plan->shop;
    for (int op = 0; op < shop->n_operations; op++) {
        if (all->last[shop->operations[op].job] == shop->operations[op].previous)
            try_operation(all, op);
    }
    if (!gantry_plan_is_complete(all->plan))
        return;
    g_assert_true(gantry_timetable_build(all->timetable, all->plan, NULL));
    for (int objective = 0; objective < GANTRY_OBJECTIVE_COUNT; objective++)
        all->best.of[objective] =
            MIN(all->best.of[objective], all->timetable->measures.of[objective]);
}

static GantryMeasures optima(const GantryShop *shop)
{
    g_autoptr(GantryPlan) plan = gantry_plan_new(shop);
    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
    g_autofree int *last = g_new(int, shop->n_jobs);
    for (int j = 0; j < shop->n_jobs; j++)
        last[j] = GANTRY_NONE;
    Enumeration all = {plan, timetable, last};
    for (int objective = 0; objective < GANTRY_OBJECTIVE_COUNT; objective++)
        all.best.of[objective] = INFINITY;
    try_all(&all);
    return all.best;
}

/* At least the number of plans. */
static double count_plans(const GantryShop *shop)
{
    double count = 1;
    int n_listed = 0;
    for (int op = 0; op < shop->n_operations; op++) {
        const GantryOperation *operation = &shop->operations[op];
        const int step = op - shop->routes[operation->route].first + 1;
        count *= (double)operation->n_choices * ++n_listed / step;
    }
    return count;
}

static void check_objective(const GantryShop *shop, GantryObjective objective, double optimum)
{
    g_autoptr(GantryPlan) empty = gantry_plan_new(shop);
    g_assert_cmpfloat(gantry_lower_bound(empty, objective), <=, optimum + 1e-9);

    g_autoptr(GantryRun) run =
        gantry_run_new(empty, &(GantryRunOptions){objective, -1, 1000000, 1, 1});
    GantryWorker *worker = gantry_run_leader(run);
    const GantryDispatch how = gantry_dispatch_default(GANTRY_RULE_LPT);
    g_autoptr(GantryPlan) first = gantry_dispatch(empty, &how);
    gantry_worker_offer(worker, first);
    g_assert_true(gantry_exact_search(worker));
    g_assert_cmpfloat_with_epsilon(gantry_worker_best_value(worker), optimum, 1e-9);
    g_assert_true(gantry_run_is_proved(run));
}

static void test_against_enumeration(void)
{
    int n_tried = 0;
    for (guint32 seed = 0; n_tried < 250; seed++) {
        const int steps = 1 + (int)seed % 3;
        g_autoptr(GantryProject) project =
            sample_project(seed, RELAXED, 7 - steps - steps / 2, steps);
        g_autoptr(GantryShop) shop = solving_shop_of(project);
        if (count_plans(shop) > MOST_PLANS)
            continue;
        n_tried++;
        const GantryMeasures best = optima(shop);
        for (int objective = 0; objective < GANTRY_OBJECTIVE_COUNT; objective++)
            check_objective(shop, (GantryObjective)objective, best.of[objective]);
    }
}

static double bound_of(const char *content, GantryObjective objective)
{
    g_autoptr(GantryShop) shop = solving_parse_shop("", content);
    g_autoptr(GantryPlan) empty = gantry_plan_new(shop);
    return gantry_lower_bound(empty, objective);
}

static void test_known_values(void)
{
    static const char two_machines[] =
        "<plant><stage id='s'><machine id='m'/><machine id='n'/></stage></plant><products>"
        "<product id='p'><route><step stage='s' per-piece='1'/></route></product></products><jobs>"
        "<job id='A' product='p' quantity='4' due='4'/><job id='B' product='p' quantity='4' "
        "due='4'/>"
        "<job id='C' product='p' quantity='3' due='4' release='1'/></jobs>";
    g_assert_cmpfloat(bound_of(two_machines, GANTRY_OBJECTIVE_MAKESPAN), ==, 6);
    g_assert_cmpfloat(bound_of(two_machines, GANTRY_OBJECTIVE_MAX_LATENESS), ==, 1.5);
    g_assert_cmpfloat(bound_of(two_machines, GANTRY_OBJECTIVE_LATE_JOBS), ==, 1);
    g_assert_cmpfloat(bound_of(two_machines, GANTRY_OBJECTIVE_WEIGHTED_TARDINESS), ==, 1.5);
}

static void test_assignment(void)
{
    static const double costs[] = {4, 1, 3, 2, 0, 5, 3, 2, 2};
    g_assert_cmpfloat(gantry_cheapest_assignment(costs, 3), ==, 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bounds/against-enumeration", test_against_enumeration);
    g_test_add_func("/bounds/known-values", test_known_values);
    g_test_add_func("/bounds/assignment", test_assignment);
    return g_test_run();
}
